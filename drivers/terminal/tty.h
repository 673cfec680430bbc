/* The terminal on standard input and output, of which a process has one. While it is open it is in
 * raw mode on the alternate screen. It is put back on tty_close, exit, a crash and Ctrl-Z. */
#ifndef DRIVERS_TERMINAL_TTY_H
#define DRIVERS_TERMINAL_TTY_H

#include "drivers/terminal/keys.h"

#define TTY_FOREVER UINT64_MAX

typedef enum { TTY_NO_COLOUR, TTY_256_COLOURS, TTY_TRUE_COLOUR } tty_colours_t;

typedef struct {
    bool utf8;
    tty_colours_t colours;
} tty_features_t;

typedef struct {
    int columns, rows;
} tty_size_t;

typedef enum {
    TTY_TIMEOUT,
    TTY_KEY,
    TTY_REDRAW, /* resized, resumed or Ctrl-L: what is on the screen is unknown */
    TTY_EXTRA,  /* the extra descriptor can be read */
    TTY_QUIT,   /* Ctrl-C, SIGTERM, a hang-up; a second such signal ends the program at once */
} tty_wake_t;

/* Returns false, having changed nothing, unless both are a terminal that can move its cursor. */
bool tty_open(void);
void tty_close(void);

/* From NO_COLOR, TERM, COLORTERM and the locale's variables. */
tty_features_t tty_features(void);

tty_size_t tty_size(void);

/* Sleeps until one of those things happens. `extra_fd` may be -1. */
tty_wake_t tty_wait(uint64_t timeout_us, int extra_fd, keypress_t *key);
tty_wake_t tty_wait_among(uint64_t timeout_us, const int *extra_fds, size_t count, keypress_t *key);

/* A monotonic clock. */
uint64_t tty_now_us(void);

#endif
