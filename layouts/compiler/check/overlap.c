/* Two widgets may share a cell only if their conditions never hold together. */
#include "layouts/compiler/check/checker.h"

static int larger(int one, int other) {
    return one > other ? one : other;
}

static int smaller(int one, int other) {
    return one < other ? one : other;
}

static region_t shared_by(const region_t *one, const region_t *other) {
    region_t shared = {larger(one->row, other->row), larger(one->column, other->column), 0, 0};
    shared.width = smaller(one->column + one->width, other->column + other->width) - shared.column;
    shared.height = smaller(one->row + one->height, other->row + other->height) - shared.row;
    return shared;
}

static const char *span(checker_t *c, const char *unit, int start, int count) {
    return count == 1 ? arena_format(c->arena, "%s %d", unit, start)
                      : arena_format(c->arena, "%ss %d to %d", unit, start, start + count - 1);
}

static void explain(checker_t *c, const scene_t *scene) {
    settings_list_t example = {0};
    const char *words = "";
    if (solver_ask(c->solver, scene->claims.at, scene->claims.count, &example) == ANSWER_UNKNOWN) {
        report_note(c->report, (location_t){0},
                    "their conditions are too intricate to prove that they exclude each other");
    }
    for (size_t i = 0; i < example.count; i++) {
        const setting_t *setting = &example.at[i];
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

static bool check_pair(checker_t *c, const page_t *screen, const widget_t *under,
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
        scene_claim(c, &scene, under->visible_if);
        scene_claim(c, &scene, over->visible_if);
        explain(c, &scene);
        if (under->text != NULL) {
            scene_widen(c, &scene, &under->text->phrases[c->language], under->visible_if);
        }
        scene_show(c, &scene, shared.row, shared.height);
    }
    return false;
}

void overlaps_check(checker_t *c) {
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
