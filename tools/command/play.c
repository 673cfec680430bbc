#include "layouts/compiler/read/source.h"
#include "tools/command/command.h"
#include "tools/output/batch.h"
#include "tools/play/gif_capture.h"
#include "tools/play/player.h"

#include <string.h>

static const flag_t trace_flag = {"trace", "FILE", "log every transfer on the bus", 0};
static const flag_t vcd_flag = {"vcd", "FILE", "save the bus's wires for a logic analyser", 0};
static const flag_t png_flag = {"png", "FILE", "draw the module as the script leaves it", 0};
static const flag_t gif_flag = {"gif", "FILE", "film the module while the script runs", 0};

typedef struct {
    const args_t *args;
    unsigned pitch_px;
    batch_t batch;
    rig_t rig;
    vcd_t vcd;
    gif_capture_t capture;
    FILE *gif;
} playback_t;

static FILE *stream_for(playback_t *playback, const flag_t *flag) {
    const char *path = args_flag(playback->args, flag);
    return path != NULL ? batch_add_long(&playback->batch, path) : NULL;
}

static void start_outputs(playback_t *playback) {
    sim_t *sim = &playback->rig.sim;
    FILE *vcd = stream_for(playback, &vcd_flag);
    if (vcd != NULL) {
        vcd_begin(&playback->vcd, vcd, sim->emulator.panel.bus);
        sim->vcd = &playback->vcd;
    }
    sim->trace = stream_for(playback, &trace_flag);
    playback->gif = stream_for(playback, &gif_flag);
    if (playback->gif != NULL) {
        gif_capture_start(&playback->capture, &playback->rig, playback->pitch_px, playback->gif);
    }
}

static void finish_outputs(playback_t *playback) {
    const char *png = args_flag(playback->args, &png_flag);
    rig_t *rig = &playback->rig;
    if (rig->sim.vcd != NULL) {
        vcd_end(rig->sim.vcd);
    }
    /* A picture waits for the update under way, which is no part of the script's bus traffic. */
    rig->sim.trace = NULL;
    rig->sim.vcd = NULL;
    if (png != NULL || playback->gif != NULL) {
        (void)rig_settle(rig);
    }
    if (playback->gif != NULL) {
        batch_fail(&playback->batch, args_flag(playback->args, &gif_flag),
                   gif_capture_stop(&playback->capture, rig));
    }
    if (png != NULL) {
        glass_t glass;
        batch_fail(&playback->batch, png,
                   picture_write_png(rig_glass(rig, &glass), playback->pitch_px, rig_now_ms(rig),
                                     batch_add(&playback->batch, png)));
    }
}

/* False after an error. */
static bool add_app(playback_t *playback) {
    const arguments_t sources = args_flag_all(playback->args, &app_flag);
    if (sources.count == 0) {
        return true;
    }
    app_build_t build = {.report = playback->args->report,
                         .sources = {sources.at, sources.count},
                         .messages = stderr,
                         .inputs = &playback->batch.inputs};
    const app_program_t *program = app_build(&build, playback->rig.lowered);
    playback->rig.app = program != NULL ? app_new(program) : NULL;
    return program != NULL;
}

static exit_t run(const args_t *args) {
    playback_t *playback = ARENA_NEW(report_arena(args->report), playback_t, 1);
    if (strcmp(args->operands[0], "-") == 0 && strcmp(args->operands[1], "-") == 0) {
        return usage_error(args, "the UI and the script cannot both be standard input");
    }
    if (!args_pitch(args, PICTURE_DEFAULT_PITCH_PX, &playback->pitch_px)) {
        return EXIT_USAGE;
    }
    const model_options_t options = args_options(args);
    const lower_t *l =
        compile_file(args->report, args->operands[0], &options, &playback->batch.inputs);
    const source_t *source =
        l != NULL ? source_read(args->report, args->operands[1], (location_t){0}) : NULL;
    const script_t *script = source != NULL ? script_read(args->report, source, l->model) : NULL;
    if (script == NULL) {
        return EXIT_BAD_INPUT;
    }
    player_t player;
    playback->args = args;
    playback->batch.report = args->report;
    LIST_ADD(l->arena, playback->batch.inputs, args->operands[1]);
    rig_init(&playback->rig, l);
    if (!add_app(playback)) {
        return EXIT_BAD_INPUT;
    }
    start_outputs(playback);
    const host_hooks_t hooks = player_init(&player, &playback->rig, args->report, stdout);
    rig_start(&playback->rig, &hooks);
    const bool passed = player_play(&player, script);
    finish_outputs(playback);
    rig_stop(&playback->rig);
    fflush(stdout);
    return batch_commit(&playback->batch) && passed ? EXIT_OK : EXIT_BAD_INPUT;
}

const subcommand_t play_subcommand = {
    .name = "play",
    .usage = "UI.yaml SCRIPT [FLAG...]",
    .summary =
        "Run a script ('-' is standard input) against the slowest chip, on a simulated clock",
    .operand_count = 2,
    .flags = (const flag_t *const[]){&module_flag, &language_flag, &app_flag, &trace_flag,
                                     &vcd_flag, &png_flag, &gif_flag, &pitch_flag, NULL},
    .run = run,
};
