/* The AiP31068. */
#ifndef FASCIA_INTERNAL_CONTROLLERS_AIP31068_H
#define FASCIA_INTERNAL_CONTROLLERS_AIP31068_H

#include <fascia/internal/drivers.h>

FASCIA_DECLARE_DATA(const FASCIA_FLASH fascia_step_t fascia_aip31068_steps[]);

// clang-format off
#define FASCIA_AIP31068 (FASCIA_CHIP_AIP31068, 5, 8, 0)
#define FASCIA_CHIP_AIP31068_FEATURES (FASCIA_HAS_I2C | FASCIA_HAS_SPI | FASCIA_SERIAL_ONLY)
#define FASCIA_CHIP_AIP31068_SIZES FASCIA_USUAL_SIZES
#define FASCIA_CHIP_AIP31068_ROMS(four_bits) 0x01
#define FASCIA_CHIP_AIP31068_SERIAL fascia_bus_spi_9_bit, 2, FASCIA_MIN_CLOCK_HZ, 62
#define FASCIA_CHIP_AIP31068_MAX_HZ(spi, volts) ((spi) ? 5000000 : 400000)
#define FASCIA_CHIP_AIP31068_CONFIG(...) {.steps = fascia_aip31068_steps, .command_us = 56,        \
    .data_us = FASCIA_WRITE_US(FASCIA_CHIP_AIP31068)}
// clang-format on

#endif
#ifdef FASCIA_LIST_CONTROLLER
FASCIA_LIST_CONTROLLER(AIP31068, aip31068, .rom = ROM_A00, .address = 0x3E)
#endif
