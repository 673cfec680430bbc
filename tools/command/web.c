#include "tools/web/web.h"

#include "tools/command/command.h"

static const flag_t output_flag = {"output", "PAGE.html", "the file to write", 'o'};

static exit_t run(const args_t *args) {
    const char *path = args_flag(args, &output_flag);
    if (path == NULL) {
        return usage_error(args, "'-o PAGE.html' is missing");
    }
    batch_t batch = {.report = args->report};
    const model_options_t options = args_options(args);
    const arguments_t app = args_flag_all(args, &app_flag);
    const lower_t *l = compile_file(args->report, args->operands[0], &options, &batch.inputs);
    return l != NULL && web_write(l, (paths_t){app.at, app.count}, &batch, path) &&
                   batch_commit(&batch)
               ? EXIT_OK
               : EXIT_BAD_INPUT;
}

const subcommand_t web_subcommand = {
    .name = "web",
    .usage = "UI.yaml -o PAGE.html [FLAG...]",
    .summary = "Write a working panel as one web page, which needs no server",
    .operand_count = 1,
    .flags = (const flag_t *const[]){&output_flag, &app_flag, &module_flag, &language_flag, NULL},
    .run = run,
};
