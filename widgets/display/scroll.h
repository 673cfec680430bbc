/* The `scroll` widget, and the motion that list rows share with it. */
#ifndef WIDGETS_DISPLAY_SCROLL_H
#define WIDGETS_DISPLAY_SCROLL_H

#include "widgets/display/label.h"

FASCIA_TABLE(pace, (NUMBER, uint16_t, step_ms), (NUMBER, uint8_t, pause_steps),
             (OFFSET, uint16_t,
              state_offset)) /* of a fascia_scroll_state_t; 0 to start with the page */

FASCIA_SUBTABLE(scroll, label, (LINK, pace, pace), (NUMBER, bool, loops))

/* Moves the pen left, as far as a text of that length has gone on its way to and fro. */
FASCIA_PRIVATE void fascia_pen_bounce(fascia_ui_t *ui, fascia_pace_ref_t pace, int16_t length);

FASCIA_PRIVATE fascia_widget_drawer_t fascia_scroll_draw;

#endif
