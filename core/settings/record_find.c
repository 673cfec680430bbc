/* Looks for records at every address, so that nothing depends on their size or on an index. */
#include "core/settings/record.h"

enum { BUSY_WAIT_US = 200, BUSY_WAITS = 5000 };

static void fill_window(fascia_record_reader_t *reader) {
    const fascia_storage_t *storage = reader->storage;
    const size_t left = reader->size - reader->address;
    reader->window_address = reader->address;
    reader->window_bytes = (uint8_t)(left < sizeof reader->window ? left : sizeof reader->window);
    for (uint16_t waits = BUSY_WAITS;; waits--) {
        const fascia_status_t status = storage->read(storage->context, (uint32_t)reader->address,
                                                     reader->window, reader->window_bytes);
        if (status != FASCIA_BUSY || waits == 0) {
            reader->failed = status != FASCIA_OK;
            return;
        }
        reader->board->delay_us(reader->board->context, BUSY_WAIT_US);
    }
}

static uint8_t peek(fascia_record_reader_t *reader) {
    if (reader->failed || reader->address >= reader->size) {
        return 0;
    }
    if (reader->address - reader->window_address >= reader->window_bytes) {
        fill_window(reader);
    }
    return reader->failed ? 0 : reader->window[(uint8_t)(reader->address - reader->window_address)];
}

uint32_t fascia_record_take(fascia_record_reader_t *reader, uint8_t bytes) {
    uint32_t number = 0;
    for (uint8_t i = 0; i < bytes; i++, reader->address++) {
        number |= (uint32_t)peek(reader) << 8 * i;
    }
    return number;
}

/* True if a whole record starts at the reader, which then stands after it. */
static bool take_record(fascia_record_reader_t *reader, fascia_record_t *record) {
    const size_t start = reader->address;
    if (fascia_record_take(reader, FASCIA_RECORD_MARK_BYTES) != FASCIA_RECORD_MARK) {
        return false;
    }
    const uint16_t length = (uint16_t)fascia_record_take(reader, 2);
    if (length < FASCIA_RECORD_HEAD_BYTES + FASCIA_RECORD_CRC_BYTES ||
        length > reader->size - start) {
        return false;
    }
    record->sequence = fascia_record_take(reader, 4);
    record->entries = reader->address;
    record->end = start + length;
    uint32_t crc = 0;
    for (reader->address = start; reader->address < record->end - FASCIA_RECORD_CRC_BYTES;
         reader->address++) {
        crc = fascia_crc32(crc, peek(reader));
    }
    return fascia_record_take(reader, FASCIA_RECORD_CRC_BYTES) == crc;
}

fascia_load_t fascia_record_find(fascia_record_reader_t *reader, fascia_record_t *newest) {
    fascia_load_t found = FASCIA_LOAD_BLANK;
    while (reader->address < reader->size && !reader->failed) {
        const size_t start = reader->address;
        const uint8_t byte = peek(reader);
        fascia_record_t record;
        if (byte == (uint8_t)FASCIA_RECORD_MARK && take_record(reader, &record)) {
            if (found != FASCIA_LOAD_OK || (int32_t)(record.sequence - newest->sequence) > 0) {
                *newest = record;
            }
            found = FASCIA_LOAD_OK;
            continue;
        }
        if (found == FASCIA_LOAD_BLANK && byte != FASCIA_ERASED && byte != 0) {
            found = FASCIA_LOAD_DAMAGED;
        }
        reader->address = start + 1;
    }
    return reader->failed ? FASCIA_LOAD_FAILED : found;
}
