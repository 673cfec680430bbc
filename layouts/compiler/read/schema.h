/* Declares each key of a YAML mapping once. The struct that the mapping is loaded into, the
 * libcyaml schema and the JSON Schema all follow from one list:
 *
 *     #define LAMP_KEYS(KEY)                                       \
 *         KEY(SCALAR, color, "Help for editors", .words = colors)  \
 *         KEY(LIST, bulbs, bulb, "Help for editors", .required = true)
 *     SCHEMA_STRUCT(lamp, LAMP_KEYS);   declares lamp_t
 *     SCHEMA_TABLE(lamp, LAMP_KEYS)     defines lamp_keys()
 *
 *     KEY(SCALAR, name, help)            const char *name
 *     KEY(FLAG, name, help)              the same, and an editor offers true and false
 *     KEY(SCALARS, name, help)           const char **name, and name_count
 *     KEY(MAPPING, name, of, help)       const of_t *name
 *     KEY(LIST, name, of, help)          const of_t *name, and name_count
 *     KEY(TYPED_LIST, name, of, help)    const of_t **name, and name_count: see schema_type_t
 *     KEY(INLINE, name, of)              of_t name, whose keys are written in this mapping
 *
 * The options of schema_key_t may follow the help. A key that the file leaves out is NULL. */
#ifndef LAYOUTS_COMPILER_READ_SCHEMA_H
#define LAYOUTS_COMPILER_READ_SCHEMA_H

#include "layouts/compiler/read/document.h"
#include "layouts/compiler/read/json_schema.h"

typedef struct schema_table schema_table_t;
typedef const schema_table_t *schema_keys_t(void);

typedef struct {
    const char *member, *help;
    size_t offset, count_offset; /* only a list has a count */
    schema_keys_t *of;           /* NULL for scalars */
    bool is_inline, is_typed;

    /* Options. */
    bool required;
    bool shared;              /* it applies to the types that ask for it */
    const char *name;         /* in YAML, where C does not allow it as the member's name */
    const char *offers;       /* words that an editor offers, separated by spaces */
    const char *const *words; /* the same, from the reader's list that ends with NULL */
    const char *(*word_at)(size_t index); /* the same; NULL past the end, and "" is skipped */
    const char *only_for;                 /* the types that it applies to, separated by spaces */
} schema_key_t;

/* The keys that one `type` adds to a mapping. Where several types have an own key of one name, they
 * must give it one shape; an editor shows the first one's help and the words of all. */
typedef struct {
    const char *shared; /* the mapping's shared keys that it takes, separated by spaces */
    schema_keys_t *own; /* NULL for none */
} schema_type_t;

struct schema_table {
    const schema_key_t *keys;
    size_t count, struct_size;
};

/* NOLINTBEGIN(bugprone-macro-parentheses) */
/* clang-format off */
#define SCHEMA_MEMBER(shape, ...)              SCHEMA_MEMBER_##shape(__VA_ARGS__)
#define SCHEMA_MEMBER_SCALAR(m, ...)           const char *m;
#define SCHEMA_MEMBER_FLAG(m, ...)             const char *m;
#define SCHEMA_MEMBER_SCALARS(m, ...)          const char **m; size_t m##_count;
#define SCHEMA_MEMBER_MAPPING(m, type, ...)    const struct type *m;
#define SCHEMA_MEMBER_LIST(m, type, ...)       const struct type *m; size_t m##_count;
#define SCHEMA_MEMBER_TYPED_LIST(m, type, ...) const struct type **m; size_t m##_count;
#define SCHEMA_MEMBER_INLINE(m, type)          struct type m;

#define SCHEMA_ROW(shape, m, ...) \
    {.member = #m, .offset = offsetof(self_t, m), SCHEMA_ROW_##shape(m, __VA_ARGS__)},
#define SCHEMA_ROW_SCALAR(m, ...)        .help = __VA_ARGS__
#define SCHEMA_ROW_FLAG(m, ...)          .offers = "true false", .help = __VA_ARGS__
#define SCHEMA_ROW_SCALARS(m, ...)       .count_offset = offsetof(self_t, m##_count), .help = __VA_ARGS__
#define SCHEMA_ROW_MAPPING(m, type, ...) .of = type##_keys, .help = __VA_ARGS__
#define SCHEMA_ROW_LIST(m, type, ...)    .of = type##_keys, SCHEMA_ROW_SCALARS(m, __VA_ARGS__)
#define SCHEMA_ROW_TYPED_LIST(m, ...)    .is_typed = true, SCHEMA_ROW_LIST(m, __VA_ARGS__)
#define SCHEMA_ROW_INLINE(m, type)       .of = type##_keys, .is_inline = true
/* clang-format on */

#define SCHEMA_STRUCT(type, KEYS)                                                                  \
    schema_keys_t type##_keys;                                                                     \
    typedef struct type {                                                                          \
        location_t place;                                                                          \
        KEYS(SCHEMA_MEMBER)                                                                        \
    } type##_t

#define SCHEMA_TABLE(type, KEYS)                                                                   \
    const schema_table_t *type##_keys(void) {                                                      \
        typedef type##_t self_t;                                                                   \
        static const schema_key_t keys[] = {KEYS(SCHEMA_ROW)};                                     \
        static const schema_table_t table = {keys, sizeof keys / sizeof *keys, sizeof(self_t)};    \
        return &table;                                                                             \
    }

/* Both, for keys that only one source file reads. */
#define SCHEMA_DEFINE(type, KEYS)                                                                  \
    SCHEMA_STRUCT(type, KEYS);                                                                     \
    SCHEMA_TABLE(type, KEYS)
/* NOLINTEND(bugprone-macro-parentheses) */

typedef struct schema schema_t;

/* Lives in the report's arena. */
schema_t *schema_new(report_t *report);

/* Makes `name` a `type` of a TYPED_LIST's entries. Add every type before any call below. */
void schema_add_type(schema_t *schema, schema_keys_t *keys, const char *name, schema_type_t type);

/* A mapping with no key given, in place of a loaded one. */
void *schema_blank(schema_t *schema, schema_keys_t *keys);

/* For document_load, and for json_schema_write with schema_describe and the schema as context. */
const cyaml_schema_value_t *schema_for_cyaml(schema_t *schema, schema_keys_t *top);
json_schema_describer_t schema_describe;

/* Reports each key in `loaded` that does not apply to the type `name`, which the message calls
 * `what`. Returns the struct of the type's own keys; NULL if it has none. */
const void *schema_apply_type(schema_t *schema, schema_keys_t *keys, const void *loaded,
                              const char *name, const char *what);

#endif
