/* What controllers and buses share: the HD44780's instructions, and the stages that use them. */
#ifndef FASCIA_INTERNAL_DRIVERS_H
#define FASCIA_INTERNAL_DRIVERS_H

#include <fascia/internal/features.h>
#include <fascia/internal/flash_reach.h>

/* The instructions that every controller has. */
enum {
    FASCIA_CLEAR = FASCIA_OP_COMMAND | 0x01,
    FASCIA_HOME = FASCIA_OP_COMMAND | 0x02,
    FASCIA_ENTRY_INCREMENT = FASCIA_OP_COMMAND | 0x06,
    FASCIA_DISPLAY_CONTROL = FASCIA_OP_COMMAND | 0x08,
    FASCIA_FUNCTION_SET = FASCIA_OP_COMMAND | 0x20,
    FASCIA_CGRAM_ADDRESS = FASCIA_OP_COMMAND | 0x40,
    FASCIA_DDRAM_ADDRESS = FASCIA_OP_COMMAND | 0x80,

    FASCIA_FUNCTION_8_BIT = 0x10,
    FASCIA_FUNCTION_TWO_LINES = 0x08,
};

/* Display control takes the low bits of fascia_display_t.modes as they are. From this bit up, it
 * has the bits of function set that differ from the config's for now. */
enum { FASCIA_MODES_FUNCTION_SHIFT = 4 };

/* Only on a display with this many cells does the counter run from the end of a line to a cell. */
enum { FASCIA_DDRAM_CELLS = 80 };

/* One step of a controller's start-up and healing. It is left out if any of its conditions is in
 * the config's mask. */
