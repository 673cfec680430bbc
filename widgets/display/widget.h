/* What the widgets on a screen share. */
#ifndef WIDGETS_DISPLAY_WIDGET_H
#define WIDGETS_DISPLAY_WIDGET_H

#include "core/ui/clock.h"
#include "core/values/condition.h"
#include "core/values/line.h"

FASCIA_DECLARE_TABLE(widget)

/* Draws its whole region, which starts blank, from the values and the time. The pen is at its
 * start. */
typedef void fascia_widget_drawer_t(fascia_ui_t *ui, fascia_widget_ref_t widget);

/* The base of each type of widget. The region is inside the display. */
FASCIA_TABLE(widget, (FUNCTION, fascia_widget_drawer_t, drawer), (LINK, test, visible_if),
             (NUMBER, bool, blinks), (NUMBER, uint8_t, row), (NUMBER, uint8_t, column),
             (NUMBER, uint8_t, width), (NUMBER, uint8_t, height))

/* Puts the pen at the start of one of the widget's rows. */
FASCIA_PRIVATE void fascia_pen_on_widget(fascia_ui_t *ui, fascia_widget_ref_t widget, uint8_t row);

/* Draws it, unless it is hidden just now. */
FASCIA_PRIVATE void fascia_widget_draw(fascia_ui_t *ui, fascia_widget_ref_t widget);

#endif
