/* Stands in for the cores that imitate an EEPROM in flash, with the traps of the one whose
 * ARDUINO_ARCH_ macro is defined. */
#ifndef EEPROM_H
#define EEPROM_H

#include <stddef.h>
#include <stdint.h>
#include <string.h>

struct flash_t {
    uint8_t bytes[4096];
    size_t stored; /* an ESP32 keeps only so many */
    unsigned erases;
    int steps_to_cut; /* erases and writes until the power goes, if above 0 */
    bool off;

    bool step() {
        off = off || --steps_to_cut == 0;
        return !off;
    }

    void rewrite(size_t start, size_t erased, const uint8_t *from, size_t count) {
        if (step()) {
            erases++;
            memset(bytes + start, 0xFF, erased);
        }
        if (step()) {
            memcpy(bytes + start, from, count);
        }
    }
};

static flash_t flash;

#if defined(ARDUINO_ARCH_STM32)

static uint8_t page_buffer[2048];

inline void eeprom_buffer_fill() {
    memcpy(page_buffer, flash.bytes, sizeof page_buffer);
}
inline void eeprom_buffer_flush() {
    flash.rewrite(0, sizeof page_buffer, page_buffer, sizeof page_buffer);
}
inline uint8_t eeprom_buffered_read_byte(uint32_t cell) {
    return page_buffer[cell];
}
inline void eeprom_buffered_write_byte(uint32_t cell, uint8_t byte) {
    page_buffer[cell] = byte;
}

struct eeprom_t {
    static uint16_t length() {
        return sizeof page_buffer;
    }
    static uint8_t read(int cell) {
        eeprom_buffer_fill();
        return page_buffer[cell];
    }
    static void write(int cell, uint8_t byte) {
        eeprom_buffer_fill();
        page_buffer[cell] = byte;
        eeprom_buffer_flush();
    }
};

#elif defined(ARDUINO_ARCH_RENESAS)

struct eeprom_t {
    static uint16_t length() {
        return sizeof flash.bytes;
    }
    static uint8_t read(int cell) {
        return flash.bytes[cell];
    }
    static void write(int cell, uint8_t byte) {
        put(cell, byte);
    }
    template <typename object_t> static void put(int cell, const object_t &object) {
        uint8_t after[sizeof flash.bytes];
        const size_t first = static_cast<size_t>(cell);
        memcpy(after, flash.bytes, sizeof after);
        memcpy(after + first, &object, sizeof object);
        for (size_t start = first / 1024 * 1024; start < first + sizeof object; start += 1024) {
            flash.rewrite(start, 1024, after + start, 1024);
        }
    }
};

#elif defined(ARDUINO_ARCH_AVR) /* a true EEPROM, to compare with */

struct eeprom_t {
    static uint16_t length() {
        return 1024;
    }
    static uint8_t read(int cell) {
        return flash.bytes[cell];
    }
    static void write(int cell, uint8_t byte) {
        flash.bytes[cell] = flash.step() ? byte : flash.bytes[cell];
    }
};

#else /* writes last only after a commit */

struct eeprom_t {
    uint8_t ram[sizeof flash.bytes];
    size_t size;

    void begin(size_t bytes) {
        size = bytes;
#ifdef ARDUINO_ARCH_ESP32
        memset(flash.bytes + size, 0xFF, sizeof flash.bytes - size);
        flash.stored = size;
#endif
        memcpy(ram, flash.bytes, size);
    }
    size_t length() const {
        return size;
    }
    uint8_t read(int cell) const {
        return static_cast<size_t>(cell) < size ? ram[cell] : 0;
    }
    void write(int cell, uint8_t byte) {
        ram[cell] = byte;
    }
    bool commit() const {
        flash.rewrite(0, sizeof flash.bytes, ram, size);
        return !flash.off;
    }
};

#endif

static eeprom_t EEPROM;

#endif
