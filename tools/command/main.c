/* Reads the command line, prints the help, and runs a subcommand. */
#include "tools/command/command.h"

#include <errno.h>
#include <string.h>
#include <strings.h>

static const subcommand_t *const subcommands[] = {
    &check_subcommand,    &compile_subcommand, &preview_subcommand, &play_subcommand,
    &map_subcommand,      &strings_subcommand, &schema_subcommand,  &modules_subcommand,
    &export_subcommand,   &init_subcommand,    &size_subcommand,    &web_subcommand,
    &settings_subcommand,
};

enum { SUBCOMMAND_COUNT = sizeof subcommands / sizeof(const subcommand_t *) };

static exit_t print_overview(FILE *out) {
    fputs("usage: fascia COMMAND ...\n\nMenus and widgets for character LCDs, from YAML.\n\n", out);
    for (size_t i = 0; i < SUBCOMMAND_COUNT; i++) {
        fprintf(out, "  %-9s %s\n", subcommands[i]->name, subcommands[i]->summary);
    }
    fputs("\n'fascia COMMAND --help' lists a command's flags, and 'fascia --version' the release.\n"
          "Exit status: 0 fine, 1 the input is wrong or an expectation failed, 2 wrong call.\n",
          out);
    return out == stdout ? EXIT_OK : EXIT_USAGE;
}

static exit_t print_help(const args_t *args) {
    const subcommand_t *subcommand = args->subcommand;
    printf("usage: fascia %s %s\n\n%s\n%s", subcommand->name, subcommand->usage,
           subcommand->summary, subcommand->flags[0] != NULL ? "\n" : "");
    for (const flag_t *const *flag = subcommand->flags; *flag != NULL; flag++) {
        const char letter[] = {'-', (*flag)->letter, ',', ' ', '\0'};
        printf("  %-22s %s\n",
               arena_format(report_arena(args->report), "%s--%s %s",
                            (*flag)->letter != 0 ? letter : "", (*flag)->name,
                            (*flag)->argument != NULL ? (*flag)->argument : ""),
               (*flag)->help);
    }
    return EXIT_OK;
}

static bool asks_for_help(const char *word) {
    return strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0;
}

/* Takes the flag at argv[*index], and its argument. */
static exit_t take_flag(args_t *args, char **argv, int *index) {
    const char *word = argv[*index];
    const bool is_long = word[1] == '-';
    const size_t length = is_long ? strcspn(word, "=") : 2;
    const char *name = arena_copy(report_arena(args->report), word, length);
    const char *attached = word[length] == '\0' ? NULL : word + length + is_long;
    const char *names[MAX_FLAGS];
    size_t i = 0;
    for (const flag_t *flag; (flag = args->subcommand->flags[i]) != NULL; i++) {
        names[i] = arena_format(report_arena(args->report), "--%s", flag->name);
        if (is_long ? strcmp(name, names[i]) != 0 : word[1] != flag->letter) {
            continue;
        }
        if (flag->argument == NULL) {
            LIST_ADD(report_arena(args->report), args->given[i], "");
            return attached == NULL ? EXIT_OK : usage_error(args, "'%s' takes no argument", name);
        }
        const char *argument = attached != NULL ? attached : argv[++*index];
        LIST_ADD(report_arena(args->report), args->given[i], argument);
        return argument != NULL && argument[0] != '\0'
                   ? EXIT_OK
                   : usage_error(args, "'%s' needs %s", name, flag->argument);
    }
    return usage_error(args, "'%s' has no flag '%s'%s", args->subcommand->name, name,
                       report_suggestion(args->report, name, names, i));
}

static exit_t check_module(const args_t *args) {
    const char *module = args_flag(args, &module_flag);
    if (module == NULL || panel_named(module) != NULL ||
        (args->subcommand == &check_subcommand && strcasecmp(module, "all") == 0)) {
        return EXIT_OK;
    }
    return usage_error(args, "%s", module_refusal(args->report, module));
}

static exit_t run(args_t *args, int argc, char **argv) {
    size_t operands = 0;
    bool flags_ended = false;
    for (int i = 2; i < argc; i++) {
        exit_t outcome = EXIT_OK;
        if (flags_ended || argv[i][0] != '-' || argv[i][1] == '\0') {
            if (operands == args->subcommand->operand_count) {
                return usage_error(args, "'%s' is one argument too many", argv[i]);
            }
            args->operands[operands++] = argv[i];
        } else if (asks_for_help(argv[i])) {
            return print_help(args);
        } else if (strcmp(argv[i], "--") == 0) {
            flags_ended = true;
        } else {
            outcome = take_flag(args, argv, &i);
        }
        if (outcome != EXIT_OK) {
            return outcome;
        }
    }
    if (operands < args->subcommand->operand_count) {
        return usage_error(args, "an argument is missing");
    }
    return check_module(args) == EXIT_OK ? args->subcommand->run(args) : EXIT_USAGE;
}

static exit_t dispatch(args_t *args, int argc, char **argv) {
    const char *names[SUBCOMMAND_COUNT];
    if (argc < 2 || asks_for_help(argv[1]) || strcmp(argv[1], "help") == 0) {
        return print_overview(argc < 2 ? stderr : stdout);
    }
    if (strcmp(argv[1], "--version") == 0) {
        puts("fascia " FASCIA_VERSION);
        return EXIT_OK;
    }
    for (size_t i = 0; i < SUBCOMMAND_COUNT; i++) {
        names[i] = subcommands[i]->name;
        if (strcmp(argv[1], names[i]) == 0) {
            args->subcommand = subcommands[i];
            return run(args, argc, argv);
        }
    }
    return usage_error(args, "there is no command '%s'%s", argv[1],
                       report_suggestion(args->report, argv[1], names, SUBCOMMAND_COUNT));
}

int main(int argc, char **argv) {
    arena_t *arena = arena_new();
    args_t args = {.program = argv[0], .report = report_new(arena, stderr)};
    exit_t outcome = dispatch(&args, argc, argv);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        report_error(args.report, (location_t){0}, "cannot write the output: %s", strerror(errno));
        outcome = EXIT_BAD_INPUT;
    }
    arena_free(arena);
    return (int)outcome;
}
