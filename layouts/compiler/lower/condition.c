#include "layouts/compiler/lower/lower.h"

#include <string.h>

static void lower_test(lower_t *l, fascia_test_t *table, const test_t *test) {
    if (test->left.value == NULL) {
        table->comparison = FUNCTION(l->out, fascia_compare_nothing);
    } else if (test->kind == TEST_NUMBER) {
        table->comparison = FUNCTION(l->out, fascia_compare_number);
    } else if (test->kind == TEST_VALUE) {
        table->comparison = FUNCTION(l->out, fascia_compare_value);
        table->other = lower_value(l, test->right);
    } else {
        table->comparison = FUNCTION(l->out, fascia_compare_text);
        table->text = table_string(l->out, test->text, strlen(test->text), "literal");
    }
    table->value = lower_value(l, test->left);
    table->passes = test->passes;
    table->number = test->number;
    table->if_passed = test->if_passed;
    table->if_failed = test->if_failed;
}

fascia_condition_t lower_condition(lower_t *l, const condition_t *condition) {
    static const test_t never = {.if_passed = FASCIA_FALSE, .if_failed = FASCIA_FALSE};
    if (condition == NULL) {
        return NULL;
    }
    const size_t count = condition->tests.count;
    fascia_test_t *tests = ARRAY(l->out, test, count > 0 ? count : 1);
    for (size_t i = 0; i == 0 || i < count; i++) {
        lower_test(l, &tests[i], count > 0 ? &condition->tests.at[i] : &never);
    }
    return table_share(l->out, tests);
}
