/* The fields of each table that the runtime declares with FASCIA_TABLE. */
#ifndef LAYOUTS_COMPILER_LOWER_TABLE_TYPES_H
#define LAYOUTS_COMPILER_LOWER_TABLE_TYPES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
    FIELD_NUMBER,
    FIELD_OFFSET,
    FIELD_BYTES,
    FIELD_LINK,
    FIELD_ANY,
    FIELD_FUNCTION,
} field_kind_t;

typedef struct {
    const char *type, *name;
    size_t offset, size;
    field_kind_t kind;
    bool is_signed;
} table_field_t;

typedef struct table_type {
    const char *name;
    const char *base_name; /* NULL unless it is a subtable */
    size_t row_bytes;
    const table_field_t *fields; /* its own, which end with one that has no name */
    struct table_type *next;
} table_type_t;

/* The first, by name. */
const table_type_t *table_types(void);

const table_type_t *table_type_named(const char *name) __attribute__((returns_nonnull));

/* NULL for a table that has none. */
const table_type_t *table_type_base(const table_type_t *type);

int64_t field_number(const table_field_t *field, const uint8_t *row);
const void *field_pointer(const table_field_t *field, const uint8_t *row);

#endif
