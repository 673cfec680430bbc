/* Decides whether some conditions can hold together, given each value's range. */
#ifndef LAYOUTS_COMPILER_CHECK_SOLVER_H
#define LAYOUTS_COMPILER_CHECK_SOLVER_H

#include "layouts/compiler/model/model.h"

typedef struct {
    const condition_t *condition; /* NULL always holds */
    bool negated;
} claim_t;

typedef struct {
    claim_t *at;
    size_t count;
} claims_t;

typedef struct {
    value_ref_t ref;
    int32_t number;
    const char *text; /* of a text; NULL for one that no claim names */
} assignment_t;

typedef LIST_OF(assignment_t) assignments_t;

typedef enum { ANSWER_NEVER, ANSWER_POSSIBLE, ANSWER_UNKNOWN } answer_t;

typedef struct solver solver_t;

/* Each question has a bounded effort, and so have all of one solver's together. */
solver_t *solver_new(arena_t *arena);

/* ANSWER_NEVER is a proof. With ANSWER_POSSIBLE, settings that make the claims hold are added to
 * `example`, which may be NULL. An array's current element counts as a value of its own. */
answer_t solver_ask(solver_t *solver, const claim_t *claims, size_t count, assignments_t *example);

/* False only if they are proved never to hold together. Either may be NULL. */
bool solver_allows(solver_t *solver, const condition_t *one, const condition_t *other);

/* The condition that a value compares so (FASCIA_LESS and so on) with a number. */
const condition_t *condition_comparing(arena_t *arena, value_ref_t ref, uint8_t passes,
                                       int32_t number);

#endif
