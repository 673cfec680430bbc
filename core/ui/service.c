#include <fascia/internal/display.h>
#include <fascia/internal/service.h>

enum { US_PER_MS = 1000, BLINK_MS = 500 };

typedef const FASCIA_FLASH fascia_service_ref_t *cursor_t;

fascia_clock_t *fascia_clock(fascia_ui_t *ui) {
    return fascia_ui_state(ui, ui->tables->services->clock_offset);
}

/* Returns the microseconds of the current millisecond that have passed. */
static uint16_t advance(fascia_ui_t *ui, fascia_clock_t *clock) {
    const uint32_t now_us = fascia_now_us(&ui->display);
    if (clock->page == FASCIA_NULL) { /* ours starts with the first frame */
        clock->now_us = now_us;
    }
    const uint32_t elapsed_us = now_us - clock->now_us;
    uint32_t passed_ms = 0;
    uint16_t rest_us = (uint16_t)elapsed_us;
    if (elapsed_us >= 16 * US_PER_MS) {
        passed_ms = elapsed_us / US_PER_MS;
        rest_us = (uint16_t)(elapsed_us % US_PER_MS);
    }
    for (; rest_us >= US_PER_MS; rest_us -= US_PER_MS) { /* a busy loop never divides */
        passed_ms++;
    }
    clock->now_ms += passed_ms;
    clock->now_us = now_us - rest_us;
    return rest_us;
}

void fascia_stamp(fascia_ui_t *ui, uint32_t *ms) {
    *ms = fascia_clock(ui)->now_ms;
}

void fascia_poll_in(fascia_ui_t *ui, uint32_t ms) {
    fascia_clock_t *clock = fascia_clock(ui);
    if (ms < clock->sleep_ms) {
        clock->sleep_ms = (uint16_t)ms;
    }
}

bool fascia_has_passed(fascia_ui_t *ui, const uint32_t *since_ms,
                       const FASCIA_FLASH uint32_t *duration_ms) {
    const uint32_t passed_ms = fascia_clock(ui)->now_ms - *since_ms;
    const uint32_t whole_ms = *duration_ms;
    if (passed_ms >= whole_ms) {
        return true;
    }
    fascia_poll_in(ui, whole_ms - passed_ms);
    return false;
}

/* The time is read again, as a callback may have blocked. */
static void restart_page_time(fascia_ui_t *ui, fascia_clock_t *clock) {
    (void)advance(ui, clock);
    fascia_stamp(ui, &clock->page_ms);
    fascia_stamp(ui, &clock->scroll_ms);
}

void fascia_clock_note_page(fascia_ui_t *ui) {
    fascia_clock_t *clock = fascia_clock(ui);
    if (clock->page != ui->frame->page) {
        restart_page_time(ui, clock);
        clock->page = ui->frame->page;
    }
}

uint32_t fascia_services_tick(fascia_ui_t *ui) {
    fascia_clock_t *clock = fascia_clock(ui);
    fascia_clock_note_page(ui);
    const uint16_t passed_us = advance(ui, clock);
    clock->sleep_ms = FASCIA_LONGEST_SLEEP_US / US_PER_MS;
    if (clock->animated) {
        const uint32_t left_ms = clock->redraw_ms - clock->now_ms;
        if ((int32_t)left_ms <= 0) {
            fascia_ui_redraw(ui);
        } else {
            fascia_poll_in(ui, left_ms);
        }
    }
    fascia_service_ref_t service;
    for (cursor_t each = ui->tables->services->list; (service = *each) != FASCIA_NULL; each++) {
        if (service->tick != FASCIA_NULL) {
            service->tick(ui, service);
        }
    }
    return clock->sleep_ms == 0 ? 0 : clock->sleep_ms * (uint32_t)US_PER_MS - passed_us;
}

void fascia_services_handle(fascia_ui_t *ui, fascia_event_t event) {
    cursor_t each = ui->tables->services->list;
    while (*each != FASCIA_NULL &&
           ((*each)->handle == FASCIA_NULL || !(*each)->handle(ui, *each, event))) {
        each++;
    }
    if (*each == FASCIA_NULL) {
        fascia_page_handle(ui, event);
    }
    fascia_clock_t *clock = fascia_clock(ui);
    restart_page_time(ui, clock);
    clock->scroll_restarts++;
    ui->effects |= FASCIA_EFFECT_WAKE; /* idle time starts when the event's callbacks have ended */
}

void fascia_services_draw(fascia_ui_t *ui) {
    fascia_clock_t *clock = fascia_clock(ui);
    fascia_clock_note_page(ui);
    if ((ui->effects & FASCIA_EFFECT_NEW_TEXT) != 0) {
        ui->effects &= (uint8_t)~FASCIA_EFFECT_NEW_TEXT;
        fascia_stamp(ui, &clock->scroll_ms);
        clock->scroll_restarts++;
    }
    if (fascia_piece_due(ui)) { /* so, only as the frame begins */
        clock->animated = false;
    }
    cursor_t each = ui->tables->services->list;
    while (*each != FASCIA_NULL && ((*each)->cover == FASCIA_NULL || !(*each)->cover(ui, *each))) {
        each++;
    }
    if (*each == FASCIA_NULL) {
        fascia_page_draw(ui);
    }
    for (each = ui->tables->services->list; *each != FASCIA_NULL; each++) {
        if ((*each)->draw != FASCIA_NULL && fascia_piece_due(ui)) {
            (*each)->draw(ui, *each);
        }
    }
}

void fascia_redraw_in(fascia_ui_t *ui, uint32_t ms) {
    fascia_clock_t *clock = fascia_clock(ui);
    if (!clock->animated || ms < clock->redraw_ms - clock->now_ms) {
        clock->redraw_ms = clock->now_ms + ms;
        clock->animated = true;
    }
}

uint32_t fascia_animation_tick(fascia_ui_t *ui, uint32_t since_ms, uint16_t period_ms) {
    const uint32_t elapsed_ms = fascia_clock(ui)->now_ms - since_ms;
    const uint32_t beats = elapsed_ms / period_ms;
    fascia_redraw_in(ui, period_ms - elapsed_ms % period_ms);
    return beats;
}

bool fascia_blink_on(fascia_ui_t *ui) {
    return fascia_animation_tick(ui, 0, BLINK_MS) % 2 == 0;
}
