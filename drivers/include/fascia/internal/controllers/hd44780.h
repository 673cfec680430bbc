/* The HD44780, whose counter moves 7.9 us after a data write's busy time, and the SPLC780. */
#ifndef FASCIA_INTERNAL_CONTROLLERS_HD44780_H
#define FASCIA_INTERNAL_CONTROLLERS_HD44780_H

#include <fascia/internal/drivers.h>

FASCIA_DECLARE_DATA(const FASCIA_FLASH fascia_step_t fascia_hd44780_steps[]);

#define FASCIA_HD44780 (FASCIA_CHIP_HD44780, 5, 8, 0)
#define FASCIA_CHIP_HD44780_FEATURES 0
#define FASCIA_CHIP_HD44780_SIZES FASCIA_USUAL_SIZES
#define FASCIA_CHIP_HD44780_ROMS(four_bits) 0x01
#define FASCIA_CHIP_HD44780_SERIAL FASCIA_SPI_WITH_RS_PIN, 61
#define FASCIA_CHIP_HD44780_MAX_HZ(spi, volts) 0
#define FASCIA_CHIP_HD44780_CONFIG(...)                                                            \
    {                                                                                              \
        .steps = fascia_hd44780_steps, .command_us = 53,                                           \
        .data_us = FASCIA_WRITE_US(FASCIA_CHIP_HD44780)                                            \
    }

#define FASCIA_SPLC780 (FASCIA_CHIP_SPLC780, 5, 8, 0)
#define FASCIA_CHIP_SPLC780_FEATURES 0
#define FASCIA_CHIP_SPLC780_SIZES FASCIA_USUAL_SIZES
#define FASCIA_CHIP_SPLC780_ROMS(four_bits) 0x01
#define FASCIA_CHIP_SPLC780_SERIAL FASCIA_SPI_WITH_RS_PIN, 100
#define FASCIA_CHIP_SPLC780_MAX_HZ(spi, volts) 0
#define FASCIA_CHIP_SPLC780_CONFIG(...)                                                            \
    {                                                                                              \
        .steps = fascia_hd44780_steps, .command_us = 100,                                          \
        .data_us = FASCIA_WRITE_US(FASCIA_CHIP_SPLC780)                                            \
    }

#endif
#ifdef FASCIA_LIST_CONTROLLER
FASCIA_LIST_CONTROLLER(HD44780, hd44780, .rom = ROM_A00)
FASCIA_LIST_CONTROLLER(SPLC780, splc780, .rom = ROM_A00)
#endif
