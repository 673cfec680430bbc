/* Runs a timeline's firmware under simavr, checks its screens, and counts what they cost. */
#ifndef TOOLS_BENCHMARK_MEASURE_H
#define TOOLS_BENCHMARK_MEASURE_H

#include "tools/benchmark/timeline.h"

enum { PROFILE_WORDS = 0x8000 };

/* Cycles by the word address of the instruction. */
typedef struct {
    uint32_t cycles[PROFILE_WORDS];
} profile_t;

/* The longest call and the RAM are of the whole run; the rest starts after the first frame. A call
 * is idle if it and the call before it both allowed a rest, and it sent nothing. */
typedef struct {
    uint64_t flash_bytes, static_ram_bytes, stack_bytes;
    uint64_t lcd_bytes, least_lcd_bytes, clears;
    uint64_t longest_call_cycles, worst_latency_cycles, busy_cycles;
    uint64_t idle_cycles, idle_calls;
    uint64_t events;
    profile_t busy, longest_call;
} results_t;

/* False after an error: a crash, a violation, or a wrong screen. `results` must be zeroed. */
bool measure(report_t *report, const timeline_t *timeline, const char *chip, const char *elf_path,
             results_t *results);

#endif
