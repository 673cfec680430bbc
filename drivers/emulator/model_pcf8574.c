/* The PCF8574: each byte sets the pins, which come up high. It is rated for 100 kHz, and is taken
 * to follow 400 kHz as well, which the compiler warns of. */
#include "drivers/emulator/expander.h"

static void power_on(expander_t *expander, uint64_t *seed) {
    (void)seed;
    expander->latch = UINT8_MAX;
}

static void write_byte(expander_t *expander, uint8_t byte) {
    expander->latch = byte;
}

static uint8_t read_byte(expander_t *expander) {
    return (uint8_t)(expander->latch & ~expander->grounded);
}

const expander_model_t expander_pcf8574 = {.max_hz_at_3_volts = 400000,
                                           .max_hz_at_5_volts = 400000,
                                           .power_on = power_on,
                                           .write = write_byte,
                                           .read = read_byte};
