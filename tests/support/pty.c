#include "tests/support/pty.h"

#include "drivers/terminal/tty.h"
#include "tests/support/test.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PATIENCE_US = 20000000, GLANCE_MS = 10 };

static _Noreturn void run_job(const char *const *argv, const char *const *environment) {
    setpgid(0, 0);
    (void)signal(SIGTTOU, SIG_IGN);
    tcsetpgrp(STDIN_FILENO, getpid());
    for (int number = 1; number < SIGSYS; number++) {
        (void)signal(number, SIG_DFL);
    }
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    unsetenv("NO_COLOR");
    setenv("TERM", "xterm-256color", true);
    setenv("COLORTERM", "truecolor", true);
    setenv("LC_ALL", "C.UTF-8", true);
    for (; environment && *environment; environment++) {
        putenv((char *)*environment);
    }
    execv(argv[0], (char *const *)argv);
    _exit(127);
}

/* Reports the job's id and then each status, and holds the terminal open until it is hung up. */
static _Noreturn void run_shell(const char *device, int reports, const char *const *argv,
                                const char *const *environment) {
    setsid();
    (void)signal(SIGHUP, SIG_DFL);
    int slave = open(device, O_RDWR);
    for (int fd = 0; fd <= STDERR_FILENO; fd++) {
        dup2(slave, fd);
    }
    int report = fork();
    if (report == 0) {
        run_job(argv, environment);
    }
    while (write(reports, &report, sizeof report) > 0 && waitpid(-1, &report, WUNTRACED) > 0) {
    }
    pause();
    _exit(0);
}

void pty_start(pty_t *pty, const char *const *argv, const char *const *environment, int columns,
               int rows) {
    int reports[2];
    pty->master = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
    assert_true(pty->master >= 0 && unlockpt(pty->master) == 0);
    assert_int_equal(pipe2(reports, O_CLOEXEC), 0);
    vt_init(&pty->screen, columns, rows);
    pty_resize(pty, columns, rows);
    tcgetattr(pty->master, &pty->cooked);
    const char *device = ptsname(pty->master);
    pty->shell = fork();
    assert_true(pty->shell >= 0);
    if (pty->shell == 0) {
        close(pty->master);
        run_shell(device, reports[1], argv, environment);
    }
    close(reports[1]);
    pty->reports = reports[0];
    assert_int_equal(read(pty->reports, &pty->job, sizeof pty->job), sizeof pty->job);
    assert_true(pty->job > 0);
}

void pty_type(pty_t *pty, const char *keys) {
    assert_int_equal(write(pty->master, keys, strlen(keys)), strlen(keys));
}

void pty_resize(pty_t *pty, int columns, int rows) {
    assert_true(columns <= VT_MAX_COLUMNS && rows <= VT_MAX_ROWS);
    pty->screen.columns = columns;
    pty->screen.rows = rows;
    ioctl(pty->master, TIOCSWINSZ, &(struct winsize){.ws_col = columns, .ws_row = rows});
}

static bool is_readable(int fd, int ms) {
    return poll(&(struct pollfd){fd, POLLIN, 0}, 1, ms) > 0;
}

static bool read_some(pty_t *pty) {
    char bytes[4096];
    ssize_t count =
        is_readable(pty->master, GLANCE_MS) ? read(pty->master, bytes, sizeof bytes) : 0;
    if (count > 0) {
        vt_feed(&pty->screen, bytes, count);
    }
    return count > 0;
}

void pty_listen(pty_t *pty, int ms) {
    for (uint64_t end_us = tty_now_us() + (uint64_t)ms * 1000; tty_now_us() < end_us;) {
        read_some(pty);
    }
}

static void read_patiently(pty_t *pty, uint64_t start_us, const char *what, const char *text) {
    read_some(pty);
    if (tty_now_us() - start_us > PATIENCE_US) {
        (void)fputs(vt_text(&pty->screen), stderr);
        fail_msg("gave up waiting for %s%s", what, text);
    }
}

void pty_expect(pty_t *pty, const char *text) {
    for (uint64_t start_us = tty_now_us(); !strstr(vt_text(&pty->screen), text);) {
        read_patiently(pty, start_us, "", text);
    }
}

void pty_expect_gone(pty_t *pty, const char *text) {
    for (uint64_t start_us = tty_now_us(); strstr(vt_text(&pty->screen), text);) {
        read_patiently(pty, start_us, "the end of ", text);
    }
}

int pty_wait(pty_t *pty) {
    for (uint64_t start_us = tty_now_us(); !is_readable(pty->reports, 0);) {
        read_patiently(pty, start_us, "the program to end or stop", "");
    }
    int status;
    assert_int_equal(read(pty->reports, &status, sizeof status), sizeof status);
    if (!WIFSTOPPED(status)) {
        pty->job = 0;
    }
    while (read_some(pty)) {
    }
    return status;
}

bool pty_is_restored(pty_t *pty) {
    const vt_t *screen = &pty->screen;
    struct termios now;
    return tcgetattr(pty->master, &now) == 0 && now.c_lflag == pty->cooked.c_lflag &&
           now.c_iflag == pty->cooked.c_iflag && now.c_oflag == pty->cooked.c_oflag &&
           !screen->alternate_screen && !screen->cursor_hidden && !screen->mouse &&
           !screen->no_wrap && screen->ink == VT_DEFAULT && screen->paper == VT_DEFAULT;
}

void pty_finish(pty_t *pty) {
    if (pty->shell <= 0) {
        return;
    }
    if (pty->job > 0) {
        kill(pty->job, SIGKILL);
    }
    kill(pty->shell, SIGKILL);
    waitpid(pty->shell, NULL, 0);
    close(pty->master);
    close(pty->reports);
    pty->job = pty->shell = 0;
}
