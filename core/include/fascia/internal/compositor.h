/* How a display is put together. Stages plan one operation at a time, and a bus sends them.
 *
 * A commit asks for a round, in which each stage makes one bounded pass, in order. A frame that
 * comes meanwhile asks for another round, so nothing can starve anything else. A stage keeps no
 * plan: it compares what is wanted with what was sent each time that it is called. */
#ifndef FASCIA_INTERNAL_COMPOSITOR_H
#define FASCIA_INTERNAL_COMPOSITOR_H

#include <fascia/screen.h>

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* An operation is a kind in the high byte, or-ed with a value in the low one. */
typedef uint16_t fascia_op_t;

enum {
    FASCIA_OP_NONE = 0,
    FASCIA_OP_DATA = 0x100,
    FASCIA_OP_COMMAND = 0x200,
    FASCIA_OP_NIBBLE = 0x300,   /* one strobe, whatever the width of the bus; DB7-DB4 in bits 7-4 */
    FASCIA_OP_PAUSE = 0x400,    /* in units of FASCIA_PAUSE_UNIT_US */
    FASCIA_OP_FUNCTION = 0x500, /* in steps only: the display's function set, with these bits */
    FASCIA_OP_LINES = 0x600,    /* a backpack's pins, with no strobe */
    FASCIA_OP_RESEND = 0x700,   /* the transfer that the board was too busy for */
};

#define FASCIA_PAUSE_UNIT_US 256U
#define FASCIA_PAUSE_US(us)                                                                        \
    (FASCIA_OP_PAUSE | ((us) + FASCIA_PAUSE_UNIT_US - 1) / FASCIA_PAUSE_UNIT_US)

static inline fascia_op_t fascia_op(fascia_op_t base, uint8_t value) {
    return base | value;
}

static inline uint8_t fascia_op_kind(fascia_op_t op) {
    return (uint8_t)(op >> 8);
}

static inline bool fascia_op_is(fascia_op_t op, fascia_op_t kind) {
    return fascia_op_kind(op) == fascia_op_kind(kind);
}

/* The instructions that every controller has. */
enum {
    FASCIA_CLEAR = FASCIA_OP_COMMAND | 0x01,
    FASCIA_HOME = FASCIA_OP_COMMAND | 0x02,
    FASCIA_ENTRY_INCREMENT = FASCIA_OP_COMMAND | 0x06,
    FASCIA_DISPLAY_CONTROL = FASCIA_OP_COMMAND | 0x08,
    FASCIA_FUNCTION_SET = FASCIA_OP_COMMAND | 0x20,
    FASCIA_CGRAM_ADDRESS = FASCIA_OP_COMMAND | 0x40,
    FASCIA_DDRAM_ADDRESS = FASCIA_OP_COMMAND | 0x80,

    FASCIA_CONTROL_ON = 0x04,
    FASCIA_CONTROL_CURSOR = 0x03, /* a fascia_cursor_t */
    FASCIA_FUNCTION_8_BIT = 0x10,
    FASCIA_FUNCTION_TWO_LINES = 0x08,
};

/* fascia_display_t.modes has display control's bits, and above them the bits of function set that
 * differ from the config's for now. */
enum { FASCIA_MODES_CONTROL = 0x07, FASCIA_MODES_FUNCTION_SHIFT = 4 };

/* Only on a display with this many cells does the counter run from the end of a line to a cell. */
enum { FASCIA_DDRAM_CELLS = 80 };

/* fascia_display_t.flags */
enum {
    FASCIA_ROUND_WANTED = 0x01,
    FASCIA_HEAL_WANTED = 0x02,
    FASCIA_WORKING = 0x04,
    FASCIA_RESTORING = 0x08,  /* this round sends the modes, glyphs and icons from scratch */
    FASCIA_REFRESHING = 0x10, /* this round sends every cell; with RESTORING, it is a heal */
    FASCIA_CONTROL_STALE = 0x20,
    FASCIA_COUNTER_AT_SCAN = 0x40, /* the address counter stands at the cell `scan` */
};

/* One step of a controller's start-up and healing. It is left out if any of its conditions is in
 * the config's mask. */
typedef struct {
    fascia_op_t op;
    uint8_t only;
} fascia_step_t;

enum {
    FASCIA_ALWAYS = 0,
    FASCIA_AT_START = 0x01,
    FASCIA_AT_HEAL = 0x02,
    FASCIA_ON_PARALLEL = 0x04,
    FASCIA_ON_4_BIT = 0x08,
    FASCIA_AT_3_VOLTS = 0x10,
    FASCIA_AT_5_VOLTS = 0x20,
    FASCIA_AS_DEFAULT = 0x40, /* at start, and in a heal unless a stage owns the setting */
};

/* Returns the next operation, or FASCIA_OP_NONE at the end of its pass. `progress` is 0 at first.
 */
typedef fascia_op_t fascia_stage_t(fascia_display_t *display);

enum {
    FASCIA_STAGE_RESET,
    FASCIA_STAGE_MODES,
    FASCIA_STAGE_LINES,
    FASCIA_STAGE_ICONS,
    FASCIA_STAGE_EXTENDED,
    FASCIA_STAGE_GLYPHS,
    FASCIA_STAGE_TEXT,
    FASCIA_STAGE_CURSOR,
    FASCIA_STAGE_COUNT,
};

