/* Showing and editing a value in another unit. */
#include "core/values/print.h"

fascia_unit_ref_t fascia_value_unit(fascia_ui_t *ui, fascia_value_ref_t value) {
    fascia_unit_ref_t unit = fascia_rules_units(fascia_value_rules(value));
    while (unit != 0 && !fascia_condition_eval(ui, fascia_unit_when(unit))) {
        unit = fascia_unit_is_last(unit) ? 0 : (fascia_unit_ref_t)(unit + 1);
    }
    return unit;
}

FASCIA_INLINE uint32_t above_min_of(fascia_value_ref_t value, fascia_number_t number) {
    return (fascia_magnitude_t)((fascia_magnitude_t)number -
                                (fascia_magnitude_t)fascia_value_min(value));
}

FASCIA_INLINE fascia_number_t from_min_of(fascia_value_ref_t value, uint32_t dividend,
                                          uint32_t divisor) {
    return (fascia_number_t)((fascia_magnitude_t)fascia_value_min(value) + dividend / divisor);
}

fascia_number_t fascia_unit_convert(fascia_unit_ref_t unit, fascia_value_ref_t value,
                                    fascia_number_t number) {
    if (unit == 0) {
        return number;
    }
    return from_min_of(fascia_unit_view(unit),
                       above_min_of(value, number) * fascia_unit_numerator(unit) +
                           fascia_unit_bias(unit),
                       fascia_unit_denominator(unit));
}

/* Aims at the middle of the numbers that show so. */
fascia_number_t fascia_unit_revert(fascia_unit_ref_t unit, fascia_value_ref_t value,
                                   fascia_number_t shown) {
    if (unit == 0) {
        return shown;
    }
    const fascia_value_ref_t view = fascia_unit_view(unit);
    if (shown <= fascia_value_min(view)) {
        return fascia_value_min(value);
    }
    if (shown >= fascia_value_max(view)) {
        return fascia_value_max(value);
    }
    const uint32_t numerator = fascia_unit_numerator(unit);
    const uint32_t denominator = fascia_unit_denominator(unit);
    return from_min_of(value,
                       above_min_of(view, shown) * denominator - fascia_unit_bias(unit) +
                           denominator / 2 + (numerator - 1) / 2,
                       numerator);
}
