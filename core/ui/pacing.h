/* Where the processor is too slow to handle an event, draw its frame and commit it within the
 * budget, the work is spread over several poll calls. */
#ifndef CORE_UI_PACING_H
#define CORE_UI_PACING_H

#include "core/tables/root.h"

/* A poll call does one long job at most, and the display gets a call after each. A frame is one
 * job, even if it takes several calls. */
enum { FASCIA_TURN_FREE, FASCIA_TURN_SPENT, FASCIA_TURN_DISPLAY, FASCIA_TURN_DRAWING };

/* How much of the budget may have gone when each kind of work begins, as a shift of the budget. */
enum { FASCIA_BEFORE_EVENT = 0, FASCIA_BEFORE_PIECE = 1, FASCIA_BEFORE_LONG_JOB = 3 };

FASCIA_INLINE bool fascia_is_paced(const fascia_ui_t *ui) {
    return fascia_root_pacing_offset(fascia_root(ui)) != 0;
}

FASCIA_INLINE fascia_pacing_t *fascia_pacing(fascia_ui_t *ui) {
    return fascia_ui_struct(ui, fascia_root_pacing_offset(fascia_root(ui)));
}

/* The page that the timers and the frame under way are of; 0 before the first poll call. */
FASCIA_INLINE fascia_page_ref_t *fascia_noted_page(fascia_ui_t *ui) {
    return fascia_ui_state(ui, fascia_root_noted_page_offset(fascia_root(ui)));
}

/* Never true until the call has done something, so that every call gets on. */
FASCIA_PRIVATE bool fascia_is_late(fascia_ui_t *ui, uint8_t share);

/* While drawing, before each piece of a frame that takes a while: whether to draw it in this call.
 * Once a call's time is up, the next call draws again, and skips the pieces that are done. */
FASCIA_PRIVATE bool fascia_piece_due(fascia_ui_t *ui);

/* While drawing: whether a piece has been left for a later call. */
FASCIA_INLINE bool fascia_frame_is_paused(fascia_ui_t *ui) {
    return fascia_is_paced(ui) &&
           fascia_pacing(ui)->pieces_passed > fascia_pacing(ui)->pieces_drawn;
}

#endif
