/* The `screens` key. */
#include "layouts/compiler/model/builder.h"
#include "layouts/compiler/model/widget_type.h"

#include <string.h>

enum { MAX_CELL = 80, MAX_WIDGETS = 250, MIN_AFTER_MS = 100 };

static int read_extent(builder_t *b, const char *scalar) {
    const int extent = key_integer(b, scalar, -MAX_CELL, MAX_CELL, scalar != NULL);
    if (scalar != NULL && extent == 0) {
        report_error(b->report, location_of(scalar), "a widget cannot be 0 cells in size");
    }
    return extent;
}

static const char *widget_described(builder_t *b, const widget_t *widget) {
    const char *name = widget->type->name;
    return arena_format(b->arena, "%s '%s' widget", strchr("aeiou", name[0]) ? "an" : "a", name);
}

bool widget_needs(builder_t *b, const widget_t *widget, const void *given, const char *key) {
    if (given == NULL) {
        report_error(b->report, widget->place, "%s needs '%s'", widget_described(b, widget), key);
    }
    return given != NULL;
}

static void add_widget(builder_t *b, layout_t *layout, const spec_widget_t *spec) {
    LIST_OF(const char *) names = {0};
    for (const widget_type_t *const *type = b->options->widget_types; *type != NULL; type++) {
        LIST_ADD(b->arena, names, (*type)->name);
    }
    LIST_ADD(b->arena, names, NULL);
    const size_t type = key_word(b, spec->type, "widget", names.at, SIZE_MAX);
    if (type == SIZE_MAX) {
        return;
    }
    widget_t widget = {.place = spec->place, .spec = spec, .type = b->options->widget_types[type]};
    widget.own_keys = schema_apply_type(b->schema, spec_widget_keys, spec, widget.type->name,
                                        widget_described(b, &widget));
    widget.asked.row = key_integer(b, spec->row, -MAX_CELL, MAX_CELL, 0);
    widget.asked.column = key_integer(b, spec->col, -MAX_CELL, MAX_CELL, 0);
    widget.asked.width = read_extent(b, spec->width);
    widget.asked.height = read_extent(b, spec->height);
    widget.visible_if = condition_build(b, spec->visible_if);
    widget.blink = key_flag(b, spec->blink, false);
    widget.type->read(b, &widget);
    LIST_ADD(b->arena, layout->widgets, widget);
}

static layout_t *build_layout(builder_t *b, const spec_layout_t *spec) {
    layout_t *layout = ARENA_NEW(b->arena, layout_t, 1);
    layout->place = location_of(spec->size);
    (void)scalar_size(b->report, layout->place, spec->size, &layout->rows, &layout->columns);
    layout->double_height = key_flag(b, spec->double_height, false);
    if (spec->widgets_count > MAX_WIDGETS) {
        report_error(b->report, spec->place, "a layout has at most %d widgets", MAX_WIDGETS);
    }
    for (uint32_t i = 0; i < spec->widgets_count && i < MAX_WIDGETS; i++) {
        add_widget(b, layout, spec->widgets[i]);
    }
    return layout;
}

/* More rows win, then more columns, then double height. 0 does not fit. */
static unsigned layout_rank(const panel_t *panel, const layout_t *layout) {
    const bool can_be_tall = panel_has(panel, FASCIA_HAS_DOUBLE_HEIGHT) && panel->rows == 2;
    if (layout->rows > panel->rows || layout->columns > panel->columns ||
        (layout->double_height && !can_be_tall)) {
        return 0;
    }
    return (unsigned)layout->rows << 16 | (unsigned)layout->columns << 8 | layout->double_height;
}

static void choose_layout(builder_t *b, page_t *screen, const spec_screen_t *spec) {
    const panel_t *panel = &b->model->panel;
    const size_t errors = report_errors(b->report);
    names_t sizes = {0};
    unsigned best = 0;
    for (uint32_t i = 0; i < spec->layouts_count; i++) {
        layout_t *layout = build_layout(b, &spec->layouts[i]);
        const char *size = arena_format(b->arena, "%dx%d%s", layout->rows, layout->columns,
                                        layout->double_height ? " in double height" : "");
        if (layout->rows > 0 && names_add(b->arena, &sizes, size, layout) != NULL) {
            report_error(b->report, layout->place, "'%s' already has a layout for %s", screen->name,
                         size);
        }
        if (layout_rank(panel, layout) > best) {
            best = layout_rank(panel, layout);
            screen->layout = layout;
        }
    }
    if (screen->layout == NULL && b->panel_known && report_errors(b->report) == errors) {
        report_error(b->report, screen->place, "no layout of '%s' fits a %dx%d display",
                     screen->name, panel->rows, panel->columns);
    }
}

void screens_build(builder_t *b) {
    for (uint32_t i = 0; i < b->scope->spec->screens_count; i++) {
        const spec_screen_t *spec = &b->scope->spec->screens[i];
        page_t *screen = page_declared(b, PAGE_SCREEN, spec->id);
        screen->by_application = key_flag(b, spec->by_application, false);
        page_flow_build(b, screen, &spec->flow);
        choose_layout(b, screen, spec);
        keys_build(b, screen, spec->keys, spec->keys_count);
        screen->after_ms = key_time_ms(b, spec->after, MIN_AFTER_MS, MAX_TIME_MS, 0);
        if (spec->then != NULL && spec->after == NULL) {
            report_error(b->report, location_of_key(spec->then),
                         "a screen's 'then' needs 'after', a time");
        } else if (spec->then != NULL) {
            command_add_go(b, &screen->command, spec->then, STEP_REPLACE);
        } else if (spec->after != NULL) {
            LIST_ADD(b->arena, screen->command,
                     (step_t){.kind = STEP_BACK, .place = location_of(spec->after)});
        }
    }
}

const widget_t *screen_field(const page_t *page, size_t number) {
    for (size_t i = 0; page->layout != NULL && i < page->layout->widgets.count; i++) {
        if (page->layout->widgets.at[i].edits && number-- == 0) {
            return &page->layout->widgets.at[i];
        }
    }
    return NULL;
}
