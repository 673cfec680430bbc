/* Gathers the slices of a record into whole pages. */
#include <fascia/paged_storage.h>

enum { SLICE_BYTES = 8, PADDING_BYTE = 0xFF };

static fascia_status_t read_chip(void *context, uint32_t address, uint8_t *bytes, uint8_t count) {
    const fascia_paged_chip_t *chip = ((const fascia_paged_storage_t *)context)->chip;
    return chip->read(chip->context, address, bytes, count);
}

static fascia_status_t erase_chip(void *context, uint32_t address) {
    const fascia_paged_chip_t *chip = ((const fascia_paged_storage_t *)context)->chip;
    return chip->erase(chip->context, address);
}

static fascia_status_t flush(void *context) {
    fascia_paged_storage_t *paged = context;
    const fascia_paged_chip_t *chip = paged->chip;
    if (!paged->pending) {
        return FASCIA_OK;
    }
    const fascia_status_t status =
        chip->program(chip->context, paged->page_address, chip->buffer, chip->program_size);
    paged->pending = status == FASCIA_BUSY;
    return status;
}

static fascia_status_t gather(void *context, uint32_t address, const uint8_t *bytes,
                              uint8_t count) {
    fascia_paged_storage_t *paged = context;
    const fascia_paged_chip_t *chip = paged->chip;
    uint16_t offset = (uint16_t)(address & (chip->program_size - 1U));
    if (offset == 0) {
        paged->page_address = address;
        for (uint16_t i = 0; i < chip->program_size; i++) {
            chip->buffer[i] = PADDING_BYTE;
        }
    }
    for (; count > 0; count--) {
        chip->buffer[offset++] = *bytes++;
    }
    paged->pending = true;
    return offset == chip->program_size ? flush(paged) : FASCIA_OK;
}

const fascia_storage_t *fascia_paged_storage_init(fascia_paged_storage_t *paged,
                                                  const fascia_paged_chip_t *chip) {
    const bool writable = chip->program != FASCIA_NULL && chip->buffer != FASCIA_NULL &&
                          chip->program_size >= SLICE_BYTES;
    *paged = (fascia_paged_storage_t){
        .extended = {.storage = {.read = chip->read != FASCIA_NULL ? read_chip : FASCIA_NULL,
                                 .write = writable ? gather : FASCIA_NULL,
                                 .erase = chip->erase != FASCIA_NULL ? erase_chip : FASCIA_NULL,
                                 .sync = flush,
                                 .context = paged,
                                 .size = chip->size,
                                 .page_size = chip->erase_size,
                                 .write_size = FASCIA_EXTENDED_STORAGE},
                     .readable_size = chip->size,
                     .alignment = chip->program_size,
                     .write_size = SLICE_BYTES},
        .chip = chip};
    return &paged->extended.storage;
}
