/* How each Arduino core's EEPROM is opened, read and written. Private to arduino_eeprom.h. */
#ifndef FASCIA_ARDUINO_EEPROM_CELLS_H
#define FASCIA_ARDUINO_EEPROM_CELLS_H

#include <EEPROM.h>

#include <stddef.h>
#include <stdint.h>

#ifdef ARDUINO_ARCH_ESP32
#include <nvs.h>
#endif

namespace fascia_eeprom {

/* The most that an ESP8266 or an RP2040 opens. */
const uint32_t SECTOR_BYTES = 4096;

#ifdef ARDUINO_ARCH_ESP32
/* EEPROM.begin cuts what is stored to the size that it is given. */
inline uint32_t bytes_to_keep() {
    nvs_handle handle = 0;
    size_t bytes = 0;
    if (nvs_open("eeprom", NVS_READONLY, &handle) == ESP_OK) {
        nvs_get_blob(handle, "eeprom", nullptr, &bytes);
        nvs_close(handle);
    }
    return static_cast<uint32_t>(bytes);
}
#else
/* EEPROM.commit erases the sector, and writes back only what was opened. */
inline uint32_t bytes_to_keep() {
    return SECTOR_BYTES;
}
#endif

/* Cores that have EEPROM.commit work on a copy in RAM, which EEPROM.begin makes. */
template <typename eeprom_t>
auto open(eeprom_t &eeprom, uint32_t end, int /* preferred */)
    -> decltype(eeprom.commit(), void()) {
    if (eeprom.length() >= end) {
        return;
    }
    if (eeprom.length() > 0) {
        eeprom.commit(); /* the sketch's own writes, which opening again would drop */
    }
    const uint32_t kept = bytes_to_keep();
    eeprom.begin(kept > end ? kept : end);
}

template <typename eeprom_t>
void open(eeprom_t & /* eeprom */, uint32_t /* end */, long /* otherwise */) {}

template <typename eeprom_t>
auto commit(eeprom_t &eeprom, int /* preferred */) -> decltype(!eeprom.commit()) {
    return eeprom.commit();
}

template <typename eeprom_t> bool commit(eeprom_t & /* eeprom */, long /* otherwise */) {
    return true;
}

inline bool is_busy() {
#ifdef eeprom_is_ready
    return !eeprom_is_ready();
#else
    return false;
#endif
}

/* Where each byte can be written alone, if only to the copy in RAM. */
struct single_cells_t {
    static const uint16_t BLOCK_BYTES = 1;

    static void read(int cell, uint8_t *bytes, uint8_t count) {
        for (uint8_t i = 0; i < count; i++) {
            bytes[i] = EEPROM.read(cell + i);
        }
    }

    static void write(int cell, uint8_t byte) {
        if (EEPROM.read(cell) != byte) {
            EEPROM.write(cell, byte);
        }
    }

    static bool flush() {
        return commit(EEPROM, 0);
    }
};

#if defined(ARDUINO_ARCH_STM32) && !defined(DATA_EEPROM_BASE)

/* EEPROM.write erases the page each time. The core's buffer erases it once, but any EEPROM.read
 * of the sketch's fills that anew, so the bytes wait here. */
class cells_t {
  public:
    static const uint16_t BLOCK_BYTES = 1; /* there is only one page, so no place is safer */

    static void read(int cell, uint8_t *bytes, uint8_t count) {
        eeprom_buffer_fill();
        for (uint8_t i = 0; i < count; i++) {
            bytes[i] = eeprom_buffered_read_byte(static_cast<uint32_t>(cell + i));
        }
    }

    void write(int cell, uint8_t byte) {
        if (count == sizeof waiting || cell != first + count) {
            flush();
            first = cell;
        }
        waiting[count++] = byte;
    }

    bool flush() {
        if (count > 0) {
            eeprom_buffer_fill();
            for (uint16_t i = 0; i < count; i++) {
                eeprom_buffered_write_byte(static_cast<uint32_t>(first + i), waiting[i]);
            }
            eeprom_buffer_flush();
            count = 0;
        }
        return true;
    }

  private:
    int first = 0;
    uint16_t count = 0;
    uint8_t waiting[256] = {};
};

#elif defined(ARDUINO_ARCH_RENESAS)

/* EEPROM.write erases a block for each byte, and EEPROM.put once for them all. */
class cells_t : public single_cells_t {
  public:
    static const uint16_t BLOCK_BYTES = 1024;

    void write(int cell, uint8_t byte) {
        if (cell != end || cell % BLOCK_BYTES == 0) {
            flush();
            first = cell;
        }
        block[cell % BLOCK_BYTES] = byte;
        end = cell + 1;
    }

    bool flush() {
        if (first != end) {
            const int start = first - first % BLOCK_BYTES;
            for (int cell = start; cell < start + BLOCK_BYTES; cell++) {
                if (cell < first || cell >= end) {
                    block[cell - start] = EEPROM.read(cell);
                }
            }
            EEPROM.put(start, block);
            first = end;
        }
        return true;
    }

  private:
    int first = 0, end = 0; /* of the bytes that wait */
    uint8_t block[BLOCK_BYTES] = {};
};

#else
using cells_t = single_cells_t;
#endif

} // namespace fascia_eeprom

#endif
