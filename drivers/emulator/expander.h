/* A backpack's chip, between the board's bus and the module's parallel port. Each has a file
 * model_NAME.c. It knows nothing of time, or of what its pins are wired to. */
#ifndef DRIVERS_EMULATOR_EXPANDER_H
#define DRIVERS_EMULATOR_EXPANDER_H

#include "drivers/catalogue/bus.h"

enum { EXPANDER_REGISTERS = 11 };

typedef struct expander expander_t;

typedef struct {
    uint32_t max_hz_at_3_volts, max_hz_at_5_volts;
    void (*power_on)(expander_t *expander, uint64_t *seed);
    void (*write)(expander_t *expander, uint8_t byte);

    /* Optional. */
    void (*scramble)(expander_t *expander, uint64_t *seed);
    void (*end)(expander_t *expander); /* chip select rises */
    uint8_t (*read)(expander_t *expander);
} expander_model_t;

struct expander {
    const expander_model_t *model; /* NULL where there is no backpack */
    uint16_t latch, inputs;        /* a bit for each pin; an input is not driven */
    uint16_t pulled_up;            /* inputs that do not float */
    uint16_t grounded;             /* from outside, by a key */
    bool first_byte;               /* of a transfer, is next */
    uint8_t pointer, shifted;
    uint8_t registers[2][EXPANDER_REGISTERS]; /* by port, in the MCP23008's order */
};

#define EXPANDER_MODEL(id, name, ...) extern const expander_model_t expander_##name;
FASCIA_LIST_BACKPACKS(EXPANDER_MODEL)
#undef EXPANDER_MODEL

#endif
