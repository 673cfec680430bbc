/* What the types of widget share. */
#ifndef LAYOUTS_COMPILER_WIDGETS_WIDGET_H
#define LAYOUTS_COMPILER_WIDGETS_WIDGET_H

#include "layouts/compiler/lower/lower.h"
#include "layouts/compiler/model/builder.h"

uint8_t widget_read_align(builder_t *b, const widget_t *widget, uint8_t otherwise);

/* How a character or a glyph that takes one cell is shown on this ROM. */
used_glyph_t widget_cell(const lower_t *l, part_t part, uint8_t importance);

/* Lists a bitmap unless it is listed. The first returns its place in the list. */
size_t demand_add(lower_t *l, glyph_demand_t *demand, const fascia_bitmap_t *glyph);
bool glyph_is_block(const fascia_bitmap_t *glyph);
void demand_add_cell(lower_t *l, glyph_demand_t *demand, used_glyph_t cell);

void widget_lower_base(lower_t *l, const widget_t *widget, fascia_widget_t *base,
                       fascia_widget_drawer_t *drawer);

#endif
