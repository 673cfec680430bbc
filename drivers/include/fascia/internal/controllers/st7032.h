/* The ST7032. */
#ifndef FASCIA_INTERNAL_CONTROLLERS_ST7032_H
#define FASCIA_INTERNAL_CONTROLLERS_ST7032_H

#include <fascia/internal/drivers.h>

/* What the ST7036 has too. */
enum {
    FASCIA_ST7032_EXTENDED = 0x01,                  /* in function set */
    FASCIA_ST7032_POWER = FASCIA_OP_COMMAND | 0x50, /* with the top two bits of contrast */
    FASCIA_ST7032_FOLLOWER_ON = FASCIA_OP_COMMAND | 0x68,
    FASCIA_ST7032_CONTRAST = FASCIA_OP_COMMAND | 0x70,
};

/* The usual contrast at each supply, and the switches in the power instruction. */
enum { FASCIA_ST7032_CONTRAST_3V = 4, FASCIA_ST7032_CONTRAST_5V = 9 };
enum { FASCIA_ST7032_BOOSTER = 0x04, FASCIA_ST7032_ICONS = 0x08 };
enum { FASCIA_ST7032_USUAL_CONTRAST, FASCIA_ST7032_POWER_BITS }; /* in `options` */

FASCIA_DECLARE_DATA(const FASCIA_FLASH fascia_step_t fascia_st7032_steps[]);
FASCIA_PRIVATE fascia_stage_t fascia_st7032_icons, fascia_st7032_extended;

// clang-format off
#define FASCIA_ST7032(volts, slots) (FASCIA_CHIP_ST7032, volts, slots, 0)
#define FASCIA_CHIP_ST7032_FEATURES (FASCIA_HAS_I2C | FASCIA_HAS_SPI | FASCIA_HAS_RESET_PIN |      \
    FASCIA_HAS_ICONS | FASCIA_HAS_CONTRAST | FASCIA_HAS_DOUBLE_HEIGHT)
#define FASCIA_CHIP_ST7032_MAX_HZ(spi, volts) (!(spi) ? 400000 : (volts) == 3 ? 1562500 : 2083333)
#define FASCIA_CHIP_ST7032_SIZES FASCIA_USUAL_SIZES
#define FASCIA_CHIP_ST7032_ROMS(four_bits) 0x01
#define FASCIA_CHIP_ST7032_SERIAL FASCIA_SPI_WITH_RS_PIN, 29
#define FASCIA_CHIP_ST7032_CONFIG(volts, extended, icons, ...) {                                   \
    .steps = fascia_st7032_steps, .command_us = 29, .data_us = FASCIA_WRITE_US(FASCIA_CHIP_ST7032),\
    FASCIA_ST7032_STAGES(volts, extended, icons,                                                   \
                         (volts) == 3 ? FASCIA_ST7032_CONTRAST_3V : FASCIA_ST7032_CONTRAST_5V)}

#define FASCIA_ST7032_STAGES(volts, extended, icons, usual_contrast)                               \
    .reset_stage = fascia_stage_reset_pin, .extended_at = (extended), .icons_at = (icons),         \
    .extended_stage = (extended) != 0 ? fascia_st7032_extended : NULL,                             \
    .icons_stage = (icons) != 0 ? fascia_st7032_icons : NULL,                                      \
    .options = {usual_contrast,                                                                    \
        ((volts) == 3 ? FASCIA_ST7032_BOOSTER : 0) | ((icons) != 0 ? FASCIA_ST7032_ICONS : 0)}

/* The follower needs 200 ms before the display may be switched on. One pause is at most 65 ms. */
#define FASCIA_ST7032_SETTLE_STEPS                                                                 \
    {FASCIA_PAUSE_US(50000U), FASCIA_AT_START}, {FASCIA_PAUSE_US(50000U), FASCIA_AT_START},        \
    {FASCIA_PAUSE_US(50000U), FASCIA_AT_START}, {FASCIA_PAUSE_US(50000U), FASCIA_AT_START}
// clang-format on

#endif
#ifdef FASCIA_LIST_CONTROLLER
FASCIA_LIST_CONTROLLER(ST7032, st7032, .rom = ROM_ST7032, .address = 0x3E)
#endif
