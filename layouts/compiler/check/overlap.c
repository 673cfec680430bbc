/* Two widgets may share a cell only if their conditions never hold together. */
#include "layouts/compiler/check/context.h"
#include "layouts/compiler/read/min_max.h"

static region_t shared_by(const region_t *one, const region_t *other) {
    region_t shared = {MAX(one->row, other->row), MAX(one->column, other->column), 0, 0};
    shared.width = MIN(one->column + one->width, other->column + other->width) - shared.column;
    shared.height = MIN(one->row + one->height, other->row + other->height) - shared.row;
    return shared;
}

static const char *span(check_t *c, const char *unit, int start, int count) {
    return count == 1 ? arena_format(c->arena, "%s %d", unit, start)
                      : arena_format(c->arena, "%ss %d to %d", unit, start, start + count - 1);
}

static void explain(check_t *c, const scene_t *scene) {
    assignments_t example = {0};
    const char *words = "";
    if (solver_ask(c->solver, scene->claims.at, scene->claims.count, &example) == ANSWER_UNKNOWN) {
        report_note(c->report, (location_t){0},
                    "their conditions are too intricate to prove that they exclude each other");
    }
    for (size_t i = 0; i < example.count; i++) {
        const assignment_t *setting = &example.at[i];
        const value_t *value = setting->ref.value;
        const char *element = "";
        if (setting->ref.fixed) {
            element = arena_format(
                c->arena, "[%s]",
                value_spelled(c->arena, value->index, value->index->min + setting->ref.element));
        }
        if (!value->type->is_text || setting->text != NULL) {
            words = arena_format(c->arena, "%s%s%s%s == %s", words, *words ? " and " : "",
                                 value->id, element,
                                 setting->text ? arena_format(c->arena, "\"%s\"", setting->text)
                                               : value_spelled(c->arena, value, setting->number));
        }
    }
    if (*words != '\0') {
        report_note(c->report, (location_t){0}, "both show when %s", words);
    }
}

static bool check_pair(check_t *c, const page_t *screen, const widget_t *under,
                       const widget_t *over) {
    const region_t shared = shared_by(&under->region, &over->region);
    if (shared.width <= 0 || shared.height <= 0 ||
        !solver_allows(c->solver, under->visible_if, over->visible_if)) {
        return true;
    }
    report_error(c->report, over->place, "this '%s' overlaps the '%s' of line %u, in %s, %s",
                 over->type->name, under->type->name, report_position(c->report, under->place).line,
                 span(c, "row", shared.row, shared.height),
                 span(c, "column", shared.column, shared.width));
    if (report_takes_notes(c->report)) {
        scene_t scene = {.page = screen};
        scene_require(c, &scene, under->visible_if);
        scene_require(c, &scene, over->visible_if);
        explain(c, &scene);
        if (under->text != NULL) {
            scene_widen(c, &scene, &under->text->phrases[c->language], under->visible_if);
        }
        scene_show(c, &scene, shared.row, shared.height);
    }
    return false;
}

void overlaps_check(check_t *c) {
    for (size_t page = 0; page < c->model->pages.count; page++) {
        const page_t *screen = c->model->pages.at[page];
        for (size_t over = 0; screen->layout != NULL && over < screen->layout->widgets.count;
             over++) {
            const widget_t *widgets = screen->layout->widgets.at;
            for (size_t under = 0;
                 under < over && check_pair(c, screen, &widgets[under], &widgets[over]);) {
                under++;
            }
        }
    }
}
