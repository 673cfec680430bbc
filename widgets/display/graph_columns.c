/* A graph with a column of cells for each sample. */
#include "widgets/display/graph.h"

void fascia_graph_cell(fascia_widget_ref_t graph, uint8_t dots, fascia_bitmap_t *cell) {
    for (uint8_t y = 0; y < FASCIA_GLYPH_ROWS; y++) {
        cell->rows[y] = y + dots >= FASCIA_GLYPH_ROWS ? FASCIA_ALL_DOTS : 0;
    }
    cell->fallback = 2 * dots > FASCIA_GLYPH_ROWS ? fascia_meter_block(graph) : '_';
    cell->importance = FASCIA_IMPORTANCE_GRAPH;
}

void fascia_graph_draw_columns(fascia_ui_t *ui, fascia_widget_ref_t widget) {
    const uint8_t *samples = fascia_graph_samples(ui, widget);
    const uint8_t height = fascia_widget_height(widget);
    for (uint8_t row = 0; row < height; row++) {
        const int16_t dots_below = (int16_t)((height - 1 - row) * FASCIA_GLYPH_ROWS);
        fascia_pen_on_widget(ui, widget, row);
        for (uint8_t column = ui->pen.width; column-- > 0;) { /* the newest get slots first */
            const int16_t dots =
                (int16_t)((samples[column] - 1) * fascia_graph_step_dots(widget) - dots_below);
            if (dots > 0) {
                fascia_bitmap_t cell;
                fascia_graph_cell(widget, (uint8_t)dots, &cell);
                ui->pen.column = column;
                fascia_meter_put(ui, widget, &cell);
            }
        }
    }
}
