#include <fascia/internal/condition.h>

bool fascia_condition_eval(fascia_ui_t *ui, fascia_condition_t condition) {
    uint8_t next = condition != FASCIA_NULL ? 0 : FASCIA_TRUE;
    while (next < FASCIA_FALSE) {
        const fascia_condition_t test = &condition[next];
        next = (test->compare(ui, test) & test->passes) != 0 ? test->if_passed : test->if_failed;
    }
    return next == FASCIA_TRUE;
}

static uint8_t order(int32_t left, int32_t right) {
    if (left == right) {
        return FASCIA_EQUAL;
    }
    return left < right ? FASCIA_LESS : FASCIA_GREATER;
}

uint8_t fascia_compare_number(fascia_ui_t *ui, fascia_condition_t test) {
    return order(fascia_value_get(ui, test->value), test->number);
}

uint8_t fascia_compare_value(fascia_ui_t *ui, fascia_condition_t test) {
    return order(fascia_value_get(ui, test->value),
                 fascia_value_get(ui, test->other) * test->number);
}

uint8_t fascia_compare_text(fascia_ui_t *ui, fascia_condition_t test) {
    const uint8_t *left = (const uint8_t *)fascia_text_get(ui, test->value);
    const FASCIA_FLASH uint8_t *right = test->other;
    for (; *left == *right && *left != '\0'; left++) {
        right++;
    }
    return order(*left, *right);
}

uint8_t fascia_compare_nothing(fascia_ui_t *ui, fascia_condition_t test) {
    (void)ui;
    (void)test;
    return 0;
}
