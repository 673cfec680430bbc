/* Writes lowered tables as C. The same UI always gives the same bytes. */
#ifndef LAYOUTS_COMPILER_EMIT_EMIT_H
#define LAYOUTS_COMPILER_EMIT_EMIT_H

#include "layouts/compiler/lower/lower.h"

void emit_header(const lower_t *l, FILE *out);
void emit_source(const lower_t *l, FILE *out);

/* A table, with the notes that belong to it in the order of their elements. */
typedef struct {
    const table_t *table;
    LIST_OF(const note_t *) notes;
    bool announced; /* an earlier table points at it, so it must be declared before them */
} placed_table_t;

typedef struct {
    placed_table_t **at;
    size_t count;
    placed_table_t *by_address;
    size_t table_count;
} table_order_t;

/* The tables that are in use, each after those that it points at, wherever that can be. */
table_order_t tables_in_order(const output_t *output);
const placed_table_t *table_holding(const table_order_t *order, const void *address);

/* Any text, as the inside of a comment of one line. */
void emit_comment_text(FILE *out, const char *text);
/* The first line of a generated file. */
void emit_notice(const lower_t *l, FILE *out);

#endif
