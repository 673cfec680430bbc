/* The fewest bytes that change one screen into another, from the controller's state alone. */
#ifndef TOOLS_BENCHMARK_MIN_BYTES_H
#define TOOLS_BENCHMARK_MIN_BYTES_H

#include "drivers/emulator/chip.h"

/* A byte for each changed cell or glyph row; an address for each run of them, unless the counter
 * stood at its start; a byte if the display or its cursor was switched, and an address to put a
 * cursor that shows in its place. Both chips are in two-line mode. */
unsigned min_bytes(const chip_t *before, const chip_t *after);

#endif
