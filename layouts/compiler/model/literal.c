/* How values and their settings are written. */
#include "layouts/compiler/model/builder.h"

#include <stdlib.h>
#include <string.h>

static bool read_option(report_t *report, const value_t *value, location_t place, const char *text,
                        int32_t *number) {
    char *lower = arena_lower_case(report_arena(report), text);
    for (char *c = lower; *c != '\0'; c++) {
        *c = (char)(*c == '-' ? '_' : *c);
    }
    const char **option = names_find(&value->option_names, lower);
    if (option == NULL) {
        report_error(report, place, "'%s' has no option '%s'%s", value->id, text,
                     report_suggestion(report, text, value->options.at, value->options.count));
        return false;
    }
    *number = (int32_t)(option - value->options.at);
    return true;
}

bool value_literal(report_t *report, const value_t *value, location_t place, const char *text,
                   int32_t *number) {
    bool flag = false;
    switch (value->type) {
    case VALUE_TOGGLE:
        flag = strcmp(text, "1") == 0;
        if (!flag && strcmp(text, "0") != 0 && !scalar_flag(report, place, text, &flag)) {
            return false;
        }
        *number = flag;
        return true;
    case VALUE_CHOICE:
        return read_option(report, value, place, text, number);
    case VALUE_TIME:
        return scalar_time_of_day(report, place, text, number);
    case VALUE_DATE:
        return scalar_date(report, place, text, number);
    case VALUE_DURATION:
        return scalar_duration(report, place, text, number);
    case VALUE_IPV4:
        return scalar_ipv4(report, place, text, number);
    default:
        return scalar_number(report, place, text, value->decimals, number);
    }
}

static const char *spell_decimal(arena_t *arena, int32_t number, int decimals) {
    long long scale = 1;
    for (int i = 0; i < decimals; i++) {
        scale *= 10;
    }
    if (decimals == 0) {
        return arena_format(arena, "%ld", (long)number);
    }
    return arena_format(arena, "%s%lld.%0*lld", number < 0 ? "-" : "", llabs(number) / scale,
                        decimals, llabs(number) % scale);
}

const char *value_spelled(arena_t *arena, const value_t *value, int32_t number) {
    const unsigned bits = (uint32_t)number;
    if (value->type == VALUE_TIME && number % 60 == 0) {
        return arena_format(arena, "%02u:%02u", bits / 3600, bits / 60 % 60);
    }
    switch (value->type) {
    case VALUE_TOGGLE:
    case VALUE_CHOICE:
        return bits < value->options.count ? value->options.at[bits] : "?";
    case VALUE_TIME:
    case VALUE_DURATION:
        return arena_format(arena, "%0*u:%02u:%02u", value->type == VALUE_TIME ? 2 : 1, bits / 3600,
                            bits / 60 % 60, bits % 60);
    case VALUE_DATE:
        return arena_format(arena, "%04u-%02u-%02u", bits / 10000, bits / 100 % 100, bits % 100);
    case VALUE_IPV4:
        return arena_format(arena, "%u.%u.%u.%u", bits >> 24, bits >> 16 & 0xFF, bits >> 8 & 0xFF,
                            bits & 0xFF);
    default:
        return spell_decimal(arena, number, value->decimals);
    }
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

value_ref_t value_find_scalar(builder_t *b, const char *scalar) {
    const value_ref_t ref = value_find(b, location_of(scalar), scalar);
    const value_type_t type = ref.value != NULL ? ref.value->type : VALUE_NUMBER;
    if (type == VALUE_TEXT || type == VALUE_DATE || type == VALUE_IPV4) {
        report_error(b->report, location_of(scalar),
                     "'%s' has the type '%s', and a value with a range is needed here",
                     ref.value->id, value_type_names[type]);
        return (value_ref_t){0};
    }
    return ref;
}
