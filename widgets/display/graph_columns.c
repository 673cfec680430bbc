/* A graph with a column of cells for each sample. */
#include <fascia/internal/meter.h>

void fascia_graph_cell(fascia_meter_ref_t meter, uint8_t dots, fascia_glyph_t *cell) {
    for (uint8_t y = 0; y < FASCIA_GLYPH_ROWS; y++) {
        cell->rows[y] = y + dots >= FASCIA_GLYPH_ROWS ? FASCIA_ALL_DOTS : 0;
    }
    cell->fallback = 2 * dots > FASCIA_GLYPH_ROWS ? meter->block : '_';
    cell->importance = FASCIA_IMPORTANCE_GRAPH;
}

void fascia_graph_draw_columns(fascia_ui_t *ui, fascia_widget_ref_t widget) {
    const fascia_graph_ref_t graph = (fascia_graph_ref_t)widget;
    const uint8_t *samples = fascia_graph_samples(ui, graph);
    for (uint8_t row = 0; row < widget->height; row++) {
        const int16_t dots_below = (int16_t)((widget->height - 1 - row) * FASCIA_GLYPH_ROWS);
        fascia_pen_t pen;
        fascia_pen_on_widget(&pen, ui, widget, row);
        for (uint8_t column = pen.width; column-- > 0;) { /* the newest get slots first */
            const int16_t dots = (int16_t)((samples[column] - 1) * graph->step_dots - dots_below);
            if (dots > 0) {
                fascia_glyph_t cell;
                fascia_graph_cell(&graph->meter, (uint8_t)dots, &cell);
                pen.column = column;
                fascia_meter_put(&pen, &graph->meter, &cell);
            }
        }
    }
}
