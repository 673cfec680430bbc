/* The last widget of a screen that can run out of slots. It takes no cell. */
#ifndef WIDGETS_DISPLAY_HYSTERESIS_H
#define WIDGETS_DISPLAY_HYSTERESIS_H

#include "widgets/display/widget.h"

FASCIA_SUBTABLE(hysteresis, widget, (OFFSET, uint16_t, state_offset))

FASCIA_PRIVATE fascia_widget_drawer_t fascia_hysteresis_draw;

#endif
