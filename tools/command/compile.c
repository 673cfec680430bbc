#include "layouts/compiler/emit/emit.h"
#include "tools/command/command.h"
#include "tools/command/depfile.h"

#include <string.h>

static const flag_t output_flag = {"output", "DIR", "where NAME_ui.c and NAME_ui.h go", 'o'};
static const flag_t depfile_flag = {"depfile", "FILE",
                                    "where the list of inputs goes (DIR/NAME_ui.d)", 0};

static exit_t run(const call_t *call) {
    const char *folder = call_flag(call, &output_flag);
    if (folder == NULL) {
        return call_refuse(call, "'-o DIR' is missing");
    }
    model_options_t options = call_options(call);
    options.warnings = true;
    batch_t batch = {.report = call->report};
    const lower_t *l = compile_file(call->report, call->operands[0], &options, &batch.inputs);
    if (l == NULL || call_outcome(call) != EXIT_FINE) {
        return EXIT_WRONG_INPUT;
    }
    const char *stem = arena_format(l->arena, "%s%s%s_ui", folder,
                                    folder[strlen(folder) - 1] == '/' ? "" : "/", l->model->name);
    const char *depfile = call_flag(call, &depfile_flag);
    emit_header(l, batch_add(&batch, arena_format(l->arena, "%s.h", stem)));
    emit_source(l, batch_add(&batch, arena_format(l->arena, "%s.c", stem)));
    depfile_add(&batch, depfile != NULL ? depfile : arena_format(l->arena, "%s.d", stem), stem);
    return batch_commit(&batch) ? EXIT_FINE : EXIT_WRONG_INPUT;
}

const subcommand_t compile_subcommand = {
    .name = "compile",
    .usage = "UI.yaml -o DIR [FLAG...]",
    .summary = "Write a UI's tables and its header",
    .least_operands = 1,
    .most_operands = 1,
    .flags = (const flag_t *const[]){&output_flag, &depfile_flag, &module_flag, &language_flag,
                                     &strict_flag, NULL},
    .run = run,
};
