/* Walks each path through the conditions' tests. A path is a set of bounds and of orderings between
 * two values, which has a solution exactly if lowering the upper bounds to fit comes to rest. */
#include "layouts/compiler/check/solver.h"

#include "core/values/condition.h"
#include "layouts/compiler/read/numeral.h"

#include <string.h>

enum { MAX_UNKNOWNS = 256, LONGEST_PATH = 512, FINEST_DECIMALS = 4 };
enum { QUESTION_STEPS = 200 * 1000, ALL_STEPS = 50 * 1000 * 1000, STEPS_ALWAYS_GRANTED = 200 };

/* Numbers are in units of the finest decimal, so that any two can be compared. */
typedef struct {
    value_ref_t ref;
    int64_t unit, least, most;
    int64_t solution;
} unknown_t;

/* lesser <= greater + offset, where NULL is zero. */
typedef struct {
    unknown_t *lesser, *greater;
    int64_t offset;
} bound_t;

struct solver {
    arena_t *arena;
    int64_t all_steps_left, steps_left;
    const claim_t *claims;
    size_t claim_count, unknown_count, bound_count, literal_count;
    unknown_t unknowns[MAX_UNKNOWNS];
    bound_t bounds[2 * LONGEST_PATH];
    const char *literals[MAX_UNKNOWNS]; /* a text's number is the place of what it equals */
};

solver_t *solver_new(arena_t *arena) {
    solver_t *solver = ARENA_NEW(arena, solver_t, 1);
    solver->arena = arena;
    solver->all_steps_left = ALL_STEPS;
    return solver;
}

static unknown_t *unknown_for(solver_t *s, value_ref_t ref) {
    s->steps_left -= (int64_t)s->unknown_count;
    for (unknown_t *each = s->unknowns; each < s->unknowns + s->unknown_count; each++) {
        if (each->ref.value == ref.value && each->ref.fixed == ref.fixed &&
            each->ref.element == ref.element) {
            return each;
        }
    }
    const int64_t unit = power_of_ten(FINEST_DECIMALS - ref.value->decimals);
    const bool is_text = ref.value->type->is_text;
    s->unknowns[s->unknown_count] =
        (unknown_t){ref, unit, is_text ? 0 : ref.value->min * unit,
                    (is_text ? MAX_UNKNOWNS : value_highest(ref.value)) * unit, 0};
    return &s->unknowns[s->unknown_count++];
}

static int64_t number_of_literal(solver_t *s, const test_t *test) {
    size_t length = 0;
    for (const char *at = test->text; *at != '\0'; length++) {
        (void)fascia_utf8_next(&at);
    }
    if (length > test->left.value->length) {
        return -1;
    }
    size_t place = 0;
    while (place < s->literal_count && strcmp(s->literals[place], test->text) != 0) {
        place++;
    }
    s->literals[place] = test->text;
    s->literal_count += place == s->literal_count;
    return (int64_t)place;
}

/* Returns false if the bound cannot be met. */
static bool lower_to_fit(const bound_t *bound, bool *moved) {
    const int64_t most = (bound->greater != NULL ? bound->greater->solution : 0) + bound->offset;
    unknown_t *lesser = bound->lesser;
    if (lesser == NULL || lesser->solution <= most) {
        return lesser != NULL || most >= 0;
    }
    lesser->solution = most - (most % lesser->unit + lesser->unit) % lesser->unit;
    *moved = true;
    return lesser->solution >= lesser->least;
}

static bool has_solution(solver_t *s) {
    for (size_t i = 0; i < s->unknown_count; i++) {
        s->unknowns[i].solution = s->unknowns[i].most;
    }
    /* Only a circle such as a < b < a keeps them falling for longer than this. */
    for (size_t rounds = 3 * s->unknown_count + 3; rounds > 0; rounds--) {
        bool moved = false;
        s->steps_left -= (int64_t)s->bound_count + 1;
        for (size_t i = 0; i < s->bound_count; i++) {
            if (!lower_to_fit(&s->bounds[i], &moved)) {
                return false;
            }
        }
        if (!moved) {
            return true;
        }
    }
    return false;
}

