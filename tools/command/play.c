#include "layouts/compiler/read/source.h"
#include "tools/command/command.h"
#include "tools/output/batch.h"
#include "tools/play/camera.h"
#include "tools/play/player.h"

#include <string.h>

static const flag_t trace_flag = {"trace", "FILE", "log every transfer on the bus", 0};
static const flag_t vcd_flag = {"vcd", "FILE", "save the bus's wires for a logic analyser", 0};
static const flag_t png_flag = {"png", "FILE", "draw the module as the script leaves it", 0};
static const flag_t gif_flag = {"gif", "FILE", "film the module while the script runs", 0};

typedef struct {
    const call_t *call;
    unsigned pitch_px;
    batch_t batch;
    rig_t rig;
    vcd_t vcd;
    camera_t camera;
    FILE *gif;
} take_t;

static FILE *stream_for(take_t *take, const flag_t *flag) {
    const char *path = call_flag(take->call, flag);
    return path != NULL ? batch_add_long(&take->batch, path) : NULL;
}

static void start_outputs(take_t *take) {
    sim_t *sim = &take->rig.sim;
    FILE *vcd = stream_for(take, &vcd_flag);
    if (vcd != NULL) {
        vcd_begin(&take->vcd, vcd, sim->emulator.panel.bus);
        sim->vcd = &take->vcd;
    }
    sim->trace = stream_for(take, &trace_flag);
    take->gif = stream_for(take, &gif_flag);
    if (take->gif != NULL) {
        camera_start(&take->camera, &take->rig, take->pitch_px, take->gif);
    }
}

static void finish_outputs(take_t *take) {
    const char *png = call_flag(take->call, &png_flag);
    rig_t *rig = &take->rig;
    if (rig->sim.vcd != NULL) {
        vcd_end(rig->sim.vcd);
    }
    /* A picture waits for the update under way, which is no part of the script's bus traffic. */
    rig->sim.trace = NULL;
    rig->sim.vcd = NULL;
    if (png != NULL || take->gif != NULL) {
        (void)rig_settle(rig);
    }
    if (take->gif != NULL) {
        batch_fail(&take->batch, call_flag(take->call, &gif_flag), camera_stop(&take->camera, rig));
    }
    if (png != NULL) {
        glass_t glass;
        batch_fail(&take->batch, png,
                   picture_write_png(rig_glass(rig, &glass), take->pitch_px, rig_now_ms(rig),
                                     batch_add(&take->batch, png)));
    }
}

static exit_t run(const call_t *call) {
    take_t *take = ARENA_NEW(report_arena(call->report), take_t, 1);
    if (strcmp(call->operands[0], "-") == 0 && strcmp(call->operands[1], "-") == 0) {
        return call_refuse(call, "the UI and the script cannot both be standard input");
    }
    if (!call_pitch(call, PICTURE_USUAL_PITCH_PX, &take->pitch_px)) {
        return EXIT_WRONG_CALL;
    }
    const model_options_t options = call_options(call);
    const lower_t *l = compile_file(call->report, call->operands[0], &options, &take->batch.inputs);
    const source_t *source =
        l != NULL ? source_read(call->report, call->operands[1], (location_t){0}) : NULL;
    const script_t *script = source != NULL ? script_read(call->report, source, l->model) : NULL;
    if (script == NULL) {
        return EXIT_WRONG_INPUT;
    }
    player_t player;
    take->call = call;
    take->batch.report = call->report;
    LIST_ADD(l->arena, take->batch.inputs, call->operands[1]);
    rig_init(&take->rig, l);
    start_outputs(take);
    const host_hooks_t hooks = player_init(&player, &take->rig, call->report, stdout);
    rig_start(&take->rig, &hooks);
    const bool passed = player_play(&player, script);
    finish_outputs(take);
    fflush(stdout);
    return batch_commit(&take->batch) && passed ? EXIT_FINE : EXIT_WRONG_INPUT;
}

const subcommand_t play_subcommand = {
    .name = "play",
    .usage = "UI.yaml SCRIPT [FLAG...]",
    .summary =
        "Run a script ('-' is standard input) against the slowest chip, on a simulated clock",
    .least_operands = 2,
    .most_operands = 2,
    .flags = (const flag_t *const[]){&module_flag, &language_flag, &trace_flag, &vcd_flag,
                                     &png_flag, &gif_flag, &pitch_flag, NULL},
    .run = run,
};
