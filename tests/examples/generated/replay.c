/* Usage: PROGRAM UI.yaml SCRIPT MODULE TRACE. Plays the script against the generated C that it is
 * linked with. The YAML serves only to read the script and to print the glass. */
#include "firmware.h"
#include "layouts/compiler/compiler.h"
#include "layouts/compiler/read/source.h"
#include "tools/play/player.h"

enum { NS_PER_US = 1000, NS_PER_MS = 1000000, MAX_POLLS = 100000 };

static rig_t rig;

static uint64_t poll_for_sleep_us(void) {
    const uint32_t sleep_us = firmware_poll();
    return sleep_us > 0 ? sleep_us : 1;
}

static void run_ms(uint32_t ms) {
    const uint64_t end_ns = rig.sim.now_ns + (uint64_t)ms * NS_PER_MS;
    do {
        const uint64_t sleep_us = poll_for_sleep_us();
        const uint64_t left_ns = end_ns > rig.sim.now_ns ? end_ns - rig.sim.now_ns : 0;
        const uint64_t left_us = (left_ns + NS_PER_US - 1) / NS_PER_US;
        sim_advance_us(&rig.sim, sleep_us < left_us ? sleep_us : left_us);
    } while (rig.sim.now_ns < end_ns);
}

static bool settle(void) {
    for (int polls = 0; polls < MAX_POLLS; polls++) {
        const uint64_t sleep_us = poll_for_sleep_us();
        if (firmware_settled()) {
            return true;
        }
        sim_advance_us(&rig.sim, sleep_us);
    }
    return false;
}

static bool show(void) {
    glass_t glass;
    sim_trace_mark(&rig.sim, "show");
    glass_print(rig_glass(&rig, &glass), &rig.hints, stdout);
    return true;
}

static bool step(const script_line_t *line, uint32_t *pace_ms) {
    switch (line->kind) {
    case LINE_EVENT:
        for (int32_t i = 0; i < line->number && firmware_post(line->event); i++) {
            run_ms(*pace_ms);
        }
        return true;
    case LINE_PACE:
        *pace_ms = (uint32_t)line->number;
        return true;
    case LINE_WAIT:
        run_ms((uint32_t)line->number);
        return true;
    case LINE_SET:
        return firmware_set(line->value.value->id, line->number, line->text);
    case LINE_EXPECT_VALUE:
    case LINE_EXPECT_ACTION:
    case LINE_EXPECT_TEXT:
        return settle();
    case LINE_SHOW:
        return settle() && show();
    default:
        return false;
    }
}

static bool replay(const lower_t *l, const script_t *script, FILE *trace) {
    rig_init(&rig, l);
    rig.sim.trace = trace;
    firmware_init(&rig.sim.board);
    uint32_t pace_ms = PLAYER_DEFAULT_PACE_MS;
    bool going = settle();
    for (size_t i = 0; going && i < script->lines.count; i++) {
        going = step(&script->lines.at[i], &pace_ms);
    }
    return going && rig.sim.emulator.violations.count == 0;
}

int main(int argc, char **argv) {
    FILE *trace = argc == 5 ? fopen(argv[4], "w") : NULL;
    if (trace == NULL) {
        return 2;
    }
    arena_t *arena = arena_new();
    report_t *report = report_new(arena, stderr);
    const lower_t *l = compile_file(report, argv[1], &(model_options_t){.module = argv[3]}, NULL);
    const source_t *source = l != NULL ? source_read(report, argv[2], (location_t){0}) : NULL;
    const script_t *script = source != NULL ? script_read(report, source, l->model) : NULL;
    const bool played = script != NULL && replay(l, script, trace);
    arena_free(arena);
    return fclose(trace) == 0 && played ? 0 : 1;
}
