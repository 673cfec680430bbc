/* Checks a tree against a libcyaml schema. */
#ifndef LAYOUTS_COMPILER_READ_VALIDATE_H
#define LAYOUTS_COMPILER_READ_VALIDATE_H

#include "layouts/compiler/read/tree.h"

#include <cyaml/cyaml.h>

/* Keys at the top of a file that start so are left alone: a place to keep anchors. */
#define IGNORED_KEY_PREFIX "x-"

/* A node that fits its schema, with aliases and merges resolved. */
typedef struct valid {
    const node_t *node;
    const node_t *key;                 /* for a list's entry, the list's */
    const cyaml_schema_field_t *field; /* NULL outside a mapping */
    struct valid *first, *next;
} valid_node_t;

/* Reports all that does not fit, and returns NULL if anything does not. */
const valid_node_t *validate_tree(report_t *report, arena_t *scratch, const source_t *source,
                                  const node_t *root, const cyaml_schema_value_t *schema);

#endif
