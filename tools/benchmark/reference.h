/* Follows a timeline on the host, as `fascia play` would, and checks a firmware's screens by it. */
#ifndef TOOLS_BENCHMARK_REFERENCE_H
#define TOOLS_BENCHMARK_REFERENCE_H

#include "drivers/emulator/glass.h"
#include "tools/benchmark/timeline.h"

typedef struct reference reference_t;

/* It is in the report's arena. */
reference_t *reference_start(report_t *report, const timeline_t *timeline);

/* Takes the next step. `glass` must be a screen that the host completed during it, of which there
 * is only one unless something moves, and must meet the step's expectations. */
bool reference_matches(reference_t *reference, const timeline_step_t *step, const glass_t *glass);

#endif
