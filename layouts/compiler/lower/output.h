/* Tables under construction. Setting a field fills the struct that the preview runs, and notes the
 * same for the C that is emitted, so the two cannot differ. */
#ifndef LAYOUTS_COMPILER_LOWER_OUTPUT_H
#define LAYOUTS_COMPILER_LOWER_OUTPUT_H

#include "layouts/compiler/read/names.h"

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    TABLE_STRUCTS,
    TABLE_POINTERS, /* an array of pointers to other tables */
    TABLE_STRING,   /* bytes, written as a string */
    TABLE_BYTES,    /* bytes, written as numbers */
} table_form_t;

/* `.field = text`, or a pointer to the table `target`. In a table of bytes, a line's comment. */
typedef struct {
    const void *owner; /* the struct, the pointer or the byte */
    const char *field;
    const char *text;
    const void *target;
} note_t;

typedef struct {
    table_form_t form;
    const char *type, *name;
    const char *base; /* the first member, which pointers to this table point at; or NULL */
    const char *comment;
    uint8_t *memory;
    size_t element_size, count;
    bool is_array;
    bool is_root; /* a generated function names it */
} table_t;

/* A member of the generated struct, after the values. */
typedef struct {
    const char *type, *name;
    size_t count;  /* 0 if it is no array */
    size_t offset; /* on the host */
} member_t;

typedef struct {
    arena_t *arena;
    const char *ui_name;
    LIST_OF(table_t *) tables;
    LIST_OF(note_t) notes;
    LIST_OF(const member_t *) members;
    size_t state_bytes; /* on the host */
    names_t table_names, shared;
} output_t;

/* Zeroed. `name` is made unique. A table that nothing points at is not emitted. */
void *table_new(output_t *out, const table_t *shape) __attribute__((returns_nonnull));

/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define TABLE_OF(out, T, ...)                                                                      \
    ((T *)table_new(out, &(table_t){.type = #T, .element_size = sizeof(T), __VA_ARGS__}))
/* NOLINTEND(bugprone-macro-parentheses) */
#define TABLE(out, T, hint) TABLE_OF(out, T, .name = (hint), .count = 1)
#define TABLE_BASED(out, T, member, hint)                                                          \
    TABLE_OF(out, T, .name = (hint), .count = 1, .base = #member)
#define ARRAY(out, T, hint, length)                                                                \
    TABLE_OF(out, T, .name = (hint), .count = (length), .is_array = true)
#define POINTERS(out, T, hint, length)                                                             \
    TABLE_OF(out, T, .form = TABLE_POINTERS, .name = (hint), .count = (length), .is_array = true)

/* With a NUL after them. Equal strings share a table. `comment` may be any text. */
const uint8_t *table_string(output_t *out, const char *hint, const void *bytes, size_t length,
                            const char *comment);
uint8_t *table_bytes(output_t *out, const char *hint, size_t count);

/* Starts a new line of a table of bytes. */
void table_line(output_t *out, const uint8_t *first, const char *comment);

/* For a finished table: an earlier one with the same content if there is one, else itself. */
const void *table_share(output_t *out, const void *memory);

/* A C expression for a pointer to the table. `table_root` also makes sure that it is emitted. */
const char *table_pointer(arena_t *arena, const table_t *table);
const char *table_root(output_t *out, const void *memory);

void note_text(output_t *out, const void *owner, const char *field, const char *text);
void note_number(output_t *out, const void *owner, const char *field, long long number);
void note_pointer(output_t *out, const void *owner, const char *field, const void *target);

/* Each field is set once at most. A pointer is NULL, or to the start of a table. */
/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define SET(out, at, field, number)                                                                \
    ((at)->field = (__typeof__((at)->field))(number), note_number(out, at, #field, (at)->field))
#define SET_AS(out, at, field, value, text)                                                        \
    ((at)->field = (value), note_text(out, at, #field, text))
#define SET_SYMBOL(out, at, field, symbol) SET_AS(out, at, field, symbol, #symbol)
#define SET_TABLE(out, at, field, table)                                                           \
    ((at)->field = (table), note_pointer(out, at, #field, (at)->field))
#define SET_POINTER(out, array, index, table)                                                      \
    ((array)[index] = (table), note_pointer(out, &(array)[index], NULL, (array)[index]))
#define SET_OFFSET(out, at, field, member)                                                         \
    SET_AS(out, at, field, (uint16_t)(member)->offset, member_offset(out, member))
/* NOLINTEND(bugprone-macro-parentheses) */

/* Adds zeroed RAM to the UI, or finds what was added under that name. */
const member_t *member_add(output_t *out, const char *type, const char *name, size_t size,
                           size_t count) __attribute__((returns_nonnull));
#define MEMBER(out, T, name) member_add(out, #T, name, sizeof(T), 0)
#define MEMBER_ARRAY(out, T, name, count) member_add(out, #T, name, sizeof(T), count)
const char *member_offset(const output_t *out, const member_t *member);

#endif
