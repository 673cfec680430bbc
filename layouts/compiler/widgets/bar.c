#include "widgets/display/bar.h"
#include "core/values/scale.h"
#include "layouts/compiler/widgets/meter.h"

#include <fascia/internal/meter_state.h>

enum { SHORTEST_HOLD_MS = 100, MAX_CELLS = 160 };

static const char *const directions[] = {"horizontal", "vertical", NULL};
static const char *const origins[] = {"min", "zero", NULL};

#define KEYS(KEY)                                                                                  \
    KEY(SCALAR, direction, "The way that a bar grows", .words = directions)                        \
    KEY(SCALAR, origin, "Where a bar grows from", .words = origins)                                \
    KEY(FLAG, frame, "Draw a frame round a bar")                                                   \
    KEY(SCALAR, peak, "The time for which a bar holds its peak")
SCHEMA_DEFINE(spec_bar_widget, KEYS)

typedef struct {
    scale_t scale;
    bool upright, from_zero, framed;
    uint32_t hold_ms;
    const fascia_bar_t *lowered;
} detail_t;

static void read_keys(builder_t *b, widget_t *widget) {
    const spec_bar_widget_t *own = widget->own_keys;
    detail_t *detail = widget->detail = ARENA_NEW(b->arena, detail_t, 1);
    detail->scale = meter_read(b, widget);
    detail->upright = key_word(b, own->direction, "direction", directions, 0) == 1;
    detail->from_zero = key_word(b, own->origin, "origin", origins, 0) == 1;
    detail->framed = key_flag(b, own->frame, false);
    detail->hold_ms = key_time_ms(b, own->peak, SHORTEST_HOLD_MS, MAX_TIME_MS, 0);
    if (detail->from_zero && (detail->scale.min >= 0 || detail->scale.max <= 0)) {
        report_error(b->report, location_of(own->origin),
                     "a bar from zero needs a 'min' below 0 and a 'max' above it");
    }
    if (detail->from_zero && own->peak != NULL) {
        report_error(b->report, location_of_key(own->peak), "a bar from zero cannot hold a peak");
    }
}

static own_size_t own_size(lower_t *l, const widget_t *widget) {
    (void)l;
    return ((const detail_t *)widget->detail)->upright ? (own_size_t){.width = 1}
                                                       : (own_size_t){.height = 1};
}

static int dots_along(const widget_t *widget) {
    const detail_t *detail = widget->detail;
    const int dots = detail->upright ? widget->region.height * FASCIA_GLYPH_ROWS
                                     : widget->region.width * FASCIA_CELL_DOTS;
    return detail->framed ? dots - 2 : dots;
}

/* Both sides have one scale, and at least a dot each. */
static int zero_dot(const widget_t *widget) {
    const detail_t *detail = widget->detail;
    return detail->from_zero ? fascia_scaled(0, detail->scale.min, detail->scale.max,
                                             (uint8_t)(dots_along(widget) - 1))
                             : 0;
}

static void lower_peak(lower_t *l, fascia_bar_t *bar, uint32_t hold_ms) {
    api_include(l->api, "fascia/internal/meter_state.h");
    bar->peak_offset = MEMBER(l->out, fascia_peak_state_t, meter_member_name(l, "peak"));
    fascia_peak_t *peak = TABLE(l->out, peak);
    peak->service.ticker = FUNCTION(l->out, fascia_peak_tick);
    peak->bar = &bar->meter.widget;
    peak->hold_ms = hold_ms;
    LIST_ADD(l->arena, l->services, &peak->service);
}

static const fascia_widget_t *lower(lower_t *l, widget_t *widget) {
    detail_t *detail = widget->detail;
    fascia_bar_t *bar = TABLE(l->out, bar);
    widget_lower_base(l, widget, &bar->meter.widget, FUNCTION(l->out, fascia_bar_draw));
    meter_lower(l, widget, &bar->meter, detail->scale, dots_along(widget));
    bar->upright = detail->upright;
    bar->framed = detail->framed;
    bar->from_zero = detail->from_zero;
    bar->zero = (uint8_t)zero_dot(widget);
    if (detail->hold_ms != 0) {
        lower_peak(l, bar, detail->hold_ms);
    }
    detail->lowered = bar;
    return &bar->meter.widget;
}

static void demand_of_fill(lower_t *l, glyph_demand_t *demand, const fascia_bar_t *bar,
                           fascia_fill_t fill) {
    size_t shown[MAX_CELLS];
    size_t count = 0;
    bool has_block = false;
    for (uint8_t row = 0; row < bar->meter.widget.height; row++) {
        for (uint8_t column = 0; column < bar->meter.widget.width; column++) {
            fascia_bitmap_t cell;
            fascia_bar_cell(&bar->meter.widget, fill, row, column, &cell);
            if (fascia_meter_needs_slot(&bar->meter.widget, &cell)) {
                size_t first = 0;
                for (shown[count] = demand_add(l, demand, &cell); shown[first] != shown[count];) {
                    first++;
                }
                count += first == count;
                has_block |= glyph_is_block(&cell);
            }
        }
    }
    if (count > demand->most_at_once) {
        demand->most_at_once = count;
        demand->counts_block = has_block;
    } else if (count == demand->most_at_once) {
        demand->counts_block &= has_block;
    }
}

/* Draws every fill with the runtime's own code. */
static glyph_demand_t demand(lower_t *l, const widget_t *widget) {
    const detail_t *detail = widget->detail;
    const fascia_bar_t *bar = detail->lowered;
    const uint8_t steps = bar->meter.steps;
    glyph_demand_t all = {.fallback_note = "the bar moves by whole cells"};
    for (uint8_t level = 0; level <= steps; level++) {
        fascia_fill_t fill = {.end = level};
        if (detail->from_zero) {
            fill = level <= bar->zero ? (fascia_fill_t){level, (uint8_t)(bar->zero + 1), 0}
                                      : (fascia_fill_t){bar->zero, level, 0};
        }
        demand_of_fill(l, &all, bar, fill);
        /* Further off, and short of the last cell, a peak looks the same. */
        for (fill.peak = level; detail->hold_ms != 0 && fill.peak <= steps; fill.peak++) {
            if (fill.peak <= level + 2 * FASCIA_GLYPH_ROWS ||
                fill.peak + FASCIA_GLYPH_ROWS > steps) {
                demand_of_fill(l, &all, bar, fill);
            }
        }
    }
    return all;
}

const widget_type_t bar_widget = {
    .name = "bar",
    .keys = {.shared = "value min max height", .own = spec_bar_widget_keys},
    .read = read_keys,
    .size_for = own_size,
    .lower = lower,
    .demand = demand,
};
