/* How values and their settings are written. */
#include "layouts/compiler/model/builder.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

bool scalar_names_a_value(const char *scalar) {
    return isalpha((unsigned char)scalar[0]) || scalar[0] == '_';
}

bool value_names_unset(const value_t *value, const char *text) {
    return value->optional && strcasecmp(text, "unset") == 0;
}

bool value_literal(report_t *report, const value_t *value, location_t place, const char *text,
                   int32_t *number) {
    if (value_names_unset(value, text)) {
        *number = value_highest(value);
        return true;
    }
    if (value->options.count == 0 && !value->type->is_unordered && strcasecmp(text, "unset") == 0) {
        report_error(report, place, "'%s' is never unset; give it 'optional: true'", value->id);
        return false;
    }
    return value->type->parse != NULL ? value->type->parse(report, place, text, number)
                                      : value->type->parse_for(report, value, place, text, number);
}

bool value_setting(report_t *report, const value_t *value, location_t place, const char *text,
                   int32_t *number) {
    if (!value_literal(report, value, place, text, number)) {
        return false;
    }
    if (!value_names_unset(value, text) && (*number < value->min || *number > value->max)) {
        report_error(report, place, "%s is outside the range of '%s', %s to %s", text, value->id,
                     value_spelled(report_arena(report), value, value->min),
                     value_spelled(report_arena(report), value, value->max));
        return false;
    }
    return true;
}

const char *value_spelled(arena_t *arena, const value_t *value, int32_t number) {
    return value->optional && number == value_highest(value)
               ? "unset"
               : value->type->spell(arena, value, number);
}

/* Splits `id[index]`: returns the id, and sets *index to the rest, or to NULL. */
static const char *value_split(arena_t *arena, const char *text, const char **index) {
    const char *bracket = strchr(text, '[');
    const size_t length = strlen(text);
    *index = NULL;
    if (bracket == NULL || text[length - 1] != ']') {
        return text;
    }
    *index = arena_copy(arena, bracket + 1, length - 2 - (size_t)(bracket - text));
    return arena_copy(arena, text, (size_t)(bracket - text));
}

static bool value_pick(report_t *report, value_t *value, location_t place, const char *index,
                       value_ref_t *ref) {
    *ref = (value_ref_t){0};
    int32_t number = 0;
    if (value == NULL || value->broken) {
        return false;
    }
    if (index != NULL && value->index == NULL) {
        report_error(report, place, "'%s' is not an array: it has no 'per'", value->id);
        return false;
    }
    if (index != NULL && !value_literal(report, value->index, place, index, &number)) {
        return false;
    }
    if (index != NULL && (number < value->index->min || number > value->index->max)) {
        report_error(report, place, "'%s' has no element %s: '%s' runs from %ld to %ld", value->id,
                     index, value->index->id, (long)value->index->min, (long)value->index->max);
        return false;
    }
    *ref = (value_ref_t){value, index != NULL,
                         (uint8_t)(index != NULL ? number - value->index->min : 0)};
    return true;
}

bool value_named(report_t *report, const model_t *model, location_t place, const char *text,
                 value_ref_t *ref) {
    const char *index;
    const char *id = value_split(report_arena(report), text, &index);
    return value_pick(report, name_find(report, &model->value_names, place, id, "value"), place,
                      index, ref);
}

/* A bind may tie a name to one element, so the index can come from either side. */
static const char *resolve(builder_t *b, const char *text, const char **index) {
    const char *bound_index;
    const char *id = scope_resolve(b, NAME_VALUE, value_split(b->arena, text, index));
    id = value_split(b->arena, id, &bound_index);
    *index = *index != NULL ? *index : bound_index;
    return id;
}

bool value_exists(builder_t *b, const char *text) {
    const char *index;
    return names_find(&b->model->value_names, resolve(b, text, &index)) != NULL;
}

value_ref_t value_find(builder_t *b, location_t place, const char *text) {
    const char *index;
    const scope_t *owner;
    value_ref_t ref = {0};
    if (scope_bound_text(b, text, &owner) != NULL) {
        report_error(b->report, place, "'%s' is bound to a text, and a value is needed here", text);
        return ref;
    }
    value_t *value =
        name_find(b->report, &b->model->value_names, place, resolve(b, text, &index), "value");
    if (value_pick(b->report, value, place, index, &ref) && !ref.fixed && b->repeated != NULL &&
        value->index == b->repeated) {
        ref = (value_ref_t){value, true, b->repetition};
    }
    return ref;
}

void value_refuse_optional(builder_t *b, location_t place, const value_t *value, const char *use) {
    if (value->optional) {
        report_error(b->report, place,
                     "'%s' can be unset, so it cannot be %s; remove its 'optional'", value->id,
                     use);
    }
}

value_ref_t value_find_scalar(builder_t *b, const char *scalar) {
    const value_ref_t ref = value_find(b, location_of(scalar), scalar);
    if (ref.value != NULL && !ref.value->type->is_scalar) {
        report_error(b->report, location_of(scalar),
                     "'%s' has the type '%s', and a value with a range is needed here",
                     ref.value->id, ref.value->type->name);
        return (value_ref_t){0};
    }
    return ref;
}
