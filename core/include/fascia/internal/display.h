/* How a display is put together. Stages plan one operation at a time, and a bus sends them.
 *
 * A commit asks for a round, in which each stage makes one bounded pass, in order. A frame that
 * comes meanwhile asks for another round, so nothing can starve anything else. A stage keeps no
 * plan: it compares what is wanted with what was sent each time that it is called. */
#ifndef FASCIA_INTERNAL_DISPLAY_H
#define FASCIA_INTERNAL_DISPLAY_H

#include <fascia/screen.h>

#include <stddef.h>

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

FASCIA_INLINE fascia_op_t fascia_op(fascia_op_t base, uint8_t value) {
    return base | value;
}

FASCIA_INLINE uint8_t fascia_op_kind(fascia_op_t op) {
    return (uint8_t)(op >> 8);
}

FASCIA_INLINE bool fascia_op_is(fascia_op_t op, fascia_op_t kind) {
    return fascia_op_kind(op) == fascia_op_kind(kind);
}

/* fascia_display_t.modes. The bits above these are the controller's own. */
enum { FASCIA_MODE_CURSOR = 0x03, FASCIA_MODE_ON = 0x04, FASCIA_MODES_CONTROL = 0x07 };

/* Kept back from the budget for an 8-bit chip to make a write, scan the screen and return. */
enum { FASCIA_FLUSH_OVERHEAD_US = 250 };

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

/* Returns the next operation, or FASCIA_OP_NONE at the end of its pass. `progress` is 0 at first.
 */
typedef fascia_op_t fascia_stage_t(fascia_display_t *display);

