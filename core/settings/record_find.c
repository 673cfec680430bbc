/* Looks for records at every address, so that nothing depends on their size or on an index. */
#include "core/settings/record.h"

enum { BUSY_WAIT_US = 200, BUSY_WAITS = 5000 };

static bool fill_window(fascia_record_reader_t *reader) {
    for (uint16_t waits = BUSY_WAITS;; waits--) {
        const fascia_storage_t *storage = reader->storage;
        const size_t left = reader->size - reader->window_address;
        const fascia_status_t status =
            storage->read(storage->context, (uint32_t)reader->window_address, reader->window,
                          (uint8_t)(left < sizeof reader->window ? left : sizeof reader->window));
        if (status != FASCIA_BUSY || waits == 0) {
            return status == FASCIA_OK;
        }
        reader->board->delay_us(reader->board->context, BUSY_WAIT_US);
    }
}

uint8_t fascia_record_byte(fascia_record_reader_t *reader) {
    const size_t address = reader->address++;
    if (address >= reader->size) {
        return 0;
    }
    const size_t offset = address - reader->window_address;
    if (offset < sizeof reader->window) {
        return reader->window[offset];
    }
    reader->window_address = address;
    if (!fill_window(reader)) {
        reader->size = 0;
        return 0;
    }
    return reader->window[0];
}

uint16_t fascia_record_word(fascia_record_reader_t *reader) {
    const uint8_t low = fascia_record_byte(reader);
    return (uint16_t)((unsigned)fascia_record_byte(reader) << 8 | low);
}

int32_t fascia_record_number(fascia_record_reader_t *reader, uint8_t width) {
    uint32_t number = 0;
    uint8_t byte = 0;
    for (uint8_t i = 0; i < (uint8_t)sizeof number; i++) {
        if (i < width) {
            byte = fascia_record_byte(reader);
        } else {
            byte = byte > INT8_MAX ? UINT8_MAX : 0;
        }
        number = number >> 8 | (uint32_t)byte << 24;
    }
    return (int32_t)number;
}

/* The reader stands after the first byte of the magic number, at `start`. True if a whole record
 * starts there, and the reader then stands after it. */
static bool passes_record(fascia_record_reader_t *reader, size_t start) {
    if (fascia_record_word(reader) != (FASCIA_MAGIC_SECOND | FASCIA_RECORD_VERSION << 8)) {
        return false;
    }
    uint16_t left = fascia_record_word(reader);
    if (left < FASCIA_RECORD_HEAD_BYTES + FASCIA_RECORD_CRC_BYTES || left > reader->size - start) {
        return false;
    }
    uint32_t crc = 0;
    for (reader->address = start; left > 0; left--) {
        const uint8_t byte = fascia_record_byte(reader);
        crc = fascia_crc32(crc, byte);
    }
    return crc == FASCIA_CRC_OF_WHOLE_RECORD;
}

fascia_load_t fascia_record_find(fascia_record_reader_t *reader, fascia_settings_state_t *state) {
    fascia_load_t otherwise = FASCIA_LOAD_BLANK;
    size_t entries = 0;
    for (size_t start = 0; start < reader->size;) {
        reader->address = start;
        const uint8_t byte = fascia_record_byte(reader);
        if (byte != FASCIA_ERASED && byte != 0) {
            otherwise = FASCIA_LOAD_DAMAGED;
        }
        if (byte != FASCIA_MAGIC_FIRST || !passes_record(reader, start)) {
            start++;
            continue;
        }
        const size_t end = reader->address;
        reader->address = start + FASCIA_RECORD_HEAD_BYTES - sizeof state->sequence;
        const uint32_t sequence = (uint32_t)fascia_record_number(reader, sizeof sequence);
        if (entries == 0 || (int32_t)(sequence - state->sequence) > 0) {
            state->sequence = sequence;
            state->address = end;
            entries = reader->address;
        }
        start = end;
    }
    reader->address = entries;
    return entries != 0 ? FASCIA_LOAD_OK : otherwise;
}
