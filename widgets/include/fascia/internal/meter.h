/* Widgets that draw a value in dots: bars and graphs. */
#ifndef FASCIA_INTERNAL_METER_H
#define FASCIA_INTERNAL_METER_H

#include <fascia/internal/meter_state.h>
#include <fascia/internal/widget.h>

enum { FASCIA_CELL_DOTS = 5, FASCIA_ALL_DOTS = 0x1F };
enum { FASCIA_IMPORTANCE_GRAPH = FASCIA_IMPORTANCE_BAR - 10 };

typedef struct {
    fascia_widget_t widget;
    fascia_value_ref_t value;
    int32_t min, max;
    uint8_t steps; /* from min to max */
    uint8_t block; /* the ROM's full block, or its stand-in */
    bool has_block;
} fascia_meter_t;

typedef const FASCIA_FLASH fascia_meter_t *fascia_meter_ref_t;

uint8_t fascia_meter_level(fascia_meter_ref_t meter, int32_t number);

/* False if the cell is blank, or is the ROM's block: its `fallback` is then the very shape. */
bool fascia_meter_needs_slot(fascia_meter_ref_t meter, fascia_glyph_t *cell);

void fascia_meter_put(fascia_pen_t *pen, fascia_meter_ref_t meter, fascia_glyph_t *cell);

typedef struct {
    fascia_meter_t meter;
    uint8_t zero; /* of a bar that grows both ways: the dot that is always lit */
    bool upright;
    uint8_t frame; /* its thickness in dots: 0 or 1 */
} fascia_bar_t;

typedef const FASCIA_FLASH fascia_bar_t *fascia_bar_ref_t;

/* The dots along a bar that are lit, counted inside its frame. The peak is the dot before `peak`,
 * so 0 is none. */
typedef struct {
    uint8_t first, end, peak;
} fascia_fill_t;

void fascia_bar_cell(fascia_bar_ref_t bar, fascia_fill_t fill, uint8_t row, uint8_t column,
                     fascia_glyph_t *cell);
void fascia_bar_paint(fascia_ui_t *ui, fascia_bar_ref_t bar, fascia_fill_t fill);

fascia_widget_drawer_t fascia_bar_draw;
fascia_widget_drawer_t fascia_bar_draw_from_zero;

typedef struct {
    fascia_service_t service;
    fascia_value_ref_t value;
    uint32_t hold_ms;
    uint16_t state_offset;
} fascia_peak_t;

typedef struct {
    fascia_bar_t bar;
    uint16_t state_offset;
} fascia_peak_bar_t;

fascia_service_tick_t fascia_peak_tick;
fascia_widget_drawer_t fascia_peak_bar_draw;

/* The samples are oldest first. Each is its level and one, or 0 if it is yet to be taken. */
typedef struct {
    fascia_meter_t meter;
    uint16_t samples_offset;
    uint16_t due_offset; /* a uint32_t: when the next sample is taken */
    uint8_t step_dots;
} fascia_graph_t;

typedef const FASCIA_FLASH fascia_graph_t *fascia_graph_ref_t;

typedef struct {
    fascia_service_t service;
    fascia_widget_ref_t graph;
    uint32_t every_ms;
    uint8_t count;
} fascia_history_t;

/* While drawing. Asks for a redraw at the next sample. */
const uint8_t *fascia_graph_samples(fascia_ui_t *ui, fascia_graph_ref_t graph);

/* A cell of a column that rises so many dots from the cell's bottom. */
void fascia_graph_cell(fascia_meter_ref_t meter, uint8_t dots, fascia_glyph_t *cell);

fascia_service_tick_t fascia_history_tick;
fascia_widget_drawer_t fascia_graph_draw_columns;
fascia_widget_drawer_t fascia_graph_draw_line;

#endif
