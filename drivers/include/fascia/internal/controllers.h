/* The list of controllers. The header of a controller X defines:
 *   FASCIA_X                         for FASCIA_MODULE: (FASCIA_CHIP_X, volts, slots, ROM number)
 *   FASCIA_CHIP_X_FEATURES           FASCIA_HAS_ bits
 *   FASCIA_CHIP_X_SIZES              the most columns with 1, 2, 3 and 4 rows, and that in words
 *   FASCIA_CHIP_X_ROMS(four_bits)    a bit for each ROM number that it can select
 *   FASCIA_CHIP_X_SERIAL             on SPI its bus function, the bytes in a frame and the slowest
 *                                    clock; then the microseconds that a data write takes
 *   FASCIA_CHIP_X_MAX_HZ(spi, volts) its fastest clock
 *   FASCIA_CHIP_X_CONFIG(volts, extended_at, icons_at, lines, ROM number)
 * Times are those of the slowest chip.
 * To make a table of them, define FASCIA_LIST_CONTROLLER(X, name, ...) and include this again. */
#include <fascia/internal/controllers/hd44780.h>
#include <fascia/internal/controllers/rw1063.h>
#include <fascia/internal/controllers/st7032.h>

#include <fascia/internal/controllers/aip31068.h>
#include <fascia/internal/controllers/st7036.h>
#include <fascia/internal/controllers/us2066.h>
#include <fascia/internal/controllers/ws0010.h>
