/* A value's limits, step and default, and how they must agree. */
#include "layouts/compiler/model/builder.h"

#include <ctype.h>

enum { MAX_CHAIN = 32 };

static const char *spelled(builder_t *b, const value_t *value, int32_t number) {
    return value_spelled(b->arena, value, number);
}

static value_t *read_limit(builder_t *b, value_t *value, const char *scalar, int32_t *limit) {
    if (scalar == NULL) {
        return NULL;
    }
    if (!isalpha((unsigned char)scalar[0]) && scalar[0] != '_') {
        value->broken |= !value_literal(b->report, value, location_of(scalar), scalar, limit);
        return NULL;
    }
    value_t *leader = name_find(b->report, &b->model->value_names, location_of(scalar),
                                scope_resolve(b, NAME_VALUE, scalar), "value");
    if (leader != NULL && !leader->broken &&
        (leader->type != value->type || leader->decimals != value->decimals || leader == value ||
         !value->type->is_scalar)) {
        report_error(b->report, location_of(scalar),
                     "'%s' cannot follow '%s': a limit follows another number, time or duration "
                     "of the same type and decimals",
                     value->id, leader->id);
        leader = NULL;
    }
    if (leader == NULL || leader->broken) {
        value->broken = true;
        return NULL;
    }
    leader->leads = true;
    return leader;
}

/* The furthest that a limit can go is the end of the range at the far end of its chain. */
static void resolve_limit(builder_t *b, value_t *value, bool least) {
    const value_t *end = value;
    for (int links = 0; (least ? end->at_least : end->at_most) != NULL; links++) {
        end = least ? end->at_least : end->at_most;
        if (links == MAX_CHAIN) {
            report_error(b->report, location_of(least ? value->spec->min : value->spec->max),
                         "this limit leads round in a circle, or through more than %d values",
                         MAX_CHAIN);
            value->broken = true;
            return;
        }
    }
    value->broken |= end->broken;
    *(least ? &value->min : &value->max) = least ? end->min : end->max;
}

static void check_range(builder_t *b, value_t *value) {
    const spec_value_t *spec = value->spec;
    if (value->max < value->min) {
        report_error(b->report, location_of(spec->max != NULL ? spec->max : spec->min),
                     "the max, %s, is below the min, %s", spelled(b, value, value->max),
                     spelled(b, value, value->min));
        value->broken = true;
    } else if (value->type->check != NULL) {
        value->type->check(b, value);
    }
}

static void read_default(builder_t *b, value_t *value) {
    const char *written = value->spec->initial;
    value->initial = value->min > 0 ? value->min : value->max < 0 ? value->max : 0;
    if (written == NULL || value->type->is_text ||
        !value_literal(b->report, value, location_of(written), written, &value->initial)) {
        return;
    }
    if (value->initial < value->min || value->initial > value->max) {
        report_error(b->report, location_of(written),
                     "the default, %s, is outside the range, %s to %s", written,
                     spelled(b, value, value->min), spelled(b, value, value->max));
    } else if (value->type->is_decimal &&
               ((int64_t)value->initial - value->min) % value->step != 0) {
        report_warning(b->report, location_of(written),
                       "the default, %s, is not a whole number of steps of %s from the min, %s",
                       written, spelled(b, value, value->step), spelled(b, value, value->min));
    }
}

static const value_t *exceeded_limit(const value_t *value) {
    if (value->at_least != NULL && value->initial < value->at_least->initial) {
        return value->at_least;
    }
    return value->at_most != NULL && value->initial > value->at_most->initial ? value->at_most
                                                                              : NULL;
}

static void check_followed_defaults(builder_t *b) {
    const model_t *model = b->model;
    for (size_t i = 0; i < model->values.count; i++) {
        value_t *value = model->values.at[i];
        if (value->spec->initial == NULL && exceeded_limit(value) != NULL) {
            value->initial = exceeded_limit(value)->initial;
        }
    }
    for (size_t i = 0; i < model->values.count; i++) {
        const value_t *value = model->values.at[i];
        const value_t *leader = value->broken ? NULL : exceeded_limit(value);
        const char *written = value->spec->initial;
        if (leader != NULL || (!value->broken && written == NULL &&
                               (value->initial < value->min || value->initial > value->max))) {
            report_error(b->report, written != NULL ? location_of(written) : value->place,
                         "'%s' starts at %s, which is beyond a limit that it follows or has",
                         value->id, spelled(b, value, value->initial));
        }
    }
}

void ranges_finish(builder_t *b) {
    const model_t *model = b->model;
    for (size_t i = 0; i < model->values.count; i++) {
        value_t *value = model->values.at[i];
        b->scope = value->scope;
        if (!value->broken && value->options.count == 0 && !value->type->is_text) {
            value->at_least = read_limit(b, value, value->spec->min, &value->min);
            value->at_most = read_limit(b, value, value->spec->max, &value->max);
        }
    }
    for (size_t i = 0; i < model->values.count; i++) {
        value_t *value = model->values.at[i];
        resolve_limit(b, value, true);
        resolve_limit(b, value, false);
        if (!value->broken) {
            check_range(b, value);
        }
        if (!value->broken) {
            read_default(b, value);
        }
    }
    check_followed_defaults(b);
}
