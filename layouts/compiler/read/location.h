/* Locations in a user's file, and loaded data that remembers its own in a hidden header. */
#ifndef LAYOUTS_COMPILER_READ_LOCATION_H
#define LAYOUTS_COMPILER_READ_LOCATION_H

#include "layouts/compiler/read/arena.h"

#include <stdint.h>

/* A user's file as UTF-8 with LF line ends, no trailing spaces, and a NUL after it. */
typedef struct {
    const char *path;
    const char *text;
    size_t length;
} source_t;

/* Bytes of a source. With no source, the message is about the call itself. */
typedef struct {
    const source_t *source;
    uint32_t offset, length;
} location_t;

/* Both count from 1; columns count characters. */
typedef struct {
    uint32_t line, column;
} position_t;

/* Where a loaded scalar stands, and where its key does. The pointer must be the loaded one. */
location_t location_of(const char *scalar);
location_t location_of_key(const char *scalar);

/* Where some bytes of a loaded scalar stand; the whole of it, if quoting hides that. */
location_t location_within(const char *scalar, size_t offset, size_t length);

/* Where the key of a loaded list stands, or that of a mapping loaded through a pointer. */
location_t location_of_collection(const void *loaded);

/* Makes a string that the calls above accept, in NFC, for text that comes from elsewhere. */
const char *located_copy(arena_t *arena, const char *text, location_t location);

/* The same with a key. The first is zeroed, and aligned for any type. */
void *located_take(arena_t *arena, size_t size, location_t location, location_t key);
const char *located_text(arena_t *arena, const char *text, location_t location, location_t key);

#endif
