#include "widgets/display/graph.h"
#include "layouts/compiler/widgets/meter.h"

enum { USUAL_EVERY_MS = 1000, QUICKEST_MS = 50, SLOWEST_MS = 24 * 3600 * 1000 };

static const char *const styles[] = {"columns", "line", NULL};
static const char *const step_counts[] = {"1", "2", "4", "8", NULL};

#define KEYS(KEY)                                                                                  \
    KEY(SCALAR, style, "How it moves or is drawn", .words = styles)                                \
    KEY(SCALAR, every, "The time between a graph's samples")                                       \
    KEY(SCALAR, steps, "A graph's heights in each row", .words = step_counts)
SCHEMA_DEFINE(spec_graph_widget, KEYS)

typedef struct {
    scale_t scale;
    bool line;
    uint32_t every_ms;
    int steps; /* in a cell; 0 for as many as the slots allow */
    const fascia_graph_t *lowered;
} detail_t;

static void read_keys(builder_t *b, widget_t *widget) {
    const spec_graph_widget_t *own = widget->own_keys;
    detail_t *detail = widget->detail = ARENA_NEW(b->arena, detail_t, 1);
    detail->scale = meter_read(b, widget);
    detail->line = key_word(b, own->style, "style of graph", styles, 0) == 1;
    detail->every_ms = key_time_ms(b, own->every, QUICKEST_MS, SLOWEST_MS, USUAL_EVERY_MS);
    if (own->steps != NULL && detail->line) {
        report_error(b->report, location_of_key(own->steps),
                     "'steps' does not apply to a line, which has 8 in a cell");
    } else if (own->steps != NULL) {
        detail->steps = 1 << key_word(b, own->steps, "number of steps", step_counts, 0);
    }
}

/* Each cell of a line may need a slot. */
static own_size_t own_size(lower_t *l, const widget_t *widget) {
    const panel_t *panel = &l->model->panel;
    if (!((const detail_t *)widget->detail)->line) {
        return (own_size_t){.height = 1};
    }
    const int asked = widget->asked.height;
    const int rows = asked < 0 ? panel->rows : asked;
    const int width = rows > 1 ? panel->slots / rows : panel->slots;
    return (own_size_t){.width = width > 0 ? width : 1, .height = 1, .may_shrink = true};
}

static int steps_in_a_cell(const lower_t *l, const detail_t *detail) {
    if (detail->steps != 0) {
        return detail->steps;
    }
    return l->model->panel.slots >= FASCIA_GLYPH_ROWS ? FASCIA_GLYPH_ROWS : FASCIA_GLYPH_ROWS / 2;
}

static const fascia_widget_t *lower(lower_t *l, widget_t *widget) {
    detail_t *detail = widget->detail;
    const region_t *region = &widget->region;
    const size_t count = (size_t)region->width * (detail->line ? FASCIA_CELL_DOTS : 1);
    fascia_graph_t *graph = TABLE(l->out, graph);
    if (detail->line) {
        widget_lower_base(l, widget, &graph->meter.widget,
                          FUNCTION(l->out, fascia_graph_draw_line));
        meter_lower(l, widget, &graph->meter, detail->scale,
                    region->height * FASCIA_GLYPH_ROWS - 1);
    } else {
        widget_lower_base(l, widget, &graph->meter.widget,
                          FUNCTION(l->out, fascia_graph_draw_columns));
        meter_lower(l, widget, &graph->meter, detail->scale,
                    region->height * steps_in_a_cell(l, detail));
        graph->step_dots = (uint8_t)(FASCIA_GLYPH_ROWS / steps_in_a_cell(l, detail));
    }
    graph->due_offset = MEMBER(l->out, uint32_t, meter_member_name(l, "sample_due_ms"));
    graph->samples_offset = MEMBER_ARRAY(l->out, uint8_t, meter_member_name(l, "samples"), count);

    fascia_history_t *history = TABLE(l->out, history);
    history->service.ticker = FUNCTION(l->out, fascia_history_tick);
    history->graph = &graph->meter.widget;
    history->every_ms = detail->every_ms;
    l->animates = true;
    history->count = (uint8_t)count;
    LIST_ADD(l->arena, l->services, &history->service);
    detail->lowered = graph;
    return &graph->meter.widget;
}

static glyph_demand_t demand(lower_t *l, const widget_t *widget) {
    const detail_t *detail = widget->detail;
    const fascia_graph_t *graph = detail->lowered;
    const size_t width = (size_t)widget->region.width;
    if (detail->line) {
        return (glyph_demand_t){.most_at_once = width * (size_t)widget->region.height,
                                .open_ended = true,
                                .fallback_note = "the oldest part of the line shows as dashes"};
    }
    glyph_demand_t all = {.fallback_note = "the graph's oldest columns rise by whole cells"};
    for (int dots = graph->step_dots; dots <= FASCIA_GLYPH_ROWS; dots += graph->step_dots) {
        fascia_bitmap_t cell;
        fascia_graph_cell(&graph->meter.widget, (uint8_t)dots, &cell);
        if (fascia_meter_needs_slot(&graph->meter.widget, &cell)) {
            (void)demand_add(l, &all, &cell);
        }
    }
    const size_t tops_and_block = width + (!graph->meter.has_block && widget->region.height > 1);
    all.most_at_once = all.glyphs.count < tops_and_block ? all.glyphs.count : tops_and_block;
    return all;
}

const widget_type_t graph_widget = {
    .name = "graph",
    .keys = {.shared = "value min max height", .own = spec_graph_widget_keys},
    .read = read_keys,
    .size_for = own_size,
    .lower = lower,
    .demand = demand,
};
