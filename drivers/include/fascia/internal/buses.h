/* The list of buses. Each bus X has:
 *   FASCIA_BUS_X_NEEDS   the FASCIA_HAS_ bit that the controller must have
 *   FASCIA_BUS_X_SKIPS   the steps that are not for this bus
 *   FASCIA_BUS_X_CONFIG(chip, state_at, hz, address, rs, rw, e, d4, d5, d6, d7, backlight, light)
 * A backpack also has its usual pin map, FASCIA_BUS_X_MAP, and a model in the emulator. */
#ifndef FASCIA_INTERNAL_BUSES_H
#define FASCIA_INTERNAL_BUSES_H

#include <fascia/internal/drivers.h>

FASCIA_PRIVATE fascia_bus_t fascia_bus_nibbles, fascia_bus_bytes,
    fascia_bus_busy_flag; /* parallel */
FASCIA_PRIVATE fascia_bus_t fascia_bus_spi, fascia_bus_i2c, fascia_bus_pcf8574;
FASCIA_PRIVATE fascia_bus_t fascia_bus_pcf8574_mapped, fascia_bus_mcp23008, fascia_bus_mcp23017;
FASCIA_PRIVATE fascia_bus_t fascia_bus_shield, fascia_bus_74hc595, fascia_bus_color_chip;
FASCIA_PRIVATE fascia_stage_t fascia_stage_pcf8574, fascia_stage_backpack, fascia_stage_color_chip;

/* For the controllers that need them. */
FASCIA_PRIVATE fascia_bus_t fascia_bus_i2c_paced;
FASCIA_PRIVATE fascia_bus_t fascia_bus_spi_9_bit, fascia_bus_spi_10_bit, fascia_bus_spi_24_bit;

/* Sends the operation in that frame, and returns as a bus does. */
FASCIA_PRIVATE uint16_t fascia_spi_send_frame(fascia_display_t *display, const uint8_t *bytes,
                                              uint8_t count);

// clang-format off
/* X, its name in the YAML, then its facts for the catalogue's bus_facts_t. */
#define FASCIA_LIST_BUSES(BUS)                                                                     \
    BUS(PARALLEL4, parallel4, .link = LINK_PARALLEL, .data_lines = 4)                              \
    BUS(PARALLEL8, parallel8, .link = LINK_PARALLEL, .data_lines = 8)                              \
    BUS(I2C, i2c, .link = LINK_I2C, .clock_hz = 100000, .addresses = 0xF0000000)                   \
    BUS(SPI, spi, .link = LINK_SPI, .clock_hz = 1000000)                                           \
    FASCIA_LIST_BACKPACKS(BUS)

/* At 100 kHz, one instruction to an MCP23017 would outlast the usual budget of a poll call. */
#define FASCIA_LIST_BACKPACKS(BUS)                                                                 \
    BUS(PCF8574, pcf8574, FASCIA_I2C_BACKPACK("PCF8574", 8, 100000, 0x27, 0xFF0000FF),             \
        .rated_hz = 100000)                                                                        \
    BUS(MCP23008, mcp23008, FASCIA_I2C_BACKPACK("MCP23008", 8, 100000, 0x20, 0xFF))                \
    BUS(MCP23017, mcp23017, FASCIA_I2C_BACKPACK("MCP23017", 16, 400000, 0x20, 0xFF))               \
    BUS(74HC595, 74hc595, .chip = "74HC595", .link = LINK_SPI, .data_lines = 4, .pin_count = 8,    \
        .clock_hz = 1000000, .max_hz = FASCIA_MAX_74HC595_HZ)

#define FASCIA_I2C_BACKPACK(chip_, pins, hz, address_, addresses_)                                 \
    .chip = (chip_), .link = LINK_I2C, .data_lines = 4, .pin_count = (pins), .clock_hz = (hz),     \
    .max_hz = FASCIA_MAX_I2C_HZ, .address = (address_), .addresses = (addresses_)

#define FASCIA_MIN_CLOCK_HZ 10000
#define FASCIA_MAX_I2C_HZ 400000
#define FASCIA_MAX_74HC595_HZ 4000000 /* at any supply */
enum { FASCIA_MIN_I2C_ADDRESS = 0x08, FASCIA_MAX_I2C_ADDRESS = 0x77 };

