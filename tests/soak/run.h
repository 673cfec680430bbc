/* One run of the soak test: a UI, its random numbers, and a log of what was last done to it. */
#ifndef TESTS_SOAK_RUN_H
#define TESTS_SOAK_RUN_H

#include "tests/support/ui.h"

enum { US_PER_MS = 1000, MINUTE_MS = 60000 };

typedef struct {
    const char *source; /* a file's path, or the YAML of a small UI */
    bool is_small;      /* so it keeps to what small_ui.h says */
    bool is_calm;       /* its callbacks make no calls */
    bool is_probing;    /* the user is testing what one key does, so on_event lets it pass */
    rig_t *rig;
    const model_t *model;
    uint64_t seed;
    long number, step;
    long callbacks, callbacks_open;
    const page_t *page_left; /* on top when the last callback returned */
    long log_length;
} run_t;

/* What the steps came to, so that a soak that no longer reaches anything fails. */
typedef struct {
    long steps, editing, full, alerted, paused, refusals, overruled, picks, ways_home, vanished,
        alerts_due, confirmed, pages_left, modal_backs;
} reached_t;

extern run_t run;
extern reached_t reached;

uint32_t below(size_t bound);

static inline bool one_in(size_t odds) {
    return below(odds) == 0;
}

/* Adds to the log. The format takes a text and then up to two ints; both texts must last. */
void note(const char *format, const char *text, int first, int second);

/* Fails the test, unless it holds. */
void insist(bool holds, const char *subject, const char *fault);

/* Prints the UI, the end of the log and the screen. It makes no poll call, so it serves after a
 * crash too. */
void run_describe(void);

#endif
