/* Turns `multiply` and `add` into whole numbers, with which the runtime rounds exactly. */
#include "layouts/compiler/values/unit.h"

#include "layouts/compiler/read/numeral.h"

#include <assert.h>

enum { MAX_DECIMALS = 4, MAX_FACTOR_DECIMALS = 9, MAX_TERM = 1 << 30 };

SCHEMA_TABLE(spec_unit, UNIT_KEYS)

typedef struct {
    int64_t numerator, denominator;
} fraction_t;

static int64_t floor_divided(int64_t dividend, int64_t divisor) {
    assert(divisor > 0);
    return dividend / divisor - (dividend % divisor < 0);
}

static fraction_t reduced(int64_t numerator, int64_t denominator) {
    int64_t divisor = numerator;
    for (int64_t rest = denominator; rest != 0;) {
        const int64_t next = divisor % rest;
        divisor = rest;
        rest = next;
    }
    return (fraction_t){numerator / divisor, denominator / divisor};
}

int32_t step_read(builder_t *b, const value_t *value, const char *scalar) {
    int32_t step = 1;
    if (scalar == NULL ||
        !value->type->parse_for(b->report, value, location_of(scalar), scalar, &step)) {
        return 1;
    }
    if (step <= 0) {
        report_error(b->report, location_of(scalar), "a step must be above zero");
        return 1;
    }
    return step;
}

static bool read_decimal(builder_t *b, const char *scalar, uint8_t most_decimals, uint8_t decimals,
                         int32_t *number) {
    if (numeral_read(scalar, 0).decimals > most_decimals) {
        report_error(b->report, location_of(scalar), "'%s' has more than %d decimals; round it",
                     scalar, most_decimals);
        return false;
    }
    return scalar_number(b->report, location_of(scalar), scalar, decimals, number);
}

/* How many of the view's last places there are in one of the value's. */
static bool read_factor(builder_t *b, const char *scalar, int more_decimals, fraction_t *factor) {
    const uint8_t decimals = (uint8_t)(scalar != NULL ? numeral_read(scalar, 0).decimals : 0);
    int32_t digits = 1;
    if (scalar != NULL && !read_decimal(b, scalar, MAX_FACTOR_DECIMALS, decimals, &digits)) {
        return false;
    }
    if (digits <= 0) {
        report_error(b->report, location_of(scalar), "'multiply' must be above zero");
        return false;
    }
    *factor = reduced(digits * power_of_ten(more_decimals),
                      power_of_ten(decimals - (more_decimals < 0 ? more_decimals : 0)));
    return true;
}

/* `add` has MAX_DECIMALS. Half a place goes into the bias, so that dividing rounds to the nearest.
 * False if the runtime's 32 bits would not do. */
static bool fit_to_32_bits(unit_t *unit, value_t *view, fraction_t factor, int64_t add) {
    if (factor.numerator > MAX_TERM || factor.denominator > MAX_TERM) {
        return false;
    }
    const int64_t place = power_of_ten(MAX_DECIMALS - view->decimals);
    const int64_t span = (int64_t)view->max - view->min;
    const int64_t start = view->min * factor.numerator +
                          floor_divided(factor.denominator * (2 * add + place), 2 * place);
    const int64_t min = floor_divided(start, factor.denominator);
    const int64_t bias = start - min * factor.denominator;
    const int64_t max = min + (span * factor.numerator + bias) / factor.denominator;
    unit->numerator = (uint32_t)factor.numerator;
    unit->denominator = (uint32_t)factor.denominator;
    unit->bias = (uint32_t)bias;
    view->min = (int32_t)min;
    view->max = (int32_t)max;
    return min >= INT32_MIN && max <= INT32_MAX &&
           (span + 1) * factor.numerator + factor.denominator <= UINT32_MAX;
}

void unit_read(builder_t *b, value_t *value, const spec_unit_t *spec) {
    value_t *view = ARENA_NEW(b->arena, value_t, 1);
    *view = *value;
    view->optional = false;
    view->step_value = NULL;
    view->unit = text_build(b, spec->unit, value->spec->context, TEXT_UNIT);
    view->decimals = (uint8_t)key_integer(b, spec->decimals, 0, MAX_DECIMALS, value->decimals);
    view->step = step_read(b, view, spec->step);
    unit_t unit = {.place = spec->place, .when = condition_build(b, spec->when), .view = view};
    fraction_t factor;
    int32_t add = 0;
    if (!read_factor(b, spec->multiply, view->decimals - value->decimals, &factor) ||
        (spec->add != NULL && !read_decimal(b, spec->add, MAX_DECIMALS, MAX_DECIMALS, &add))) {
        return;
    }
    if (!fit_to_32_bits(&unit, view, factor, add)) {
        report_error(b->report, spec->multiply != NULL ? location_of(spec->multiply) : spec->place,
                     "converting '%s' to this unit does not fit in 32 bits; give 'multiply' fewer "
                     "digits, or lower 'decimals'",
                     value->id);
    } else if (spec->step != NULL && view->step > (int64_t)view->max - view->min) {
        report_error(b->report, location_of(spec->step),
                     "the step is larger than the range in this unit, %s to %s",
                     value_spelled(b->arena, view, view->min),
                     value_spelled(b->arena, view, view->max));
    } else {
        LIST_ADD(b->arena, value->units, unit);
    }
}