/* A parallel bus has a state only to use the busy flag. */
#define FASCIA_BUS_PARALLEL4_NEEDS 0
#define FASCIA_BUS_PARALLEL4_SKIPS 0
#define FASCIA_BUS_PARALLEL4_CONFIG(chip, at, ...)                                                 \
    {.send = (at) != 0 ? fascia_bus_busy_flag : fascia_bus_nibbles, .state_at = (at)}

#define FASCIA_BUS_PARALLEL8_NEEDS 0
#define FASCIA_BUS_PARALLEL8_SKIPS FASCIA_ON_4_BIT
#define FASCIA_BUS_PARALLEL8_CONFIG(chip, at, ...)                                                 \
    {.send = (at) != 0 ? fascia_bus_busy_flag : fascia_bus_bytes, .state_at = (at)}

#define FASCIA_BUS_SPI_NEEDS FASCIA_HAS_SPI
#define FASCIA_BUS_SPI_SKIPS (FASCIA_ON_PARALLEL | FASCIA_ON_4_BIT)
#define FASCIA_BUS_SPI_CONFIG(chip, at, hz, ...)                                                   \
    {.send = FASCIA_SPI_SEND(chip),                                                                \
     .transfer_us = (uint16_t)(FASCIA_SPI_BYTES(chip) * UINT32_C(8000000) / (hz) + 1)}

/* An I2C byte takes nine clocks. A transfer is worth starting if it can carry an address and a
 * character, or on a backpack one instruction: `bytes`, after the address. */
#define FASCIA_QUEUE_FIELDS(at, hz, address_, bytes)                                               \
    .state_at = (at), .address = (address_), .byte_us = (uint16_t)(UINT32_C(9000000) / (hz)),      \
    .transfer_us = (uint16_t)((UINT32_C(9000000) * (bytes) + 11000000) / (hz) + 1)

#define FASCIA_BUS_I2C_NEEDS FASCIA_HAS_I2C
#define FASCIA_BUS_I2C_SKIPS (FASCIA_ON_PARALLEL | FASCIA_ON_4_BIT)
#define FASCIA_BUS_I2C_CONFIG(chip, at, hz, address, rs, rw, e, d4, d5, d6, d7, backlight, light)  \
    {.send = (light) >= FASCIA_LIGHT_CHIP                              ? fascia_bus_color_chip     \
             : 2 * (UINT32_C(9000000) / (hz)) >= FASCIA_WRITE_US(chip) ? fascia_bus_i2c            \
                                                                       : fascia_bus_i2c_paced,     \
     .lines_stage = (light) >= FASCIA_LIGHT_CHIP ? fascia_stage_color_chip : NULL,                 \
     FASCIA_QUEUE_FIELDS(at, hz, address, 5),                                                      \
     .options = {[FASCIA_OPTION_COLOR_ADDRESS] = FASCIA_COLOR_ADDRESS(light),                      \
                 [FASCIA_OPTION_LIGHT] = (uint8_t)(light)}}

/* The chips that drive a colour backlight: X, its name in the YAML, and its address. */
#define FASCIA_LIST_COLOR_CHIPS(CHIP, ...)                                                         \
    CHIP(GROVE, grove, 0x62, __VA_ARGS__)                                                          \
    CHIP(GROVE_V5, grove_v5, 0x30, __VA_ARGS__)                                                    \
    CHIP(DFROBOT, dfrobot, 0x60, __VA_ARGS__)                                                      \
    CHIP(DFROBOT_V2, dfrobot_v2, 0x2D, __VA_ARGS__)
#define FASCIA_COLOR_CHIP_CONSTANT(id, ...) FASCIA_LIGHT_##id,
#define FASCIA_COLOR_CHIP_ADDRESS(id, name, address, light)                                        \
    (light) == FASCIA_LIGHT_##id ? (address) :
#define FASCIA_COLOR_ADDRESS(light)                                                                \
    (uint8_t)(FASCIA_LIST_COLOR_CHIPS(FASCIA_COLOR_CHIP_ADDRESS, light) 0)

