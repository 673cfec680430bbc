/* The WS0010. Its slowest times are unknown: a write gets over twice the 40 us of another driver.
 */
#ifndef FASCIA_INTERNAL_CONTROLLERS_WS0010_H
#define FASCIA_INTERNAL_CONTROLLERS_WS0010_H

#include <fascia/internal/drivers.h>

FASCIA_DECLARE_DATA(const FASCIA_FLASH fascia_step_t fascia_ws0010_steps[]);
FASCIA_PRIVATE fascia_stage_t fascia_ws0010_wake;

// clang-format off
#define FASCIA_WS0010(rom) (FASCIA_CHIP_WS0010, 5, 8, rom)
#define FASCIA_CHIP_WS0010_FEATURES FASCIA_HAS_SPI
#define FASCIA_CHIP_WS0010_SIZES                                                                   \
    80, 40, 0, 20, "1, 2 or 4 rows with 80 cells at most, as far as its datasheet is consistent"
#define FASCIA_CHIP_WS0010_ROMS(four_bits) ((four_bits) ? 0x05 : 0x0D) /* ROM 1 has no map */
#define FASCIA_CHIP_WS0010_SERIAL fascia_bus_spi_10_bit, 2, FASCIA_MIN_CLOCK_HZ, 90
#define FASCIA_CHIP_WS0010_MAX_HZ(spi, volts) 3300000
/* The stride keeps Fascia from relying on where the counter goes at the end of a line. */
#define FASCIA_CHIP_WS0010_CONFIG(volts, extended, icons, lines, rom) {                            \
    .steps = fascia_ws0010_steps, .reset_stage = fascia_ws0010_wake, .options = {rom},             \
    .command_us = 90, .data_us = FASCIA_WRITE_US(FASCIA_CHIP_WS0010), .line_stride = 0x40}
// clang-format on

#endif
#ifdef FASCIA_LIST_CONTROLLER
FASCIA_LIST_CONTROLLER(WS0010, ws0010, .rom = ROM_A00,
                       .roms = {[0] = ROM_A00, [2] = ROM_CYRILLIC, [3] = ROM_EUROPEAN})
#endif
