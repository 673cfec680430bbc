/* The `bar` widget. */
#ifndef WIDGETS_DISPLAY_BAR_H
#define WIDGETS_DISPLAY_BAR_H

#include "core/ui/service.h"
#include "widgets/display/meter.h"

FASCIA_SUBTABLE(bar, meter, (NUMBER, bool, upright), (NUMBER, bool, framed),
                (NUMBER, bool, from_zero), /* it grows both ways */
                (NUMBER, uint8_t, zero),   /* the dot that is then always lit */
                (OFFSET, uint16_t, peak_offset))

/* The dots along a bar that are lit, counted inside its frame. The peak is the dot before `peak`,
 * so 0 is none. */
typedef struct {
    uint8_t first, end, peak;
} fascia_fill_t;

FASCIA_PRIVATE void fascia_bar_cell(fascia_widget_ref_t bar, fascia_fill_t fill, uint8_t row,
                                    uint8_t column, fascia_bitmap_t *cell);

FASCIA_PRIVATE fascia_widget_drawer_t fascia_bar_draw;

/* Marks a value's highest point for a while. */
FASCIA_SUBTABLE(peak, service, (LINK, widget, bar), (NUMBER, uint32_t, hold_ms))

FASCIA_PRIVATE fascia_service_hook_t fascia_peak_tick;

#endif
