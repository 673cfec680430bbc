/* Division by a 16-bit number. On a chip with no divider, the compiler's own is slower, and on a
 * Cortex-M0 five times the size. */
#ifndef CORE_VALUES_DIVISION_H
#define CORE_VALUES_DIVISION_H

#include "core/tables/table.h"

/* `divisor` must not be 0. */
FASCIA_PRIVATE uint32_t fascia_quotient(uint32_t dividend, uint16_t divisor);

/* Only the low bits of the dividend and the quotient matter. */
FASCIA_INLINE uint16_t fascia_remainder(uint16_t dividend, uint16_t divisor, uint16_t quotient) {
    return (uint16_t)(dividend - (unsigned)quotient * divisor);
}

#endif
