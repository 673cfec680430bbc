/* What the command and the application's process say to each other. The command makes a call. Until
 * the process answers FASCIA_APP_DONE, it may ask things, and each gets an answer. */
#ifndef TOOLS_APP_CHILD_PROTOCOL_H
#define TOOLS_APP_CHILD_PROTOCOL_H

#include <stdint.h>

/* With the numbers that each carries. A ref is that of the packed tables. */
typedef enum {
    /* Calls. */
    FASCIA_APP_START,    /* FASCIA_APP_HAS_ bits, the storage's size or 0 */
    FASCIA_APP_POLL,     /* the microseconds that it may sleep by itself, whether steps must wait */
    FASCIA_APP_POST,     /* an event */
    FASCIA_APP_FEED,     /* pins */
    FASCIA_APP_SCAN,     /* a keypad's columns */
    FASCIA_APP_SET,      /* a value's ref, a number, whether an index follows, the index */
    FASCIA_APP_SET_TEXT, /* the same; the bytes are the text */
    FASCIA_APP_OPEN,     /* a page's ref */
    FASCIA_APP_TOAST,    /* a toast's ref */
    FASCIA_APP_REDRAW,
    FASCIA_APP_HEAL,
    FASCIA_APP_CONSOLE_RECEIVE, /* a byte; the result is whether there was room */
    FASCIA_APP_CONSOLE_TRANSMIT,
    FASCIA_APP_MODBUS_RECEIVE, /* a byte */
    FASCIA_APP_MODBUS_TRANSMIT,
    FASCIA_APP_RESTORE, /* whether to save; the bytes are a fascia_app_state_t */
    FASCIA_APP_DONE,    /* the result; the bytes are a fascia_app_state_t */

    /* The board and the storage, with their own arguments. */
    FASCIA_APP_WRITE,
    FASCIA_APP_DELAY,
    FASCIA_APP_SET_LINE,
    FASCIA_APP_READ_BUSY,
    FASCIA_APP_READ,
    FASCIA_APP_STORAGE_READ,
    FASCIA_APP_STORAGE_WRITE,

    /* Before a callback, with its number. The answer is whether the application is to get it. If
     * not, the script has a length or a name to take its place. */
    FASCIA_APP_ACTION,
    FASCIA_APP_CHANGE,
    FASCIA_APP_CHANGED,
    FASCIA_APP_COUNT,
    FASCIA_APP_NAME, /* these two also have the entry's index */
    FASCIA_APP_PICK,
} fascia_app_kind_t;

enum { FASCIA_APP_HAS_BUSY_FLAG = 1, FASCIA_APP_HAS_READ = 2 };

enum { FASCIA_APP_BAUD = 19200 }; /* of a simulated board's Modbus server */

enum { FASCIA_APP_MAX_BYTES = 70000, FASCIA_APP_PLACE_BYTES = 200 };

/* In a file that both have open, so that it outlives a crash. */
typedef struct {
    char place[FASCIA_APP_PLACE_BYTES]; /* the application's function that is running */
    uint32_t slept_us;                  /* of which the command has not been told */
} fascia_app_trail_t;

typedef struct {
    uint32_t kind;
    int32_t numbers[4];
    /* From the command, the board's clock. To it, how long the process has slept by itself. */
    uint32_t time_us;
    uint32_t size; /* of the bytes that follow */
} fascia_app_header_t;

typedef struct {
    uint16_t page, cursor, top; /* a cursor that is nowhere is UINT16_MAX */
} fascia_app_page_t;

/* The bytes of the values follow the last page. */
typedef struct {
    uint8_t is_settled, is_fed, display_failed, depth;
    fascia_app_page_t pages[];
} fascia_app_state_t;

typedef struct {
    fascia_app_header_t header;
    uint8_t bytes[FASCIA_APP_MAX_BYTES];
} fascia_app_message_t;

#endif
