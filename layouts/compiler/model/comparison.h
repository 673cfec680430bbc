/* Gives one comparison of a condition its meaning. */
#ifndef LAYOUTS_COMPILER_MODEL_COMPARISON_H
#define LAYOUTS_COMPILER_MODEL_COMPARISON_H

#include "layouts/compiler/model/builder.h"

typedef struct {
    const char *text;
    location_t place;
    bool quoted;
} token_t;

typedef enum { VERDICT_TEST, VERDICT_TRUE, VERDICT_FALSE, VERDICT_WRONG } verdict_t;

/* With no `passes`, `left` stands alone. Fills `test` if the verdict is not known already. */
verdict_t comparison_build(builder_t *b, token_t left, uint8_t passes, token_t right, test_t *test);

#endif
