/* A script as timed steps, which both a firmware's table and the host can follow. */
#ifndef TOOLS_BENCHMARK_TIMELINE_H
#define TOOLS_BENCHMARK_TIMELINE_H

#include "layouts/compiler/lower/lower.h"
#include "tools/play/script.h"

typedef struct {
    const script_line_t *line; /* an event or a `set`; NULL if time only passes */
    uint32_t then_ms;
    LIST_OF(const script_line_t *) expected_texts; /* once that time has passed */
} timeline_step_t;

/* The first step lets the module start. */
typedef struct {
    const lower_t *lowered;
    LIST_OF(timeline_step_t) steps;
    uint32_t tick_ms; /* each step takes a whole number of ticks, 255 at most */
} timeline_t;

/* NULL after errors, or if the script does not pass on the host. */
const timeline_t *timeline_read(report_t *report, const char *ui_path, const char *script_path);

/* The C that examples/bench/main.c includes: the steps, and a stub for each callback. */
void timeline_emit(const timeline_t *timeline, FILE *out);

#endif
