#include "tools/app/c_compiler.h"

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { SHELL_FINDS_NO_PROGRAM = 127 };

extern char **environ;

static const char *variable(const char *name, const char *otherwise) {
    const char *value = getenv(name);
    return value != NULL && *value != '\0' ? value : otherwise;
}

/* Returns its status as waitpid gives it, or -1. */
static int run_shell(char *const *words, const char *output_path) {
    posix_spawn_file_actions_t files;
    if (posix_spawn_file_actions_init(&files) != 0) {
        return -1;
    }
    (void)posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    (void)posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, output_path,
                                           O_WRONLY | O_CREAT | O_TRUNC, 0600);
    (void)posix_spawn_file_actions_adddup2(&files, STDOUT_FILENO, STDERR_FILENO);
    pid_t shell;
    int status = -1;
    if (posix_spawn(&shell, "/bin/sh", &files, NULL, words, environ) == 0) {
        while (waitpid(shell, &status, 0) < 0 && errno == EINTR) {
        }
    }
    (void)posix_spawn_file_actions_destroy(&files);
    return status;
}

c_compiler_result_t c_compiler_run(const scratch_t *scratch, const char *compiler,
                                   const char *const *arguments, bool links, const char **said) {
    arena_t *arena = report_arena(scratch->report);
    LIST_OF(const char *) words = {0};
    LIST_ADD(arena, words, "sh");
    LIST_ADD(arena, words, "-c");
    LIST_ADD(
        arena, words,
        arena_format(arena, "%s %s \"$@\" %s%s", compiler != NULL ? compiler : variable("CC", "cc"),
                     variable("CFLAGS", ""),
                     links && compiler == NULL ? variable("LDLIBS", "") : "", links ? " -lm" : ""));
    LIST_ADD(arena, words, "sh");
    do {
        LIST_ADD(arena, words, *arguments);
    } while (*arguments++ != NULL);
    const int status = run_shell((char *const *)words.at, scratch_path(scratch, "said"));
    *said = scratch_get(scratch, "said").bytes;
    if (status == -1 || (WIFEXITED(status) && WEXITSTATUS(status) == SHELL_FINDS_NO_PROGRAM)) {
        return C_COMPILER_MISSING;
    }
    return status == 0 ? C_COMPILER_OK : C_COMPILER_FAILED;
}

/* Copies the next word without its escapes, and returns what follows it. */
static const char *take_word(const char *at, char *word) {
    while (*at == ' ' || *at == '\n' || (at[0] == '\\' && at[1] == '\n')) {
        at++;
    }
    while (*at != '\0' && *at != ' ' && *at != '\n') {
        at += (at[0] == '\\' && (at[1] == ' ' || at[1] == '#')) || (at[0] == '$' && at[1] == '$');
        *word++ = *at++;
    }
    *word = '\0';
    return at;
}

void c_compiler_add_inputs(const scratch_t *scratch, const char *rule, paths_t *inputs) {
    arena_t *arena = report_arena(scratch->report);
    char *word = arena_take(arena, strlen(rule) + 1);
    const char *own_folder = strrchr(scratch->path, '/');
    for (rule = take_word(rule, word); *word != '\0'; rule = take_word(rule, word)) {
        if (strstr(word, own_folder) == NULL) {
            LIST_ADD(arena, *inputs, arena_copy(arena, word, strlen(word)));
        }
    }
}
