/* A UI with no glass and no pages, on a clock that the test moves. It notes each event as a letter:
 * > cw, < ccw, U, D, L, R, S and B. */
#ifndef TESTS_SUPPORT_BARE_UI_H
#define TESTS_SUPPORT_BARE_UI_H

#include "core/input/buttons.h"
#include "core/input/knob.h"

enum { BARE_MAX_EVENTS = 2000 };

typedef struct {
    fascia_ui_t ui;
    fascia_pacing_t pacing;
    fascia_page_ref_t noted_page;
    uint8_t cells[2];
    union {
        fascia_feed_t feed;
        fascia_knob_state_t knob;
        fascia_keys_state_t keys;
    };
    fascia_board_t board;
    fascia_root_t root;
    uint32_t now_us;
    uint32_t wake_us;        /* when the last poll asked for the next */
    void (*interrupt)(void); /* runs once, when the decoder next reads the clock */
    char events[BARE_MAX_EVENTS + 1];
    uint8_t speeds[BARE_MAX_EVENTS];
    size_t count;
} bare_ui_t;

extern bare_ui_t bare;

/* Powers on, and feeds nothing yet. */
void bare_start(fascia_input_ref_t input, uint32_t now_us);
void bare_feed(uint8_t pins);

/* Polls until there is nothing to do just now, and returns the microseconds to sleep. */
uint32_t bare_poll(void);

/* Lets time pass, polling only when the last poll asked for it. */
void bare_sleep_us(uint32_t us);

/* The usual times of a table. */
#define BARE_INPUT(kind, used)                                                                     \
    {                                                                                              \
        .starter = fascia_##kind##_start, .decoder = fascia_##kind##_decode,                       \
        .state_offset = offsetof(bare_ui_t, feed), .debounce = FASCIA_TICKS(10),                   \
        .hold = FASCIA_TICKS(500), .pins = (used), .accelerates = true                             \
    }

#endif
