#include "tools/command/command.h"

#include <stdlib.h>

const flag_t module_flag = {"module", "NAME", "use this module in place of the UI's display", 0};
const flag_t language_flag = {"language", "ID", "start in this language", 0};
const flag_t output_file_flag = {"output", "FILE", "write it there, not to standard output", 'o'};
const flag_t strict_flag = {"strict", NULL, "fail on warnings too", 0};
const flag_t pitch_flag = {"pitch", "PIXELS", "from one dot to the next in a picture, 1 to 20", 0};

const char *call_flag(const call_t *call, const flag_t *flag) {
    for (size_t i = 0; call->subcommand->flags[i] != NULL; i++) {
        if (call->subcommand->flags[i] == flag) {
            return call->given[i];
        }
    }
    return NULL;
}

exit_t call_refuse(const call_t *call, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report_error(call->report, (location_t){0}, "%s",
                 arena_vformat(report_arena(call->report), format, arguments));
    va_end(arguments);
    if (call->subcommand != NULL) {
        fprintf(stderr, "usage: fascia %s %s\n", call->subcommand->name, call->subcommand->usage);
    } else {
        fputs("'fascia --help' lists the commands\n", stderr);
    }
    return EXIT_WRONG_CALL;
}

model_options_t call_options(const call_t *call) {
    return (model_options_t){.module = call_flag(call, &module_flag),
                             .language = call_flag(call, &language_flag)};
}

bool call_pitch(const call_t *call, unsigned usual_px, unsigned *pitch_px) {
    enum { LARGEST_PX = 20 };
    const char *given = call_flag(call, &pitch_flag);
    char *end = NULL;
    const long pitch = given != NULL ? strtol(given, &end, 10) : (long)usual_px;
    if (pitch < 1 || pitch > LARGEST_PX || (end != NULL && *end != '\0')) {
        (void)call_refuse(call, "'--pitch' takes 1 to %d pixels, not '%s'", LARGEST_PX, given);
        return false;
    }
    *pitch_px = (unsigned)pitch;
    return true;
}

exit_t call_outcome(const call_t *call) {
    const bool strict = call_flag(call, &strict_flag) != NULL;
    return report_errors(call->report) > 0 || (strict && report_warnings(call->report) > 0)
               ? EXIT_WRONG_INPUT
               : EXIT_FINE;
}
