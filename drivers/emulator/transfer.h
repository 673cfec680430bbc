/* One write on a bus, and when its parts are on the wire. */
#ifndef DRIVERS_EMULATOR_TRANSFER_H
#define DRIVERS_EMULATOR_TRANSFER_H

#include "drivers/catalogue/panel.h"

#include <stdio.h>

/* A parallel strobe: RS and data are set, E rises, E falls, and the next may start. */
enum { STROBE_RISE_NS = 100, STROBE_FALL_NS = 600, STROBE_NS = 1000 };

/* SPI's chip select is low this long before the first bit, and after the last. */
enum { SPI_SET_UP_NS = 160, SPI_HOLD_NS = 240, SPI_IDLE_NS = 100 };

typedef struct {
    bus_t bus;
    uint32_t clock_hz;
    uint64_t start_ns;
    uint8_t target;  /* the I2C address, or RS */
    bool unanswered; /* I2C: the address got no acknowledge, and `count` is 0 */
    bool is_read;    /* I2C: the module sent the bytes */
    uint8_t count;
    uint8_t bytes[UINT8_MAX];
} transfer_t;

bool transfer_is_i2c(const transfer_t *transfer);
bool transfer_is_spi(const transfer_t *transfer);

/* On a serial bus, the time of so many quarters of a clock period into the transfer. On I2C, the
 * start and the stop take a period each. */
uint64_t transfer_quarter_ns(const transfer_t *transfer, unsigned quarters);

/* When the module takes a byte, and when the bus is free again. */
uint64_t transfer_latch_ns(const transfer_t *transfer, unsigned index);
uint64_t transfer_end_ns(const transfer_t *transfer);

/* `T i2c HZ ADDRESS BYTE...` (or `i2c-read`), `T spi HZ RS BYTE...`, or `T par RS BITS` for each
 * strobe. */
void transfer_trace(const transfer_t *transfer, FILE *out);

#endif
