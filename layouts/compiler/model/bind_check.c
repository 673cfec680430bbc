/* Checks each include's `bind`, once all that could use it is built. */
#include "layouts/compiler/model/builder.h"

static const char *const kind_names[NAME_KINDS] = {"value", "page", "action", "indicator"};

static void check_bind(builder_t *b, const scope_t *scope, name_kind_t kind, const bound_t *bound) {
    const names_t *declared = &scope->declared[kind];
    if (!bound->used && names_find(declared, bound->name) == NULL) {
        report_error(
            b->report, location_of(bound->name), "the included file has no %s '%s'%s",
            kind_names[kind], bound->name,
            report_suggestion(b->report, bound->name, declared->all.at, declared->all.count));
    }
    if (kind == NAME_VALUE && bound->spec->to != NULL) {
        const scope_t *owner;
        b->scope = scope->parent;
        if (scope_bound_text(b, bound->spec->to, &owner) == NULL) {
            (void)value_find(b, location_of(bound->spec->to), bound->spec->to);
        }
    }
}

void binds_check(builder_t *b, const scope_t *scope) {
    for (name_kind_t kind = NAME_VALUE; kind < NAME_KINDS; kind++) {
        const names_t *bound = &scope->bound[kind];
        for (size_t i = 0; i < bound->all.count; i++) {
            check_bind(b, scope, kind, names_find(bound, bound->all.at[i]));
        }
    }
}
