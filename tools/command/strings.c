#include "layouts/compiler/emit/template.h"
#include "layouts/compiler/read/source.h"
#include "tools/command/command.h"
#include "tools/output/batch.h"

/* The UI is not checked: translators can start before every label fits. */
static exit_t run(const call_t *call) {
    model_options_t options = call_options(call);
    options.untranslated = true;
    batch_t batch = {.report = call->report};
    LIST_ADD(report_arena(call->report), batch.inputs, call->operands[0]);
    const source_t *source = source_read(call->report, call->operands[0], (location_t){0});
    model_t *model =
        source != NULL ? model_build(call->report, source, &options, &batch.inputs) : NULL;
    lower_t *l = model != NULL ? lower_model(call->report, model) : NULL;
    if (l == NULL) {
        return EXIT_WRONG_INPUT;
    }
    const char *path = call_flag(call, &output_file_flag);
    emit_template(l, path != NULL ? batch_add(&batch, path) : stdout);
    batch.failed = report_errors(call->report) > 0;
    return batch_commit(&batch) ? EXIT_FINE : EXIT_WRONG_INPUT;
}

const subcommand_t strings_subcommand = {
    .name = "strings",
    .usage = "UI.yaml [FLAG...]",
    .summary = "Write a UI's texts as a gettext template, for translators",
    .least_operands = 1,
    .most_operands = 1,
    .flags = (const flag_t *const[]){&output_file_flag, &module_flag, NULL},
    .run = run,
};
