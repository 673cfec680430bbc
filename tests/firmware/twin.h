/* Takes seeded random steps in the runtime that `fascia play` uses, and writes a program that takes
 * the same steps in the generated C. */
#ifndef TESTS_FIRMWARE_TWIN_H
#define TESTS_FIRMWARE_TWIN_H

#include "layouts/compiler/lower/lower.h"

enum { TWIN_STEPS = 160 };

/* Writes twin.c, which gives a checksum after each step: on an AVR through GPIOR1 and GPIOR0, and
 * else on standard output. `sums` gets what they must be. */
void twin_write(const lower_t *l, uint64_t seed, uint32_t sums[TWIN_STEPS]);

#endif
