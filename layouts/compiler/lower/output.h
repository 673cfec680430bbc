/* Tables under construction. They are the structs that the preview runs, and the firmware's C is
 * written from the same memory, so the two cannot differ. */
#ifndef LAYOUTS_COMPILER_LOWER_OUTPUT_H
#define LAYOUTS_COMPILER_LOWER_OUTPUT_H

#include "layouts/compiler/lower/table_types.h"
#include "layouts/compiler/read/names.h"

/* Rows that follow one another, or bytes. */
typedef struct {
    const table_type_t *type; /* NULL for bytes */
    const char *name;         /* by which a generated function names it, or NULL */
    const char *comment;
    uint8_t *memory;
    size_t count;
    size_t number; /* its place in output_t.tables */
} table_t;

/* A member of the generated struct, after the values. */
typedef struct {
    const char *type, *name;
    size_t count;  /* 0 if it is no array */
    size_t offset; /* on the host */
} member_t;

typedef void any_function_t(void);

typedef struct {
    any_function_t *function;
    const char *name;
} named_function_t;

typedef struct {
    arena_t *arena;
    LIST_OF(table_t *) tables;
    LIST_OF(named_function_t) functions;
    LIST_OF(member_t) members;
    size_t state_bytes; /* on the host */
    names_t shared;
} output_t;

/* Zeroed. A pointer in a row is NULL, or to the start of a table. A table that nothing points at is
 * left out of the firmware. */
void *table_new(output_t *out, const char *type, size_t count) __attribute__((returns_nonnull));
#define ARRAY(out, type, count) ((fascia_##type##_t *)table_new(out, #type, count))
#define TABLE(out, type) ARRAY(out, type, 1)

/* For finished rows: an earlier table with the same content if there is one, else itself. */
const void *table_share(output_t *out, const void *memory);

/* A copy, which equal bytes share. `comment` may be any text, or NULL. */
const uint8_t *table_bytes(output_t *out, const void *bytes, size_t count, const char *comment);

/* The same with a NUL after them. */
const uint8_t *table_string(output_t *out, const void *bytes, size_t length, const char *comment);

/* Keeps the table in the firmware, and returns a C expression for it. `kind` and `id` name it. */
const char *table_root(output_t *out, const void *memory, const char *kind, const char *id);

const table_t *table_at(const void *memory);

/* Gives the function, and notes its name. With FUNCTION_AS the firmware calls another. */
void function_note(output_t *out, any_function_t *function, const char *name);
#define FUNCTION_AS(out, function, name)                                                           \
    (function_note(out, (any_function_t *)(function), name), (function))
#define FUNCTION(out, function) FUNCTION_AS(out, function, #function)

/* Adds zeroed RAM to the UI, or finds what was added under that name. Returns its offset. */
uint16_t member_add(output_t *out, const char *type, const char *name, size_t size, size_t count);
#define MEMBER(out, T, name) member_add(out, #T, name, sizeof(T), 0)
#define MEMBER_ARRAY(out, T, name, count) member_add(out, #T, name, sizeof(T), count)

/* That offset as C. */
const char *member_offset(const output_t *out, uint16_t offset);

#endif
