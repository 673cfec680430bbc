#include "layouts/compiler/widgets/widget.h"

#include "widgets/display/meter.h"

#include <string.h>

uint8_t widget_read_align(builder_t *b, const widget_t *widget, uint8_t otherwise) {
    static const char *const words[] = {"left", "centre", "right", "center", NULL};
    const size_t word = key_word(b, widget->spec->align, "alignment", words, otherwise);
    return word > FASCIA_ALIGN_RIGHT ? FASCIA_ALIGN_CENTRE : (uint8_t)word;
}

used_glyph_t widget_cell(const lower_t *l, part_t part, uint8_t importance) {
    const font_cell_t cell = spell_part(l, &part).cells[0];
    return (used_glyph_t){cell.glyph, cell.code, importance};
}

size_t demand_add(lower_t *l, glyph_demand_t *demand, const fascia_bitmap_t *glyph) {
    for (size_t i = 0; i < demand->glyphs.count; i++) {
        if (memcmp(demand->glyphs.at[i].rows, glyph->rows, FASCIA_GLYPH_ROWS) == 0) {
            return i;
        }
    }
    LIST_ADD(l->arena, demand->glyphs, *glyph);
    return demand->glyphs.count - 1;
}

bool glyph_is_block(const fascia_bitmap_t *glyph) {
    size_t full_rows = 0;
    for (size_t row = 0; row < FASCIA_GLYPH_ROWS; row++) {
        full_rows += glyph->rows[row] == FASCIA_ALL_DOTS;
    }
    return full_rows == FASCIA_GLYPH_ROWS;
}

void demand_add_cell(lower_t *l, glyph_demand_t *demand, used_glyph_t cell) {
    if (cell.glyph != NULL) {
        fascia_bitmap_t glyph = {.fallback = cell.fallback, .importance = cell.importance};
        memcpy(glyph.rows, cell.glyph->rows, FASCIA_GLYPH_ROWS);
        (void)demand_add(l, demand, &glyph);
    }
}

void widget_lower_base(lower_t *l, const widget_t *widget, fascia_widget_t *base,
                       fascia_widget_drawer_t *drawer) {
    const region_t *region = &widget->region;
    *base = (fascia_widget_t){.drawer = drawer,
                              .visible_if = lower_condition(l, widget->visible_if),
                              .blinks = widget->blink,
                              .row = (uint8_t)region->row,
                              .column = (uint8_t)region->column,
                              .width = (uint8_t)region->width,
                              .height = (uint8_t)region->height};
    l->animates |= widget->blink;
}