/* How a backlight is switched: by a backpack's pin that is high or low for on, by none, by the RGB
 * shield's three, or by a colour chip. The option tells which on any bus: a PCF8574 may keep a mask
 * there, so those with colours are no powers of two. */
enum { FASCIA_LIGHT_HIGH, FASCIA_LIGHT_LOW, FASCIA_LIGHT_FIXED, FASCIA_LIGHT_SHIELD,
       FASCIA_LIGHT_BEFORE_CHIPS = 8, FASCIA_LIST_COLOR_CHIPS(FASCIA_COLOR_CHIP_CONSTANT, 0)
       FASCIA_LIGHT_END, FASCIA_LIGHT_CHIP = FASCIA_LIGHT_BEFORE_CHIPS + 1 };
enum { FASCIA_OPTION_COLOR_ADDRESS = 0, FASCIA_OPTION_LIGHT = 4 };

/* For R/W where it is grounded, and for a backlight that is not switched. */
#define FASCIA_NO_PIN 16

/* A pin map in `options`, two pins to a byte. A line that has no pin repeats RS. */
enum { FASCIA_MAP_RS, FASCIA_MAP_ENABLE, FASCIA_MAP_DB4, FASCIA_MAP_DB5, FASCIA_MAP_DB6,
       FASCIA_MAP_DB7, FASCIA_MAP_RW, FASCIA_MAP_BACKLIGHT };
#define FASCIA_MAP_PAIR(low, high) (uint8_t)(((low) | (high) << 4) & 0xFF)
#define FASCIA_MAP_WIRED(pin, rs) ((pin) == FASCIA_NO_PIN ? (rs) : (pin))
#define FASCIA_MAP_LAST_PAIR(rs, rw, backlight)                                                    \
    FASCIA_MAP_PAIR(FASCIA_MAP_WIRED(rw, rs), FASCIA_MAP_WIRED(backlight, rs))
#define FASCIA_MAP_LIGHT(backlight, light)                                                         \
    (uint8_t)((backlight) == FASCIA_NO_PIN ? FASCIA_LIGHT_FIXED : (light))
#define FASCIA_MAP_FIELDS(rs, rw, e, d4, d5, d6, d7, backlight, light)                             \
    .lines_stage = fascia_stage_backpack,                                                          \
    .options = {FASCIA_MAP_PAIR(rs, e), FASCIA_MAP_PAIR(d4, d5), FASCIA_MAP_PAIR(d6, d7),          \
                FASCIA_MAP_LAST_PAIR(rs, rw, backlight), FASCIA_MAP_LIGHT(backlight, light)}

/* The sum of the pins' bits is their union only if no two are the same. */
#define FASCIA_MAP_BIT(pin) (UINT32_C(1) << ((unsigned)(pin) < 16 ? (pin) : 16))
#define FASCIA_MAP_BIT_IF_WIRED(pin) ((pin) == FASCIA_NO_PIN ? 0 : FASCIA_MAP_BIT(pin))
#define FASCIA_MAP_BITS(op, rs, rw, e, d4, d5, d6, d7, backlight)                                  \
    (FASCIA_MAP_BIT(rs) op FASCIA_MAP_BIT_IF_WIRED(rw) op FASCIA_MAP_BIT(e) op FASCIA_MAP_BIT(d4)  \
     op FASCIA_MAP_BIT(d5) op FASCIA_MAP_BIT(d6) op FASCIA_MAP_BIT(d7)                             \
     op FASCIA_MAP_BIT_IF_WIRED(backlight))
#define FASCIA_MAP_FITS(pin_count, ...)                                                            \
    (FASCIA_MAP_BITS(+, __VA_ARGS__) ==                                                            \
     (FASCIA_MAP_BITS(|, __VA_ARGS__) & ((UINT32_C(1) << (pin_count)) - 1)))

/* With DB4-DB7 in order and a pin for the backlight, `options` holds masks, for smaller code. */
enum { FASCIA_PCF8574_RS, FASCIA_PCF8574_ENABLE, FASCIA_PCF8574_BACKLIGHT, FASCIA_PCF8574_DB4,
       FASCIA_PCF8574_INVERTED };
