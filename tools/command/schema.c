#include "layouts/compiler/compiler.h"
#include "tools/command/command.h"
#include "tools/output/batch.h"

static exit_t run(const args_t *args) {
    batch_t batch = {.report = args->report};
    const char *path = args_flag(args, &output_file_flag);
    schema_t *schema = spec_schema(args->report, value_types, widget_types);
    json_schema_write(path != NULL ? batch_add(&batch, path) : stdout, "Fascia UI",
                      schema_for_cyaml(schema, spec_file_keys), schema_describe, schema);
    return batch_commit(&batch) ? EXIT_OK : EXIT_BAD_INPUT;
}

const subcommand_t schema_subcommand = {
    .name = "schema",
    .usage = "[FLAG...]",
    .summary = "Write the YAML language as a JSON Schema, for completion in an editor",
    .flags = (const flag_t *const[]){&output_file_flag, NULL},
    .run = run,
};
