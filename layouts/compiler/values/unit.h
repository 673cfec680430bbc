/* A number's `units`. */
#ifndef LAYOUTS_COMPILER_VALUES_UNIT_H
#define LAYOUTS_COMPILER_VALUES_UNIT_H

#include "layouts/compiler/model/builder.h"

#define UNIT_KEYS(KEY)                                                                             \
    KEY(SCALAR, when, "The condition under which it is used", .required = true)                    \
    KEY(SCALAR, unit, "A text that follows the digits")                                            \
    KEY(SCALAR, multiply, "What the value is multiplied by")                                       \
    KEY(SCALAR, add, "What is then added")                                                         \
    KEY(SCALAR, decimals, "The digits after the point", .offers = "0 1 2 3 4")                     \
    KEY(SCALAR, step, "What one detent adds, in this unit")
SCHEMA_STRUCT(spec_unit, UNIT_KEYS);

void unit_read(builder_t *b, value_t *value, const spec_unit_t *spec);

/* Reads the literal of a number's `step`; 1 if it is absent or wrong. */
int32_t step_read(builder_t *b, const value_t *value, const char *scalar);

#endif