#define FASCIA_BUS_PCF8574_NEEDS 0
#define FASCIA_BUS_PCF8574_SKIPS 0
#define FASCIA_BUS_PCF8574_MAP 0, 1, 2, 4, 5, 6, 7, 3, FASCIA_LIGHT_HIGH
#define FASCIA_BUS_PCF8574_CONFIG(chip, at, hz, address, rs, rw, e, d4, d5, d6, d7, backlight,  \
                                   light)                                                          \
    FASCIA_PCF8574_FIELDS(((d5) == (d4) + 1 && (d6) == (d4) + 2 && (d7) == (d4) + 3 &&             \
                           (backlight) != FASCIA_NO_PIN),                                          \
                          at, hz, address, rs, rw, e, d4, d5, d6, d7, backlight, light)
#define FASCIA_PCF8574_MASK(pin) (uint8_t)(1U << (pin) % 8)
#define FASCIA_PCF8574_FIELDS(masks, at, hz, address, rs, rw, e, d4, d5, d6, d7, backlight, light) \
    {.send = (masks) ? fascia_bus_pcf8574 : fascia_bus_pcf8574_mapped,                             \
     .lines_stage = (masks) ? fascia_stage_pcf8574 : fascia_stage_backpack,                        \
     FASCIA_QUEUE_FIELDS(at, hz, address, 5),                                                      \
     .options = {(masks) ? FASCIA_PCF8574_MASK(rs) : FASCIA_MAP_PAIR(rs, e),                       \
                 (masks) ? FASCIA_PCF8574_MASK(e) : FASCIA_MAP_PAIR(d4, d5),                       \
                 (masks) ? FASCIA_PCF8574_MASK(backlight) : FASCIA_MAP_PAIR(d6, d7),               \
                 (masks) ? FASCIA_PCF8574_MASK(d4) : FASCIA_MAP_LAST_PAIR(rs, rw, backlight),      \
                 (masks) ? (uint8_t)((light) ? FASCIA_PCF8574_MASK(backlight) : 0)                 \
                         : FASCIA_MAP_LIGHT(backlight, light)}}

#define FASCIA_BUS_MCP23008_NEEDS 0
#define FASCIA_BUS_MCP23008_SKIPS 0
#define FASCIA_BUS_MCP23008_MAP 1, FASCIA_NO_PIN, 2, 3, 4, 5, 6, 7, FASCIA_LIGHT_HIGH
#define FASCIA_BUS_MCP23008_CONFIG(chip, at, hz, address, ...)                                     \
    {.send = fascia_bus_mcp23008, FASCIA_QUEUE_FIELDS(at, hz, address, 6),                         \
     FASCIA_MAP_FIELDS(__VA_ARGS__)}

#define FASCIA_BUS_MCP23017_NEEDS 0
#define FASCIA_BUS_MCP23017_SKIPS 0
#define FASCIA_BUS_MCP23017_MAP 15, 14, 13, 12, 11, 10, 9, 6, FASCIA_LIGHT_SHIELD
#define FASCIA_BUS_MCP23017_CONFIG(chip, at, hz, address, rs, rw, e, d4, d5, d6, d7, backlight,  \
                                   light)                                                          \
    {.send = (light) == FASCIA_LIGHT_SHIELD ? fascia_bus_shield : fascia_bus_mcp23017,             \
     FASCIA_QUEUE_FIELDS(at, hz, address, 11),                                                     \
     FASCIA_MAP_FIELDS(rs, rw, e, d4, d5, d6, d7, backlight, light)}

#define FASCIA_BUS_74HC595_NEEDS 0
#define FASCIA_BUS_74HC595_SKIPS 0
#define FASCIA_BUS_74HC595_MAP 1, FASCIA_NO_PIN, 2, 6, 5, 4, 3, 7, FASCIA_LIGHT_HIGH
#define FASCIA_BUS_74HC595_CONFIG(chip, at, hz, address, ...)                                      \
    {.send = fascia_bus_74hc595, .state_at = (at),                                                 \
     .transfer_us = (uint16_t)(UINT32_C(8000000) / (hz) + 1),                                      \
     .byte_us = (uint16_t)(UINT32_C(8000000) / (hz)), FASCIA_MAP_FIELDS(__VA_ARGS__)}
// clang-format on

#endif
