#include "core/ui/clock.h"

#include "core/values/division.h"

enum { BLINK_MS = 500 };

FASCIA_INLINE void count_down_to_redraw(fascia_ui_t *ui, uint32_t ms) {
    fascia_clock_t *clock = fascia_clock(ui);
    if (fascia_root_animates(fascia_root(ui)) && clock->redraw_in_ms != FASCIA_STILL) {
        clock->redraw_in_ms = (uint16_t)(ms < clock->redraw_in_ms ? clock->redraw_in_ms - ms : 0);
    }
}

void fascia_clock_advance(fascia_ui_t *ui) {
    const uint32_t now_us = fascia_now_us(&ui->display);
    fascia_clock_t *clock = fascia_clock(ui);
    const uint32_t elapsed_us = now_us - clock->now_us;
    clock->now_us = now_us;
    if (*fascia_noted_page(ui) != 0) { /* ours starts with the first frame */
        uint16_t spare_us = (uint16_t)elapsed_us;
        if (elapsed_us >= FASCIA_US_PER_MS) {
            const uint32_t ms = fascia_quotient(elapsed_us, FASCIA_US_PER_MS);
            spare_us = fascia_remainder(spare_us, FASCIA_US_PER_MS, (uint16_t)ms);
            clock->now_ms += ms;
            count_down_to_redraw(ui, ms);
        }
        clock->now_us -= spare_us;
    }
}

FASCIA_NOINLINE void fascia_stamp(fascia_ui_t *ui, uint32_t *ms) {
    *ms = fascia_clock(ui)->now_ms;
}

uint32_t fascia_ms_since(fascia_ui_t *ui, const uint32_t *since_ms) {
    return fascia_clock(ui)->now_ms - *since_ms;
}

void fascia_clock_restart_page(fascia_ui_t *ui) {
    fascia_clock_advance(ui);
    fascia_stamp_page(ui);
    if (fascia_root_animates(fascia_root(ui))) {
        fascia_stamp(ui, &fascia_clock(ui)->scroll_ms);
    }
}

void fascia_note_page(fascia_ui_t *ui) {
    if (fascia_is_paced(ui) && *fascia_noted_page(ui) != ui->nav.page) {
        if (fascia_has_clock(ui)) {
            fascia_clock_restart_page(ui);
        }
        *fascia_noted_page(ui) = ui->nav.page;
        fascia_pacing(ui)->pieces_drawn = 0;
    }
}

void fascia_poll_in(fascia_ui_t *ui, uint32_t ms) {
    if (ms < *fascia_sleep_ms(ui)) {
        *fascia_sleep_ms(ui) = (uint16_t)ms;
    }
}

FASCIA_NOINLINE bool fascia_has_passed(fascia_ui_t *ui, const uint32_t *since_ms,
                                       uint32_t duration_ms) {
    const uint32_t passed_ms = fascia_ms_since(ui, since_ms);
    if (passed_ms >= duration_ms) {
        return true;
    }
    fascia_poll_in(ui, duration_ms - passed_ms);
    return false;
}

void fascia_redraw_in(fascia_ui_t *ui, uint32_t ms) {
    fascia_clock_t *clock = fascia_clock(ui);
    FASCIA_ASSERT(fascia_root_animates(fascia_root(ui)));
    /* A longer wait is asked for again by the frame that ends this one. */
    const uint16_t wait_ms = (uint16_t)(ms < FASCIA_STILL ? ms : FASCIA_STILL - 1);
    if (wait_ms < clock->redraw_in_ms) {
        clock->redraw_in_ms = wait_ms;
    }
}

FASCIA_NOINLINE uint32_t fascia_animation_tick(fascia_ui_t *ui, const uint32_t *since_ms,
                                               uint16_t period_ms) {
    uint32_t elapsed_ms = fascia_clock(ui)->now_ms;
    if (since_ms != NULL) {
        elapsed_ms -= *since_ms;
    }
    const uint32_t ticks = fascia_quotient(elapsed_ms, period_ms);
    const uint16_t into_ms = fascia_remainder((uint16_t)elapsed_ms, period_ms, (uint16_t)ticks);
    fascia_redraw_in(ui, (uint16_t)(period_ms - into_ms));
    return ticks;
}

uint16_t fascia_animation_step(fascia_ui_t *ui, const uint32_t *since_ms, uint16_t period_ms,
                               uint16_t steps) {
    const uint32_t tick = fascia_animation_tick(ui, since_ms, period_ms);
    return fascia_remainder((uint16_t)tick, steps, (uint16_t)fascia_quotient(tick, steps));
}

bool fascia_blink_on(fascia_ui_t *ui) {
    return fascia_animation_tick(ui, NULL, BLINK_MS) % 2 == 0;
}
