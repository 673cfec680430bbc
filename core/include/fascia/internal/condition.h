/* A condition is a row of tests, each naming the next, so it needs no stack. */
#ifndef FASCIA_INTERNAL_CONDITION_H
#define FASCIA_INTERNAL_CONDITION_H

#include <fascia/internal/value.h>

enum { FASCIA_LESS = 1, FASCIA_EQUAL = 2, FASCIA_GREATER = 4 };
enum { FASCIA_FALSE = 254, FASCIA_TRUE = 255 };

typedef struct fascia_test fascia_test_t;
typedef const FASCIA_FLASH fascia_test_t *fascia_condition_t;

/* Returns FASCIA_LESS, FASCIA_EQUAL or FASCIA_GREATER. */
typedef uint8_t fascia_comparison_t(fascia_ui_t *ui, fascia_condition_t test);

struct fascia_test {
    fascia_comparison_t *compare;
    fascia_value_ref_t value;
    const FASCIA_FLASH void *other;
    int32_t number;
    uint8_t passes;               /* the results of compare that do */
    uint8_t if_passed, if_failed; /* the next test, FASCIA_TRUE or FASCIA_FALSE */
};

/* No condition at all holds. */
bool fascia_condition_eval(fascia_ui_t *ui, fascia_condition_t condition);

fascia_comparison_t fascia_compare_number;  /* with `number` */
fascia_comparison_t fascia_compare_value;   /* with the value `other`, times `number` */
fascia_comparison_t fascia_compare_nothing; /* passes no test */
fascia_comparison_t fascia_compare_text;    /* with the UTF-8 `other` */

#endif
