/* Records put together as docs/settings-format.md says, and not by the runtime's writer. */
#ifndef TESTS_SETTINGS_WRITTEN_H
#define TESTS_SETTINGS_WRITTEN_H

#include "core/settings/record.h"

#include <string.h>

/* Returns its length. */
static inline size_t write_record(uint8_t *at, uint32_t sequence, const uint8_t *entries,
                                  size_t count) {
    const size_t length = 9 + count + 4;
    const uint8_t head[] = {0xFA, 0x5C, 1, (uint8_t)length, (uint8_t)(length >> 8)};
    memcpy(at, head, sizeof head);
    for (size_t i = 0; i < 4; i++) {
        at[sizeof head + i] = (uint8_t)(sequence >> 8 * i);
    }
    memcpy(at + 9, entries, count);
    uint32_t crc = 0;
    for (size_t i = 0; i < 9 + count; i++) {
        crc = fascia_crc32(crc, at[i]);
    }
    for (size_t i = 0; i < 4; i++) {
        at[9 + count + i] = (uint8_t)(crc >> 8 * i);
    }
    return length;
}

/* The keys of some names, as zlib's crc32 gives them. */
#define KEY_TARGET 0xFC, 0x2F, 0x6F
#define KEY_LOW 0xA1, 0x78, 0x88
#define KEY_HIGH 0x55, 0xE4, 0x05
#define KEY_MODE 0xAB, 0x47, 0xCA
#define KEY_LIGHT 0xF7, 0x5C, 0x1A
#define KEY_DUE 0x8A, 0xA2, 0x0F
#define KEY_NAME 0x06, 0x7E, 0x23
#define KEY_POWER 0xA0, 0x01, 0x8A
#define KEY_TIMER 0x1A, 0xDE, 0xD0
#define KEY_BAKE 0x38, 0x66, 0xAF
#define KEY_GRILL 0x20, 0xCD, 0x4C
#define KEY_FAN 0x39, 0x78, 0xF7
#define KEY_GONE 0x45, 0x4F, 0x98

#endif
