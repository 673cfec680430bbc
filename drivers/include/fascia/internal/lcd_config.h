/* What the macros of <fascia/lcd.h> stand for. A controller, a size and a bus are each a bracketed
 * list: first the figures that are combined with the others', then fields of its own. */
#ifndef FASCIA_INTERNAL_LCD_CONFIG_H
#define FASCIA_INTERNAL_LCD_CONFIG_H

#include <fascia/internal/drivers.h>

struct fascia_lcd {
    fascia_display_t display;
    fascia_slots_t slots;
    fascia_cursor_state_t cursor;
    fascia_icons_t icons;
    fascia_extended_t extended;
    fascia_heal_t heal;
    union {
        fascia_queue_t queue;
        fascia_busy_t busy;
    } bus;
    uint8_t cells[2 * FASCIA_DDRAM_CELLS];
};

#define FASCIA_LCD_AT(member) offsetof(struct fascia_lcd, member)

// clang-format off

/* A constant, or an error from the compiler if `holds` is false. */
#define FASCIA_LCD_CHECKED(value, holds, message)                                                  \
    (sizeof(struct { _Static_assert(holds, message); char unused; }) != 0 ? (value) : 0)

/* (has a serial port, steps to skip, further steps to skip in a heal, slots, fields) */
#define FASCIA_LCD_HD44780(command_us_, data_us_)                                                  \
    (false, 0, 0, 8, .steps = fascia_hd44780_steps,                                                \
     .command_us = (command_us_), .data_us = (data_us_))

#define FASCIA_LCD_RW1063                                                                          \
    (true, 0, 0, 8, .steps = fascia_rw1063_steps,                                                  \
     .command_us = FASCIA_RW1063_US, .data_us = FASCIA_RW1063_US)

#define FASCIA_LCD_ST7032(volts, slots_)                                                           \
    (true, (volts) == 3 ? FASCIA_AT_5_VOLTS : FASCIA_AT_3_VOLTS,                                   \
     FASCIA_LCD_CHECKED(FASCIA_AS_DEFAULT, (volts) == 3 || (volts) == 5, "volts must be 3 or 5"),  \
     FASCIA_LCD_CHECKED(slots_, (slots_) == 8 || (slots_) == 6 || (slots_) == 0,                   \
                        "slots must be 8, 6 or 0"),                                                \
     .steps = fascia_st7032_steps, .command_us = FASCIA_ST7032_US, .data_us = FASCIA_ST7032_US,    \
     .stages[FASCIA_STAGE_RESET] = fascia_stage_reset,                                             \
     .stages[FASCIA_STAGE_ICONS] = fascia_stage_icons,                                             \
     .stages[FASCIA_STAGE_EXTENDED] = fascia_stage_extended,                                       \
     .icons_at = FASCIA_LCD_AT(icons), .extended_at = FASCIA_LCD_AT(extended),                     \
     .contrast = (volts) == 3 ? FASCIA_ST7032_CONTRAST_3V : FASCIA_ST7032_CONTRAST_5V,             \
     .power = FASCIA_ST7032_ICONS | ((volts) == 3 ? FASCIA_ST7032_BOOSTER : 0))

#define FASCIA_LCD_IS_SIZE(rows, columns)                                                          \
    (((rows) == 1 || (rows) == 2 || (rows) == 4) && (columns) > 0 &&                               \
     (rows) * (columns) % 2 == 0 && (rows) * (columns) <= FASCIA_DDRAM_CELLS)

/* (lines, fields) */
#define FASCIA_LCD_SIZE(rows_, columns_, lines)                                                    \
    (lines, .columns = (columns_), .line_cells = (rows_) * (columns_) / (lines),                   \
     .rows = FASCIA_LCD_CHECKED(rows_, FASCIA_LCD_IS_SIZE(rows_, columns_),                        \
                                "a size is 1, 2 or 4 rows, then the columns: 80 cells at most"))

/* (steps to skip, fields) */
#define FASCIA_LCD_PARALLEL(skip) (skip, .bus = fascia_bus_busy_flag, .busy_at = FASCIA_LCD_AT(bus))

#define FASCIA_LCD_SPI(hz)                                                                         \
    (FASCIA_ON_PARALLEL | FASCIA_ON_4_BIT, .bus = fascia_bus_spi,                                  \
     .transfer_us = FASCIA_LCD_CHECKED(FASCIA_SPI_TRANSFER_US(hz),                                 \
                                       (hz) >= 10000 && (hz) <= 2083333,                           \
                                       "an SPI clock must be 10000 to 2083333 Hz"))

