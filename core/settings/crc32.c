#include "core/settings/record.h"

FASCIA_NOINLINE uint32_t fascia_crc32(uint32_t crc, uint8_t byte) {
    crc = ~crc ^ byte;
    for (uint8_t bit = 0; bit < 8; bit++) {
        const uint8_t low = (uint8_t)crc; /* an 8-bit chip then tests one byte, not four */
        crc >>= 1;
        if ((low & 1) != 0) {
            crc ^= FASCIA_CRC_POLYNOMIAL;
        }
    }
    return ~crc;
}
