/* A change by the user, of which the application is told first. */
#ifndef CORE_VALUES_CHANGE_H
#define CORE_VALUES_CHANGE_H

#include "core/values/followers.h"

typedef FASCIA_BYTE_ENUM{
    FASCIA_CHANGE_FINAL,
    FASCIA_CHANGE_LIVE_STEP,
    FASCIA_CHANGE_LIVE_CANCEL,
} fascia_change_t;

/* Keeps to the limits, and takes followers along. Leaves an edit under way alone. */
FASCIA_PRIVATE void fascia_value_set(fascia_ui_t *ui, fascia_value_ref_t value,
                                     fascia_number_t number);

/* False if the value's change callback refuses it, which it cannot do to a cancel. */
FASCIA_PRIVATE bool fascia_value_change(fascia_ui_t *ui, fascia_value_ref_t value,
                                        fascia_number_t number, fascia_change_t kind);

typedef FASCIA_BYTE_ENUM{
    FASCIA_ANSWER_NO, FASCIA_ANSWER_YES,
    FASCIA_ANSWER_OVERRULED, /* yes, and the callback has set the value itself */
} fascia_answer_t;

/* Only asks, about a value that is no array. From within a change callback, the answer is no. */
FASCIA_PRIVATE fascia_answer_t fascia_value_ask(fascia_ui_t *ui, fascia_value_ref_t value,
                                                fascia_number_t number);

/* For the application's setters: a setting that is made in the change callback stands. */
FASCIA_PRIVATE void fascia_value_overrule(fascia_ui_t *ui, fascia_value_ref_t value);

#endif
