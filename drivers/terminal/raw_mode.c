#include "drivers/terminal/raw_mode.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

/* Alternate screen, no cursor, no line wrap, and mouse buttons reported in SGR form. */
static const char enter_codes[] = "\033[?1049h\033[?25l\033[?7l\033[?1000h\033[?1006h";
static const char leave_codes[] = "\033[0m\033[?1006l\033[?1000l\033[?7h\033[?25h\033[?1049l";

static const int signals[] = {SIGINT,  SIGTERM, SIGHUP, SIGWINCH, SIGTSTP, SIGCONT, SIGQUIT,
                              SIGABRT, SIGSEGV, SIGBUS, SIGFPE,   SIGILL,  SIGPIPE};
enum { SIGNAL_COUNT = sizeof signals / sizeof signals[0] };

static struct sigaction earlier_actions[SIGNAL_COUNT];
static struct termios cooked;
static int wake_pipe[2] = {-1, -1};
static pid_t owner;
static volatile sig_atomic_t is_raw, quit_asked, redraw_asked;

static void put(int fd, const char *text) {
    if (write(fd, text, strlen(text)) < 0) {
        return; /* the terminal has gone, or the pipe is full and will wake its reader anyway */
    }
}

/* A stopped job that is told to end must not first stop again to wait for the terminal. */
static bool is_ending(void) {
    sigset_t pending;
    sigpending(&pending);
    return quit_asked || sigismember(&pending, SIGTERM) || sigismember(&pending, SIGHUP);
}

static void enter_raw(void) {
    if (is_ending()) {
        return;
    }
    struct termios raw = cooked;
    raw.c_lflag &= ~(tcflag_t)(ICANON | ECHO | IEXTEN);
    raw.c_iflag &= ~(tcflag_t)(IXON | ICRNL | INLCR | ISTRIP);
    raw.c_cc[VMIN] = 1;
    raw.c_cc[VTIME] = 0;
    tcsetattr(STDIN_FILENO, TCSANOW, &raw);
    if (!is_raw) {
        is_raw = true;
        put(STDOUT_FILENO, enter_codes);
    }
    redraw_asked = true;
}

/* Unread mouse reports are dropped, or the shell would get them. A forked child leaves it be. */
static void leave_raw(void) {
    if (is_raw && getpid() == owner) {
        is_raw = false;
        put(STDOUT_FILENO, leave_codes);
        tcsetattr(STDIN_FILENO, TCSAFLUSH, &cooked);
    }
}

/* Lets the signal do what it did before, on a restored terminal, and goes on if that returns. */
static void pass_on(int number) {
    size_t index = 0;
    while (signals[index] != number) {
        index++;
    }
    leave_raw();
    struct sigaction own;
    sigaction(number, &earlier_actions[index], &own);
    if (number == SIGSEGV || number == SIGBUS || number == SIGFPE || number == SIGILL) {
        /* On return the fault recurs, so that a sanitizer's handler learns its true place. */
        if (earlier_actions[index].sa_handler != SIG_DFL) {
            return;
        }
    }
    sigset_t only;
    sigemptyset(&only);
    sigaddset(&only, number);
    sigprocmask(SIG_UNBLOCK, &only, NULL);
    (void)raise(number);
    sigaction(number, &own, NULL);
    enter_raw();
}

static void on_signal(int number) {
    int earlier_errno = errno;
    if (number == SIGWINCH) {
        redraw_asked = true;
    } else if (number == SIGCONT) {
        enter_raw();
    } else if ((number == SIGINT || number == SIGTERM || number == SIGHUP) && !quit_asked) {
        quit_asked = true;
    } else {
        pass_on(number);
    }
    put(wake_pipe[1], "!");
    errno = earlier_errno;
}

static bool open_wake_pipe(void) {
    if (pipe(wake_pipe) != 0) {
        return false;
    }
    for (size_t end = 0; end < 2; end++) {
        (void)fcntl(wake_pipe[end], F_SETFL, O_NONBLOCK);
        (void)fcntl(wake_pipe[end], F_SETFD, FD_CLOEXEC);
    }
    return true;
}

int raw_mode_enter(void) {
    static bool hooked;
    if (wake_pipe[0] >= 0 || tcgetattr(STDIN_FILENO, &cooked) != 0 || !open_wake_pipe()) {
        return -1;
    }
    if (!hooked) {
        hooked = atexit(raw_mode_leave) == 0;
    }
    owner = getpid();
    quit_asked = false;
    struct sigaction action = {.sa_handler = on_signal, .sa_flags = SA_RESTART};
    sigfillset(&action.sa_mask);
    sigdelset(&action.sa_mask, SIGTTOU); /* so that `bg` stops the program again */
    for (size_t i = 0; i < SIGNAL_COUNT; i++) {
        sigaction(signals[i], NULL, &earlier_actions[i]);
        if (earlier_actions[i].sa_handler != SIG_IGN) {
            sigaction(signals[i], &action, NULL);
        }
    }
    (void)fflush(stdout);
    enter_raw();
    redraw_asked = false;
    return wake_pipe[0];
}

void raw_mode_leave(void) {
    if (wake_pipe[0] < 0) {
        return;
    }
    (void)fflush(stdout);
    leave_raw();
    for (size_t i = 0; i < SIGNAL_COUNT; i++) {
        sigaction(signals[i], &earlier_actions[i], NULL);
    }
    close(wake_pipe[0]);
    close(wake_pipe[1]);
    wake_pipe[0] = wake_pipe[1] = -1;
}

bool raw_mode_quit_requested(void) {
    return quit_asked;
}

bool raw_mode_take_redraw(void) {
    if (!redraw_asked) {
        return false;
    }
    redraw_asked = false;
    return true;
}
