#include "layouts/compiler/compiler.h"
#include "layouts/compiler/emit/template.h"
#include "layouts/compiler/read/source.h"
#include "tools/command/command.h"
#include "tools/output/batch.h"

/* The UI is not checked: translators can start before every label fits. */
static exit_t run(const args_t *args) {
    model_options_t options = args_options(args);
    options.untranslated = true;
    batch_t batch = {.report = args->report};
    LIST_ADD(report_arena(args->report), batch.inputs, args->operands[0]);
    const source_t *source = source_read(args->report, args->operands[0], (location_t){0});
    lower_t *l =
        source != NULL ? compile_unchecked(args->report, source, options, &batch.inputs) : NULL;
    if (l == NULL) {
        return EXIT_BAD_INPUT;
    }
    const char *path = args_flag(args, &output_file_flag);
    emit_template(l, path != NULL ? batch_add(&batch, path) : stdout);
    batch.failed = report_errors(args->report) > 0;
    return batch_commit(&batch) ? EXIT_OK : EXIT_BAD_INPUT;
}

const subcommand_t strings_subcommand = {
    .name = "strings",
    .usage = "UI.yaml [FLAG...]",
    .summary = "Write a UI's texts as a gettext template, for translators",
    .operand_count = 1,
    .flags = (const flag_t *const[]){&output_file_flag, &module_flag, NULL},
    .run = run,
};
