/* What the subcommands of `fascia` share. */
#ifndef TOOLS_COMMAND_COMMAND_H
#define TOOLS_COMMAND_COMMAND_H

#include "layouts/compiler/compiler.h"

typedef enum { EXIT_OK, EXIT_BAD_INPUT, EXIT_USAGE } exit_t;

typedef struct {
    const char *name;     /* without its dashes */
    const char *argument; /* such as "FILE"; NULL for a plain flag */
    const char *help;
    char letter; /* its short form, or 0 */
} flag_t;

enum { MAX_FLAGS = 16, MAX_OPERANDS = 2 };

typedef struct subcommand subcommand_t;

typedef LIST_OF(const char *) arguments_t;

typedef struct {
    const char *program; /* as it was called */
    const subcommand_t *subcommand;
    const char *operands[MAX_OPERANDS];
    arguments_t given[MAX_FLAGS]; /* by the place of the flag in the subcommand's list */
    report_t *report;
} args_t;

struct subcommand {
    const char *name;
    const char *usage; /* what follows the name */
    const char *summary;
    size_t operand_count;
    const flag_t *const *flags; /* ends with NULL */
    exit_t (*run)(const args_t *args);
};

extern const flag_t module_flag, language_flag, strict_flag, output_file_flag, pitch_flag, app_flag;
extern const subcommand_t check_subcommand, compile_subcommand, preview_subcommand, play_subcommand,
    map_subcommand, strings_subcommand, schema_subcommand, modules_subcommand, export_subcommand,
    init_subcommand, size_subcommand, web_subcommand, settings_subcommand;

/* The flag's argument, "" for a plain flag, or NULL if it was not given. */
const char *args_flag(const args_t *args, const flag_t *flag);

/* Every argument of a flag that may be given several times; args_flag has only the last. */
arguments_t args_flag_all(const args_t *args, const flag_t *flag);

/* Reports the error, prints the usage, and returns EXIT_USAGE. */
exit_t usage_error(const args_t *args, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* What --module and --language say. */
model_options_t args_options(const args_t *args);

/* What --pitch says, or else the default. False after a usage error. */
bool args_pitch(const args_t *args, unsigned default_px, unsigned *pitch_px);

/* EXIT_BAD_INPUT after errors, and with --strict after warnings. */
exit_t exit_status(const args_t *args);

#endif
