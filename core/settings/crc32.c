#include "core/settings/record.h"

uint32_t fascia_crc32(uint32_t crc, uint8_t byte) {
    crc = ~crc ^ byte;
    for (uint8_t bit = 0; bit < 8; bit++) {
        const bool carry = (crc & 1) != 0;
        crc >>= 1;
        if (carry) {
            crc ^= UINT32_C(0xEDB88320);
        }
    }
    return ~crc;
}
