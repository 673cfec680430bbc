/* Lets the polling loop and the feeder, which may be an interrupt, a task or another core, share a
 * decoder and the queue's writing end with no lock and no masking of interrupts. Each raises its
 * own flag and then looks at the other's. Neither ever waits: the feeder leaves its pins or its
 * event for the loop, and the loop comes back a tick later. */
#include "core/input/input.h"

enum { FEEDER, LOOP };

/* Returns whether no event is left. */
static bool post_left_event(fascia_ui_t *ui) {
    fascia_feed_t *feed = fascia_input_state(ui);
    const uint8_t event = fascia_shared_load(&feed->left_event);
    if (event != FASCIA_EVENT_NONE) {
        if (!fascia_ui_post(ui, event)) {
            return false;
        }
        fascia_shared_store(&feed->left_event, FASCIA_EVENT_NONE);
    }
    return true;
}

/* Returns the ticks until something is due. */
static uint16_t decode_pins(fascia_ui_t *ui, uint8_t side) {
    fascia_feed_t *feed = fascia_input_state(ui);
    volatile uint8_t *own_flag = &feed->inside[side];
    uint16_t due = 1;
    fascia_shared_store(own_flag, true);
    const bool alone = !fascia_shared_load(&feed->inside[side ^ 1]);
    const uint8_t pins = fascia_shared_load(&feed->pins);
    if (alone) {
        (void)post_left_event(ui);
        const uint16_t now = (uint16_t)(fascia_now_us(&ui->display) >> FASCIA_TICK_SHIFT);
        due = FASCIA_CALL(input_decoder, fascia_input(ui), ui, pins, now);
        fascia_shared_store(&feed->timing, due != FASCIA_NEVER_TICKS);
    }
    fascia_shared_store(own_flag, false);
    if (pins != fascia_shared_load(&feed->pins) ||
        fascia_shared_load(&feed->left_event) != FASCIA_EVENT_NONE) {
        due = 0;
    }
    if (due <= 1) {
        fascia_shared_store(&feed->timing, true);
    }
    return due;
}

/* Returns the microseconds until something is due. */
static uint32_t decode_for_loop(void *any_ui) {
    const uint16_t due = decode_pins(any_ui, LOOP);
    return due != FASCIA_NEVER_TICKS ? (uint32_t)due << FASCIA_TICK_SHIFT : UINT32_MAX;
}

/* Only the decoder is called through a pointer. The rest can then be compiled for the address of
 * a firmware's only UI, which is much less code. */
static FASCIA_NOINLINE uint32_t decode_and_poll(fascia_ui_t *ui) {
    const fascia_feed_t *feed = fascia_input_state(ui);
    const uint32_t due_us = feed->decode(ui);
    const uint32_t sleep_us = fascia_ui_poll(ui);
    return due_us < sleep_us ? due_us : sleep_us;
}

void fascia_input_feed(fascia_ui_t *ui, uint8_t pins) {
    fascia_feed_t *feed = fascia_input_state(ui);
    pins &= fascia_input_pins(fascia_input(ui));
    if (feed->decode == NULL) {
        feed->decode = decode_for_loop;
        feed->pins = pins;
        FASCIA_CALL(input_starter, fascia_input(ui), ui, pins);
    } else if (pins != feed->pins) {
        fascia_shared_store(&feed->pins, pins);
        (void)decode_pins(ui, FEEDER);
    }
}

bool fascia_input_post(fascia_ui_t *ui, fascia_event_t sent) {
    const uint8_t event = fascia_queued_event(ui, sent);
    if (fascia_input(ui) == 0) {
        return fascia_ui_post(ui, event);
    }
    fascia_feed_t *feed = fascia_input_state(ui);
    bool posted;
    fascia_shared_store(&feed->inside[FEEDER], true);
    if (!fascia_shared_load(&feed->inside[LOOP])) {
        posted = post_left_event(ui) && fascia_ui_post(ui, event);
    } else if ((posted = fascia_shared_load(&feed->left_event) == FASCIA_EVENT_NONE)) {
        fascia_shared_store(&feed->left_event, event);
        fascia_shared_store(&feed->timing, true);
    }
    fascia_shared_store(&feed->inside[FEEDER], false);
    return posted;
}

uint32_t fascia_input_poll(fascia_ui_t *ui) {
    if (fascia_input(ui) != 0) {
        fascia_feed_t *feed = fascia_input_state(ui);
        if (fascia_shared_acquire(&feed->timing)) {
            return decode_and_poll(ui);
        }
    }
    return fascia_ui_poll(ui);
}