/* `orders` is one of <, <=, ==, >= and >. */
static void add_bounds(solver_t *s, const test_t *test, unsigned orders) {
    unknown_t *left = unknown_for(s, test->left);
    unknown_t *right = test->kind == TEST_VALUE ? unknown_for(s, test->right) : NULL;
    const int64_t strict = (orders & FASCIA_EQUAL) == 0;
    int64_t number = 0;
    if (right == NULL) {
        number = (test->kind == TEST_TEXT ? number_of_literal(s, test) : test->number) * left->unit;
    }
    if ((orders & FASCIA_GREATER) == 0) {
        s->bounds[s->bound_count++] = (bound_t){left, right, number - strict};
    }
    if ((orders & FASCIA_LESS) == 0) {
        s->bounds[s->bound_count++] = (bound_t){right, left, -number - strict};
    }
}

static answer_t walk(solver_t *s, size_t claim, uint8_t label);

static answer_t walk_from(solver_t *s, size_t claim) {
    while (claim < s->claim_count && s->claims[claim].condition == NULL) {
        if (s->claims[claim++].negated) {
            return ANSWER_NEVER;
        }
    }
    if (claim == s->claim_count) {
        return has_solution(s) ? ANSWER_POSSIBLE : ANSWER_NEVER;
    }
    return walk(s, claim, s->claims[claim].condition->tests.count > 0 ? 0 : FASCIA_FALSE);
}

static answer_t assume(solver_t *s, size_t claim, const test_t *test, unsigned orders,
                       uint8_t next) {
    if (orders == (FASCIA_LESS | FASCIA_GREATER)) {
        const answer_t above = assume(s, claim, test, FASCIA_GREATER, next);
        return above != ANSWER_NEVER ? above : assume(s, claim, test, FASCIA_LESS, next);
    }
    if (s->steps_left < 0 || s->bound_count + 2 > sizeof s->bounds / sizeof *s->bounds ||
        s->unknown_count + 2 > MAX_UNKNOWNS || s->literal_count + 1 >= MAX_UNKNOWNS) {
        return ANSWER_UNKNOWN;
    }
    const size_t bound_count = s->bound_count;
    add_bounds(s, test, orders);
    const answer_t answer = has_solution(s) ? walk(s, claim, next) : ANSWER_NEVER;
    s->bound_count = bound_count;
    return answer;
}

static answer_t walk(solver_t *s, size_t claim, uint8_t label) {
    const claim_t *current = &s->claims[claim];
    if (label >= FASCIA_FALSE) {
        return (label == FASCIA_TRUE) != current->negated ? walk_from(s, claim + 1) : ANSWER_NEVER;
    }
    const test_t *test = &current->condition->tests.at[label];
    const unsigned fails = test->passes ^ (FASCIA_LESS | FASCIA_EQUAL | FASCIA_GREATER);
    const answer_t passed = assume(s, claim, test, test->passes, test->if_passed);
    return passed != ANSWER_NEVER ? passed : assume(s, claim, test, fails, test->if_failed);
}

answer_t solver_ask(solver_t *s, const claim_t *claims, size_t count, assignments_t *example) {
    const int64_t granted = s->all_steps_left > 0 ? QUESTION_STEPS : STEPS_ALWAYS_GRANTED;
    s->claims = claims;
    s->claim_count = count;
    s->unknown_count = s->bound_count = s->literal_count = 0;
    s->steps_left = granted;
    const answer_t answer = count <= LONGEST_PATH ? walk_from(s, 0) : ANSWER_UNKNOWN;
    s->all_steps_left -= granted - s->steps_left;
    for (size_t i = 0; answer == ANSWER_POSSIBLE && example != NULL && i < s->unknown_count; i++) {
        const unknown_t *unknown = &s->unknowns[i];
        assignment_t setting = {unknown->ref, (int32_t)(unknown->solution / unknown->unit), NULL};
        if (unknown->ref.value->type->is_text && (size_t)setting.number < s->literal_count) {
            setting.text = s->literals[setting.number];
        }
        LIST_ADD(s->arena, *example, setting);
    }
    return answer;
}

bool solver_allows(solver_t *solver, const condition_t *one, const condition_t *other) {
    const claim_t claims[] = {{one, false}, {other, false}};
    return solver_ask(solver, claims, 2, NULL) != ANSWER_NEVER;
}

const condition_t *condition_comparing(arena_t *arena, value_ref_t ref, uint8_t passes,
                                       int32_t number) {
    condition_t *condition = ARENA_NEW(arena, condition_t, 1);
    condition->tests.at = ARENA_NEW(arena, test_t, 1);
    condition->tests.at[condition->tests.count++] = (test_t){.left = ref,
                                                             .number = number,
                                                             .passes = passes,
                                                             .if_passed = FASCIA_TRUE,
                                                             .if_failed = FASCIA_FALSE};
    return condition;
}
