#include "widgets/display/bar.h"

#include "core/values/scale.h"

#include <fascia/internal/meter_state.h>

enum { LEFT_DOT = 0x10, RIGHT_DOT = 0x01, LAST_DOT_ROW = FASCIA_GLYPH_ROWS - 1 };

static void add_frame(fascia_widget_ref_t bar, uint8_t row, uint8_t column, uint8_t *rows) {
    uint8_t sides = column == 0 ? LEFT_DOT : 0;
    if (column + 1 == fascia_widget_width(bar)) {
        sides |= RIGHT_DOT;
    }
    for (uint8_t y = 0; y < FASCIA_GLYPH_ROWS; y++) {
        rows[y] |= sides;
    }
    if (row == 0) {
        rows[0] = FASCIA_ALL_DOTS;
    }
    if (row + 1 == fascia_widget_height(bar)) {
        rows[LAST_DOT_ROW] = FASCIA_ALL_DOTS;
    }
}

void fascia_bar_cell(fascia_widget_ref_t bar, fascia_fill_t fill, uint8_t row, uint8_t column,
                     fascia_bitmap_t *cell) {
    const bool upright = fascia_bar_upright(bar);
    const uint8_t dots = upright ? FASCIA_GLYPH_ROWS : FASCIA_CELL_DOTS;
    const uint8_t cells_before = upright ? (uint8_t)(fascia_widget_height(bar) - 1 - row) : column;
    /* From 1, as `peak` is. */
    uint8_t along = (uint8_t)(cells_before * dots + 1 - fascia_bar_framed(bar));
    uint8_t lit = 0; /* the first dot in the highest bit */
    uint8_t filled = 0;
    for (uint8_t left = dots; left > 0; left--, along++) {
        lit = (uint8_t)(lit << 1);
        if (along > fill.first && along <= fill.end) {
            filled++;
            lit |= 1;
        } else if (along == fill.peak && along != 0) {
            lit |= 1;
        }
    }
    cell->importance = FASCIA_IMPORTANCE_BAR;
    if (lit == 0) {
        cell->importance = FASCIA_IMPORTANCE_BAR - 1;
        cell->fallback = upright ? ':' : '-';
    } else if (filled > dots / 2 && along <= fascia_meter_steps(bar)) {
        cell->fallback = fascia_meter_block(bar); /* but the last cell must not look full */
    } else {
        cell->fallback = upright ? '_' : '|';
    }
    volatile uint8_t *rows = cell->rows; /* or the compiler calls memset */
    for (uint8_t y = 0; y < FASCIA_GLYPH_ROWS; y++) {
        rows[y] = lit;
        if (upright) {
            rows[y] = (lit & 1) != 0 ? FASCIA_ALL_DOTS : 0;
            lit >>= 1;
        }
    }
    if (fascia_bar_framed(bar)) {
        add_frame(bar, row, column, cell->rows);
    }
}

/* Most cells are like the one before: those away from the bar's ends and the edges of its fill. */
static bool cell_repeats(fascia_widget_ref_t bar, fascia_fill_t fill, uint8_t column) {
    enum { REACH = 2 * FASCIA_CELL_DOTS + 1 };
    if (column < 2 || column + 1 == fascia_widget_width(bar)) {
        return false;
    }
    const uint8_t from = (uint8_t)((column - 1) * FASCIA_CELL_DOTS - 1);
    return fascia_bar_upright(bar) || ((uint8_t)(fill.end - from) > REACH &&
                                       (fill.first == 0 || (uint8_t)(fill.first - from) > REACH) &&
                                       (fill.peak == 0 || (uint8_t)(fill.peak - from) > REACH));
}

static fascia_fill_t fill_of(fascia_ui_t *ui, fascia_widget_ref_t bar) {
    fascia_fill_t fill = {0, 0, 0};
    const fascia_number_t number = fascia_value_get(ui, fascia_meter_value(bar));
    if (fascia_value_is_unset(fascia_meter_value(bar), number)) {
        return fill;
    }
    if (fascia_bar_from_zero(bar)) {
        const uint8_t zero = fascia_bar_zero(bar);
        const uint8_t dots_above = (uint8_t)(fascia_meter_steps(bar) - 1 - zero);
        fill.first = fascia_scaled(number, fascia_meter_min(bar), 0, zero);
        fill.end =
            (uint8_t)(zero + 1U + fascia_scaled(number, 0, fascia_meter_max(bar), dots_above));
    } else {
        fill.end = fascia_meter_level_of(bar, number);
    }
    if (fascia_bar_peak_offset(bar) != 0) {
        const fascia_peak_state_t *peak = fascia_ui_state(ui, fascia_bar_peak_offset(bar));
        const uint32_t min = (uint32_t)(int32_t)fascia_value_min(fascia_meter_value(bar));
        fill.peak = fascia_meter_level_of(bar, (fascia_number_t)(peak->above_min + min));
    }
    return fill;
}

void fascia_bar_draw(fascia_ui_t *ui, fascia_widget_ref_t widget) {
    const fascia_fill_t fill = fill_of(ui, widget);
    for (uint8_t row = 0;;) {
        for (uint8_t column = 0; column < ui->pen.width; column++) {
            if (cell_repeats(widget, fill, column)) {
                fascia_pen_put(ui, ui->pen.cells[column - 1]);
            } else {
                fascia_bitmap_t cell;
                fascia_bar_cell(widget, fill, row, column, &cell);
                fascia_meter_put(ui, widget, &cell);
            }
        }
        if (++row == fascia_widget_height(widget)) {
            return;
        }
        fascia_pen_on_widget(ui, widget, row);
    }
}
