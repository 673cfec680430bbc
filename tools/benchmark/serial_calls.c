#include "tools/benchmark/serial_calls.h"

#include "tools/benchmark/avr_sim.h"
#include "tools/benchmark/marks.h"

#include <stdlib.h>
#include <string.h>

enum { MARK_ADDRESS = 0x3E, CONSOLE_JUMPER = 4, REQUEST_BYTES = 64 };
enum { START_MS = 150, ANSWER_MS = 120, SAVE_MS = 2500, CYCLES_PER_MS = 1000 * AVR_CYCLES_PER_US };

typedef struct {
    avr_sim_t sim;
    uint64_t call_cycle, longest_cycles;
} timing_t;

static bool time_calls(timing_t *timing, uint64_t ms) {
    avr_sim_t *sim = &timing->sim;
    uint8_t *mark = &avr_sim_memory(sim)[MARK_ADDRESS];
    for (const uint64_t end = avr_sim_cycles(sim) + ms * CYCLES_PER_MS;
         avr_sim_cycles(sim) < end;) {
        if (!avr_sim_step(sim)) {
            return false;
        }
        const uint64_t cycles = avr_sim_cycles(sim) - timing->call_cycle;
        if (*mark == MARK_POLL) {
            timing->call_cycle = avr_sim_cycles(sim);
        } else if (*mark == MARK_BUSY && cycles > timing->longest_cycles) {
            timing->longest_cycles = cycles;
        }
        *mark = MARK_NONE;
    }
    return true;
}

static void send_frame(avr_sim_t *sim, const char *hex) {
    for (char *end;; hex = end) {
        const uint8_t byte = (uint8_t)strtoul(hex, &end, 16);
        if (end == hex) {
            return;
        }
        avr_sim_send(sim, &byte, 1);
    }
}

static bool answers_each(timing_t *timing, bool is_console, FILE *requests, FILE *answers) {
    for (char line[REQUEST_BYTES]; fgets(line, sizeof line, requests) != NULL;) {
        const long before = ftell(answers);
        (is_console ? avr_sim_type : send_frame)(&timing->sim, line);
        if (!time_calls(timing, ANSWER_MS) || ftell(answers) == before) {
            fprintf(stderr, "benchmark: no answer to %s", line);
            return false;
        }
    }
    return true;
}

uint64_t longest_serial_call(const char *elf_path, bool is_console, FILE *requests) {
    static timing_t timing;
    const panel_t panel = panel_plain(4, 20, CONTROLLER_HD44780, BUS_PARALLEL4);
    FILE *answers = tmpfile();
    if (answers == NULL || !avr_sim_open(&timing.sim, elf_path, &panel)) {
        fprintf(stderr, "benchmark: cannot run %s\n", elf_path);
        return 0;
    }
    avr_sim_drive(&timing.sim, 'C', CONSOLE_JUMPER, !is_console);
    avr_sim_listen(&timing.sim, answers);
    const bool ran = time_calls(&timing, START_MS) &&
                     answers_each(&timing, is_console, requests, answers) &&
                     time_calls(&timing, SAVE_MS);
    avr_sim_close(&timing.sim);
    fclose(answers);
    return ran ? timing.longest_cycles : 0;
}
