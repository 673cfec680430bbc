/* What the application's getters and setters do. `index` is that of an array's element, kept to its
 * range. */
#ifndef CORE_VALUES_ACCESS_H
#define CORE_VALUES_ACCESS_H

#include "core/values/change.h"
#include "core/values/text_value.h"

/* Comes before any call by which the application can change a value. */
FASCIA_PRIVATE void fascia_access_begin(fascia_ui_t *ui);

FASCIA_PRIVATE void fascia_access_set(fascia_ui_t *ui, fascia_value_ref_t value, int32_t number);
FASCIA_PRIVATE void fascia_access_set_text(fascia_ui_t *ui, fascia_value_ref_t value,
                                           const char *text);

FASCIA_PRIVATE fascia_number_t fascia_access_get_at(fascia_ui_t *ui, fascia_value_ref_t value,
                                                    int32_t index);
FASCIA_PRIVATE const char *fascia_access_get_text_at(fascia_ui_t *ui, fascia_value_ref_t value,
                                                     int32_t index);
FASCIA_PRIVATE void fascia_access_set_at(fascia_ui_t *ui, fascia_value_ref_t value, int32_t index,
                                         int32_t number);
FASCIA_PRIVATE void fascia_access_set_text_at(fascia_ui_t *ui, fascia_value_ref_t value,
                                              int32_t index, const char *text);

/* For `notify`: the application knows the current element from now on. True if it did not. */
FASCIA_PRIVATE bool fascia_value_make_known(fascia_ui_t *ui, fascia_value_ref_t value);

#endif
