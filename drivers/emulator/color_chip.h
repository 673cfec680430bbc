/* The chip beside the controller that drives a colour backlight. For the emulator's own use. Only
 * the registers that are known to matter do anything. */
#ifndef DRIVERS_EMULATOR_COLOR_CHIP_H
#define DRIVERS_EMULATOR_COLOR_CHIP_H

#include "drivers/emulator/state.h"

/* These two do nothing on a module that has none. */
void color_chip_power_on(emulator_t *emulator);
void color_chip_corrupt(emulator_t *emulator);

/* The start of any transfer. Returns whether it is for this chip. */
bool color_chip_start(emulator_t *emulator, uint8_t address);
void color_chip_write(emulator_t *emulator, uint64_t at_ns, uint8_t byte);

#endif
