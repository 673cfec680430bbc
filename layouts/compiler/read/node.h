/* One node of a YAML tree. */
#ifndef LAYOUTS_COMPILER_READ_NODE_H
#define LAYOUTS_COMPILER_READ_NODE_H

#include "layouts/compiler/read/report.h"

typedef enum { NODE_SCALAR, NODE_LIST, NODE_MAPPING } node_kind_t;

/* An alias is a copy of the node that it names, and shares its children. */
typedef struct node {
    struct node *next;
    union {
        const char *text;   /* of a scalar */
        struct node *first; /* of a list; a mapping's keys and values take turns */
    };
    uint32_t offset, length;
    node_kind_t kind;
    bool is_plain;  /* a scalar without quotes */
    bool is_flow;   /* a collection in brackets or braces */
    bool is_faulty; /* has had its error */
} node_t;

static inline location_t node_location(const source_t *source, const node_t *node) {
    return (location_t){source, node->offset, node->length};
}

/* Nothing was written, not even quotes. */
static inline bool node_is_blank(const node_t *node) {
    return node->kind == NODE_SCALAR && node->is_plain && *node->text == '\0';
}

#endif
