/* The `spinner` widget. */
#ifndef WIDGETS_DISPLAY_SPINNER_H
#define WIDGETS_DISPLAY_SPINNER_H

#include "widgets/display/widget.h"

FASCIA_SUBTABLE(spinner, widget, (LINK, text_list, frames), (NUMBER, uint16_t, step_ms),
                (NUMBER, uint8_t, count))

FASCIA_PRIVATE fascia_widget_drawer_t fascia_spinner_draw;

#endif
