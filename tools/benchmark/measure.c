#include "tools/benchmark/measure.h"

#include "tools/benchmark/avr_sim.h"
#include "tools/benchmark/marks.h"
#include "tools/benchmark/min_bytes.h"
#include "tools/benchmark/reference.h"

#include <string.h>

enum { GPIOR0 = 0x3E, LONGEST_SILENCE_CYCLES = 100000 * AVR_CYCLES_PER_US };

typedef struct {
    uint32_t word, cycles;
} sample_t;

typedef struct {
    report_t *report;
    const timeline_t *timeline;
    results_t *results;
    reference_t *reference;
    avr_sim_t sim;
    size_t steps_begun;
    uint64_t call_cycle, step_cycle, byte_cycle, mark_cycle;
    LIST_OF(sample_t) call; /* the instructions of the call under way */
    bool resting, event_pending, finished;
    chip_t last_chip; /* both as they were at the last rest */
    glass_t last_glass;
} run_t;

static bool counting(const run_t *run) {
    return run->steps_begun > 1;
}

static void count_byte(void *context, const emulator_t *emulator, instruction_t instruction,
                       uint64_t at_ns) {
    (void)emulator;
    (void)at_ns;
    run_t *run = context;
    run->byte_cycle = avr_sim_cycles(&run->sim);
    run->resting = false;
    if (counting(run)) {
        run->results->lcd_bytes++;
        run->results->clears +=
            instruction.kind == INSTRUCTION_CLEAR || instruction.kind == INSTRUCTION_HOME;
    }
}

static void raise_to(uint64_t *most, uint64_t candidate) {
    *most = candidate > *most ? candidate : *most;
}

static void add_call(const run_t *run, profile_t *profile) {
    for (size_t i = 0; i < run->call.count; i++) {
        profile->cycles[run->call.at[i].word % PROFILE_WORDS] += run->call.at[i].cycles;
    }
}

static void end_frame(run_t *run) {
    results_t *results = run->results;
    if (counting(run)) {
        results->least_lcd_bytes += min_bytes(&run->last_chip, &run->sim.emulator.chip);
    }
    if (run->event_pending && run->byte_cycle > run->step_cycle) {
        raise_to(&results->worst_latency_cycles, run->byte_cycle - run->step_cycle);
    }
    run->event_pending = false;
    run->last_chip = run->sim.emulator.chip;
    avr_sim_glass(&run->sim, &run->last_glass);
}

static void end_call(run_t *run, bool rests) {
    results_t *results = run->results;
    const uint64_t cycles = avr_sim_cycles(&run->sim) - run->call_cycle;
    const bool idle = run->resting && rests;
    if (cycles > results->longest_call_cycles) {
        results->longest_call_cycles = cycles;
        memset(&results->longest_call, 0, sizeof results->longest_call);
        add_call(run, &results->longest_call);
    }
    if (counting(run) && idle) {
        results->idle_cycles += cycles;
        results->idle_calls++;
    } else if (counting(run)) {
        results->busy_cycles += cycles;
        add_call(run, &results->busy);
    }
    if (idle) {
        avr_sim_skip_us(&run->sim, REST_US); /* which only shortens the simulation */
    } else if (rests) {
        end_frame(run);
    }
    run->resting = rests;
}

static bool end_step(run_t *run) {
    return run->steps_begun == 0 ||
           reference_matches(run->reference, &run->timeline->steps.at[run->steps_begun - 1],
                             &run->last_glass);
}

static bool begin_step(run_t *run) {
    if (run->steps_begun == run->timeline->steps.count) {
        report_error(run->report, (location_t){0}, "the firmware has more steps than the script");
        return false;
    }
    const script_line_t *line = run->timeline->steps.at[run->steps_begun++].line;
    run->step_cycle = avr_sim_cycles(&run->sim);
    run->event_pending = line != NULL && line->kind == LINE_EVENT;
    run->results->events += run->event_pending;
    return true;
}

static bool take_mark(run_t *run, uint8_t mark) {
    run->mark_cycle = avr_sim_cycles(&run->sim);
    if (mark == MARK_BUSY || mark == MARK_REST) {
        end_call(run, mark == MARK_REST);
        return true;
    }
    run->call_cycle = run->mark_cycle;
    run->call.count = 0;
    run->finished = mark == MARK_FINISH;
    return mark == MARK_POLL || (end_step(run) && (run->finished || begin_step(run)));
}

static bool run_to_finish(run_t *run) {
    uint8_t *mark = avr_sim_memory(&run->sim) + GPIOR0;
    while (!run->finished) {
        const uint32_t word = avr_sim_program_counter(&run->sim) / 2;
        const uint64_t cycle = avr_sim_cycles(&run->sim);
        if (!avr_sim_step(&run->sim) || cycle - run->mark_cycle > LONGEST_SILENCE_CYCLES) {
            report_error(run->report, (location_t){0}, "the firmware crashed or hung at 0x%x",
                         word * 2);
            return false;
        }
        LIST_ADD(report_arena(run->report), run->call,
                 (sample_t){word, (uint32_t)(avr_sim_cycles(&run->sim) - cycle)});
        const uint8_t written = *mark;
        *mark = MARK_NONE;
        if (written != MARK_NONE && !take_mark(run, written)) {
            return false;
        }
    }
    return true;
}

bool measure(report_t *report, const timeline_t *timeline, const char *chip, const char *elf_path,
             results_t *results) {
    run_t *run = ARENA_NEW(report_arena(report), run_t, 1);
    *run = (run_t){.report = report, .timeline = timeline, .results = results};
    if (!avr_sim_open_chip(&run->sim, chip, elf_path, &timeline->lowered->model->panel)) {
        report_error(report, (location_t){0}, "'%s' is no firmware for an %s", elf_path, chip);
        return false;
    }
    run->reference = reference_start(report, timeline);
    run->sim.emulator.on_instruction = count_byte;
    run->sim.emulator.context = run;
    if (run_to_finish(run) && run->steps_begun != timeline->steps.count) {
        report_error(report, (location_t){0}, "the firmware has fewer steps than the script");
    }
    if (run->sim.emulator.violations.count > 0) {
        report_error(report, (location_t){0}, "the module's rules were breached %s",
                     run->sim.emulator.violations.first.message);
    }
    results->flash_bytes = run->sim.flash_bytes;
    results->static_ram_bytes = run->sim.static_ram_bytes;
    results->stack_bytes = run->sim.peak_stack_bytes;
    avr_sim_close(&run->sim);
    return report_errors(report) == 0;
}
