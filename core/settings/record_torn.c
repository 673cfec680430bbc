/* Reads flash with ECC, where a word whose write or erase was cut fails every read.
 * Such a word is passed over. A chip that does not answer at all is still a failure. */
#include "core/settings/record.h"

enum {
    TRIES = 3,
    TORN_BYTE = 0x55, /* neither blank nor the start of a record */
};

/* No run of power cuts tears the first word of every page. */
static fascia_status_t read_any_page(const fascia_storage_t *storage) {
    fascia_status_t status = FASCIA_ERROR;
    for (uint32_t left = storage->size; left >= storage->page_size && status == FASCIA_ERROR;
         left -= storage->page_size) {
        _Alignas(uint32_t) uint8_t byte;
        status = storage->read(storage->context, storage->size - left, &byte, 1);
    }
    return status;
}

/* A word is torn if it fails again and again, each time just after the chip has answered. */
static fascia_status_t read_word(const fascia_storage_t *storage, uint32_t address, uint8_t *bytes,
                                 uint8_t count) {
    for (uint8_t tries = TRIES; tries > 0; tries--) {
        fascia_status_t status = read_any_page(storage);
        if (status != FASCIA_OK) {
            return status;
        }
        status = storage->read(storage->context, address, bytes, count);
        if (status != FASCIA_ERROR) {
            return status;
        }
    }
    while (count > 0) {
        bytes[--count] = TORN_BYTE;
    }
    return read_any_page(storage);
}

static fascia_status_t read_around_tears(void *context, uint32_t address, uint8_t *bytes,
                                         uint8_t count) {
    const fascia_torn_flash_t *flash = context;
    const fascia_status_t whole =
        flash->storage->read(flash->storage->context, address, bytes, count);
    if (whole != FASCIA_ERROR) {
        return whole;
    }
    while (count > 0) {
        _Alignas(uint32_t) uint8_t word[FASCIA_WINDOW_BYTES];
        const uint8_t rest = (uint8_t)(flash->word_bytes - (uint8_t)address % flash->word_bytes);
        const uint8_t part = rest < count ? rest : count;
        const fascia_status_t status = read_word(flash->storage, address, word, part);
        if (status != FASCIA_OK) {
            return status;
        }
        for (uint8_t i = 0; i < part; i++, address++, count--) {
            *bytes++ = word[i];
        }
    }
    return FASCIA_OK;
}

const fascia_storage_t *fascia_torn_flash_init(fascia_torn_flash_t *flash,
                                               const fascia_storage_t *storage,
                                               uint8_t word_bytes) {
    *flash =
        (fascia_torn_flash_t){{.read = read_around_tears, .context = flash}, storage, word_bytes};
    return &flash->forgiving;
}
