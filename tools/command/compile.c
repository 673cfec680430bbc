#include "layouts/compiler/emit/emit.h"
#include "tools/command/command.h"
#include "tools/command/depfile.h"

#include <string.h>

static const flag_t output_flag = {"output", "DIR", "where NAME_ui.c and NAME_ui.h go", 'o'};
static const flag_t depfile_flag = {"depfile", "FILE",
                                    "where the list of inputs goes (DIR/NAME_ui.d)", 0};

static exit_t run(const args_t *args) {
    const char *folder = args_flag(args, &output_flag);
    if (folder == NULL) {
        return usage_error(args, "'-o DIR' is missing");
    }
    model_options_t options = args_options(args);
    options.warnings = true;
    batch_t batch = {.report = args->report};
    const lower_t *l = compile_file(args->report, args->operands[0], &options, &batch.inputs);
    if (l == NULL || exit_status(args) != EXIT_OK) {
        return EXIT_BAD_INPUT;
    }
    const char *stem = arena_format(l->arena, "%s%s%s_ui", folder,
                                    folder[strlen(folder) - 1] == '/' ? "" : "/", l->model->name);
    const char *depfile = args_flag(args, &depfile_flag);
    emit_header(l, batch_add(&batch, arena_format(l->arena, "%s.h", stem)));
    emit_source(l, batch_add(&batch, arena_format(l->arena, "%s.c", stem)));
    depfile_add(&batch, depfile != NULL ? depfile : arena_format(l->arena, "%s.d", stem), stem);
    return batch_commit(&batch) ? EXIT_OK : EXIT_BAD_INPUT;
}

const subcommand_t compile_subcommand = {
    .name = "compile",
    .usage = "UI.yaml -o DIR [FLAG...]",
    .summary = "Write a UI's tables and its header",
    .operand_count = 1,
    .flags = (const flag_t *const[]){&output_flag, &depfile_flag, &module_flag, &language_flag,
                                     &strict_flag, NULL},
    .run = run,
};
