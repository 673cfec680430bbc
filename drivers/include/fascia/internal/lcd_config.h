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
    fascia_extended_t extended;
    fascia_heal_t heal;
    union {
        fascia_queue_t queue;
        fascia_busy_t busy;
    } bus;
    fascia_icons_t icons; /* or the rest of a colour chip's state, which starts in `bus` */
    uint8_t cells[2 * FASCIA_DDRAM_CELLS];
};

// clang-format off
#define FASCIA_SIZE_FITS(rows, columns, split, ...) ((columns) > 0 && (columns) <=                 \
    (((rows) == 1) * FASCIA_PICK(0, __VA_ARGS__) + ((rows) == 2) * FASCIA_PICK(1, __VA_ARGS__) +   \
     ((rows) == 3) * FASCIA_PICK(2, __VA_ARGS__) + ((rows) == 4) * FASCIA_PICK(3, __VA_ARGS__)) && \
    (!(split) || (columns) % 2 == 0))

/* How many of the controller's lines a glass takes. */
#define FASCIA_LINES(features, rows, split)                                                        \
    ((split) || ((rows) == 4 && !((features) & FASCIA_HAS_FOUR_LINES)) ? 2 : (rows))

#define FASCIA_BUS_FITS(needs, features)                                                           \
    (((needs) == 0 ? ~(features) & FASCIA_SERIAL_ONLY : (needs) & (features)) != 0)

/* `skips` is the bus's, and `extended` says that a stage sends the contrast. */
#define FASCIA_WIRING_FIELDS(rows_, columns_, lines, volts, skips, extended)                       \
    .rows = (rows_), .columns = (columns_),                                                        \
    .line_cells = (uint8_t)((rows_) * (columns_) / (lines)), .modes_stage = fascia_stage_modes,    \
    .function_set = ((lines) > 1 ? FASCIA_FUNCTION_TWO_LINES : 0) |                                \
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

#define FASCIA_LCD_CONFIG(heal_ms, chip, volts, slots_, rom, rows, columns, split, bus_, max_hz,   \
                          pins, ...) {                                                             \
    .controller = chip##_CONFIG(volts, FASCIA_LCD_AT(extended), FASCIA_LCD_AT(icons),              \
                                FASCIA_LINES(chip##_FEATURES, rows, split), rom),                  \
    .bus = bus_##_CONFIG(chip, FASCIA_LCD_AT(bus), __VA_ARGS__), .cells_at = FASCIA_LCD_AT(cells), \
    FASCIA_WIRING_FIELDS(rows, columns, FASCIA_LINES(chip##_FEATURES, rows, split), volts,         \
                         bus_##_SKIPS, true),                                                      \
    FASCIA_FEATURE_FIELDS(slots_, FASCIA_LCD_AT(slots), FASCIA_LCD_AT(arbiter),                    \
                          FASCIA_LCD_AT(cursor), heal_ms, FASCIA_LCD_AT(heal), true, true)}

#define FASCIA_LCD_CHECK(chip, volts, slots, rom, rows, columns, split, bus, max_hz, pins, hz,     \
                         address, rs, rw, e, d4, d5, d6, d7, backlight, light)                     \
    _Static_assert((volts) == 3 || (volts) == 5, "volts must be 3 or 5");                          \
    _Static_assert((slots) == 8 || (slots) == 6 || (slots) == 0, "slots must be 8, 6 or 0");       \
    _Static_assert(FASCIA_SIZE_FITS(rows, columns, split, chip##_SIZES),                           \
                   "a size is the rows, then the columns, which are even if the row is split; "    \
                   "this controller drives " FASCIA_PICK(4, chip##_SIZES));                        \
    _Static_assert((rom) >= 0 && (rom) < 8 &&                                                      \
                       (chip##_ROMS(!(bus##_SKIPS & FASCIA_ON_4_BIT)) >> ((rom) & 7) & 1),         \
                   "this controller has no such ROM, or not on four data lines");                  \
    _Static_assert(bus##_NEEDS == 0 || FASCIA_BUS_FITS(bus##_NEEDS, chip##_FEATURES),              \
                   "this controller has no I2C or SPI, or only the other of the two; "             \
                   "for a backpack, use FASCIA_PCF8574");                                          \
    _Static_assert(bus##_NEEDS != 0 || FASCIA_BUS_FITS(0, chip##_FEATURES),                        \
                   "Fascia drives this controller only on its own I2C or SPI");                    \
    _Static_assert((hz) >= (bus##_NEEDS == FASCIA_HAS_SPI) * FASCIA_SPI_MIN_HZ(chip) +             \
                           (bus##_NEEDS != FASCIA_HAS_SPI) * FASCIA_MIN_CLOCK_HZ &&                \
                   (hz) <= (bus##_NEEDS == 0 ? (max_hz) :                                          \
                       chip##_MAX_HZ(bus##_NEEDS == FASCIA_HAS_SPI, volts)),                       \
                   "this controller cannot follow that clock: at most, I2C is 10000 to 400000 Hz; "\
                   "a 74HC595 follows 4000000 Hz; docs/modules.md has the other limits");          \
    _Static_assert((address) >= FASCIA_MIN_I2C_ADDRESS && (address) <= FASCIA_MAX_I2C_ADDRESS,     \
                   "an I2C address has 7 bits, and must be 0x08 to 0x77");                         \
    _Static_assert((light) < FASCIA_LIGHT_CHIP ||                                                  \
                       !(chip##_FEATURES & (FASCIA_HAS_ICONS | FASCIA_HAS_CONTRAST)),              \
                   "no module has a colour chip beside this controller; use FASCIA_AIP31068");     \
    _Static_assert(FASCIA_MAP_FITS(pins, rs, rw, e, d4, d5, d6, d7, backlight),                    \
        "each line of a backpack needs its own pin, from 0 to 7, or to 15 on an MCP23017")

/* A bus that has no clock, address or pin map gives the usual backpack's, which are not used. */
#define FASCIA_LCD_BUS(bus, hz, address)                                                           \
    (bus, FASCIA_MAX_I2C_HZ, 8, hz, address, FASCIA_BUS_PCF8574_MAP)
// clang-format on

#endif
