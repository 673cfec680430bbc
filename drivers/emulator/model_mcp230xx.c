/* The MCP23008, and the MCP23017, which is two of it with one configuration. */
#include "drivers/emulator/chip.h"
#include "drivers/emulator/expander.h"

#include <string.h>

enum { DIRECTION = 0, POLARITY = 1, CONFIGURATION = 5, PULL_UPS = 6, PORT = 9, LATCH = 10 };
enum { INTERRUPT_FLAGS = 7, INTERRUPT_CAPTURE = 8 }; /* which cannot be written */
enum { NOT_SEQUENTIAL = 0x20, BANKED = 0x80, SECOND_BANK = 0x10 };

typedef struct {
    unsigned port, index;
} address_t;

static bool has_two_ports(const expander_t *expander) {
    return expander->model == &expander_mcp23017;
}

static bool is_interleaved(const expander_t *expander) {
    return has_two_ports(expander) && !(expander->registers[0][CONFIGURATION] & BANKED);
}

/* The index is past the last where no register has that number. */
static address_t decode(const expander_t *expander) {
    const unsigned number = expander->pointer;
    if (is_interleaved(expander)) {
        return (address_t){number % 2, number / 2};
    }
    const bool second = has_two_ports(expander) && number >= SECOND_BANK;
    return (address_t){second, second ? number - SECOND_BANK : number};
}

static void advance(expander_t *expander) {
    const address_t at = decode(expander);
    if (expander->registers[0][CONFIGURATION] & NOT_SEQUENTIAL) {
        expander->pointer ^= is_interleaved(expander);
    } else if (at.index < LATCH || (is_interleaved(expander) && at.port == 0)) {
        expander->pointer++;
    } else {
        expander->pointer = has_two_ports(expander) && at.port == 0 ? SECOND_BANK : 0;
    }
}

static uint16_t both_ports(const expander_t *expander, unsigned index) {
    return (uint16_t)(expander->registers[0][index] | expander->registers[1][index] << 8);
}

static void update_pins(expander_t *expander) {
    expander->latch = both_ports(expander, LATCH);
    expander->inputs = both_ports(expander, DIRECTION);
    expander->pulled_up = both_ports(expander, PULL_UPS);
}

static void power_on(expander_t *expander, uint64_t *seed) {
    (void)seed;
    memset(expander->registers, 0, sizeof expander->registers);
    expander->registers[0][DIRECTION] = UINT8_MAX;
    expander->registers[1][DIRECTION] = UINT8_MAX;
    expander->pointer = 0;
    update_pins(expander);
}

static void scramble(expander_t *expander, uint64_t *seed) {
    for (unsigned i = 0; i < 2 * EXPANDER_REGISTERS; i++) {
        expander->registers[i % 2][i / 2] = (uint8_t)chip_noise(seed, 256);
    }
    update_pins(expander);
}

static void write_byte(expander_t *expander, uint8_t byte) {
    if (expander->first_byte) {
        expander->pointer = byte;
        return;
    }
    const address_t at = decode(expander);
    if (at.index < EXPANDER_REGISTERS && at.index != INTERRUPT_FLAGS &&
        at.index != INTERRUPT_CAPTURE) {
        const unsigned port = at.index == CONFIGURATION ? 0 : at.port;
        expander->registers[port][at.index == PORT ? LATCH : at.index] = byte;
    }
    advance(expander);
    update_pins(expander);
}

/* An input that floats reads as low, which is the worst for a key. */
static uint8_t read_byte(expander_t *expander) {
    const address_t at = decode(expander);
    advance(expander);
    if (at.index == PORT) {
        const unsigned high = (expander->latch & ~expander->inputs) |
                              (expander->pulled_up & expander->inputs & ~expander->grounded);
        const unsigned inverted = both_ports(expander, POLARITY) & expander->inputs;
        return (uint8_t)((high ^ inverted) >> 8 * at.port);
    }
    return at.index < EXPANDER_REGISTERS
               ? expander->registers[at.index == CONFIGURATION ? 0 : at.port][at.index]
               : 0;
}

#define MCP230XX                                                                                   \
    {                                                                                              \
        .max_hz_at_3_volts = 400000, .max_hz_at_5_volts = 1700000, .power_on = power_on,           \
        .write = write_byte, .scramble = scramble, .read = read_byte                               \
    }
const expander_model_t expander_mcp23008 = MCP230XX;
const expander_model_t expander_mcp23017 = MCP230XX;