/* Makes one transfer, which starts with `op`, and sets `op` to what is left unsent. It may take
 * more from fascia_display_next_op while it can end by `deadline_us`, the low half of the clock.
 * Returns the microseconds for which nothing more may be sent, or one of the two below. */
typedef uint16_t fascia_bus_t(fascia_display_t *display, uint16_t deadline_us);

#define FASCIA_BUS_BUSY UINT16_C(0xFF01)
#define FASCIA_BUS_FAILED UINT16_C(0xFF02)

/* What a bus returns for a status other than FASCIA_OK. */
static inline uint16_t fascia_bus_refusal(fascia_status_t status) {
    return (uint16_t)(0xFF00U | status);
}

/* A field that is 0 means that the feature is absent. A field that ends in `_at` is the distance in
 * bytes from the fascia_display_t to a feature's state, which lies after it. */
struct fascia_display_config {
    fascia_stage_t *stages[FASCIA_STAGE_COUNT];
    fascia_bus_t *bus;
    const FASCIA_FLASH fascia_step_t *steps; /* ended by FASCIA_OP_NONE */
    const FASCIA_FLASH uint8_t *presets;     /* 8 bytes a glyph, for codes 0 and up */
    uint32_t (*poll)(fascia_display_t *display);
    void (*begin)(fascia_display_t *display);
    void (*commit)(fascia_display_t *display);
    uint8_t (*glyph)(fascia_display_t *display, const uint8_t *rows, uint8_t fallback,
                     uint8_t importance);
    uint32_t heal_ms;
    uint16_t slots_at, cursor_at, icons_at, extended_at, heal_at, queue_at, busy_at;
    uint16_t transfer_us; /* the wire time that a transfer needs to be worth starting */
    uint16_t byte_us;     /* on I2C, with the acknowledge, rounded down */
    uint8_t rows, columns;
    uint8_t line_cells; /* how many cells are on the controller's first line */
    uint8_t function_set;
    uint8_t skip_at_start, skip_at_heal;
    uint8_t command_us, data_us;
    uint8_t preset_count;
    uint8_t slots;
    uint8_t address;
    uint8_t contrast, power;                                           /* ST7032 */
    uint8_t pin_rs, pin_enable, pin_backlight, pin_db4, pins_inverted; /* PCF8574, as masks */
};

static inline void *fascia_state_at(fascia_display_t *display, uint16_t offset) {
    return (uint8_t *)display + offset;
}

static inline uint8_t fascia_cell_count(const fascia_display_t *display) {
    return (uint8_t)(display->rows * display->columns);
}

static inline void fascia_clear_flags(fascia_display_t *display, uint8_t flags) {
    display->flags &= (uint8_t)~flags;
}

static inline fascia_op_t fascia_function_set(const fascia_display_t *display) {
    return fascia_op(FASCIA_FUNCTION_SET, (uint8_t)(display->config->function_set ^
                                                    display->modes >> FASCIA_MODES_FUNCTION_SHIFT));
}

static inline fascia_op_t fascia_display_control(const fascia_display_t *display) {
    return fascia_op(FASCIA_DISPLAY_CONTROL, display->modes & FASCIA_MODES_CONTROL);
}

/* `display`, and the feature state that `config` locates from it, must be zeroed. `cells` holds
 * 2 x rows x columns bytes. Sends nothing. */
void fascia_display_init(fascia_display_t *display,
                         const FASCIA_FLASH fascia_display_config_t *config,
                         const fascia_board_t *board, uint8_t *cells);

/* fascia_screen_cursor for a cell of a row that fascia_screen_row gave. */
void fascia_screen_cursor_on(fascia_display_t *display, const uint8_t *cell, fascia_cursor_t style);

/* Sees that `op` holds the next operation, and returns it; FASCIA_OP_NONE if all is sent. */
fascia_op_t fascia_display_next_op(fascia_display_t *display);

/* A poll call's work on a display that is not settled, for a config's `poll` to wrap. */
uint32_t fascia_display_flush(fascia_display_t *display);

uint32_t fascia_now_us(const fascia_display_t *display);

void fascia_blank(uint8_t *cells, uint8_t count);

/* The instruction that moves the counter to a cell, or FASCIA_OP_NONE if it is there. */
fascia_op_t fascia_seek_cell(fascia_display_t *display, uint8_t cell);

/* The next operation towards having `code` in a cell: its address, or the data. */
fascia_op_t fascia_write_cell(fascia_display_t *display, uint8_t cell, uint8_t code);

enum { FASCIA_NO_CELL = 0xFF };

/* The first cell from `cell` on that the lap has to send, or FASCIA_NO_CELL. The text stage's
 * `progress` counts the cells that the lap has passed, and this moves it on. */
uint8_t fascia_next_change(fascia_display_t *display, uint8_t cell);

fascia_stage_t fascia_stage_modes;
fascia_stage_t fascia_stage_text;

#ifdef __cplusplus
}
#endif

#endif
