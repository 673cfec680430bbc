#include "layouts/compiler/model/comparison.h"

#include "core/values/condition.h"
#include "layouts/compiler/read/numeral.h"

#include <ctype.h>
#include <string.h>

static uint8_t mirrored(uint8_t passes) {
    return (uint8_t)((passes & FASCIA_EQUAL) | ((passes & FASCIA_LESS) != 0 ? FASCIA_GREATER : 0) |
                     ((passes & FASCIA_GREATER) != 0 ? FASCIA_LESS : 0));
}

static bool names_a_value(builder_t *b, token_t token) {
    return !token.quoted && value_exists(b, token.text);
}

static bool is_option_of(const value_t *value, token_t token) {
    for (size_t i = 0; i < value->options.count; i++) {
        if (strcmp(value->options.at[i], token.text) == 0) {
            return true;
        }
    }
    return false;
}

static void swap_sides(test_t *test) {
    const value_ref_t left = test->left;
    test->left = test->right;
    test->right = left;
    test->passes = mirrored(test->passes);
}

/* The side with fewer decimals goes on the right, where it is scaled up. */
static verdict_t compare_values(builder_t *b, location_t place, test_t *test) {
    if (test->left.value->decimals < test->right.value->decimals) {
        swap_sides(test);
    }
    const value_t *left = test->left.value;
    const value_t *right = test->right.value;
    test->kind = TEST_VALUE;
    test->number = (int32_t)power_of_ten(left->decimals - right->decimals);
    if (left->type != right->type || left->type->is_text) {
        report_error(b->report, place, "'%s', a %s, cannot be compared with '%s', a %s", left->id,
                     left->type->name, right->id, right->type->name);
        return VERDICT_WRONG;
    }
    if ((int64_t)right->max * test->number > INT32_MAX ||
        (int64_t)right->min * test->number < INT32_MIN) {
        report_error(b->report, place, "'%s' does not fit in 32 bits with the decimals of '%s'",
                     right->id, left->id);
        return VERDICT_WRONG;
    }
    return VERDICT_TEST;
}

static verdict_t compare_with(builder_t *b, token_t other, test_t *test) {
    const value_t *value = test->left.value;
    const bool numeric = !value->type->is_text && value->options.count == 0;
    if (value_names_unset(value, other.text) && test->passes != FASCIA_EQUAL &&
        test->passes != (FASCIA_LESS | FASCIA_GREATER)) {
        report_error(b->report, other.place, "'unset' has no order: compare it with == or !=");
        return VERDICT_WRONG;
    }
    test->asks_unset = value_names_unset(value, other.text);
    const bool unknown =
        numeric && scalar_names_a_value(other.text) && strcmp(other.text, "unset") != 0;
    if (!test->asks_unset &&
        (unknown || (!is_option_of(value, other) && names_a_value(b, other)))) {
        test->right = value_find(b, other.place, other.text);
        return test->right.value != NULL ? compare_values(b, other.place, test) : VERDICT_WRONG;
    }
    if (value->type->is_text) {
        test->kind = TEST_TEXT;
        test->text = other.text;
        return VERDICT_TEST;
    }
    return value_literal(b->report, value, other.place, other.text, &test->number) ? VERDICT_TEST
                                                                                   : VERDICT_WRONG;
}

static verdict_t test_lone_value(builder_t *b, token_t token, test_t *test) {
    const value_t *value = test->left.value;
    test->passes = FASCIA_LESS | FASCIA_GREATER;
    if (value->type->is_text) {
        test->kind = TEST_TEXT;
        test->text = "";
    } else if (!value->type->is_flag) {
        report_error(b->report, token.place,
                     "'%s' is a %s, and not true or false; compare it, as in '%s != %s'", value->id,
                     value->type->name, token.text, value_spelled(b->arena, value, value->initial));
        return VERDICT_WRONG;
    }
    return VERDICT_TEST;
}

/* In a repeated item the index is known. */
static verdict_t fold_repetition(const builder_t *b, test_t *test) {
    const int32_t index = b->repeated->min + b->repetition;
    if (test->kind == TEST_VALUE && test->left.value == b->repeated && test->number == 1) {
        swap_sides(test);
    }
    if (test->kind == TEST_VALUE && test->right.value == b->repeated) {
        *test =
            (test_t){.left = test->left, .passes = test->passes, .number = index * test->number};
    }
    if (test->kind != TEST_NUMBER || test->left.value != b->repeated) {
        return VERDICT_TEST;
    }
    const uint8_t order = index == test->number  ? FASCIA_EQUAL
                          : index < test->number ? FASCIA_LESS
                                                 : FASCIA_GREATER;
    return (order & test->passes) != 0 ? VERDICT_TRUE : VERDICT_FALSE;
}

verdict_t comparison_build(builder_t *b, token_t left, uint8_t passes, token_t right,
                           test_t *test) {
    bool constant = false;
    if (!names_a_value(b, left) && passes == 0 && scalar_is_flag(left.text, &constant)) {
        return constant ? VERDICT_TRUE : VERDICT_FALSE;
    }
    const bool literal_first =
        passes != 0 && !names_a_value(b, left) &&
        (names_a_value(b, right) || left.quoted || !isalpha((unsigned char)left.text[0]));
    const token_t subject = literal_first ? right : left;
    test->passes = literal_first ? mirrored(passes) : passes;
    test->left = value_find(b, subject.place, subject.text);
    if (test->left.value == NULL) {
        return VERDICT_WRONG;
    }
    const verdict_t verdict = passes == 0 ? test_lone_value(b, subject, test)
                                          : compare_with(b, literal_first ? left : right, test);
    const value_t *value = test->left.value;
    if (verdict == VERDICT_TEST && value->type->is_unordered && test->passes != FASCIA_EQUAL &&
        test->passes != (FASCIA_LESS | FASCIA_GREATER)) {
        report_error(b->report, subject.place,
                     "'%s' has no order: compare it with == or !=", value->id);
        return VERDICT_WRONG;
    }
    return verdict == VERDICT_TEST && b->repeated != NULL ? fold_repetition(b, test) : verdict;
}
