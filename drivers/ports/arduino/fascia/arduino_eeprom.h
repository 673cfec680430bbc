/* Settings in Arduino's EEPROM. It must outlive the UI: make it a global.
 *
 *     static fascia_arduino_eeprom_t storage;
 *     dimmer_load(&ui, storage.begin());
 *
 * On an AVR, no call waits for a write to end. Most other cores imitate an EEPROM in flash: a save
 * then blocks while that is erased. docs/storage.md says what a power cut can lose on each.
 */
#ifndef FASCIA_ARDUINO_EEPROM_H
#define FASCIA_ARDUINO_EEPROM_H

#include <fascia/arduino_eeprom_cells.h>
#include <fascia/internal/extended_storage.h>

class fascia_arduino_eeprom_t {
  public:
    /* Uses the whole EEPROM, or 4 KiB where the sketch chooses its size. */
    const fascia_storage_t *begin() {
        fascia_eeprom::open(EEPROM, fascia_eeprom::SECTOR_BYTES, 0);
        offset = 0;
        return describe(room(), room());
    }

    /* Uses `size` bytes from the address `first`, and writes no others. What lies past the EEPROM's
     * end is left out, so NAME_load answers FASCIA_LOAD_UNFIT if the rest is too small. */
    const fascia_storage_t *begin(uint16_t first, uint32_t size) {
        fascia_eeprom::open(EEPROM, first + size, 0);
        offset = first;
        const size_t used = size < room() ? static_cast<size_t>(size) : room();
        return describe(used, former_size(used));
    }

  private:
    using cells_t = fascia_eeprom::cells_t;

    /* NAME_STORAGE_BYTES is two halves, each a record rounded up to this. */
    static const uint8_t STEP = FASCIA_LARGEST_WRITE_SIZE;

    const fascia_storage_t *describe(size_t size, size_t readable_size) {
        /* With blocks of its own, a record is not erased along with the next. */
        const bool in_blocks = cells_t::BLOCK_BYTES > 1 && offset % cells_t::BLOCK_BYTES == 0 &&
                               size % (2 * cells_t::BLOCK_BYTES) == 0;
        fascia_storage_t &storage = extended.storage;
        storage.read = read;
        storage.write = write;
        storage.erase = nullptr;
        storage.sync = sync;
        storage.context = this;
        storage.size = static_cast<uint32_t>(size);
        storage.write_size = in_blocks || readable_size > size ? FASCIA_EXTENDED_STORAGE : 0;
        extended.readable_size = static_cast<uint32_t>(readable_size);
        extended.alignment = in_blocks ? cells_t::BLOCK_BYTES : 1;
        extended.write_size = 1;
        return &storage;
    }

    size_t room() const {
        const size_t length = EEPROM.length();
        return length > offset ? length - offset : 0;
    }

    /* A sketch that passes NAME_STORAGE_BYTES gets less when its UI loses a value, and the newest
     * record may then lie past the end. Until a save has replaced the first record, this gives
     * the size that the storage had: its second half starts at its own record's rounded length. */
    size_t former_size(size_t size) const {
        const size_t first_length = record_length(0);
        if (size % (2 * STEP) != 0 || first_length == 0 ||
            (first_length <= size / 2 && is_whole(first_length))) {
            return size;
        }
        size_t former = size;
        for (size_t half = size / 2 + STEP; half <= room() / 2; half += STEP) {
            if (half - first_length < STEP || half - record_length(half) < STEP) {
                former = 2 * half;
            }
        }
        return former;
    }

    /* 0 if no record starts there. See docs/settings-format.md. */
    size_t record_length(size_t address) const {
        uint8_t head[5] = {};
        if (address + sizeof head <= room()) {
            cells_t::read(cell_at(address), head, sizeof head);
        }
        const bool marked = head[0] == 0xFA && head[1] == 0x5C && head[2] == 1;
        return marked ? head[3] + 256U * head[4] : 0;
    }

    /* Of the first record. Any bytes followed by their CRC-32 leave the same remainder. */
    bool is_whole(size_t length) const {
        uint32_t remainder = 0xFFFFFFFF;
        for (size_t address = 0; address < length; address++) {
            uint8_t byte = 0;
            cells_t::read(cell_at(address), &byte, 1);
            remainder ^= byte;
            for (uint8_t bit = 0; bit < 8; bit++) {
                remainder = remainder >> 1 ^ ((remainder & 1) != 0 ? 0xEDB88320 : 0);
            }
        }
        return remainder == 0xDEBB20E3;
    }

    int cell_at(size_t address) const {
        return static_cast<int>(offset + address);
    }

    static fascia_status_t read(void *context, uint32_t address, uint8_t *bytes, uint8_t count) {
        if (fascia_eeprom::is_busy()) {
            return FASCIA_BUSY;
        }
        const auto *self = static_cast<fascia_arduino_eeprom_t *>(context);
        cells_t::read(self->cell_at(static_cast<size_t>(address)), bytes, count);
        return FASCIA_OK;
    }

    static fascia_status_t write(void *context, uint32_t address, const uint8_t *byte,
                                 uint8_t /* count, which is 1 */) {
        if (fascia_eeprom::is_busy()) {
            return FASCIA_BUSY;
        }
        auto *self = static_cast<fascia_arduino_eeprom_t *>(context);
        self->cells.write(self->cell_at(static_cast<size_t>(address)), *byte);
        return FASCIA_OK;
    }

    static fascia_status_t sync(void *context) {
        if (fascia_eeprom::is_busy()) {
            return FASCIA_BUSY;
        }
        auto *self = static_cast<fascia_arduino_eeprom_t *>(context);
        return self->cells.flush() ? FASCIA_OK : FASCIA_ERROR;
    }

    fascia_extended_storage_t extended = {}; /* first, so that the context is the storage itself */
    uint16_t offset = 0;
    cells_t cells;
};

#endif
