/* The CRC of Modbus RTU, as a long division by x^16 + x^15 + x^2 + 1 of the bits in the order in
 * which they are sent. The runtime works it out another way. */
#ifndef TESTS_SUPPORT_MODBUS_CRC_H
#define TESTS_SUPPORT_MODBUS_CRC_H

#include <stddef.h>
#include <stdint.h>

/* Its low byte is sent first. */
static inline uint16_t modbus_crc(const uint8_t *bytes, size_t count) {
    unsigned remainder = 0xFFFF;
    for (size_t bit = 0; bit < 8 * count; bit++) {
        const unsigned carry = (remainder >> 15 ^ (unsigned)bytes[bit / 8] >> bit % 8) & 1;
        remainder = (remainder << 1 ^ (carry != 0 ? 0x8005 : 0)) & 0xFFFF;
    }
    unsigned crc = 0;
    for (unsigned bit = 0; bit < 16; bit++) {
        crc |= (remainder >> bit & 1) << (15 - bit);
    }
    return (uint16_t)crc;
}

#endif
