/* The US2066. Its datasheet gives no times: a write gets over twice the 37 us of other drivers. */
#ifndef FASCIA_INTERNAL_CONTROLLERS_US2066_H
#define FASCIA_INTERNAL_CONTROLLERS_US2066_H

#include <fascia/internal/drivers.h>

FASCIA_DECLARE_DATA(const FASCIA_FLASH fascia_step_t fascia_us2066_rom_a[]);
FASCIA_DECLARE_DATA(const FASCIA_FLASH fascia_step_t fascia_us2066_rom_b[]);
FASCIA_DECLARE_DATA(const FASCIA_FLASH fascia_step_t fascia_us2066_rom_c[]);
FASCIA_PRIVATE fascia_stage_t fascia_us2066_brightness;

// clang-format off
#define FASCIA_US2066(volts, rom) (FASCIA_CHIP_US2066, volts, 8, (rom) - 'A')
#define FASCIA_CHIP_US2066_FEATURES (FASCIA_HAS_I2C | FASCIA_HAS_SPI | FASCIA_SERIAL_ONLY |        \
    FASCIA_HAS_RESET_PIN | FASCIA_HAS_CONTRAST | FASCIA_HAS_FOUR_LINES)
#define FASCIA_CHIP_US2066_SIZES 20, 20, 20, 20, "1 to 4 rows of up to 20 columns"
#define FASCIA_CHIP_US2066_ROMS(four_bits) 0x07
#define FASCIA_CHIP_US2066_SERIAL fascia_bus_spi_24_bit, 3, 50000, 90
#define FASCIA_CHIP_US2066_MAX_HZ(spi, volts) ((spi) ? 1000000 : 400000)
#define FASCIA_CHIP_US2066_CONFIG(volts, extended, icons, lines, rom) {                            \
    .steps = (rom) == 0 ? fascia_us2066_rom_a :                                                    \
             (rom) == 1 ? fascia_us2066_rom_b : fascia_us2066_rom_c,                               \
    .command_us = 90, .data_us = FASCIA_WRITE_US(FASCIA_CHIP_US2066), .line_stride = 0x20,         \
    .reset_stage = fascia_stage_reset_pin, .extended_at = (extended),                              \
    .extended_stage = (extended) != 0 ? fascia_us2066_brightness : NULL}
// clang-format on

#endif
#ifdef FASCIA_LIST_CONTROLLER
FASCIA_LIST_CONTROLLER(US2066, us2066, .rom = ROM_US2066_C, .address = 0x3C,
                       .roms = {ROM_US2066_A, ROM_US2066_B, ROM_US2066_C})
#endif
