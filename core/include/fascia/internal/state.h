/* The RAM of a UI. A generated struct starts with FASCIA_UI_MEMBERS, then holds the values, then
 * the state of each feature that it uses. Compiles as C++. */
#ifndef FASCIA_INTERNAL_STATE_H
#define FASCIA_INTERNAL_STATE_H

#include <fascia/display.h>
#include <fascia/event.h>

/* Goes up whenever a state struct or a display's config changes shape. */
#define FASCIA_TABLE_VERSION 2

#define FASCIA_QUEUE_LENGTH 8 /* a power of two */

/* Writes along one row, clipped. With no width it only measures. Starting left of 0 scrolls. */
typedef struct {
    uint8_t *cells;
    int16_t column;
    uint8_t width;
} fascia_pen_t;

/* The widths of these members depend on the UI. The busiest bytes come first, since a Cortex-M0
 * reaches only the first 32 with one instruction. */
// clang-format off
/* NOLINTBEGIN(bugprone-macro-parentheses) */

/* One level of the way down from home. What cursor and top count is up to the page. */
#define FASCIA_NAV_ENTRY_MEMBERS(page_ref_t, index_t)                                              \
    page_ref_t page;                                                                               \
    index_t cursor, top;

#define FASCIA_UI_MEMBERS(nav_entry_t, value_ref_t, number_t)                                      \
    fascia_display_t display;                                                                      \
    nav_entry_t nav;       /* the page that shows; those under it are in the stack */              \
    value_ref_t editing;                                                                           \
    uint8_t effects;       /* FASCIA_EFFECT_ bits that are still to be acted on */                 \
    uint8_t turn;                                                                                  \
    uint8_t depth;                                                                                 \
    uint8_t speed;         /* of the event being handled */                                        \
    fascia_pen_t pen;                                                                              \
    number_t draft;        /* of the edit, apart from the value that the application sees */       \
    volatile uint8_t posted, handled;                                                              \
    volatile uint8_t queue[FASCIA_QUEUE_LENGTH];

/* NOLINTEND(bugprone-macro-parentheses) */
// clang-format on

/* How a frame is spread over poll calls. */
typedef struct {
    union {
        struct {
            uint16_t began_us;
            uint16_t sleep_ms; /* until a service needs a poll */
        } call;                /* the one under way */
        uint32_t wake_us;      /* between calls; the root's wake_offset leads here */
    } time;
    uint8_t pieces_drawn, pieces_passed;
    bool worked;      /* this call has done something */
    bool begun_again; /* the frame went out of date once already */
    bool put_off;     /* the last call ended after its events */
} fascia_pacing_t;

/* Milliseconds, for a UI in which anything moves or times out. */
typedef struct {
    uint32_t now_ms;
    uint32_t now_us;       /* the board's time at which now_ms began */
    uint32_t scroll_ms;    /* the last event, change of page or new text */
    uint16_t redraw_in_ms; /* until the frame next changes, or FASCIA_STILL */
} fascia_clock_t;

typedef struct {
    struct fascia_question *question; /* while a change callback runs */
} fascia_change_state_t;

/* A scroll on a screen that takes turns with others moves only while it shows. */
typedef struct {
    uint16_t step;
    uint8_t tick, restarts; /* the clock's, when it was last drawn */
} fascia_scroll_state_t;

typedef struct {
    uint32_t active_ms;
    uint8_t stages;
    bool held; /* by an alert */
} fascia_idle_state_t;

typedef struct {
    uint32_t shown_ms;
    bool timed; /* shown_ms holds */
} fascia_toast_state_t;

typedef struct {
    uint32_t entered; /* not in the draft, which a page opened over this one may use */
    uint32_t failed_ms;
    uint16_t delay_s;
    uint8_t failures;
} fascia_pin_state_t;

#endif
