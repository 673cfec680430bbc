/* A stream that collects what is written to it. If memory runs out, the program exits. */
#ifndef TOOLS_OUTPUT_MEMORY_STREAM_H
#define TOOLS_OUTPUT_MEMORY_STREAM_H

#include "layouts/compiler/read/arena.h"

#include <stdio.h>

/* It must not move while it is open. */
typedef struct {
    FILE *file;
    char *bytes;
    size_t length;
} memory_stream_t;

FILE *memory_stream_open(memory_stream_t *stream);

/* Returns what was written, in the arena, with a zero after it. `length` stays valid. */
const char *memory_stream_close(memory_stream_t *stream, arena_t *arena);

#endif
