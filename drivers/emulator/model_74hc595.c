/* The 74HC595: bytes shift through, and the last reaches the pins when the latch rises. It has no
 * reset at power-on. */
#include "drivers/emulator/chip.h"
#include "drivers/emulator/expander.h"

static void scramble(expander_t *expander, uint64_t *seed) {
    expander->shifted = (uint8_t)chip_noise(seed, 256);
    expander->latch = (uint8_t)chip_noise(seed, 256);
}

static void shift(expander_t *expander, uint8_t byte) {
    expander->shifted = byte;
}

static void latch(expander_t *expander) {
    expander->latch = expander->shifted;
}

const expander_model_t expander_74hc595 = {.max_hz_at_3_volts = 4000000,
                                           .max_hz_at_5_volts = 20000000,
                                           .power_on = scramble,
                                           .write = shift,
                                           .scramble = scramble,
                                           .end = latch};
