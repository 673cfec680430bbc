/* Runs command lines as a user would: in a folder of their own, with `fascia` on the path. */
#ifndef TESTS_SUPPORT_SHELL_H
#define TESTS_SUPPORT_SHELL_H

#include "layouts/compiler/read/arena.h"
#include "tests/support/test.h"

#include <stdbool.h>

typedef struct {
    int status;
    const char *out, *err;
} shell_result_t;

/* A cmocka set-up: enters an empty folder in the build, which is named for the test program. Texts
 * from the calls below last until the next set-up. */
int shell_enter(void **state);
#define shell_test(function) cmocka_unit_test_setup(function, shell_enter)

arena_t *shell_arena(void);

/* Standard input is empty. */
shell_result_t shell_run(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* The same for a line that must succeed with no message. Returns its output. */
const char *shell_output(const char *format, ...) __attribute__((format(printf, 1, 2)));

void shell_save(const char *path, const char *text);
const char *shell_load(const char *path);

void assert_holds_at(const char *text, const char *part, bool wanted, const char *file, int line);
#define assert_holds(text, part) assert_holds_at(text, part, true, __FILE__, __LINE__)
#define assert_lacks(text, part) assert_holds_at(text, part, false, __FILE__, __LINE__)

/* That the line ended with that status, and said that on standard error. */
void assert_refused_at(shell_result_t result, int status, const char *message, const char *file,
                       int line);
#define assert_refused(result, status, message)                                                    \
    assert_refused_at(result, status, message, __FILE__, __LINE__)

#endif
