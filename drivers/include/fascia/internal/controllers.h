/* The list of controllers. The header of a controller X defines:
 *   FASCIA_X                         for FASCIA_MODULE: (FASCIA_CHIP_X, volts, slots)
 *   FASCIA_CHIP_X_FEATURES           FASCIA_HAS_ bits
 *   FASCIA_CHIP_X_MAX_HZ(spi, volts) its fastest clock; on I2C, two bytes must outlast a write
 *   FASCIA_CHIP_X_CONFIG(volts, extended_at, icons_at)   with the times of the slowest chip
 * To make a table of them, define FASCIA_LIST_CONTROLLER(X, name, ...) and include this again. */
#include <fascia/internal/controllers/hd44780.h>
#include <fascia/internal/controllers/rw1063.h>
#include <fascia/internal/controllers/st7032.h>
