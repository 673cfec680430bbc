/* A graph with a column of dots for each sample. */
#include "widgets/display/graph.h"

/* Each sample has its dot, and those that join it to the sample before. */
static bool on_the_line(uint8_t before, uint8_t sample, uint8_t height) {
    if (before == 0 || height == sample) {
        return height == sample;
    }
    return before < sample ? before < height && height < sample
                           : sample < height && height < before;
}

/* `top` is the height of the cell's top row, counted from 1 as the samples are. */
static void trace_line(fascia_bitmap_t *cell, const uint8_t *samples, uint8_t before, uint8_t top) {
    *cell = (fascia_bitmap_t){.fallback = '-',
                              .importance = FASCIA_IMPORTANCE_GRAPH | FASCIA_GLYPH_ANIMATED};
    for (uint8_t x = 0; x < (uint8_t)FASCIA_CELL_DOTS; before = samples[x++]) {
        for (uint8_t y = 0; y < FASCIA_GLYPH_ROWS; y++) {
            cell->rows[y] =
                (uint8_t)(cell->rows[y] << 1 | on_the_line(before, samples[x], (uint8_t)(top - y)));
        }
    }
}

void fascia_graph_draw_line(fascia_ui_t *ui, fascia_widget_ref_t widget) {
    const uint8_t *samples = fascia_graph_samples(ui, widget);
    const uint8_t height = fascia_widget_height(widget);
    for (uint8_t column = ui->pen.width; column-- > 0;) { /* the newest get slots first */
        const uint8_t *own = &samples[(uint8_t)(column * FASCIA_CELL_DOTS)];
        for (uint8_t row = 0; row < height; row++) {
            fascia_bitmap_t cell;
            trace_line(&cell, own, column > 0 ? own[-1] : 0,
                       (uint8_t)((height - row) * FASCIA_GLYPH_ROWS));
            fascia_pen_on_widget(ui, widget, row);
            ui->pen.column = column;
            fascia_meter_put(ui, widget, &cell);
        }
    }
}
