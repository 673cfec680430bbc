#include "tools/preview/preview.h"

#include "drivers/terminal/characters.h"
#include "layouts/compiler/read/source.h"
#include "tools/command/command.h"
#include "tools/output/batch.h"
#include "tools/output/memory_stream.h"

#include <string.h>
#include <unistd.h>

static const flag_t record_flag = {"record", "FILE", "save what was done as a script that passes",
                                   0};
static const flag_t device_flag = {"device", "WIRING",
                                   "drive a real module too, such as /dev/i2c-1", 0};
static const flag_t console_flag = {"console", "LINK",
                                    "serve the console on a pseudo-terminal, at that path", 0};
static const flag_t modbus_flag = {"modbus", "LINK",
                                   "serve Modbus RTU on a pseudo-terminal, at that path", 0};

/* With no terminal: steps come from standard input, and the glass is printed after each. */
static bool run_piped(const args_t *args, preview_t *preview) {
    preview->actions = stdout;
    const bool loaded = preview_load(preview);
    preview_print_safely(report_arena(args->report),
                         (loaded ? preview->revision : preview->broken)->messages, stderr);
    if (!loaded) {
        return false;
    }
    player_t *player = &preview->revision->instances[0]->player;
    const script_line_t show = {.kind = LINE_SHOW};
    player->report = args->report;
    bool going = player_step(player, &show);
    fflush(stdout);
    if (going && isatty(STDIN_FILENO)) {
        fputs("fascia: note: no terminal to draw on; type a script, then Ctrl-D\n", stderr);
    }
    const source_t *source = going ? source_read(args->report, "-", (location_t){0}) : NULL;
    const script_t *script =
        source != NULL ? script_read(args->report, source, revision_model(preview->revision))
                       : NULL;
    going = script != NULL;
    for (size_t i = 0; going && i < script->lines.count; i++) {
        const script_line_t *line = &script->lines.at[i];
        going = player_step(player, line) && (!line_acts(line) || player_step(player, &show));
        recorder_add(&preview->recorder, line, 0);
    }
    if (preview->wiring != NULL && rig_display_failed(player->rig)) {
        report_error(args->report, (location_t){0}, "%s", preview->device.bus.error);
        return false;
    }
    return going;
}

static void write_recording(const preview_t *preview, const rig_t *like, const char *module,
                            FILE *out) {
    const char *language = preview->request.options.language;
    fprintf(out, "# Recorded by fascia preview%s%s%s%s", module ? " --module " : "",
            module ? module : "", language ? " --language " : "", language ? language : "");
    for (size_t i = 0; i < preview->request.apps.count; i++) {
        fputs(" --app ", out);
        character_print_safely(out, preview->request.apps.at[i]);
    }
    fputc('\n', out);
    recorder_write(&preview->recorder, like, out);
}

/* For the module of the flag, whatever the keys chose; but if the files are broken now, for what
 * last ran. */
static bool save_recording(const args_t *args, const preview_t *preview, const char *path) {
    const revision_request_t request = {preview->request.path, args_options(args),
                                        preview->request.apps, false};
    revision_t *fresh = revision_compile(&request, preview->revision);
    const rig_t *like = &(fresh->count > 0 ? fresh : preview->revision)->instances[0]->rig;
    const char *module =
        fresh->count > 0 ? request.options.module : like->lowered->model->panel.name;
    batch_t batch = {.report = args->report, .inputs = fresh->paths};
    write_recording(preview, like, module, batch_add(&batch, path));
    const bool saved = batch_commit(&batch);
    if (!saved) {
        report_note(args->report, (location_t){0}, "the script goes to standard output instead");
        memory_stream_t script;
        write_recording(preview, like, module, memory_stream_open(&script));
        preview_print_safely(fresh->arena, memory_stream_close(&script, fresh->arena), stdout);
    }
    revision_free(fresh);
    return saved;
}

static exit_t run(const args_t *args) {
    arena_t *arena = report_arena(args->report);
    const char *path = args->operands[0];
    const char *recording = args_flag(args, &record_flag);
    if (strcmp(path, "-") == 0) {
        return usage_error(args, "a preview follows a file, and cannot take standard input");
    }
    if (recording != NULL && is_same_file(recording, path)) {
        return usage_error(args, "'--record' would overwrite the UI");
    }
    const char *console = args_flag(args, &console_flag);
    const char *modbus = args_flag(args, &modbus_flag);
    if (console != NULL && modbus != NULL && strcmp(console, modbus) == 0) {
        return usage_error(args, "'--console' and '--modbus' need a link each");
    }
    if (source_read_bytes(args->report, path, (location_t){0}) == NULL) {
        return EXIT_BAD_INPUT;
    }
    preview_t *preview = ARENA_NEW(arena, preview_t, 1);
    const arguments_t apps = args_flag_all(args, &app_flag);
    preview->request = (revision_request_t){path, args_options(args), {apps.at, apps.count}, false};
    preview->request.options.warnings = true;
    preview->wiring = args_flag(args, &device_flag);
    preview->links.of[PROTOCOL_CONSOLE].path = console;
    preview->links.of[PROTOCOL_MODBUS].path = modbus;
    preview->recorder.arena = arena;
    bool ok;
    if (tty_open()) {
        preview_run(preview);
        tty_close();
        ok = preview->broken == NULL;
        preview_print_safely(arena, ok ? "" : preview->broken->messages, stderr);
    } else {
        ok = links_are_wanted(&preview->links) ? preview_run_headless(preview)
                                               : run_piped(args, preview);
    }
    if (recording != NULL && preview->revision != NULL) {
        ok &= save_recording(args, preview, recording);
    }
    preview_free(preview);
    return ok ? EXIT_OK : EXIT_BAD_INPUT;
}

const subcommand_t preview_subcommand = {
    .name = "preview",
    .usage = "UI.yaml [FLAG...]",
    .summary = "Run a UI live in the terminal, and follow its files as they are saved",
    .operand_count = 1,
    .flags = (const flag_t *const[]){&module_flag, &language_flag, &app_flag, &record_flag,
                                     &console_flag, &modbus_flag,
#ifdef FASCIA_LINUX_PORT
                                     &device_flag,
#endif
                                     NULL},
    .run = run,
};
