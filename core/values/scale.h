/* Rounds a number to the steps of a bar, a graph, a slider or an icon. */
#ifndef CORE_VALUES_SCALE_H
#define CORE_VALUES_SCALE_H

#include "core/values/value.h"

/* How far `number` is along the range: 0 only at the minimum, `steps` only at the maximum. */
FASCIA_PRIVATE uint8_t fascia_scaled(fascia_number_t number, fascia_number_t min,
                                     fascia_number_t max, uint8_t steps);

/* The same for a value's setting in its own range; 0 while it is unset. */
FASCIA_PRIVATE uint8_t fascia_value_scaled(fascia_ui_t *ui, fascia_value_ref_t value,
                                           uint8_t steps);

#endif
