#include "layouts/compiler/lower/lower.h"

#include <string.h>

static const char *label_of(lower_t *l, uint8_t next) {
    if (next >= FASCIA_FALSE) {
        return next == FASCIA_TRUE ? "FASCIA_TRUE" : "FASCIA_FALSE";
    }
    return arena_format(l->arena, "%d", next);
}

static void lower_test(lower_t *l, fascia_test_t *table, const test_t *test) {
    static const char *const passes[] = {"0",
                                         "FASCIA_LESS",
                                         "FASCIA_EQUAL",
                                         "FASCIA_LESS | FASCIA_EQUAL",
                                         "FASCIA_GREATER",
                                         "FASCIA_LESS | FASCIA_GREATER",
                                         "FASCIA_EQUAL | FASCIA_GREATER"};
    if (test->left.value == NULL) {
        SET_SYMBOL(l->out, table, compare, fascia_compare_nothing);
    } else if (test->kind == TEST_NUMBER) {
        SET_SYMBOL(l->out, table, compare, fascia_compare_number);
    } else if (test->kind == TEST_VALUE) {
        SET_SYMBOL(l->out, table, compare, fascia_compare_value);
        SET_TABLE(l->out, table, other, lower_value(l, test->right));
    } else {
        SET_SYMBOL(l->out, table, compare, fascia_compare_text);
        SET_TABLE(l->out, table, other,
                  table_string(l->out, "literal", test->text, strlen(test->text), NULL));
    }
    SET_TABLE(l->out, table, value, lower_value(l, test->left));
    SET_AS(l->out, table, passes, test->passes, passes[test->passes]);
    SET(l->out, table, number, test->number);
    SET_AS(l->out, table, if_passed, test->if_passed, label_of(l, test->if_passed));
    SET_AS(l->out, table, if_failed, test->if_failed, label_of(l, test->if_failed));
}

fascia_condition_t lower_condition(lower_t *l, const condition_t *condition) {
    static const test_t never = {.if_passed = FASCIA_FALSE, .if_failed = FASCIA_FALSE};
    if (condition == NULL) {
        return NULL;
    }
    const size_t count = condition->tests.count;
    const char *name = arena_format(l->arena, "if_%s",
                                    count > 0 ? condition->tests.at[0].left.value->id : "false");
    fascia_test_t *tests = ARRAY(l->out, fascia_test_t, name, count > 0 ? count : 1);
    for (size_t i = 0; i == 0 || i < count; i++) {
        lower_test(l, &tests[i], count > 0 ? &condition->tests.at[i] : &never);
    }
    return table_share(l->out, tests);
}
