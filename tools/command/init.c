#include "embedded/project_files.h"
#include "layouts/compiler/read/excerpt.h"
#include "tools/command/command.h"
#include "tools/export/probe.h"
#include "tools/output/batch.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const flag_t probe_flag = {"probe", NULL,
                                  "write an Arduino sketch that finds your I2C display", 0};

static const char hint_mark[] = "@HINT@";

/* Finds this command's file as the shell did, and follows its links. */
static bool find_own_file(const args_t *args, char real[PATH_MAX]) {
    if (strchr(args->program, '/') != NULL) {
        return realpath(args->program, real) != NULL;
    }
    for (const char *folder = getenv("PATH"); folder != NULL;) {
        const int length = (int)strcspn(folder, ":");
        const char *path = arena_format(report_arena(args->report), "%.*s%s%s", length, folder,
                                        length > 0 ? "/" : "", args->program);
        struct stat status;
        if (stat(path, &status) == 0 && S_ISREG(status.st_mode) && access(path, X_OK) == 0) {
            return realpath(path, real) != NULL;
        }
        folder = folder[length] != '\0' ? folder + length + 1 : NULL;
    }
    return false;
}

/* The build folder or the prefix that this command runs from; NULL if it stands alone. */
static const char *own_package(const args_t *args) {
    static const char *const configs[] = {"FasciaConfig.cmake",
                                          "share/cmake/Fascia/FasciaConfig.cmake"};
    arena_t *arena = report_arena(args->report);
    char *path = arena_take(arena, PATH_MAX);
    if (!find_own_file(args, path)) {
        return NULL;
    }
    char *slash;
    for (size_t i = 0; i < sizeof configs / sizeof *configs && (slash = strrchr(path, '/')) != NULL;
         i++) {
        *slash = '\0';
        if (access(arena_format(arena, "%s/%s", path, configs[i]), F_OK) == 0) {
            return path;
        }
    }
    return NULL;
}

/* What find_package needs to find it, where CMake would not look by itself. */
static void write_hint(const args_t *args, FILE *out) {
    const char *package = own_package(args);
    if (package == NULL || strcmp(package, "/usr") == 0 || strcmp(package, "/usr/local") == 0) {
        return;
    }
    fputs(" HINTS \"", out);
    for (; *package != '\0'; package++) {
        fprintf(out, "%s%c", strchr("\"\\$", *package) != NULL ? "\\" : "", *package);
    }
    fputs("\" NO_CMAKE_FIND_ROOT_PATH", out);
}

static void write_file(const args_t *args, const char *text, FILE *out) {
    const char *mark = strstr(text, hint_mark);
    if (mark != NULL) {
        fwrite(text, 1, (size_t)(mark - text), out);
        write_hint(args, out);
        text = mark + strlen(hint_mark);
    }
    fputs(text, out);
}

/* NULL after an error. */
static FILE *add_new_file(batch_t *batch, const char *path) {
    struct stat status;
    if (lstat(path, &status) == 0) {
        batch_fail(batch, path, "it exists already");
        return NULL;
    }
    return batch_add(batch, path);
}

/* Arduino wants a sketch to have its folder's name. */
static const char *sketch_path(arena_t *arena, const char *folder) {
    char *whole = arena_take(arena, PATH_MAX);
    const char *known = realpath(folder, whole) != NULL ? whole : folder;
    size_t end = strlen(known);
    while (end > 0 && known[end - 1] == '/') {
        end--;
    }
    size_t start = end;
    while (start > 0 && known[start - 1] != '/') {
        start--;
    }
    return arena_format(arena, "%s/%.*s.ino", folder, (int)(end - start), known + start);
}

static exit_t start_probe(const args_t *args, const char *folder) {
    const char *path = sketch_path(report_arena(args->report), folder);
    batch_t batch = {.report = args->report};
    FILE *out = add_new_file(&batch, path);
    if (out != NULL) {
        probe_write(out);
    }
    if (!batch_commit(&batch)) {
        return EXIT_BAD_INPUT;
    }
    fputs("Wrote ", stdout);
    excerpt_print_text(stdout, path, strlen(path));
    puts(". Upload it, and open the serial monitor at 9600 baud.");
    return EXIT_OK;
}

static exit_t run(const args_t *args) {
    arena_t *arena = report_arena(args->report);
    const char *folder = args->operands[0];
    if (folder[0] == '\0') {
        return usage_error(args, "DIR is empty; '.' is this folder");
    }
    if (args_flag(args, &probe_flag) != NULL) {
        return start_probe(args, folder);
    }
    batch_t batch = {.report = args->report};
    for (const embedded_file_t *file = project_files; file->name != NULL; file++) {
        FILE *out = add_new_file(&batch, arena_format(arena, "%s/%s", folder, file->name));
        if (out != NULL) {
            write_file(args, file->bytes, out);
        }
    }
    if (!batch_commit(&batch)) {
        return EXIT_BAD_INPUT;
    }
    fputs("Started a project in ", stdout);
    excerpt_print_text(stdout, folder, strlen(folder));
    printf(". From there:\n\n"
           "  fascia preview ui.yaml                  design, live\n"
           "  cmake -B build && cmake --build build   build\n"
           "  build/app                               run main.c in the terminal\n"
           "  ctest --test-dir build                  play ui.script on each module\n");
    return EXIT_OK;
}

const subcommand_t init_subcommand = {
    .name = "init",
    .usage = "DIR [FLAG...]",
    .summary = "Start a project that builds, previews and tests at once",
    .operand_count = 1,
    .flags = (const flag_t *const[]){&probe_flag, NULL},
    .run = run,
};
