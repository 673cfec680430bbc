/* The RAM of a UI. A generated struct starts with a fascia_ui_t, then holds the values, then the
 * state of each feature that it uses. Compiles as C++. */
#ifndef FASCIA_INTERNAL_STATE_H
#define FASCIA_INTERNAL_STATE_H

#include <fascia/display.h>
#include <fascia/event.h>

/* Goes up whenever a table or a state struct changes shape. */
#define FASCIA_TABLE_VERSION 2

#define FASCIA_QUEUE_LENGTH 8 /* a power of two */

typedef struct fascia_tables fascia_tables_t;
typedef struct fascia_page fascia_page_t;
typedef struct fascia_value fascia_value_t;
typedef struct fascia_toast fascia_toast_t;
typedef struct fascia_question fascia_question_t;

/* One level of the way down from home. What cursor and top count is up to the page. */
typedef struct {
    const FASCIA_FLASH fascia_page_t *page;
    uint16_t cursor;
    uint16_t top;
} fascia_nav_entry_t;

typedef struct fascia_ui {
    fascia_display_t display;
    const FASCIA_FLASH fascia_tables_t *tables;
    fascia_nav_entry_t *frame;
    const FASCIA_FLASH fascia_value_t *editing;
    int32_t draft; /* the edit under way, kept apart from the value that the application sees */
    uint8_t field; /* the part of the draft that the keys change */
    uint8_t depth;
    uint8_t effects; /* FASCIA_EFFECT_ bits that are still to be acted on */
    uint8_t turn;
    uint8_t speed; /* of the event being handled */
    volatile uint8_t posted, handled;
    volatile uint8_t queue[FASCIA_QUEUE_LENGTH];
} fascia_ui_t;

/* How a frame is spread over poll calls. */
typedef struct {
    const FASCIA_FLASH fascia_page_t *page; /* that the frame is of */
    uint16_t began_us;                      /* when this call did */
    uint16_t pieces_drawn, pieces_to_skip;
    bool worked;      /* this call has done something */
    bool paused;      /* the frame has pieces left for a later call */
    bool begun_again; /* the frame went out of date once already */
    bool put_off;     /* the last call ended after its events */
} fascia_pacing_t;

/* Milliseconds, for a UI in which anything moves or times out. */
typedef struct {
    uint32_t now_ms;
    uint32_t now_us;    /* the board's time at which now_ms began */
    uint32_t redraw_ms; /* when the frame next changes */
    uint32_t page_ms;   /* the last event or change of page */
    uint32_t scroll_ms; /* the same, or the last new text */
    const FASCIA_FLASH fascia_page_t *page;
    uint16_t sleep_ms;       /* until a service needs a poll */
    uint8_t scroll_restarts; /* counts the events and new texts */
    bool animated;           /* redraw_ms holds */
    bool attention;          /* an alert is showing */
    bool dark;               /* the backlight has timed out */
} fascia_clock_t;

typedef struct {
    fascia_question_t *question; /* while a change callback runs */
} fascia_change_state_t;

/* A scroll on a screen that takes turns with others moves only while it shows. */
typedef struct {
    uint16_t step;
    uint8_t beat, restarts; /* the clock's, when it was last drawn */
} fascia_scroll_state_t;

typedef struct {
    uint32_t active_ms;
    uint8_t stages;
    bool held; /* by an alert */
} fascia_idle_state_t;

typedef struct {
    const FASCIA_FLASH fascia_toast_t *toast;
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
