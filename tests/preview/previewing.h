/* The real `fascia preview` in a pseudo-terminal, on the kettle as ui.yaml. A frame may arrive in
 * pieces, so tests wait for each thing that they look for. */
#ifndef TESTS_PREVIEW_PREVIEWING_H
#define TESTS_PREVIEW_PREVIEWING_H

#include "tests/command/kettle.h"
#include "tests/support/pty.h"
#include "tools/preview/watch.h"

#include <sys/wait.h>
#include <time.h>

#define UP "\033[A"
#define DOWN "\033[B"
#define RIGHT "\033[C"
#define LEFT "\033[D"
#define WHEEL_UP "\033[<64;5;5M"
#define WHEEL_DOWN "\033[<65;5;5M"
#define ENTER "\r"
#define ESCAPE "\033"
#define FOOTER "q quit"
#define FIRST_FRAME "│>Cups         4 │\n│ Heat     0.0°C↓│"

static pty_t pty;

static inline int end_preview(void **state) {
    pty_finish(&pty);
    return 0;
}

#define preview_test(function)                                                                     \
    cmocka_unit_test_setup_teardown(function, enter_with_kettle, end_preview)

static inline int64_t read_ns(clockid_t clock) {
    struct timespec time;
    assert_int_equal(clock_gettime(clock, &time), 0);
    return time.tv_sec * INT64_C(1000000000) + time.tv_nsec;
}

/* A command line, at 80x24. It starts on a later tick of the files' clock than the last save, which
 * the preview would otherwise take for one during its reading, and load a second time. */
static inline void start_line(const char *line) {
    nanosleep(&(struct timespec){.tv_nsec = WATCH_FILE_CLOCK_LAG_NS}, NULL);
    pty_finish(&pty);
    pty_start(&pty, (const char *[]){"/bin/sh", "-c", line, NULL}, NULL, 80, 24);
}

/* In the plain view, which a test can read. */
static inline void start_plain(const char *flags) {
    start_line(arena_format(shell_arena(), "NO_COLOR=1 exec fascia preview ui.yaml %s", flags));
    pty_expect(&pty, FOOTER);
}

static inline void see(const char *text) {
    pty_expect(&pty, text);
}

static inline void press(const char *keys, const char *then_seen) {
    pty_type(&pty, keys);
    see(then_seen);
}

/* `sed -i` saves by renaming. */
static inline void edit(const char *file, const char *sed_script) {
    shell_output("sed -i '%s' %s", sed_script, file);
}

static inline void assert_ends(int status) {
    assert_int_equal(pty_wait(&pty) & ~WCOREFLAG, status);
    assert_true(pty_is_restored(&pty));
}

static inline void quit(void) {
    pty_type(&pty, "q");
    assert_ends(0);
}

/* German for the first label, in de.po. */
static inline void add_german(void) {
    shell_save("de.po", "msgid \"Cups\"\nmsgstr \"Tassen\"\n");
    edit("ui.yaml", "$a languages: [{id: en}, {id: de, po: de.po}]");
}

#endif
