/* A YAML file as a tree with positions, within stated limits. */
#ifndef LAYOUTS_COMPILER_READ_TREE_H
#define LAYOUTS_COMPILER_READ_TREE_H

#include "layouts/compiler/read/node.h"

/* All of these count what aliases stand for, too. */
enum {
    TREE_MAX_DEPTH = 100,
    TREE_MAX_NODES = 2000000,
    TREE_MAX_COLLECTIONS = 250000,
    TREE_MAX_TEXT_MB = 32,
};

/* Past this many errors in one file, reading on would only take time. */
enum { TREE_MAX_ERRORS = 10 * REPORT_MAX_SHOWN };

/* The nodes live in `scratch`. NULL after an error that ends the reading; after a lesser one the
 * tree is still worth checking. */
const node_t *tree_read(report_t *report, arena_t *scratch, const source_t *source);

#endif
