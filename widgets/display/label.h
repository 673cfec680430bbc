/* The `text` widget. */
#ifndef WIDGETS_DISPLAY_LABEL_H
#define WIDGETS_DISPLAY_LABEL_H

#include "widgets/display/widget.h"

FASCIA_SUBTABLE(label, widget, (BYTES, uint8_t, text), (NUMBER, uint8_t, align))

FASCIA_PRIVATE fascia_widget_drawer_t fascia_label_draw;

/* For one that shows a text value, and so wraps at run time. */
FASCIA_PRIVATE fascia_widget_drawer_t fascia_label_draw_wrapped;

#endif
