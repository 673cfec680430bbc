#include "core/values/condition.h"

bool fascia_tests_pass(fascia_ui_t *ui, fascia_condition_t condition) {
    uint8_t next = 0;
    do {
        const fascia_test_ref_t test = (fascia_test_ref_t)(condition + next);
        const uint8_t result = FASCIA_CALL(test_comparison, test, ui, test);
        next = (result & fascia_test_passes(test)) != 0 ? fascia_test_if_passed(test)
                                                        : fascia_test_if_failed(test);
    } while (next < FASCIA_FALSE);
    return next == FASCIA_TRUE;
}

FASCIA_INLINE uint8_t order_of(int32_t left, int32_t right) {
    if (left == right) {
        return FASCIA_EQUAL;
    }
    return left < right ? FASCIA_LESS : FASCIA_GREATER;
}

uint8_t fascia_compare_number(fascia_ui_t *ui, fascia_test_ref_t test) {
    const fascia_number_t left = fascia_value_get(ui, fascia_test_value(test));
    return order_of(left, fascia_test_number(test));
}

uint8_t fascia_compare_value(fascia_ui_t *ui, fascia_test_ref_t test) {
    const int32_t other = fascia_value_get(ui, fascia_test_other(test));
    return order_of(fascia_value_get(ui, fascia_test_value(test)),
                    other * fascia_test_number(test));
}

uint8_t fascia_compare_text(fascia_ui_t *ui, fascia_test_ref_t test) {
    const uint8_t *left = fascia_value_locate(ui, fascia_test_value(test));
    const FASCIA_FLASH uint8_t *right = fascia_test_text(test);
    for (; *left == *right && *left != '\0'; left++) {
        right++;
    }
    return order_of(*left, *right);
}

uint8_t fascia_compare_nothing(fascia_ui_t *ui, fascia_test_ref_t test) {
    (void)ui;
    (void)test;
    return 0;
}
