/* What bars and graphs share: they draw a value in dots. */
#ifndef WIDGETS_DISPLAY_METER_H
#define WIDGETS_DISPLAY_METER_H

#include "widgets/display/widget.h"

enum { FASCIA_CELL_DOTS = 5, FASCIA_ALL_DOTS = 0x1F };
enum { FASCIA_IMPORTANCE_GRAPH = FASCIA_IMPORTANCE_BAR - 10 };

FASCIA_SUBTABLE(meter, widget, (LINK, value, value), (NUMBER, fascia_number_t, min),
                (NUMBER, fascia_number_t, max), (NUMBER, uint8_t, steps), /* from min to max */
                (NUMBER, uint8_t, block), /* the ROM's full block, or its fallback */
                (NUMBER, bool, has_block))

/* A glyph that is made at run time. */
typedef struct {
    uint8_t rows[FASCIA_GLYPH_ROWS];
    uint8_t fallback;
    uint8_t importance;
} fascia_bitmap_t;

FASCIA_PRIVATE uint8_t fascia_meter_level_of(fascia_widget_ref_t meter, fascia_number_t number);

/* False if the cell is blank, or is the ROM's block: its `fallback` is then the very shape. */
FASCIA_PRIVATE bool fascia_meter_needs_slot(fascia_widget_ref_t meter, fascia_bitmap_t *cell);

FASCIA_PRIVATE void fascia_meter_put(fascia_ui_t *ui, fascia_widget_ref_t meter,
                                     fascia_bitmap_t *cell);

#endif