#define FASCIA_LCD_QUEUE(address_, hz)                                                             \
    .address = FASCIA_LCD_CHECKED(address_, (address_) >= 0x08 && (address_) <= 0x77,              \
                                  "an I2C address has 7 bits, and must be 0x08 to 0x77"),          \
    .byte_us = FASCIA_LCD_CHECKED(FASCIA_I2C_BYTE_US(hz), (hz) >= 10000 && (hz) <= 400000,         \
                                  "an I2C clock must be 10000 to 400000 Hz"),                      \
    .transfer_us = FASCIA_I2C_TRANSFER_US(hz), .queue_at = FASCIA_LCD_AT(bus)

#define FASCIA_LCD_I2C(address, hz)                                                                \
    (FASCIA_ON_PARALLEL | FASCIA_ON_4_BIT, .bus = fascia_bus_i2c, FASCIA_LCD_QUEUE(address, hz))

/* Seven pins of the eight, which leaves one for R/W. */
#define FASCIA_LCD_PINS_FIT(rs, enable, backlight, db4)                                            \
    (((1U << (rs)) + (1U << (enable)) + (1U << (backlight)) + (15U << (db4))) ==                   \
     (((1U << (rs)) | (1U << (enable)) | (1U << (backlight)) | (15U << (db4))) & 0xFF))

#define FASCIA_LCD_PCF8574(address, hz, rs, enable, backlight, db4, active_low)                    \
    (0, .bus = fascia_bus_pcf8574, FASCIA_LCD_QUEUE(address, hz),                                  \
     .stages[FASCIA_STAGE_LINES] = fascia_stage_backpack,                                          \
     .pin_rs = 1U << (rs), .pin_enable = 1U << (enable), .pin_backlight = 1U << (backlight),       \
     .pin_db4 = FASCIA_LCD_CHECKED(1U << (db4), FASCIA_LCD_PINS_FIT(rs, enable, backlight, db4),   \
                                   "each line of a backpack needs its own pin, from 0 to 7"),      \
     .pins_inverted = (active_low) ? 1U << (backlight) : 0)

#define FASCIA_LCD_FIRST(first, ...) (first)
#define FASCIA_LCD_REST(first, ...) __VA_ARGS__

#define FASCIA_LCD_OPEN(...) __VA_ARGS__
#define FASCIA_LCD_APPLY(macro, ...) macro(__VA_ARGS__)

#define FASCIA_LCD_CONTROLLER(bus_skip, serial, skip, heal_skip, slots_, ...)                      \
    .skip_at_start = FASCIA_LCD_CHECKED((bus_skip) | (skip) | FASCIA_AT_HEAL,                      \
        (serial) || !((bus_skip) & FASCIA_ON_PARALLEL),                                            \
        "this controller has no I2C or SPI; for a backpack, use FASCIA_PCF8574"),                  \
    .skip_at_heal = (bus_skip) | (skip) | (heal_skip) | FASCIA_AT_START,                           \
    .slots = (slots_), .glyph = (slots_) != 0 ? fascia_slots_request : NULL, __VA_ARGS__

#define FASCIA_LCD_CONFIG(controller, size, bus_, heal_ms_) {                                      \
    FASCIA_LCD_APPLY(FASCIA_LCD_CONTROLLER, FASCIA_LCD_FIRST bus_, FASCIA_LCD_OPEN controller),    \
    FASCIA_LCD_REST size,                                                                          \
    FASCIA_LCD_REST bus_,                                                                          \
    .function_set = (FASCIA_LCD_FIRST size == 2 ? FASCIA_FUNCTION_TWO_LINES : 0) |                 \
                    (FASCIA_LCD_FIRST bus_ & FASCIA_ON_4_BIT ? FASCIA_FUNCTION_8_BIT : 0),         \
    .stages[FASCIA_STAGE_MODES] = fascia_stage_modes,                                              \
    .stages[FASCIA_STAGE_GLYPHS] = fascia_stage_glyphs,                                            \
    .stages[FASCIA_STAGE_TEXT] = fascia_stage_text_ordered,                                        \
    .stages[FASCIA_STAGE_CURSOR] = fascia_stage_cursor,                                            \
    .begin = fascia_features_begin, .commit = fascia_slots_commit,                                 \
    .poll = (heal_ms_) != 0 ? fascia_heal_poll : NULL, .heal_ms = (heal_ms_),                      \
    .slots_at = FASCIA_LCD_AT(slots), .cursor_at = FASCIA_LCD_AT(cursor),                          \
    .heal_at = FASCIA_LCD_AT(heal)}

// clang-format on

#endif
