#include "tools/output/memory_stream.h"

#include <stdbool.h>
#include <stdlib.h>

static void exit_unless(bool succeeded) {
    if (!succeeded) {
        fputs("fascia: error: out of memory\n", stderr);
        exit(EXIT_FAILURE);
    }
}

FILE *memory_stream_open(memory_stream_t *stream) {
    stream->file = open_memstream(&stream->bytes, &stream->length);
    exit_unless(stream->file != NULL);
    return stream->file;
}

const char *memory_stream_close(memory_stream_t *stream, arena_t *arena) {
    exit_unless(fclose(stream->file) == 0);
    const char *text = arena_copy(arena, stream->bytes, stream->length);
    free(stream->bytes);
    return text;
}
