/* The ST7036. Its times are twice the slowest with two lines, as those with three are unknown. */
#ifndef FASCIA_INTERNAL_CONTROLLERS_ST7036_H
#define FASCIA_INTERNAL_CONTROLLERS_ST7036_H

#include <fascia/internal/controllers/st7032.h>

FASCIA_DECLARE_DATA(const FASCIA_FLASH fascia_step_t fascia_st7036_1_line[]);
FASCIA_DECLARE_DATA(const FASCIA_FLASH fascia_step_t fascia_st7036_2_lines[]);
FASCIA_DECLARE_DATA(const FASCIA_FLASH fascia_step_t fascia_st7036_3_lines[]);

// clang-format off
/* The usual contrast of the DOGM081, 162 and 163. */
#define FASCIA_ST7036_CONTRAST(volts, lines) ((lines) == 1 ? ((volts) == 3 ? 0x1C : 0x14) :        \
    (lines) == 2 ? ((volts) == 3 ? 0x18 : 0x24) : ((volts) == 3 ? 0x12 : 0x0C))

#define FASCIA_ST7036(volts) (FASCIA_CHIP_ST7036, volts, 8, 0)
#define FASCIA_CHIP_ST7036_FEATURES FASCIA_CHIP_ST7032_FEATURES
#define FASCIA_CHIP_ST7036_SIZES                                                                   \
    80, 40, 16, 20, "1, 2 or 4 rows with 80 cells at most, or 3 rows of up to 16 columns"
#define FASCIA_CHIP_ST7036_ROMS(four_bits) 0x01
#define FASCIA_CHIP_ST7036_SERIAL FASCIA_SPI_WITH_RS_PIN, 58
#define FASCIA_CHIP_ST7036_MAX_HZ(spi, volts)                                                      \
    ((volts) == 3 ? ((spi) ? 3125000 : 300000) : ((spi) ? 4166666 : 400000))
#define FASCIA_CHIP_ST7036_CONFIG(volts, extended, icons, lines, rom) {                            \
    .steps = (lines) == 1 ? fascia_st7036_1_line :                                                 \
             (lines) == 2 ? fascia_st7036_2_lines : fascia_st7036_3_lines,                         \
    .command_us = 58, .data_us = FASCIA_WRITE_US(FASCIA_CHIP_ST7036),                              \
    .line_stride = (lines) == 3 ? 0x10 : 0,                                                        \
    FASCIA_ST7032_STAGES(volts, extended, icons, FASCIA_ST7036_CONTRAST(volts, lines))}
// clang-format on

#endif
#ifdef FASCIA_LIST_CONTROLLER
FASCIA_LIST_CONTROLLER(ST7036, st7036, .rom = ROM_ST7032, .address = 0x3C)
#endif
