/* The `turns` widget. */
#ifndef WIDGETS_DISPLAY_TURNS_H
#define WIDGETS_DISPLAY_TURNS_H

#include "widgets/display/widget.h"

FASCIA_SUBTABLE(turns, widget, (LINK, text_list, texts), (NUMBER, uint16_t, every_ms),
                (NUMBER, uint8_t, count), (NUMBER, uint8_t, align))

FASCIA_PRIVATE fascia_widget_drawer_t fascia_turns_draw;

#endif
