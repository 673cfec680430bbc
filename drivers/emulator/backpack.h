/* The wires between a backpack's chip and the module. For the emulator's own use. */
#ifndef DRIVERS_EMULATOR_BACKPACK_H
#define DRIVERS_EMULATOR_BACKPACK_H

#include "drivers/emulator/state.h"

/* NULL for a bus that is no backpack. */
const expander_model_t *backpack_model(bus_t bus);

void backpack_power_on(emulator_t *emulator);
void backpack_corrupt(emulator_t *emulator);
void backpack_check_clock(emulator_t *emulator, uint64_t at_ns, uint32_t clock_hz);
void backpack_write(emulator_t *emulator, uint64_t at_ns, uint8_t byte);
void backpack_end(emulator_t *emulator, uint64_t at_ns);

#endif
