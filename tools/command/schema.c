#include "layouts/compiler/model/key_help.h"
#include "tools/command/command.h"
#include "tools/output/batch.h"

static exit_t run(const call_t *call) {
    batch_t batch = {.report = call->report};
    const char *path = call_flag(call, &output_file_flag);
    json_schema_write(path != NULL ? batch_add(&batch, path) : stdout, "Fascia UI",
                      &spec_file_schema, key_help, report_arena(call->report));
    return batch_commit(&batch) ? EXIT_FINE : EXIT_WRONG_INPUT;
}

const subcommand_t schema_subcommand = {
    .name = "schema",
    .usage = "[FLAG...]",
    .summary = "Write the YAML language as a JSON Schema, for completion in an editor",
    .flags = (const flag_t *const[]){&output_file_flag, NULL},
    .run = run,
};
