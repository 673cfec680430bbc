/* The time, for a UI in which anything moves or times out. */
#ifndef CORE_UI_CLOCK_H
#define CORE_UI_CLOCK_H

#include "core/ui/pacing.h"

enum { FASCIA_US_PER_MS = 1000 };

/* As redraw_in_ms: nothing in the frame moves. */
#define FASCIA_STILL UINT16_MAX

FASCIA_INLINE bool fascia_has_clock(const fascia_ui_t *ui) {
    return fascia_root_clock_offset(fascia_root(ui)) != 0;
}

FASCIA_INLINE fascia_clock_t *fascia_clock(fascia_ui_t *ui) {
    return fascia_ui_struct(ui, fascia_root_clock_offset(fascia_root(ui)));
}

/* When the last event or change of page was. */
FASCIA_INLINE uint32_t *fascia_page_time(fascia_ui_t *ui) {
    return fascia_ui_state(ui, fascia_root_page_time_offset(fascia_root(ui)));
}

FASCIA_INLINE uint8_t *fascia_scroll_restarts(fascia_ui_t *ui) {
    return fascia_ui_state(ui, fascia_root_restarts_offset(fascia_root(ui)));
}

/* Reads the board's time. */
FASCIA_PRIVATE void fascia_clock_advance(fascia_ui_t *ui);

/* Starts the page's time again, from now and not from the start of the poll call. */
FASCIA_PRIVATE void fascia_clock_restart_page(fascia_ui_t *ui);

/* If the page is a new one, starts its time, and any frame under way, again. */
FASCIA_PRIVATE void fascia_note_page(fascia_ui_t *ui);

/* Times are passed by address, which is far less code on an 8-bit chip. */
FASCIA_PRIVATE void fascia_stamp(fascia_ui_t *ui, uint32_t *ms);
FASCIA_PRIVATE uint32_t fascia_ms_since(fascia_ui_t *ui, const uint32_t *since_ms);

FASCIA_INLINE void fascia_stamp_page(fascia_ui_t *ui) {
    if (fascia_root_page_time_offset(fascia_root(ui)) != 0) {
        fascia_stamp(ui, fascia_page_time(ui));
    }
}

/* Only while a poll call is under way. */
FASCIA_INLINE uint16_t *fascia_sleep_ms(fascia_ui_t *ui) {
    return &fascia_pacing(ui)->time.call.sleep_ms;
}

/* While ticking: asks for a poll after so long at the latest. */
FASCIA_PRIVATE void fascia_poll_in(fascia_ui_t *ui, uint32_t ms);

FASCIA_INLINE void fascia_poll_again(fascia_ui_t *ui) {
    *fascia_sleep_ms(ui) = 0;
}

/* While ticking: whether so long has passed. If not, asks for a poll when it has. */
FASCIA_PRIVATE bool fascia_has_passed(fascia_ui_t *ui, const uint32_t *since_ms,
                                      uint32_t duration_ms);

/* While drawing: this frame is out of date after so long. */
FASCIA_PRIVATE void fascia_redraw_in(fascia_ui_t *ui, uint32_t ms);

/* While drawing: how many periods have passed since then, or with NULL since the start. Asks for a
 * redraw at the next. */
FASCIA_PRIVATE uint32_t fascia_animation_tick(fascia_ui_t *ui, const uint32_t *since_ms,
                                              uint16_t period_ms);

/* The same, for an animation that starts again after so many steps. */
FASCIA_PRIVATE uint16_t fascia_animation_step(fascia_ui_t *ui, const uint32_t *since_ms,
                                              uint16_t period_ms, uint16_t steps);

/* While drawing: whether something that blinks is showing now. */
FASCIA_PRIVATE bool fascia_blink_on(fascia_ui_t *ui);

#endif
