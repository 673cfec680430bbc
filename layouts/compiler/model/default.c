/* A value's `default`, and the `defaults` of an array. */
#include "layouts/compiler/model/builder.h"

static const char *spelled(builder_t *b, const value_t *value, int32_t number) {
    return value_spelled(b->arena, value, number);
}

static void read_one(builder_t *b, const value_t *value, const char *written, int32_t *initial) {
    if (!value_literal(b->report, value, location_of(written), written, initial) ||
        value_names_unset(value, written)) {
        return;
    }
    if (*initial < value->min || *initial > value->max) {
        report_error(b->report, location_of(written),
                     "the default, %s, is outside the range, %s to %s", written,
                     spelled(b, value, value->min), spelled(b, value, value->max));
    } else if (value->type->is_decimal && value->step_value == NULL &&
               ((int64_t)*initial - value->min) % value->step != 0) {
        report_warning(b->report, location_of(written),
                       "the default, %s, is not a whole number of steps of %s from the min, %s",
                       written, spelled(b, value, value->step), spelled(b, value, value->min));
    }
}

static bool has_one_for_each_element(builder_t *b, const value_t *value) {
    const spec_value_t *spec = value->spec;
    const location_t place = location_of_collection(spec->defaults);
    if (spec->initial != NULL) {
        report_error(b->report, place, "give 'default' or 'defaults', not both");
    } else if (value->index == NULL) {
        report_error(b->report, place, "'defaults' is for an array; add 'per', or write 'default'");
    } else if (spec->defaults_count != value_elements(value)) {
        report_error(b->report, place, "'%s' has %zu elements, and so needs %zu defaults, not %zu",
                     value->id, value_elements(value), value_elements(value), spec->defaults_count);
    } else {
        return true;
    }
    return false;
}

static void read_defaults(builder_t *b, value_t *value) {
    const spec_value_t *spec = value->spec;
    const int32_t nearest_zero = value->min > 0 ? value->min : value->max < 0 ? value->max : 0;
    value->initial = value->optional ? value_highest(value) : nearest_zero;
    if (spec->defaults != NULL && !has_one_for_each_element(b, value)) {
        value->broken = true;
    } else if (spec->defaults != NULL && !value->type->is_text) {
        int32_t *initials = ARENA_NEW(b->arena, int32_t, spec->defaults_count);
        for (size_t i = 0; i < spec->defaults_count; i++) {
            read_one(b, value, spec->defaults[i], &initials[i]);
        }
        value->initials = initials;
        value->initial = initials[0];
    } else if (spec->initial != NULL && !value->type->is_text) {
        read_one(b, value, spec->initial, &value->initial);
    }
}

/* The default of that element, brought within those of the limits that it follows. */
static int32_t within_limits(const value_t *value, size_t element) {
    const int32_t initial = value_initial(value, element);
    const value_t *least = value->at_least;
    const value_t *most = value->at_most;
    if (value_is_unset(value, initial)) {
        return initial;
    }
    if (least != NULL && initial < value_initial(least, element)) {
        return value_initial(least, element);
    }
    return most != NULL && initial > value_initial(most, element) ? value_initial(most, element)
                                                                  : initial;
}

static const char *written_default(const value_t *value, size_t element) {
    return value->spec->defaults != NULL ? value->spec->defaults[element] : value->spec->initial;
}

static void follow_limits(builder_t *b, value_t *value) {
    int32_t *initials = ARENA_NEW(b->arena, int32_t, value_elements(value));
    for (size_t i = 0; i < value_elements(value); i++) {
        initials[i] = within_limits(value, i);
    }
    value->initials = value->index != NULL ? initials : NULL;
    value->initial = initials[0];
}

static void check_against_limits(builder_t *b, const value_t *value) {
    for (size_t i = 0; i < value_elements(value); i++) {
        const int32_t initial = value_initial(value, i);
        const char *written = written_default(value, i);
        if (within_limits(value, i) != initial ||
            (written == NULL && (initial < value->min || initial > value_highest(value)))) {
            report_error(b->report, written != NULL ? location_of(written) : value->place,
                         "'%s' starts at %s, which is beyond a limit that it follows or has",
                         value->id, spelled(b, value, initial));
            return;
        }
    }
}

void defaults_read(builder_t *b) {
    value_t *const *values = b->model->values.at;
    const size_t count = b->model->values.count;
    for (size_t i = 0; i < count; i++) {
        if (!values[i]->broken) {
            read_defaults(b, values[i]);
        }
    }
    for (size_t i = 0; i < count; i++) {
        if (!values[i]->broken && written_default(values[i], 0) == NULL) {
            follow_limits(b, values[i]);
        }
    }
    for (size_t i = 0; i < count; i++) {
        if (!values[i]->broken) {
            check_against_limits(b, values[i]);
        }
    }
}
