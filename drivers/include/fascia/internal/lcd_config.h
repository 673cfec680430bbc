/* Makes a display's config, for FASCIA_MODULE, the generated C and the preview alike. */
#ifndef FASCIA_INTERNAL_LCD_CONFIG_H
#define FASCIA_INTERNAL_LCD_CONFIG_H

#include <fascia/internal/buses.h>
#include <fascia/internal/controllers.h>

struct fascia_lcd {
    fascia_display_t display;
    fascia_slots_t slots;
    fascia_arbiter_t arbiter;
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

// clang-format off
#define FASCIA_SIZE_FITS(rows, columns)                                                            \
    (((rows) == 1 || (rows) == 2 || (rows) == 4) && (columns) > 0 &&                               \
     (rows) * (columns) % 2 == 0 && (rows) * (columns) <= FASCIA_DDRAM_CELLS)

/* `skips` is the bus's, and `extended` says that a stage sends the contrast. */
#define FASCIA_WIRING_FIELDS(rows_, columns_, lines, volts, skips, extended)                       \
    .rows = (rows_), .columns = (columns_),                                                        \
    .line_cells = (uint8_t)((rows_) * (columns_) / (lines)), .modes_stage = fascia_stage_modes,    \
    .function_set = ((lines) == 2 ? FASCIA_FUNCTION_TWO_LINES : 0) |                               \
                    ((skips) & FASCIA_ON_4_BIT ? FASCIA_FUNCTION_8_BIT : 0),                       \
    .skip_at_start = (skips) | FASCIA_OTHER_SUPPLY(volts) | FASCIA_AT_HEAL,                        \
    .skip_at_heal = (skips) | FASCIA_OTHER_SUPPLY(volts) | FASCIA_AT_START |                       \
                    ((extended) ? FASCIA_AS_DEFAULT : 0)
#define FASCIA_OTHER_SUPPLY(volts) ((volts) == 3 ? FASCIA_AT_5_VOLTS : FASCIA_AT_3_VOLTS)

/* What is 0 is left out, with its code. `bridges` says that short gaps are worth rewriting. */
#define FASCIA_FEATURE_FIELDS(slots_, slots_at_, arbiter, cursor, heal_ms_, heal, extended,        \
                              bridges_)                                                            \
    .slots = (slots_), .slots_at = (slots_at_), .arbiter_at = (arbiter), .cursor_at = (cursor),    \
    .heal_at = (heal), .bridges = (bridges_), .text_stage = fascia_stage_text,                     \
    .glyph = (slots_) == 0 ? NULL : (arbiter) != 0 ? fascia_arbiter_request : fascia_slots_request,\
    .commit = (slots_) != 0 && (arbiter) != 0 ? fascia_arbiter_commit : NULL,                      \
    .glyphs_stage = (slots_) != 0 ? fascia_stage_glyphs : NULL,                                    \
    .cursor_stage = (cursor) != 0 ? fascia_stage_cursor : NULL,                                    \
    .begin = (slots_) != 0 || (cursor) != 0 || (extended) ? fascia_features_begin : NULL,          \
    .poll = (heal_ms_) != 0 ? fascia_heal_poll : NULL, .heal_ms = (heal_ms_)

/* The rest is FASCIA_MODULE's. Its controller, size and bus are each a list in brackets. */
#define FASCIA_LCD_OPEN(...) __VA_ARGS__
#define FASCIA_LCD_PINS(...) __VA_ARGS__
#define FASCIA_LCD_APPLY(macro, ...) macro(__VA_ARGS__)
#define FASCIA_LCD_AT(member) offsetof(struct fascia_lcd, member)

#define FASCIA_LCD_CONFIG(heal_ms, chip, volts, slots_, rows, columns, lines, bus_, max_hz, pins,  \
                          ...) {                                                                   \
    .controller = chip##_CONFIG(volts, FASCIA_LCD_AT(extended), FASCIA_LCD_AT(icons)),             \
    .bus = bus_##_CONFIG(FASCIA_LCD_AT(bus), __VA_ARGS__), .cells_at = FASCIA_LCD_AT(cells),       \
    FASCIA_WIRING_FIELDS(rows, columns, lines, volts, bus_##_SKIPS, true),                         \
    FASCIA_FEATURE_FIELDS(slots_, FASCIA_LCD_AT(slots), FASCIA_LCD_AT(arbiter),                    \
                          FASCIA_LCD_AT(cursor), heal_ms, FASCIA_LCD_AT(heal), true, true)}

#define FASCIA_LCD_CHECK(chip, volts, slots, rows, columns, lines, bus, max_hz, pins, hz, address, \
                         rs, rw, e, d4, d5, d6, d7, backlight, light)                              \
    _Static_assert((volts) == 3 || (volts) == 5, "volts must be 3 or 5");                          \
    _Static_assert((slots) == 8 || (slots) == 6 || (slots) == 0, "slots must be 8, 6 or 0");       \
    _Static_assert(FASCIA_SIZE_FITS(rows, columns),                                                \
                   "a size is 1, 2 or 4 rows, then the columns: 80 cells at most");                \
    _Static_assert((bus##_NEEDS & ~chip##_FEATURES) == 0,                                          \
                   "this controller has no I2C or SPI; for a backpack, use FASCIA_PCF8574");       \
    _Static_assert((hz) >= FASCIA_MIN_CLOCK_HZ && (hz) <= (bus##_NEEDS == 0 ? (max_hz) :           \
                       chip##_MAX_HZ(bus##_NEEDS == FASCIA_HAS_SPI, volts)),                       \
                   "this controller cannot follow that clock: at most, I2C is 10000 to 400000 Hz, "\
                   "and SPI 10000 to 2083333 Hz, or to 1562500 Hz at 3 V; "                        \
                   "a 74HC595 follows 4000000 Hz");                                                \
    _Static_assert((address) >= FASCIA_MIN_I2C_ADDRESS && (address) <= FASCIA_MAX_I2C_ADDRESS,     \
                   "an I2C address has 7 bits, and must be 0x08 to 0x77");                         \
    _Static_assert(FASCIA_MAP_FITS(pins, rs, rw, e, d4, d5, d6, d7, backlight),                    \
        "each line of a backpack needs its own pin, from 0 to 7, or to 15 on an MCP23017")

/* A bus that has no clock, address or pin map gives the usual backpack's, which are not used. */
#define FASCIA_LCD_BUS(bus, hz, address)                                                           \
    (bus, FASCIA_MAX_I2C_HZ, 8, hz, address, FASCIA_BUS_PCF8574_MAP)
// clang-format on

#endif
