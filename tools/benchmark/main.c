/* The program behind tools/bench. */
#include "tools/benchmark/avr_sim.h"
#include "tools/benchmark/measure.h"
#include "tools/benchmark/serial_calls.h"

#include <inttypes.h>
#include <string.h>

static const char usage[] = "usage: benchmark steps UI.yaml SCRIPT\n"
                            "       benchmark measure|profile UI.yaml SCRIPT CHIP FIRMWARE.elf\n"
                            "       benchmark console|modbus FIRMWARE.elf <REQUESTS\n";

static void print(const char *name, uint64_t value) {
    printf("%s %" PRIu64 "\n", name, value);
}

/* The mean of so many, rounded up. */
static uint64_t mean_us(uint64_t cycles, uint64_t count) {
    const uint64_t divisor = (count > 0 ? count : 1) * AVR_CYCLES_PER_US;
    return (cycles + divisor - 1) / divisor;
}

static void print_results(const results_t *results) {
    print("flash_bytes", results->flash_bytes);
    print("ram_bytes", results->static_ram_bytes + results->stack_bytes);
    print("lcd_bytes", results->lcd_bytes);
    print("least_lcd_bytes", results->least_lcd_bytes);
    print("clears", results->clears);
    print("longest_call_us", mean_us(results->longest_call_cycles, 1));
    print("worst_latency_us", mean_us(results->worst_latency_cycles, 1));
    print("busy_cpu_us", mean_us(results->busy_cycles, 1));
    print("idle_poll_us", mean_us(results->idle_cycles, results->idle_calls));
    print("stack_bytes", results->stack_bytes);
    print("event_cpu_us", mean_us(results->busy_cycles, results->events));
}

/* An address, its cycles in calls that did work, and its cycles in the longest call. */
static void print_profile(const results_t *results) {
    for (unsigned word = 0; word < PROFILE_WORDS; word++) {
        const uint32_t busy = results->busy.cycles[word];
        const uint32_t longest = results->longest_call.cycles[word];
        if (busy > 0 || longest > 0) {
            printf("%08u %" PRIu32 " %" PRIu32 "\n", word * 2, busy, longest);
        }
    }
}

static bool run(report_t *report, char **argv) {
    const timeline_t *timeline = timeline_read(report, argv[2], argv[3]);
    if (timeline == NULL) {
        return false;
    }
    if (strcmp(argv[1], "steps") == 0) {
        timeline_emit(timeline, stdout);
        return true;
    }
    results_t *results = ARENA_NEW(report_arena(report), results_t, 1);
    if (!measure(report, timeline, argv[4], argv[5], results)) {
        return false;
    }
    (strcmp(argv[1], "measure") == 0 ? print_results : print_profile)(results);
    return true;
}

int main(int argc, char **argv) {
    if (argc == 3 && (strcmp(argv[1], "console") == 0 || strcmp(argv[1], "modbus") == 0)) {
        const uint64_t cycles =
            longest_serial_call(argv[2], strcmp(argv[1], "console") == 0, stdin);
        print("longest_call_us", mean_us(cycles, 1));
        return cycles > 0 && fflush(stdout) == 0 ? 0 : 1;
    }
    if (!(argc == 4 && strcmp(argv[1], "steps") == 0) &&
        !(argc == 6 && (strcmp(argv[1], "measure") == 0 || strcmp(argv[1], "profile") == 0))) {
        fputs(usage, stderr);
        return 2;
    }
    arena_t *arena = arena_new();
    const bool passed = run(report_new(arena, stderr), argv);
    arena_free(arena);
    return passed && fflush(stdout) == 0 ? 0 : 1;
}
