/* Lets the polling loop and the feeder, which may be an interrupt, a task or another core, share a
 * decoder and the queue's writing end with no lock and no masking of interrupts. Each raises its
 * own flag and then looks at the other's. Neither ever waits: the feeder leaves its pins or its
 * event for the loop, and the loop comes back a tick later. */
#include <fascia/internal/input.h>

static bool post_left_event(fascia_ui_t *ui, fascia_feed_t *feed) {
    const uint8_t event = fascia_shared_load(&feed->left_event);
    if (event == FASCIA_EVENT_NONE) {
        return true;
    }
    const bool posted = fascia_ui_post(ui, event);
    if (posted) {
        fascia_shared_store(&feed->left_event, FASCIA_EVENT_NONE);
    }
    return posted;
}

/* Returns the ticks until something is due. */
static uint16_t decode(fascia_ui_t *ui, fascia_feed_t *feed, volatile uint8_t *own_flag,
                       const volatile uint8_t *other_flag) {
    const fascia_board_t *board = ui->display.board;
    uint16_t due = 1;
    fascia_shared_store(own_flag, true);
    const bool alone = !fascia_shared_load(other_flag);
    const uint8_t pins = fascia_shared_load(&feed->pins);
    if (alone) {
        (void)post_left_event(ui, feed);
        const uint16_t now = (uint16_t)(board->now_us(board->context) >> FASCIA_TICK_SHIFT);
        due = feed->input->decode(ui, feed, pins, now);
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

void fascia_input_feed(fascia_ui_t *ui, fascia_feed_t *feed, fascia_input_ref_t input,
                       uint8_t pins) {
    pins &= input->pins;
    if (feed->input == FASCIA_NULL) {
        feed->input = input;
        feed->pins = pins;
        input->start(feed, pins);
    } else if (pins != feed->pins) {
        fascia_shared_store(&feed->pins, pins);
        (void)decode(ui, feed, &feed->feeding, &feed->polling);
    }
}

bool fascia_feed_post(fascia_ui_t *ui, fascia_feed_t *feed, fascia_event_t event) {
    bool posted;
    fascia_shared_store(&feed->feeding, true);
    if (!fascia_shared_load(&feed->polling)) {
        posted = post_left_event(ui, feed) && fascia_ui_post(ui, event);
    } else if ((posted = fascia_shared_load(&feed->left_event) == FASCIA_EVENT_NONE)) {
        fascia_shared_store(&feed->left_event, event);
        fascia_shared_store(&feed->timing, true);
    }
    fascia_shared_store(&feed->feeding, false);
    return posted;
}

uint32_t fascia_input_poll(fascia_ui_t *ui, fascia_feed_t *feed) {
    const uint16_t due = decode(ui, feed, &feed->polling, &feed->feeding);
    const uint32_t due_us = (uint32_t)due << FASCIA_TICK_SHIFT;
    const uint32_t sleep_us = fascia_ui_poll(ui);
    return due != FASCIA_NEVER_TICKS && due_us < sleep_us ? due_us : sleep_us;
}

void fascia_input_post(fascia_ui_t *ui, const fascia_feed_t *feed, fascia_event_t event,
                       uint8_t speed) {
    const uint8_t high = (uint8_t)(feed->input->accelerates ? speed << FASCIA_SPEED_SHIFT : 0);
    (void)fascia_ui_post(ui, (uint8_t)(event | high));
}
