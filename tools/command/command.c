#include "tools/command/command.h"

#include <stdlib.h>

const flag_t module_flag = {"module", "NAME", "use this module in place of the UI's display", 0};
const flag_t language_flag = {"language", "ID", "start in this language", 0};
const flag_t output_file_flag = {"output", "FILE", "write it there, not to standard output", 'o'};
const flag_t strict_flag = {"strict", NULL, "fail on warnings too", 0};
const flag_t pitch_flag = {"pitch", "PIXELS", "from one dot to the next in a picture, 1 to 20", 0};
const flag_t app_flag = {"app", "FILE.c", "run the generated C with your own; may be repeated", 0};

arguments_t args_flag_all(const args_t *args, const flag_t *flag) {
    for (size_t i = 0; args->subcommand->flags[i] != NULL; i++) {
        if (args->subcommand->flags[i] == flag) {
            return args->given[i];
        }
    }
    return (arguments_t){0};
}

const char *args_flag(const args_t *args, const flag_t *flag) {
    const arguments_t all = args_flag_all(args, flag);
    return all.count > 0 ? all.at[all.count - 1] : NULL;
}

exit_t usage_error(const args_t *args, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report_error(args->report, (location_t){0}, "%s",
                 arena_vformat(report_arena(args->report), format, arguments));
    va_end(arguments);
    if (args->subcommand != NULL) {
        fprintf(stderr, "usage: fascia %s %s\n", args->subcommand->name, args->subcommand->usage);
    } else {
        fputs("'fascia --help' lists the commands\n", stderr);
    }
    return EXIT_USAGE;
}

model_options_t args_options(const args_t *args) {
    return (model_options_t){.module = args_flag(args, &module_flag),
                             .language = args_flag(args, &language_flag)};
}

bool args_pitch(const args_t *args, unsigned default_px, unsigned *pitch_px) {
    enum { MAX_PX = 20 };
    const char *given = args_flag(args, &pitch_flag);
    char *end = NULL;
    const long pitch = given != NULL ? strtol(given, &end, 10) : (long)default_px;
    if (pitch < 1 || pitch > MAX_PX || (end != NULL && *end != '\0')) {
        (void)usage_error(args, "'--pitch' takes 1 to %d pixels, not '%s'", MAX_PX, given);
        return false;
    }
    *pitch_px = (unsigned)pitch;
    return true;
}

exit_t exit_status(const args_t *args) {
    const bool strict = args_flag(args, &strict_flag) != NULL;
    return report_errors(args->report) > 0 || (strict && report_warnings(args->report) > 0)
               ? EXIT_BAD_INPUT
               : EXIT_OK;
}
