#include "tools/map/map.h"

#include "tools/command/command.h"
#include "tools/web/web.h"

enum { DEFAULT_PITCH_PX = 3 };

static const flag_t output_flag = {"output", "DIR", "where index.html and its pictures go", 'o'};
static const flag_t live_flag = {"live", NULL, "include the working panel of 'fascia web'", 0};

static exit_t run(const args_t *args) {
    batch_t batch = {.report = args->report};
    map_t *map = ARENA_NEW(report_arena(args->report), map_t, 1);
    map->batch = &batch;
    map->folder = args_flag(args, &output_flag);
    if (map->folder == NULL) {
        return usage_error(args, "'-o DIR' is missing");
    }
    if (!args_pitch(args, DEFAULT_PITCH_PX, &map->pitch_px)) {
        return EXIT_USAGE;
    }
    const model_options_t options = args_options(args);
    map->lowered = compile_file(args->report, args->operands[0], &options, &batch.inputs);
    if (map->lowered == NULL) {
        return EXIT_BAD_INPUT;
    }
    const arguments_t app = args_flag_all(args, &app_flag);
    if (args_flag(args, &live_flag) != NULL || app.count > 0) {
        map->panel = "panel.html";
        if (!web_write(map->lowered, (paths_t){app.at, app.count}, &batch,
                       arena_format(map->lowered->arena, "%s/%s", map->folder, map->panel))) {
            return EXIT_BAD_INPUT;
        }
    }
    map_write(map);
    return batch_commit(&batch) ? EXIT_OK : EXIT_BAD_INPUT;
}

const subcommand_t map_subcommand = {
    .name = "map",
    .usage = "UI.yaml -o DIR [FLAG...]",
    .summary = "Write a web page of a whole UI: its tree, a picture of each page, and its settings",
    .operand_count = 1,
    .flags = (const flag_t *const[]){&output_flag, &module_flag, &language_flag, &pitch_flag,
                                     &live_flag, &app_flag, NULL},
    .run = run,
};