/* In the order in which they run. */
enum {
    FASCIA_STAGE_BACK_OFF,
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
 * more from fascia_flush_next_op while it can end by `deadline_us`, the low half of the clock.
 * Returns the microseconds for which nothing more may be sent, or one of the two below. */
typedef uint16_t fascia_bus_t(fascia_display_t *display, uint16_t deadline_us);

#define FASCIA_BUS_BUSY UINT16_C(0xFF01)
#define FASCIA_BUS_FAILED UINT16_C(0xFF02)

/* A field that is 0 means that the feature is absent. A field that ends in `_at` is the distance in
 * bytes from the fascia_display_t to a feature's state, which lies after it. */
typedef struct {
    const FASCIA_FLASH struct fascia_step *steps; /* for start-up and healing */
    fascia_stage_t *reset_stage, *icons_stage, *extended_stage;
    uint16_t icons_at, extended_at;
    uint8_t command_us, data_us;
    uint8_t line_stride; /* from one line's address to the next, unless they are the HD44780's */
    uint8_t options[2];  /* the driver's own */
} fascia_controller_config_t;

typedef struct {
    fascia_bus_t *send;
    fascia_stage_t
        *lines_stage; /* sends the backlight; the state then starts with a bool, "dark" */
    uint16_t state_at;
    uint16_t transfer_us; /* the wire time that a transfer needs to be worth starting */
    uint16_t byte_us;     /* on I2C, with the acknowledge, rounded down */
    uint8_t address;
    uint8_t options[5]; /* the driver's own */
} fascia_bus_config_t;

struct fascia_display_config {
    uint8_t rows, columns;
    uint8_t line_cells; /* how many cells are on the controller's first line */
    uint8_t slots, preset_count;
    bool bridges; /* a short gap may cost less to rewrite than to jump */
    uint8_t function_set, skip_at_start, skip_at_heal;
    uint16_t cells_at; /* the virtual screen in address order; the copy of the glass follows it */
    uint16_t slots_at, arbiter_at, cover_at, cursor_at, heal_at;
    fascia_controller_config_t controller;
    fascia_bus_config_t bus;
    fascia_stage_t *modes_stage, *glyphs_stage, *text_stage, *cursor_stage;
    const FASCIA_FLASH uint8_t *presets; /* 8 bytes a glyph, for codes 0 and up */
    uint32_t (*poll)(fascia_display_t *display);
    void (*begin)(fascia_display_t *display);
    void (*commit)(fascia_display_t *display);
    uint8_t (*glyph)(fascia_display_t *display, const uint8_t *rows, uint8_t fallback,
                     uint8_t importance);
    uint32_t heal_ms;
};

#ifdef FASCIA_GENERATED
static const FASCIA_FLASH fascia_display_config_t fascia_ui_config;
#define FASCIA_READS_CONFIG
#else
/* For a function that folds away with a constant config, and is too long to repeat without one. */
#define FASCIA_READS_CONFIG FASCIA_NOINLINE
#endif

/* The only way to the config, which in a generated UI is a constant. */
FASCIA_INLINE const FASCIA_FLASH fascia_display_config_t *
fascia_config(const fascia_display_t *display) {
#ifdef FASCIA_GENERATED
    (void)display;
    return &fascia_ui_config;
#else
    return display->config;
#endif
}

FASCIA_INLINE uint8_t fascia_rows(const fascia_display_t *display) {
    return fascia_config(display)->rows;
}

FASCIA_INLINE uint8_t fascia_columns(const fascia_display_t *display) {
    return fascia_config(display)->columns;
}

FASCIA_INLINE void *fascia_state_at(fascia_display_t *display, uint16_t offset) {
    return (uint8_t *)display + offset;
}

FASCIA_PRIVATE uint8_t *fascia_cells(fascia_display_t *display);

FASCIA_PRIVATE uint8_t fascia_cell_count(const fascia_display_t *display);

/* What the cells show once all that was planned is sent. */
FASCIA_PRIVATE uint8_t *fascia_glass(fascia_display_t *display);

FASCIA_INLINE void fascia_clear_flags(fascia_display_t *display, uint8_t flags) {
    display->flags &= (uint8_t)~flags;
}

/* `display`, and the feature state that `config` locates from it, must be zeroed. Sends nothing. */
FASCIA_PRIVATE void fascia_lcd_start(fascia_display_t *display,
                                     const FASCIA_FLASH fascia_display_config_t *config,
                                     const fascia_board_t *board);

/* The same, but it leaves `config` as it is. A generated UI stores that only when it is asked for
 * its display, so that a program that never asks links no config. */
FASCIA_PRIVATE void fascia_flush_start(fascia_display_t *display, const fascia_board_t *board);

/* What the calls of <fascia/display.h> and <fascia/screen.h> do. */
FASCIA_PRIVATE uint32_t fascia_flush_poll(fascia_display_t *display);
FASCIA_PRIVATE bool fascia_flush_done(const fascia_display_t *display);
FASCIA_PRIVATE void fascia_set_backlight(fascia_display_t *display, uint8_t level);
FASCIA_PRIVATE void fascia_set_contrast(fascia_display_t *display, uint8_t level);
FASCIA_PRIVATE void fascia_set_on(fascia_display_t *display, bool on);
FASCIA_PRIVATE void fascia_frame_begin(fascia_display_t *display);
FASCIA_PRIVATE void fascia_frame_commit(fascia_display_t *display);
FASCIA_PRIVATE uint8_t *fascia_frame_row(fascia_display_t *display, uint8_t row);
FASCIA_PRIVATE uint8_t fascia_frame_glyph(fascia_display_t *display, const uint8_t *rows,
                                          uint8_t fallback, uint8_t importance);
FASCIA_PRIVATE void fascia_frame_cursor(fascia_display_t *display, const uint8_t *cell,
                                        fascia_cursor_t style);
FASCIA_PRIVATE void fascia_frame_hide_cursor(fascia_display_t *display);
FASCIA_PRIVATE void fascia_frame_icon(fascia_display_t *display, uint8_t address, uint8_t mask);
FASCIA_PRIVATE void fascia_frame_double_height(fascia_display_t *display);

/* Around the row under a list's cursor, which gets slots before the other rows. */
FASCIA_PRIVATE void fascia_frame_favour_glyphs(fascia_display_t *display, bool favoured);

/* Says how many of the last rows will be drawn over. Until then, their glyphs take no slots. */
FASCIA_PRIVATE void fascia_frame_cover(fascia_display_t *display, uint8_t rows);

/* Says which row the next glyphs are for. */
FASCIA_PRIVATE void fascia_frame_note_row(fascia_display_t *display, uint8_t row);

FASCIA_INLINE bool fascia_frame_commit_is_slow(const fascia_display_t *display) {
    return fascia_config(display)->commit != NULL;
}

/* Sees that `op` holds the next operation, and returns it; FASCIA_OP_NONE if all is sent. */
FASCIA_PRIVATE fascia_op_t fascia_flush_next_op(fascia_display_t *display);

/* A poll call's work on a display that is not settled, for a config's `poll` to wrap. */
FASCIA_PRIVATE uint32_t fascia_flush_run(fascia_display_t *display);

FASCIA_PRIVATE uint32_t fascia_now_us(const fascia_display_t *display);

/* `count` is at least 1. */
FASCIA_PRIVATE void fascia_blank(uint8_t *cells, uint8_t count);

#endif
