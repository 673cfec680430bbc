/* The command line: subcommands, flags and help. */
#include "tools/command/command.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const subcommand_t *const subcommands[] = {
    &check_subcommand,  &compile_subcommand, &preview_subcommand, &play_subcommand,
    &map_subcommand,    &strings_subcommand, &schema_subcommand,  &modules_subcommand,
    &export_subcommand, &init_subcommand,
};

enum { SUBCOMMAND_COUNT = sizeof subcommands / sizeof(const subcommand_t *) };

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

static exit_t print_overview(FILE *out) {
    fputs("usage: fascia COMMAND ...\n\nMenus and widgets for character LCDs, from YAML.\n\n", out);
    for (size_t i = 0; i < SUBCOMMAND_COUNT; i++) {
        fprintf(out, "  %-9s %s\n", subcommands[i]->name, subcommands[i]->summary);
    }
    fputs("\n'fascia COMMAND --help' lists a command's flags, and 'fascia --version' the release.\n"
          "Exit status: 0 fine, 1 the input is wrong or an expectation failed, 2 wrong call.\n",
          out);
    return out == stdout ? EXIT_FINE : EXIT_WRONG_CALL;
}

static exit_t print_help(const call_t *call) {
    const subcommand_t *subcommand = call->subcommand;
    printf("usage: fascia %s %s\n\n%s\n%s", subcommand->name, subcommand->usage,
           subcommand->summary, subcommand->flags[0] != NULL ? "\n" : "");
    for (const flag_t *const *flag = subcommand->flags; *flag != NULL; flag++) {
        const char letter[] = {'-', (*flag)->letter, ',', ' ', '\0'};
        printf("  %-22s %s\n",
               arena_format(report_arena(call->report), "%s--%s %s",
                            (*flag)->letter != 0 ? letter : "", (*flag)->name,
                            (*flag)->argument != NULL ? (*flag)->argument : ""),
               (*flag)->help);
    }
    return EXIT_FINE;
}

static bool asks_for_help(const char *word) {
    return strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0;
}

/* Takes the flag at argv[*index], and its argument. */
static exit_t take_flag(call_t *call, char **argv, int *index) {
    const char *word = argv[*index];
    const bool is_long = word[1] == '-';
    const size_t length = is_long ? strcspn(word, "=") : 2;
    const char *name = arena_copy(report_arena(call->report), word, length);
    const char *attached = word[length] == '\0' ? NULL : word + length + is_long;
    const char *names[MAX_FLAGS];
    size_t i = 0;
    for (const flag_t *flag; (flag = call->subcommand->flags[i]) != NULL; i++) {
        names[i] = arena_format(report_arena(call->report), "--%s", flag->name);
        if (is_long ? strcmp(name, names[i]) != 0 : word[1] != flag->letter) {
            continue;
        }
        if (flag->argument == NULL) {
            call->given[i] = "";
            return attached == NULL ? EXIT_FINE : call_refuse(call, "'%s' takes no argument", name);
        }
        call->given[i] = attached != NULL ? attached : argv[++*index];
        return call->given[i] != NULL && call->given[i][0] != '\0'
                   ? EXIT_FINE
                   : call_refuse(call, "'%s' needs %s", name, flag->argument);
    }
    return call_refuse(call, "'%s' has no flag '%s'%s", call->subcommand->name, name,
                       report_suggestion(call->report, name, names, i));
}

static exit_t check_module(const call_t *call) {
    const char *module = call_flag(call, &module_flag);
    if (module == NULL || panel_named(module) != NULL ||
        (call->subcommand == &check_subcommand && strcasecmp(module, "all") == 0)) {
        return EXIT_FINE;
    }
    return call_refuse(call, "%s", module_refusal(call->report, module));
}

static exit_t run(call_t *call, int argc, char **argv) {
    size_t operands = 0;
    bool flags_ended = false;
    for (int i = 2; i < argc; i++) {
        exit_t outcome = EXIT_FINE;
        if (flags_ended || argv[i][0] != '-' || argv[i][1] == '\0') {
            if (operands == call->subcommand->most_operands) {
                return call_refuse(call, "'%s' is one argument too many", argv[i]);
            }
            call->operands[operands++] = argv[i];
        } else if (asks_for_help(argv[i])) {
            return print_help(call);
        } else if (strcmp(argv[i], "--") == 0) {
            flags_ended = true;
        } else {
            outcome = take_flag(call, argv, &i);
        }
        if (outcome != EXIT_FINE) {
            return outcome;
        }
    }
    if (operands < call->subcommand->least_operands) {
        return call_refuse(call, "an argument is missing");
    }
    return check_module(call) == EXIT_FINE ? call->subcommand->run(call) : EXIT_WRONG_CALL;
}

static exit_t dispatch(call_t *call, int argc, char **argv) {
    const char *names[SUBCOMMAND_COUNT];
    if (argc < 2 || asks_for_help(argv[1]) || strcmp(argv[1], "help") == 0) {
        return print_overview(argc < 2 ? stderr : stdout);
    }
    if (strcmp(argv[1], "--version") == 0) {
        puts("fascia " FASCIA_VERSION);
        return EXIT_FINE;
    }
    for (size_t i = 0; i < SUBCOMMAND_COUNT; i++) {
        names[i] = subcommands[i]->name;
        if (strcmp(argv[1], names[i]) == 0) {
            call->subcommand = subcommands[i];
            return run(call, argc, argv);
        }
    }
    return call_refuse(call, "there is no command '%s'%s", argv[1],
                       report_suggestion(call->report, argv[1], names, SUBCOMMAND_COUNT));
}

exit_t command_main(int argc, char **argv) {
    arena_t *arena = arena_new();
    call_t call = {.report = report_new(arena, stderr)};
    exit_t outcome = dispatch(&call, argc, argv);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        report_error(call.report, (location_t){0}, "cannot write the output: %s", strerror(errno));
        outcome = EXIT_WRONG_INPUT;
    }
    arena_free(arena);
    return outcome;
}
