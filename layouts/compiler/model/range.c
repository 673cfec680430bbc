/* A value's limits and step, and how they must agree. */
#include "layouts/compiler/model/builder.h"

enum { MAX_CHAIN = 32 };

static const char *spelled(builder_t *b, const value_t *value, int32_t number) {
    return value_spelled(b->arena, value, number);
}

static value_t *read_limit(builder_t *b, value_t *value, const char *scalar, int32_t *limit) {
    if (scalar == NULL) {
        return NULL;
    }
    if (!scalar_names_a_value(scalar)) {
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
    if (leader != NULL && leader->optional) {
        value_refuse_optional(b, location_of(scalar), leader, "a limit");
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
    } else if (value->optional && (value->min == INT32_MIN || value->max == INT32_MAX)) {
        report_error(
            b->report, location_of_key(spec->optional),
            "an optional value needs a spare number at each end of 32 bits; narrow its range");
        value->optional = false;
        value->broken = true;
    } else if (value->type->check != NULL) {
        value->type->check(b, value);
    }
}

void step_value_read(builder_t *b, value_t *value, const char *scalar, const value_type_t *type) {
    value_t *holder = name_find(b->report, &b->model->value_names, location_of(scalar),
                                scope_resolve(b, NAME_VALUE, scalar), "value");
    if (holder == NULL || holder->broken) {
        return;
    }
    if (holder->type != type || holder->decimals != value->decimals || holder == value ||
        holder->optional) {
        report_error(b->report, location_of(scalar),
                     "'%s' cannot be the step of '%s'; name another %s%s that is not optional",
                     holder->id, value->id, type->name,
                     type->is_decimal ? " with the same decimals" : "");
    } else if (holder->min <= 0) {
        report_error(b->report, location_of(scalar),
                     "a step must be above zero; raise the 'min' of '%s'", holder->id);
    } else {
        value->step_value = holder;
        value->step = holder->max;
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
    }
    for (size_t i = 0; i < model->values.count; i++) {
        b->scope = model->values.at[i]->scope;
        if (!model->values.at[i]->broken) {
            check_range(b, model->values.at[i]);
        }
    }
}

uint32_t value_finest_step(const value_t *value) {
    if (value->step_value == NULL) {
        return (uint32_t)value->step;
    }
    uint32_t step = (uint32_t)value->step_value->min;
    for (uint32_t other = (uint32_t)value->step_value->step; other != 0;) {
        const uint32_t rest = step % other;
        step = other;
        other = rest;
    }
    return step;
}
