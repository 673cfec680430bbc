/* How the tables are stored in firmware: by column, each as narrow as its numbers allow. */
#ifndef LAYOUTS_COMPILER_EMIT_PACKING_H
#define LAYOUTS_COMPILER_EMIT_PACKING_H

#include "layouts/compiler/lower/output.h"

#include <stdio.h>

/* On an AVR no array has more than 32,767 bytes, so the bytes from here on go in a second. */
enum { SECOND_BYTE_POOL = 32000 };

typedef enum {
    COLUMN_CONSTANT,  /* every row has numbers[0] */
    COLUMN_COUNTING,  /* each row has one more than the row before */
    COLUMN_EXCEPTION, /* every row but one has `usual` */
    COLUMN_ARRAY,
} column_form_t;

/* One field, in every row that has it. */
typedef struct {
    const table_type_t *type;
    const table_field_t *field;
    size_t first_ref;
    LIST_OF(int64_t) numbers;        /* or refs, offsets among the bytes, or functions from 1 */
    LIST_OF(const char *) functions; /* the names of those */
    column_form_t form;
    int64_t min, max;
    int64_t usual;
    size_t exception;
    size_t array; /* the first column with the same numbers, whose array it shares */
} column_t;

typedef struct {
    const output_t *out;
    size_t *place;                 /* by a table's number: its first ref or its offset */
    LIST_OF(const table_t *) rows; /* by family, and within that by subtable */
    LIST_OF(const table_t *) bytes;
    size_t byte_count;
    LIST_OF(column_t) columns;
} packing_t;

/* Leaves out the tables that nothing points at. */
packing_t packing_of(const output_t *out);

/* The table at the root of a subtable's family, or itself. */
const table_type_t *family_of(const table_type_t *type);

/* The narrowest integer type for that range, and its size. */
const char *integer_type(int64_t min, int64_t max);
size_t integer_bytes(int64_t min, int64_t max);

/* What a ref type, or one of the types whose width depends on the UI, stands for; else NULL. */
const char *packed_type(const packing_t *packing, const char *type);

/* Of all the arrays. */
size_t packed_bytes(const packing_t *packing);

/* Writes the types, the arrays and the accessors of core/tables/table.h. */
void emit_tables(const packing_t *packing, FILE *out);

#endif
