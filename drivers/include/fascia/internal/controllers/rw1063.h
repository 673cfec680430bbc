/* The RW1063. */
#ifndef FASCIA_INTERNAL_CONTROLLERS_RW1063_H
#define FASCIA_INTERNAL_CONTROLLERS_RW1063_H

#include <fascia/internal/drivers.h>

FASCIA_DECLARE_DATA(const FASCIA_FLASH fascia_step_t fascia_rw1063_steps[]);

#define FASCIA_RW1063 (FASCIA_CHIP_RW1063, 5, 8, 0)
#define FASCIA_CHIP_RW1063_FEATURES (FASCIA_HAS_I2C | FASCIA_HAS_SPI)
#define FASCIA_CHIP_RW1063_SIZES FASCIA_USUAL_SIZES
#define FASCIA_CHIP_RW1063_ROMS(four_bits) 0x01
#define FASCIA_CHIP_RW1063_SERIAL FASCIA_SPI_WITH_RS_PIN, 27
#define FASCIA_CHIP_RW1063_MAX_HZ(spi, volts) (!(spi) ? 400000 : (volts) == 3 ? 1562500 : 2083333)
#define FASCIA_CHIP_RW1063_CONFIG(...)                                                             \
    {                                                                                              \
        .steps = fascia_rw1063_steps, .command_us = 27,                                            \
        .data_us = FASCIA_WRITE_US(FASCIA_CHIP_RW1063)                                             \
    }

#endif
#ifdef FASCIA_LIST_CONTROLLER
FASCIA_LIST_CONTROLLER(RW1063, rw1063, .rom = ROM_A00, .address = 0x3C)
#endif
