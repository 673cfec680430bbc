#include "drivers/terminal/tty.h"

#include "drivers/terminal/raw_mode.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <time.h>
#include <unistd.h>

/* The Escape key differs from the start of a sequence only in that nothing follows it. */
enum { SEQUENCE_US = 40000, US_PER_S = 1000000 };

static int signal_fd = -1;
static struct {
    char bytes[256];
    size_t count;
    uint64_t read_at_us;
    bool ended;
} input;

static const char *variable(const char *name) {
    const char *value = getenv(name);
    return value ? value : "";
}

bool tty_open(void) {
    if (signal_fd >= 0 || !isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO) ||
        strcmp(variable("TERM"), "dumb") == 0) {
        return false;
    }
    memset(&input, 0, sizeof input);
    signal_fd = raw_mode_enter();
    return signal_fd >= 0;
}

void tty_close(void) {
    raw_mode_leave();
    signal_fd = -1;
}

static bool names_utf8(const char *locale) {
    for (; *locale != '\0'; locale++) {
        if (strncasecmp(locale, "utf-8", 5) == 0 || strncasecmp(locale, "utf8", 4) == 0) {
            return true;
        }
    }
    return false;
}

tty_features_t tty_features(void) {
    const char *locale = variable("LC_ALL");
    locale = *locale ? locale : variable("LC_CTYPE");
    locale = *locale ? locale : variable("LANG");
    tty_features_t features = {.utf8 = names_utf8(locale)};
    const char *term = variable("TERM");
    const char *depth = variable("COLORTERM");
    if (*variable("NO_COLOR") || !*term || strncmp(term, "vt", 2) == 0 || strstr(term, "-mono")) {
        features.colours = TTY_NO_COLOUR;
    } else if (strcmp(depth, "truecolor") == 0 || strcmp(depth, "24bit") == 0) {
        features.colours = TTY_TRUE_COLOUR;
    } else {
        features.colours = TTY_256_COLOURS;
    }
    return features;
}

tty_size_t tty_size(void) {
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) != 0 || size.ws_col == 0 || size.ws_row == 0) {
        return (tty_size_t){80, 24};
    }
    return (tty_size_t){size.ws_col, size.ws_row};
}

uint64_t tty_now_us(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * US_PER_S + (uint64_t)now.tv_nsec / 1000;
}

static bool take_key(keypress_t *key, bool no_more) {
    *key = KEY_NONE;
    while (input.count > 0 && *key == KEY_NONE) {
        size_t used = keys_decode(input.bytes, input.count,
                                  no_more || input.count == sizeof input.bytes, key);
        if (used == 0) {
            break;
        }
        input.count -= used;
        memmove(input.bytes, input.bytes + used, input.count);
    }
    return *key != KEY_NONE;
}

static void read_input(void) {
    ssize_t count = read(STDIN_FILENO, input.bytes + input.count, sizeof input.bytes - input.count);
    if (count > 0) {
        input.count += (size_t)count;
        input.read_at_us = tty_now_us();
    } else if (count == 0 || (errno != EINTR && errno != EAGAIN)) {
        input.ended = true;
    }
}

/* Returns whether an extra descriptor is ready. Not every system can `poll` a terminal. */
static bool sleep_until(uint64_t until_us, const int *extra_fds, size_t count) {
    int highest = signal_fd;
    fd_set ready;
    FD_ZERO(&ready);
    FD_SET(STDIN_FILENO, &ready);
    FD_SET(signal_fd, &ready);
    for (size_t i = 0; i < count; i++) {
        FD_SET(extra_fds[i], &ready);
        highest = extra_fds[i] > highest ? extra_fds[i] : highest;
    }
    uint64_t now_us = tty_now_us();
    uint64_t us = until_us > now_us ? until_us - now_us : 0;
    struct timespec timeout = {(time_t)(us / US_PER_S), (long)(us % US_PER_S) * 1000};
    if (pselect(highest + 1, &ready, NULL, NULL, until_us == TTY_FOREVER ? NULL : &timeout, NULL) <=
        0) {
        return false;
    }
    bool extra = false;
    for (size_t i = 0; i < count; i++) {
        extra = extra || FD_ISSET(extra_fds[i], &ready);
    }
    char wakes[64];
    if (FD_ISSET(signal_fd, &ready)) {
        /* Ctrl-C and Ctrl-Z flush the input, so what was said of it may be stale. */
        return read(signal_fd, wakes, sizeof wakes) > 0 && extra;
    }
    if (FD_ISSET(STDIN_FILENO, &ready)) {
        read_input();
    }
    return extra;
}

tty_wake_t tty_wait(uint64_t timeout_us, int extra_fd, keypress_t *key) {
    return tty_wait_among(timeout_us, &extra_fd, extra_fd >= 0, key);
}

tty_wake_t tty_wait_among(uint64_t timeout_us, const int *extra_fds, size_t count,
                          keypress_t *key) {
    uint64_t start_us = tty_now_us();
    uint64_t until_us = timeout_us < TTY_FOREVER - start_us ? start_us + timeout_us : TTY_FOREVER;
    *key = KEY_NONE;
    for (bool polled = false, extra = false;; polled = true) {
        uint64_t now_us = tty_now_us();
        uint64_t sequence_end_us = input.read_at_us + SEQUENCE_US;
        if (raw_mode_quit_requested() || input.ended) {
            return TTY_QUIT;
        }
        if (raw_mode_take_redraw()) {
            return TTY_REDRAW;
        }
        if (take_key(key, polled && now_us >= sequence_end_us)) {
            return *key == KEY_REDRAW ? TTY_REDRAW : TTY_KEY;
        }
        if (extra || (polled && now_us >= until_us)) {
            return extra ? TTY_EXTRA : TTY_TIMEOUT;
        }
        bool unfinished = input.count > 0 && sequence_end_us < until_us;
        extra = sleep_until(unfinished ? sequence_end_us : until_us, extra_fds, count);
    }
}