typedef struct fascia_step {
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

/* An I2C transfer, kept until the board takes it. */
typedef struct {
    bool dark; /* first, as fascia_set_backlight expects */
    uint8_t bytes[FASCIA_LONGEST_TRANSFER];
    uint8_t count;
    uint8_t bridge_cells; /* the longest gap that is worth rewriting just now */
    fascia_op_t next;     /* what did not fit */
    uint8_t pins;         /* a backpack's, as last written */
} fascia_queue_t;

typedef struct {
    uint32_t since_us;
    fascia_op_t last; /* sent with no timed wait after it */
    bool seen;        /* the flag has read busy since */
} fascia_busy_t;

/* What a bus returns for a status other than FASCIA_OK. */
FASCIA_INLINE uint16_t fascia_bus_refusal(fascia_status_t status) {
    return (uint16_t)(0xFF00U | status);
}

/* Only the extended stage changes function set, for double height. */
FASCIA_INLINE bool fascia_lines_can_change(const fascia_display_t *display) {
    return fascia_config(display)->controller.extended_at != 0;
}

FASCIA_PRIVATE fascia_op_t fascia_function_set(const fascia_display_t *display);

FASCIA_INLINE fascia_op_t fascia_control_op(const fascia_display_t *display) {
    return fascia_op(FASCIA_DISPLAY_CONTROL, display->modes & FASCIA_MODES_CONTROL);
}

/* A controller's FEATURES. */
enum {
    FASCIA_HAS_I2C = 0x01,
    FASCIA_HAS_SPI = 0x02,
    FASCIA_HAS_RESET_PIN = 0x04,
    FASCIA_HAS_ICONS = 0x08,
    FASCIA_HAS_CONTRAST = 0x10,
    FASCIA_HAS_DOUBLE_HEIGHT = 0x20,
    FASCIA_HAS_FOUR_LINES = 0x40, /* so four rows are not two lines folded */
    FASCIA_SERIAL_ONLY = 0x80,
};

// clang-format off
/* For a controller's SIZES and SERIAL, and to take those lists apart. */
#define FASCIA_USUAL_SIZES 80, 40, 0, 20, "1, 2 or 4 rows, with 80 cells at most"
#define FASCIA_SPI_WITH_RS_PIN fascia_bus_spi, 1, FASCIA_MIN_CLOCK_HZ
#define FASCIA_PICK(index, ...) FASCIA_PICK_##index(__VA_ARGS__, 0)
#define FASCIA_PICK_0(a, ...) a
#define FASCIA_PICK_1(a, b, ...) b
#define FASCIA_PICK_2(a, b, c, ...) c
#define FASCIA_PICK_3(a, b, c, d, ...) d
#define FASCIA_PICK_4(a, b, c, d, e, ...) e
#define FASCIA_SPI_SEND(chip) FASCIA_PICK(0, chip##_SERIAL)
#define FASCIA_SPI_BYTES(chip) FASCIA_PICK(1, chip##_SERIAL)
#define FASCIA_SPI_MIN_HZ(chip) FASCIA_PICK(2, chip##_SERIAL)
#define FASCIA_WRITE_US(chip) FASCIA_PICK(3, chip##_SERIAL)
// clang-format on

/* A processor runs long before a slow supply is up, and the controller's own wait counts from then.
 */
#define FASCIA_SUPPLY_RISE_US 80000UL
#define FASCIA_POWER_ON_US 40000UL

// clang-format off
/* One pause is at most 65 ms. */
#define FASCIA_POWER_ON_STEPS                                                                      \
    {FASCIA_PAUSE_US((FASCIA_SUPPLY_RISE_US + FASCIA_POWER_ON_US) / 2), FASCIA_AT_START},          \
    {FASCIA_PAUSE_US((FASCIA_SUPPLY_RISE_US + FASCIA_POWER_ON_US) / 2), FASCIA_AT_START}

/* Brings a parallel bus to a known width and nibble phase from any state. The first strobe may
 * complete an instruction, at worst a home. Start-up has one to spare, in case it is lost. */
#define FASCIA_WAKE_STEPS                                                                          \
    {FASCIA_OP_NIBBLE | 0x30, FASCIA_ON_PARALLEL | FASCIA_AT_START},                               \
    {FASCIA_PAUSE_US(4100), FASCIA_ON_PARALLEL | FASCIA_AT_START},                                 \
    {FASCIA_OP_NIBBLE | 0x30, FASCIA_ON_PARALLEL},                                                 \
    {FASCIA_PAUSE_US(4100), FASCIA_ON_PARALLEL},                                                   \
    {FASCIA_OP_NIBBLE | 0x30, FASCIA_ON_PARALLEL},                                                 \
    {FASCIA_PAUSE_US(100), FASCIA_ON_PARALLEL},                                                    \
    {FASCIA_OP_NIBBLE | 0x30, FASCIA_ON_PARALLEL},                                                 \
    {FASCIA_OP_NIBBLE | 0x20, FASCIA_ON_4_BIT}
// clang-format on

static inline bool fascia_has_line_stride(const fascia_display_t *display) {
    return fascia_config(display)->controller.line_stride != 0;
}

/* With a line stride: a cell's address, and whether the counter runs from one cell to a later one
 * through no address that is off the glass. */
FASCIA_PRIVATE uint8_t fascia_strided_address(const fascia_display_t *display, uint8_t cell);
FASCIA_PRIVATE bool fascia_strided_runs(const fascia_display_t *display, uint8_t from, uint8_t to);

/* The instruction that moves the counter to a cell, or FASCIA_OP_NONE if it is there. */
FASCIA_PRIVATE fascia_op_t fascia_seek_cell(fascia_display_t *display, uint8_t cell);

/* The next operation towards having `code` in a cell: its address, or the data. */
FASCIA_PRIVATE fascia_op_t fascia_write_cell(fascia_display_t *display, uint8_t cell, uint8_t code);

/* Whether a cell may be given that code: it is the ROM's, or its slot is wholly sent. */
FASCIA_PRIVATE bool fascia_code_ready(fascia_display_t *display, uint8_t code);

/* How many cells, from the first, the controller's present line mode has. */
FASCIA_PRIVATE uint8_t fascia_reachable_cells(const fascia_display_t *display);

FASCIA_PRIVATE fascia_stage_t fascia_stage_modes, fascia_stage_glyphs, fascia_stage_text,
    fascia_stage_cursor;

FASCIA_PRIVATE fascia_stage_t fascia_stage_reset_pin;

/* How much of a transfer's time on the wire is still to come. A board that sends in the background
 * returns before the end. */
FASCIA_INLINE uint16_t fascia_wire_left_us(const fascia_display_t *display, uint32_t start_us,
                                           uint16_t whole_us) {
    uint32_t spent_us = fascia_now_us(display) - start_us;
    return spent_us < whole_us ? (uint16_t)(whole_us - spent_us) : 0;
}

/* Whether a long wait follows: a clear, a home, or a wake-up 3. Each starts a transfer of its own,
 * as a board that sends in the background may be slower than its stated clock, and whatever went
 * before in the transfer would eat into the wait. */
FASCIA_INLINE bool fascia_op_goes_alone(fascia_op_t op) {
    return op == FASCIA_CLEAR || op == FASCIA_HOME || (op & 0xFFF0) == (FASCIA_OP_NIBBLE | 0x30);
}

/* How many more bytes the queue can take and still be sent by the deadline. */
FASCIA_PRIVATE uint8_t fascia_queue_room(fascia_display_t *display, const fascia_queue_t *queue,
                                         uint16_t deadline_us);

/* Writes the queue, and returns as a bus does. If the board is busy, `op` is FASCIA_OP_RESEND. */
FASCIA_PRIVATE uint16_t fascia_queue_send(fascia_display_t *display, fascia_queue_t *queue);

#endif
