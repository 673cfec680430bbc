/* The memory that a UI takes on a chip, apart from the runtime's code and the stack. */
#ifndef LAYOUTS_COMPILER_EMIT_FOOTPRINT_H
#define LAYOUTS_COMPILER_EMIT_FOOTPRINT_H

#include "layouts/compiler/emit/type_sizes.h"
#include "layouts/compiler/lower/lower.h"

typedef struct {
    size_t ram_bytes;   /* of NAME_t */
    size_t table_bytes; /* of the constants in NAME_ui.c, without padding between them */
} footprint_t;

footprint_t footprint_of(const lower_t *l, const type_size_t *sizes);

#endif
