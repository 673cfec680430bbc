#include "embedded/exported_files.h"
#include "layouts/compiler/emit/emit.h"
#include "tools/command/command.h"
#include "tools/export/folder.h"
#include "tools/export/sketch.h"
#include "tools/output/memory_stream.h"

#include <string.h>

static const flag_t output_flag = {"output", "DIR", "the library's folder", 'o'};
static const flag_t plain_flag = {"plain", NULL, "write only C sources and headers, for any IDE",
                                  0};

static void write_properties(const lower_t *l, FILE *out) {
    const char *name = l->model->name;
    fprintf(out,
            "name=%s_ui\nversion=" FASCIA_VERSION "\nauthor=Fascia\nmaintainer=Fascia\n"
            "sentence=The user interface '%s', with the Fascia runtime.\n"
            "paragraph=Made by fascia export: edit the YAML.\n"
            "category=Display\nurl=\narchitectures=*\nincludes=%s_ui.h\n",
            name, name, name);
}

static void put_written(folder_t *folder, const char *name, const lower_t *l,
                        void (*write)(const lower_t *l, FILE *out), if_changed_t if_changed) {
    memory_stream_t stream;
    write(l, memory_stream_open(&stream));
    const char *bytes = memory_stream_close(&stream, l->arena);
    folder_put(folder, name, bytes, stream.length, if_changed);
}

/* The sources lie side by side, with a prefix, as some IDEs keep all objects in one folder. */
static void put_runtime(folder_t *folder, arena_t *arena, const char *sources, bool with_ports) {
    for (const embedded_file_t *file = exported_files; file->name != NULL; file++) {
        if (with_ports || strstr(file->name, "/arduino/") == NULL) {
            const char *header = strstr(file->name, "/fascia/");
            const char *name = header != NULL ? arena_format(arena, "%s%s", sources, header + 1)
                                              : arena_format(arena, "%sfascia_%s", sources,
                                                             strrchr(file->name, '/') + 1);
            folder_put(folder, name, file->bytes, file->size, CHANGED_IS_ERROR);
        }
    }
}

/* Only here is it known that Wire will set the clock, and not yet on which core. */
static void warn_of_a_raised_clock(report_t *report, const model_t *model) {
    enum { STANDARD_HZ = 100000, FAST_HZ = 400000 };
    const panel_t *panel = &model->panel;
    if (bus_facts(panel->bus)->link == LINK_I2C && panel->clock_hz != STANDARD_HZ &&
        panel->clock_hz != FAST_HZ) {
        const spec_display_t *display = model->spec->display;
        report_warning(report,
                       display != NULL && display->clock != NULL ? location_of(display->clock)
                                                                 : (location_t){0},
                       "on some Arduino cores, Wire raises a clock of %lu Hz, and characters are "
                       "then lost; write 100kHz%s",
                       (unsigned long)panel->clock_hz,
                       bus_facts(panel->bus)->rated_hz == 0 ? " or 400kHz" : "");
    }
}

static exit_t run(const args_t *args) {
    const char *path = args_flag(args, &output_flag);
    if (path == NULL) {
        return usage_error(args, "'-o DIR' is missing");
    }
    const model_options_t options = args_options(args);
    paths_t inputs = {0};
    const lower_t *l = compile_file(args->report, args->operands[0], &options, &inputs);
    const bool for_arduino = args_flag(args, &plain_flag) == NULL;
    if (l != NULL && for_arduino) {
        warn_of_a_raised_clock(args->report, l->model);
    }
    if (l == NULL || exit_status(args) != EXIT_OK) {
        return EXIT_BAD_INPUT;
    }
    const char *sources = for_arduino ? "src/" : "";
    const char *name = l->model->name;
    folder_t folder;
    folder_open(&folder, args->report, path);
    folder.batch.inputs = inputs;
    put_runtime(&folder, l->arena, sources, for_arduino);
    put_written(&folder, arena_format(l->arena, "%s%s_ui.h", sources, name), l, emit_header,
                CHANGED_IS_REPLACED);
    put_written(&folder, arena_format(l->arena, "%s%s_ui.c", sources, name), l, emit_source,
                CHANGED_IS_REPLACED);
    if (for_arduino) {
        put_written(&folder, "library.properties", l, write_properties, CHANGED_IS_ERROR);
        put_written(&folder, arena_format(l->arena, "examples/%s/%s.ino", name, name), l,
                    sketch_write, CHANGED_IS_KEPT);
    }
    return folder_commit(&folder) ? EXIT_OK : EXIT_BAD_INPUT;
}

const subcommand_t export_subcommand = {
    .name = "export",
    .usage = "UI.yaml -o DIR [FLAG...]",
    .summary = "Write a UI and the runtime as an Arduino library, or as plain sources",
    .operand_count = 1,
    .flags = (const flag_t *const[]){&output_flag, &plain_flag, &module_flag, &language_flag,
                                     &strict_flag, NULL},
    .run = run,
};
