/* The list of buses. Each bus X has:
 *   FASCIA_BUS_X_NEEDS   the FASCIA_HAS_ bit that the controller must have
 *   FASCIA_BUS_X_SKIPS   the steps that are not for this bus
 *   FASCIA_BUS_X_CONFIG(state_at, hz, address, rs, enable, backlight, db4, active_low) */
#ifndef FASCIA_INTERNAL_BUSES_H
#define FASCIA_INTERNAL_BUSES_H

#include <fascia/internal/drivers.h>

FASCIA_PRIVATE fascia_bus_t fascia_bus_nibbles, fascia_bus_bytes,
    fascia_bus_busy_flag; /* parallel */
FASCIA_PRIVATE fascia_bus_t fascia_bus_spi, fascia_bus_i2c, fascia_bus_pcf8574;
FASCIA_PRIVATE fascia_stage_t fascia_stage_pcf8574;

// clang-format off
/* X, its name in the YAML, then its usual clock and address. */
#define FASCIA_LIST_BUSES(BUS)                                                                     \
    BUS(PARALLEL4, parallel4, 0, 0)                                                                \
    BUS(PARALLEL8, parallel8, 0, 0)                                                                \
    BUS(I2C, i2c, 100000, 0)                                                                       \
    BUS(SPI, spi, 1000000, 0)                                                                      \
    BUS(PCF8574, pcf8574, 100000, 0x27)

#define FASCIA_MIN_CLOCK_HZ 10000
#define FASCIA_MAX_I2C_HZ 400000
enum { FASCIA_MIN_I2C_ADDRESS = 0x08, FASCIA_MAX_I2C_ADDRESS = 0x77 };

/* A parallel bus has a state only to use the busy flag. */
#define FASCIA_BUS_PARALLEL4_NEEDS 0
#define FASCIA_BUS_PARALLEL4_SKIPS 0
#define FASCIA_BUS_PARALLEL4_CONFIG(at, ...)                                                       \
    {.send = (at) != 0 ? fascia_bus_busy_flag : fascia_bus_nibbles, .state_at = (at)}

#define FASCIA_BUS_PARALLEL8_NEEDS 0
#define FASCIA_BUS_PARALLEL8_SKIPS FASCIA_ON_4_BIT
#define FASCIA_BUS_PARALLEL8_CONFIG(at, ...)                                                       \
    {.send = (at) != 0 ? fascia_bus_busy_flag : fascia_bus_bytes, .state_at = (at)}

#define FASCIA_BUS_SPI_NEEDS FASCIA_HAS_SPI
#define FASCIA_BUS_SPI_SKIPS (FASCIA_ON_PARALLEL | FASCIA_ON_4_BIT)
#define FASCIA_BUS_SPI_CONFIG(at, hz, ...)                                                         \
    {.send = fascia_bus_spi, .transfer_us = (uint16_t)(UINT32_C(8000000) / (hz) + 1)}

/* An I2C byte takes nine clocks. A transfer is worth starting if it can carry an address and a
 * character, or on a backpack one instruction. */
#define FASCIA_QUEUE_FIELDS(at, hz, address_)                                                      \
    .state_at = (at), .address = (address_), .byte_us = (uint16_t)(UINT32_C(9000000) / (hz)),      \
    .transfer_us = (uint16_t)(UINT32_C(56000000) / (hz) + 1)

#define FASCIA_BUS_I2C_NEEDS FASCIA_HAS_I2C
#define FASCIA_BUS_I2C_SKIPS (FASCIA_ON_PARALLEL | FASCIA_ON_4_BIT)
#define FASCIA_BUS_I2C_CONFIG(at, hz, address, ...)                                                \
    {.send = fascia_bus_i2c, FASCIA_QUEUE_FIELDS(at, hz, address)}

enum { FASCIA_PCF8574_RS, FASCIA_PCF8574_ENABLE, FASCIA_PCF8574_BACKLIGHT, FASCIA_PCF8574_DB4,
       FASCIA_PCF8574_INVERTED }; /* in `options`, as masks */
#define FASCIA_BUS_PCF8574_NEEDS 0
#define FASCIA_BUS_PCF8574_SKIPS 0
#define FASCIA_BUS_PCF8574_CONFIG(at, hz, address, rs, enable, backlight, db4, active_low)         \
    {.send = fascia_bus_pcf8574, .lines_stage = fascia_stage_pcf8574,                              \
     FASCIA_QUEUE_FIELDS(at, hz, address),                                                         \
     .options = {(uint8_t)(1U << (rs)), (uint8_t)(1U << (enable)), (uint8_t)(1U << (backlight)),   \
                 (uint8_t)(1U << (db4)), (uint8_t)((active_low) ? 1U << (backlight) : 0)}}
// clang-format on

#endif
