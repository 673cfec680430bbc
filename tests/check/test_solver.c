/* The solver's answers against trying every setting. */
#include "layouts/compiler/check/solver.h"
#include "tests/check/checked.h"
#include "tests/check/meaning.h"
#include "tests/support/seeded.h"

enum { CONDITIONS = 60 };

static uint64_t seed = 1;

static const char *pick(const char *const *words, uint32_t count) {
    return words[seeded_below(&seed, count)];
}

static const char *random_condition(arena_t *arena, int depth) {
    static const char *const operands[] = {"a", "b", "fine", "-1", "0", "1", "2"};
    static const char *const orders[] = {"<", "<=", "==", "!=", ">=", ">"};
    static const char *const joins[] = {"and", "and", "or", "and not"};
    const char *left = depth > 0 ? random_condition(arena, depth - 1) : pick(operands, 3);
    const char *between = depth > 0 ? pick(joins, 4) : pick(orders, 6);
    const char *right =
        depth > 0 ? random_condition(arena, (int)seeded_below(&seed, depth)) : pick(operands, 7);
    return arena_format(arena, "(%s %s %s)", left, between, right);
}

/* Sets each value from `first` on in every way. */
static bool ever_both(const meaning_t *m, size_t first, const condition_t *one,
                      const condition_t *other) {
    if (first == m->model->values.count) {
        return meaning_holds(m, one) && meaning_holds(m, other);
    }
    const value_ref_t ref = {.value = m->model->values.at[first]};
    for (int32_t number = ref.value->min; number <= ref.value->max; number++) {
        host_set(m->ui, ref, number);
        if (ever_both(m, first + 1, one, other)) {
            return true;
        }
    }
    return false;
}

static void two_conditions_are_allowed_exactly_if_some_setting_meets_both(void **state) {
    arena_t *arena = arena_new();
    const char *items = "";
    for (int i = 0; i < CONDITIONS; i++) {
        items = arena_format(arena, "%s{label: A, go: back, visible_if: %s},\n", items,
                             random_condition(arena, i % 4));
    }
    const rig_t *rig = ui_open(arena_format(
        arena,
        ON_2X16 VALUES("{id: a, type: number, min: -2, max: 2}, {id: b, type: number, max: 3},"
                       "{id: fine, type: number, min: -0.2, max: 1.1, decimals: 1}") MENU("%s"),
        items));
    const meaning_t m = {arena, rig->lowered->model, rig->ui};
    const item_t *item = m.model->home->items.at;
    solver_t *solver = solver_new(arena);
    int answers[2] = {0};
    for (int pair = 0; pair < CONDITIONS * CONDITIONS; pair++) {
        const condition_t *one = item[pair / CONDITIONS].visible_if;
        const condition_t *other = item[pair % CONDITIONS].visible_if;
        const bool is_possible = ever_both(&m, 0, one, other);
        assert_int_equal(solver_allows(solver, one, other), is_possible);
        answers[is_possible]++;
    }
    assert_true(answers[false] > CONDITIONS && answers[true] > CONDITIONS);
    arena_free(arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(two_conditions_are_allowed_exactly_if_some_setting_meets_both),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
