/* A condition is a row of tests, each naming the next, so it needs no stack. */
#ifndef CORE_VALUES_CONDITION_H
#define CORE_VALUES_CONDITION_H

#include "core/values/value.h"

enum { FASCIA_LESS = 1, FASCIA_EQUAL = 2, FASCIA_GREATER = 4 };
enum { FASCIA_FALSE = 254, FASCIA_TRUE = 255 };

FASCIA_DECLARE_TABLE(test)

/* Returns FASCIA_LESS, FASCIA_EQUAL or FASCIA_GREATER. */
typedef uint8_t fascia_comparison_t(fascia_ui_t *ui, fascia_test_ref_t test);

FASCIA_TABLE(test, (FUNCTION, fascia_comparison_t, comparison), (LINK, value, value),
             (NUMBER, fascia_number_t, number), (LINK, value, other), (BYTES, uint8_t, text),
             (NUMBER, uint8_t, passes),    /* the results of the comparison that do */
             (NUMBER, uint8_t, if_passed), /* the next test, FASCIA_TRUE or FASCIA_FALSE */
             (NUMBER, uint8_t, if_failed))

typedef fascia_test_ref_t fascia_condition_t;

FASCIA_PRIVATE bool fascia_tests_pass(fascia_ui_t *ui, fascia_condition_t condition);

/* No condition at all holds. */
FASCIA_INLINE bool fascia_condition_eval(fascia_ui_t *ui, fascia_condition_t condition) {
    return condition == 0 || fascia_tests_pass(ui, condition);
}

FASCIA_PRIVATE fascia_comparison_t fascia_compare_number;  /* with `number` */
FASCIA_PRIVATE fascia_comparison_t fascia_compare_value;   /* with `other` times `number` */
FASCIA_PRIVATE fascia_comparison_t fascia_compare_text;    /* with the UTF-8 `text` */
FASCIA_PRIVATE fascia_comparison_t fascia_compare_nothing; /* passes no test */

#endif
