#include "tools/map/states.h"

#include "core/values/condition.h"

typedef struct {
    arena_t *arena;
    fascia_ui_t *ui;
    solver_t *solver;
    size_t most;
    claims_t present;       /* one for each widget that has a condition, as it is now */
    LIST_OF(claims_t) seen; /* in the order of `present` */
    states_t states;
} search_t;

static bool is_possible(search_t *s, claims_t claims, assignments_t *example) {
    return solver_ask(s->solver, claims.at, claims.count, example) == ANSWER_POSSIBLE;
}

/* Adds the claim, unless it contradicts the others. */
static bool try_claim(search_t *s, claims_t *claims, claim_t claim) {
    LIST_ADD(s->arena, *claims, claim);
    const bool possible = is_possible(s, *claims, NULL);
    claims->count -= !possible;
    return possible;
}

static claim_t opposite(claim_t claim) {
    return (claim_t){claim.condition, !claim.negated};
}

static claim_t unchanged(search_t *s, value_ref_t ref) {
    const bool is_text = ref.value->type->is_text;
    const condition_t *equal =
        condition_comparing(s->arena, ref, FASCIA_EQUAL, is_text ? 0 : host_get(s->ui, ref));
    if (is_text) {
        equal->tests.at->kind = TEST_TEXT;
        equal->tests.at->text = arena_format(s->arena, "%s", host_get_text(s->ui, ref));
    }
    return (claim_t){equal, false};
}

static claim_t as_it_is(search_t *s, const condition_t *condition) {
    claims_t claims = {0};
    for (size_t i = 0; i < condition->tests.count; i++) {
        const test_t *test = &condition->tests.at[i];
        LIST_ADD(s->arena, claims, unchanged(s, test->left));
        if (test->kind == TEST_VALUE) {
            LIST_ADD(s->arena, claims, unchanged(s, test->right));
        }
    }
    return (claim_t){condition, !try_claim(s, &claims, (claim_t){condition, false})};
}

static bool is_same_ref(value_ref_t one, value_ref_t other) {
    return one.value == other.value && one.fixed == other.fixed && one.element == other.element;
}

static assignments_t fewest_changes(search_t *s, claims_t state) {
    claims_t claims = {0};
    for (size_t i = 0; i < state.count; i++) {
        LIST_ADD(s->arena, claims, state.at[i]);
    }
    assignments_t named = {0}, changes = {0}, example = {0};
    (void)is_possible(s, claims, &named);
    for (size_t i = 0; i < named.count; i++) {
        if (!try_claim(s, &claims, unchanged(s, named.at[i].ref))) {
            LIST_ADD(s->arena, changes, named.at[i]);
        }
    }
    (void)is_possible(s, claims, &example);
    for (size_t i = 0; i < changes.count; i++) {
        for (size_t at = 0; at < example.count; at++) {
            if (is_same_ref(changes.at[i].ref, example.at[at].ref)) {
                changes.at[i] = example.at[at];
            }
        }
    }
    return changes;
}

static bool is_same_state(claims_t one, claims_t other) {
    size_t same = 0;
    while (same < one.count && one.at[same].negated == other.at[same].negated) {
        same++;
    }
    return same == one.count;
}

static void add_if_new(search_t *s, claims_t state) {
    for (size_t i = 0; i < s->seen.count; i++) {
        if (is_same_state(s->seen.at[i], state)) {
            return;
        }
    }
    claims_t copy = {0};
    for (size_t i = 0; i < state.count; i++) {
        LIST_ADD(s->arena, copy, state.at[i]);
    }
    LIST_ADD(s->arena, s->seen, copy);
    LIST_ADD(s->arena, s->states, fewest_changes(s, copy));
}

/* The other widgets stay as they are, where they can. */
static void flip_one(search_t *s, size_t flipped) {
    claims_t claims = {0};
    if (!try_claim(s, &claims, opposite(s->present.at[flipped]))) {
        return;
    }
    for (size_t i = 0; i < s->present.count; i++) {
        if (!try_claim(s, &claims, s->present.at[i])) {
            LIST_ADD(s->arena, claims, opposite(s->present.at[i]));
        }
    }
    const claims_t state = {claims.at + 1, claims.count - 1};
    if (is_possible(s, state, NULL)) {
        add_if_new(s, state);
    }
}

static void complete_in_every_way(search_t *s, claims_t *claims) {
    if (claims->count == s->present.count) {
        add_if_new(s, *claims);
        return;
    }
    const claim_t next = s->present.at[claims->count];
    const claim_t ways[] = {next, opposite(next)};
    for (size_t i = 0; i < 2 && s->states.count < s->most; i++) {
        if (try_claim(s, claims, ways[i])) {
            complete_in_every_way(s, claims);
            claims->count--;
        }
    }
}

states_t states_of_screen(arena_t *arena, fascia_ui_t *ui, const layout_t *layout, size_t most) {
    search_t s = {.arena = arena, .ui = ui, .most = most};
    for (size_t i = 0; i < layout->widgets.count; i++) {
        const condition_t *condition = layout->widgets.at[i].visible_if;
        if (condition != NULL) {
            s.solver = s.solver != NULL ? s.solver : solver_new(arena);
            LIST_ADD(arena, s.present, as_it_is(&s, condition));
        }
    }
    LIST_ADD(arena, s.seen, s.present);
    for (size_t i = 0; i < s.present.count && s.states.count < most; i++) {
        flip_one(&s, i);
    }
    complete_in_every_way(&s, &(claims_t){0});
    return s.states;
}
