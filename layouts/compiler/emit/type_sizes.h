/* The size of each type in a UI's struct, on other chips. */
#ifndef LAYOUTS_COMPILER_EMIT_TYPE_SIZES_H
#define LAYOUTS_COMPILER_EMIT_TYPE_SIZES_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    const char *name;
    size_t bytes, alignment;
} type_size_t;

/* Each ends with an entry that has no name. */
const type_size_t *type_sizes_avr(void);
const type_size_t *type_sizes_32_bit(void);

#endif
