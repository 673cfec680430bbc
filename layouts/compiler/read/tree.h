/* A YAML file as a tree with positions, within stated limits. */
#ifndef LAYOUTS_COMPILER_READ_TREE_H
#define LAYOUTS_COMPILER_READ_TREE_H

#include "layouts/compiler/read/report.h"

/* All of these count what aliases stand for, too. */
enum {
    TREE_MAX_DEPTH = 100,
    TREE_MAX_NODES = 2000000,
    TREE_MAX_COLLECTIONS = 250000,
    TREE_MAX_TEXT_MB = 32,
};

/* Past this many errors in one file, reading on would only take time. */
enum { TREE_MAX_ERRORS = 10 * REPORT_MAX_SHOWN };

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

/* The nodes live in `scratch`. NULL after an error that ends the reading; after a lesser one the
 * tree is still worth checking. */
const node_t *tree_read(report_t *report, arena_t *scratch, const source_t *source);

static inline location_t node_place(const source_t *source, const node_t *node) {
    return (location_t){source, node->offset, node->length};
}

/* Nothing was written, not even quotes. */
static inline bool node_is_blank(const node_t *node) {
    return node->kind == NODE_SCALAR && node->is_plain && *node->text == '\0';
}

#endif
