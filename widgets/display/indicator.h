/* Indicators in icon RAM, and level icons in a cell. A plain icon in a cell is a label. */
#ifndef WIDGETS_DISPLAY_INDICATOR_H
#define WIDGETS_DISPLAY_INDICATOR_H

#include "core/ui/service.h"
#include "widgets/display/widget.h"

/* One of several texts, by how full a value is. */
FASCIA_SUBTABLE(level, widget, (LINK, value, value), (LINK, text_list, levels),
                (NUMBER, uint8_t, highest))

FASCIA_PRIVATE fascia_widget_drawer_t fascia_level_draw;

/* One segment of icon RAM. With a value, it is lit from that level of `highest` on. */
FASCIA_TABLE(segment, (LINK, test, visible_if), (LINK, value, value), (NUMBER, uint8_t, address),
             (NUMBER, uint8_t, mask), (NUMBER, uint8_t, level), (NUMBER, uint8_t, highest),
             (NUMBER, bool, blink))

FASCIA_SUBTABLE(indicators, service, (LINK, segment, segments), (NUMBER, uint16_t, count))

FASCIA_PRIVATE fascia_service_hook_t fascia_indicators_draw;

#endif
