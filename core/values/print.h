/* How a value shows: as a word, or as a number in the unit that is in use. */
#ifndef CORE_VALUES_PRINT_H
#define CORE_VALUES_PRINT_H

#include "core/values/condition.h"

/* A setting that shows as a word. */
FASCIA_TABLE(special, (NUMBER, fascia_number_t, number), (BYTES, uint8_t, label),
             (NUMBER, bool, is_last))

/* Another way to show a value. Its `view` has no storage: only the printer, the range and the step
 * in that unit. A number that is n above the value's minimum shows as
 * (n * numerator + bias) / denominator above the view's. The compiler has made sure that this fits
 * in 32 bits. */
FASCIA_TABLE(unit, (LINK, test, when), (LINK, value, view), (NUMBER, uint32_t, numerator),
             (NUMBER, uint32_t, denominator), (NUMBER, uint32_t, bias), (NUMBER, bool, is_last))

/* The first whose condition holds, or 0 for the value's own unit. */
FASCIA_PRIVATE fascia_unit_ref_t fascia_value_unit(fascia_ui_t *ui, fascia_value_ref_t value);

FASCIA_INLINE fascia_value_ref_t fascia_value_in_unit(fascia_value_ref_t value,
                                                      fascia_unit_ref_t unit) {
    return unit != 0 ? fascia_unit_view(unit) : value;
}

/* From the value's own unit to that one, and back to the nearest number in the value's range. */
FASCIA_PRIVATE fascia_number_t fascia_unit_convert(fascia_unit_ref_t unit, fascia_value_ref_t value,
                                                   fascia_number_t number);
FASCIA_PRIVATE fascia_number_t fascia_unit_revert(fascia_unit_ref_t unit, fascia_value_ref_t value,
                                                  fascia_number_t shown);

/* Not inlined, so that the printers are inlined into it, once. */
FASCIA_PRIVATE FASCIA_NOINLINE void fascia_value_print(fascia_ui_t *ui, fascia_value_ref_t value,
                                                       fascia_number_t number);

#endif
