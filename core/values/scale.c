#include "core/values/scale.h"

#include "core/values/division.h"

uint8_t fascia_scaled(fascia_number_t number, fascia_number_t min, fascia_number_t max,
                      uint8_t steps) {
    if (number <= min) {
        return 0;
    }
    if (number >= max) {
        return steps;
    }
    fascia_magnitude_t along =
        (fascia_magnitude_t)((fascia_magnitude_t)number - (fascia_magnitude_t)min);
    fascia_magnitude_t span =
        (fascia_magnitude_t)((fascia_magnitude_t)max - (fascia_magnitude_t)min);
    while (span != (uint16_t)span) { /* so that the product fits */
        span >>= 1;
        along >>= 1;
    }
    const uint8_t scaled = (uint8_t)fascia_quotient(
        (uint32_t)(uint16_t)along * steps + (uint16_t)span / 2, (uint16_t)span);
    if (scaled >= steps) {
        return (uint8_t)(steps > 1 ? steps - 1 : steps);
    }
    return scaled > 0 ? scaled : 1;
}

uint8_t fascia_value_scaled(fascia_ui_t *ui, fascia_value_ref_t value, uint8_t steps) {
    if (fascia_value_is_optional(value) &&
        fascia_value_is_unset(value, fascia_value_get(ui, value))) {
        return 0;
    }
    return fascia_scaled(fascia_value_get(ui, value), fascia_value_min(value),
                         fascia_value_max(value), steps);
}
