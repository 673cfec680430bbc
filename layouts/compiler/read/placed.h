/* Memory that carries its place in a header, for location_of and its kin in document.h. */
#ifndef LAYOUTS_COMPILER_READ_PLACED_H
#define LAYOUTS_COMPILER_READ_PLACED_H

#include "layouts/compiler/read/document.h"

/* Zeroed, and aligned for any type. */
void *placed_take(arena_t *arena, size_t size, location_t place, location_t key);

/* In NFC. */
const char *placed_text(arena_t *arena, const char *text, location_t place, location_t key);

#endif
