/* Names: what an included file's mean outside it, and how they are declared and found. */
#include "layouts/compiler/model/builder.h"

#include <string.h>
#include <strings.h>

enum { MAX_ID_LENGTH = 64 };

static void declare(builder_t *b, scope_t *scope, name_kind_t kind, const char *id) {
    if (id != NULL) {
        (void)names_add(b->arena, &scope->declared[kind], id, scope);
    }
}

static void declare_submenus(builder_t *b, scope_t *scope, const spec_item_t *items, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (items[i].items != NULL) {
            declare(b, scope, NAME_PAGE, items[i].id);
            declare_submenus(b, scope, items[i].items, items[i].items_count);
        }
    }
}

static void bind(builder_t *b, scope_t *scope, const spec_bind_t *spec) {
    const char *const names[] = {spec->value, spec->page, spec->action};
    if ((spec->value != NULL) + (spec->page != NULL) + (spec->action != NULL) != 1 ||
        (spec->to != NULL) == (spec->text != NULL) || (spec->text != NULL && spec->value == NULL)) {
        report_error(b->report, spec->place,
                     "a bind needs one of 'value', 'page' and 'action', with 'to'; or 'value' with "
                     "'text'");
        return;
    }
    for (name_kind_t kind = NAME_VALUE; kind <= NAME_ACTION; kind++) {
        if (names[kind] != NULL) {
            bound_t *bound = ARENA_NEW(b->arena, bound_t, 1);
            *bound = (bound_t){.spec = spec, .name = names[kind]};
            if (names_add(b->arena, &scope->bound[kind], bound->name, bound) != NULL) {
                report_error(b->report, location_of(bound->name), "'%s' is bound twice",
                             bound->name);
            }
        }
    }
}

void scope_declare(builder_t *b, scope_t *scope, const spec_include_t *include) {
    const spec_file_t *spec = scope->spec;
    if (include == NULL) {
        return; /* the main file's names are as they stand */
    }
    for (uint32_t i = 0; i < include->bind_count; i++) {
        bind(b, scope, &include->bind[i]);
    }
    for (uint32_t i = 0; i < spec->values_count; i++) {
        declare(b, scope, NAME_VALUE, spec->values[i]->id);
    }
    for (uint32_t i = 0; i < spec->indicators_count; i++) {
        declare(b, scope, NAME_INDICATOR, spec->indicators[i].id);
    }
    for (uint32_t i = 0; i < spec->menus_count; i++) {
        declare(b, scope, NAME_PAGE, spec->menus[i].id);
        declare_submenus(b, scope, spec->menus[i].items, spec->menus[i].items_count);
    }
    for (uint32_t i = 0; i < spec->screens_count; i++) {
        declare(b, scope, NAME_PAGE, spec->screens[i].id);
    }
    for (uint32_t i = 0; i < spec->dialogs_count; i++) {
        declare(b, scope, NAME_PAGE, spec->dialogs[i].id);
    }
    for (uint32_t i = 0; i < spec->lists_count; i++) {
        declare(b, scope, NAME_PAGE, spec->lists[i].id);
    }
}

bool scope_binds(const scope_t *scope, name_kind_t kind, const char *id) {
    return names_find(&scope->bound[kind], id) != NULL;
}

/* Follows binds outwards. Stops at the file that declares the name, or at a bound text. */
static const scope_t *follow(const scope_t *scope, name_kind_t kind, const char **id,
                             const char **text) {
    for (; scope->parent != NULL; scope = scope->parent) {
        bound_t *bound = names_find(&scope->bound[kind], *id);
        if (bound == NULL && names_find(&scope->declared[kind], *id) != NULL) {
            break;
        }
        if (bound != NULL) {
            bound->used = true;
            *text = bound->spec->text;
            if (*text != NULL) {
                return scope->parent;
            }
            *id = bound->spec->to;
        }
    }
    return scope;
}

const char *scope_resolve(builder_t *b, name_kind_t kind, const char *id) {
    const char *text = NULL;
    const scope_t *owner = follow(b->scope, kind, &id, &text);
    return owner->prefix[0] == '\0' ? id : arena_format(b->arena, "%s%s", owner->prefix, id);
}

const char *scope_bound_text(builder_t *b, const char *id, const scope_t **owner) {
    const char *text = NULL;
    *owner = follow(b->scope, NAME_VALUE, &id, &text);
    return text;
}

static bool is_reserved(const char *id) {
    static const char *const words[] = {"back", "home", "on", "off", "not", "and", "or"};
    for (size_t i = 0; i < sizeof words / sizeof *words; i++) {
        if (strcasecmp(id, words[i]) == 0) {
            return true;
        }
    }
    return false;
}

const char *name_declare(builder_t *b, names_t *names, const char *scalar, const char *what,
                         void *thing) {
    const char *prefix = b->scope->prefix;
    const char *id = prefix[0] == '\0' ? scalar : arena_format(b->arena, "%s%s", prefix, scalar);
    const bool is_used_in_scalars =
        names == &b->model->value_names || names == &b->model->page_names;
    if (scalar_identifier(b->report, location_of(scalar), scalar)) {
        if (is_used_in_scalars && is_reserved(scalar)) {
            report_error(b->report, location_of(scalar),
                         "'%s' is a word of the language, and not free as the id of a %s", scalar,
                         what);
        } else if (strlen(id) > MAX_ID_LENGTH) {
            report_error(b->report, location_of(scalar), "an id has at most %d characters",
                         MAX_ID_LENGTH);
        }
    }
    (void)names_add(b->arena, names, id, thing);
    const char *earlier = names_add(b->arena, &b->declarations,
                                    arena_format(b->arena, "%s %s", what, id), (void *)scalar);
    if (earlier != NULL) {
        report_error(b->report, location_of(scalar), "there is already a %s with the id '%s'", what,
                     id);
        report_note(b->report, location_of(earlier), "the first is here");
    }
    return id;
}

void *name_find(report_t *report, const names_t *names, location_t place, const char *id,
                const char *what) {
    void *thing = names_find(names, id);
    if (thing == NULL) {
        const bool shown = report_errors(report) < REPORT_MAX_SHOWN;
        report_error(report, place, "there is no %s '%s'%s", what, id,
                     shown ? report_suggestion(report, id, names->all.at, names->all.count) : "");
    }
    return thing;
}

const callback_t *callback_named(builder_t *b, names_t *callbacks, const char *id,
                                 location_t place) {
    callback_t *callback = names_find(callbacks, id);
    if (callback == NULL) {
        callback = ARENA_NEW(b->arena, callback_t, 1);
        *callback = (callback_t){id, place, (uint16_t)callbacks->all.count};
        if (callbacks->all.count == UINT16_MAX) {
            report_error(b->report, place, "a UI has at most %d callbacks of a kind", UINT16_MAX);
        }
        (void)scalar_identifier(b->report, place, id);
        (void)names_add(b->arena, callbacks, id, callback);
    }
    return callback;
}
