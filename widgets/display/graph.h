/* The `graph` widget. */
#ifndef WIDGETS_DISPLAY_GRAPH_H
#define WIDGETS_DISPLAY_GRAPH_H

#include "core/ui/service.h"
#include "widgets/display/meter.h"

/* The samples are oldest first. Each is its level and one, or 0 if there is none. */
FASCIA_SUBTABLE(graph, meter, (OFFSET, uint16_t, samples_offset),
                (OFFSET, uint16_t, due_offset), /* a uint32_t: when the next sample is taken */
                (NUMBER, uint8_t, step_dots))

/* Takes the samples, whichever page is showing. */
FASCIA_SUBTABLE(history, service, (LINK, widget, graph), (NUMBER, uint32_t, every_ms),
                (NUMBER, uint8_t, count))

FASCIA_PRIVATE fascia_service_hook_t fascia_history_tick;

/* While drawing. Asks for a redraw at the next sample. */
FASCIA_PRIVATE const uint8_t *fascia_graph_samples(fascia_ui_t *ui, fascia_widget_ref_t graph);

/* A cell of a column that rises so many dots from the cell's bottom. */
FASCIA_PRIVATE void fascia_graph_cell(fascia_widget_ref_t graph, uint8_t dots,
                                      fascia_bitmap_t *cell);

FASCIA_PRIVATE fascia_widget_drawer_t fascia_graph_draw_columns;
FASCIA_PRIVATE fascia_widget_drawer_t fascia_graph_draw_line;

#endif
