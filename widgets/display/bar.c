/* The `bar` widget. */
#include <fascia/internal/meter.h>

enum { LEFT_DOT = 0x10, RIGHT_DOT = 0x01, LAST_ROW = FASCIA_GLYPH_ROWS - 1 };

static void add_frame(fascia_widget_ref_t widget, uint8_t row, uint8_t column, uint8_t *rows) {
    uint8_t sides = column == 0 ? LEFT_DOT : 0;
    if (column + 1 == widget->width) {
        sides |= RIGHT_DOT;
    }
    for (uint8_t y = 0; y < FASCIA_GLYPH_ROWS; y++) {
        rows[y] |= sides;
    }
    if (row == 0) {
        rows[0] = FASCIA_ALL_DOTS;
    }
    if (row + 1 == widget->height) {
        rows[LAST_ROW] = FASCIA_ALL_DOTS;
    }
}

void fascia_bar_cell(fascia_bar_ref_t bar, fascia_fill_t fill, uint8_t row, uint8_t column,
                     fascia_glyph_t *cell) {
    const bool upright = bar->upright;
    const uint8_t dots = upright ? FASCIA_GLYPH_ROWS : FASCIA_CELL_DOTS;
    const uint8_t cells_before = upright ? (uint8_t)(bar->meter.widget.height - 1 - row) : column;
    uint8_t along = (uint8_t)(cells_before * dots + 1 - bar->frame); /* from 1, as `peak` is */
    uint8_t lit = 0; /* the first dot in the highest bit */
    uint8_t filled = 0;
    for (uint8_t left = dots; left > 0; left--, along++) {
        const bool inside = along > fill.first && along <= fill.end;
        filled = (uint8_t)(filled + inside);
        lit = (uint8_t)(lit << 1 | (inside || (along == fill.peak && along != 0)));
    }
    cell->importance = FASCIA_IMPORTANCE_BAR;
    if (lit == 0) {
        cell->importance = FASCIA_IMPORTANCE_BAR - 1;
        cell->fallback = upright ? ':' : '-';
    } else if (2 * filled > dots && along <= bar->meter.steps) { /* the last must not look full */
        cell->fallback = bar->meter.block;
    } else {
        cell->fallback = upright ? '_' : '|';
    }
    for (uint8_t y = 0; y < FASCIA_GLYPH_ROWS; y++) {
        cell->rows[y] = lit;
        if (upright) {
            cell->rows[y] = (lit & 1) != 0 ? FASCIA_ALL_DOTS : 0;
            lit >>= 1;
        }
    }
    if (bar->frame != 0) {
        add_frame(&bar->meter.widget, row, column, cell->rows);
    }
}

/* Most cells are like the one before: those away from the bar's ends and the edges of its fill. */
static bool repeats(fascia_bar_ref_t bar, fascia_fill_t fill, uint8_t column) {
    enum { REACH = 2 * FASCIA_CELL_DOTS + 1 };
    if (column < 2 || column + 1 == bar->meter.widget.width) {
        return false;
    }
    const uint8_t from = (uint8_t)((column - 1) * FASCIA_CELL_DOTS - 1);
    return bar->upright ||
           ((uint8_t)(fill.first - from) > REACH && (uint8_t)(fill.end - from) > REACH &&
            (uint8_t)(fill.peak - from) > REACH);
}

void fascia_bar_paint(fascia_ui_t *ui, fascia_bar_ref_t bar, fascia_fill_t fill) {
    const fascia_widget_ref_t widget = &bar->meter.widget;
    for (uint8_t row = 0; row < widget->height; row++) {
        fascia_pen_t pen;
        fascia_pen_on_widget(&pen, ui, widget, row);
        for (uint8_t column = 0; column < pen.width; column++) {
            if (repeats(bar, fill, column)) {
                fascia_pen_put(&pen, pen.cells[column - 1]);
                continue;
            }
            fascia_glyph_t cell;
            fascia_bar_cell(bar, fill, row, column, &cell);
            fascia_meter_put(&pen, &bar->meter, &cell);
        }
    }
}

void fascia_bar_draw(fascia_ui_t *ui, fascia_widget_ref_t widget) {
    const fascia_bar_ref_t bar = (fascia_bar_ref_t)widget;
    const int32_t number = fascia_value_get(ui, bar->meter.value);
    fascia_bar_paint(ui, bar, (fascia_fill_t){.end = fascia_meter_level(&bar->meter, number)});
}
