/* What the subcommands of `fascia` share. */
#ifndef TOOLS_COMMAND_COMMAND_H
#define TOOLS_COMMAND_COMMAND_H

#include "layouts/compiler/compiler.h"

typedef enum { EXIT_FINE, EXIT_WRONG_INPUT, EXIT_WRONG_CALL } exit_t;

typedef struct {
    const char *name;     /* without its dashes */
    const char *argument; /* such as "FILE"; NULL for a plain flag */
    const char *help;
    char letter; /* its short form, or 0 */
} flag_t;

enum { MAX_FLAGS = 16, MAX_OPERANDS = 2 };

typedef struct subcommand subcommand_t;

typedef struct {
    const subcommand_t *subcommand;
    const char *operands[MAX_OPERANDS];
    const char *given[MAX_FLAGS]; /* by the place of the flag in the subcommand's list */
    report_t *report;
} call_t;

struct subcommand {
    const char *name;
    const char *usage; /* what follows the name */
    const char *summary;
    size_t least_operands, most_operands;
    const flag_t *const *flags; /* ends with NULL */
    exit_t (*run)(const call_t *call);
};

extern const flag_t module_flag, language_flag, strict_flag, output_file_flag, pitch_flag;
extern const subcommand_t check_subcommand, compile_subcommand, preview_subcommand, play_subcommand,
    map_subcommand, strings_subcommand, schema_subcommand, modules_subcommand, export_subcommand,
    init_subcommand;

/* The flag's argument, "" for a plain flag, or NULL if it was not given. */
const char *call_flag(const call_t *call, const flag_t *flag);

exit_t call_refuse(const call_t *call, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* What --module and --language say. */
model_options_t call_options(const call_t *call);

/* What --pitch says, or else the usual. False after refusing the call. */
bool call_pitch(const call_t *call, unsigned usual_px, unsigned *pitch_px);

/* EXIT_WRONG_INPUT after errors, and with --strict after warnings. */
exit_t call_outcome(const call_t *call);

#endif
