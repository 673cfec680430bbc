/* Finds a location's line and column, and shows users' text safely on a terminal. */
#ifndef LAYOUTS_COMPILER_READ_EXCERPT_H
#define LAYOUTS_COMPILER_READ_EXCERPT_H

#include "layouts/compiler/read/location.h"

#include <stdio.h>

/* Positions at fixed strides through a source, so that no look-up reads far. */
const position_t *excerpt_index(arena_t *arena, const source_t *source);
position_t excerpt_position(const position_t *line_index, location_t location);

/* Control characters, no-break spaces and bad bytes come out as marks. Returns the cells taken. */
size_t excerpt_print_text(FILE *out, const char *text, size_t length);

/* The source line, or a window of it, and under it a caret between `colour` and `plain`. */
void excerpt_print(FILE *out, location_t location, uint32_t line, const char *colour,
                   const char *plain);

#endif
