/* Simulated chips of each kind that docs/storage.md has a recipe for. */
#ifndef TESTS_SETTINGS_CHIPS_H
#define TESTS_SETTINGS_CHIPS_H

#include "drivers/emulator/memory.h"

#include <fascia/paged_storage.h>

typedef struct {
    uint32_t size, page_size;
    uint16_t program_size; /* if it writes only whole pages */
    uint8_t write_size;
    bool ecc, erases_to_00;
} geometry_t;

static inline memory_t *chip_of(const geometry_t *geometry) {
    memory_t *chip = memory_new(geometry->size, geometry->page_size, geometry->write_size);
    chip->ecc = geometry->ecc;
    memory_erase_to(chip, geometry->erases_to_00 ? 0x00 : 0xFF);
    return chip;
}

/* Valid until the next call. */
static inline const fascia_storage_t *storage_of(const geometry_t *geometry, memory_t *chip) {
    static uint8_t buffer[256];
    static fascia_paged_chip_t paged_chip;
    static fascia_paged_storage_t paged;
    if (geometry->program_size == 0) {
        return &chip->storage;
    }
    paged_chip = (fascia_paged_chip_t){.read = chip->storage.read,
                                       .program = memory_program,
                                       .erase = chip->storage.erase,
                                       .context = chip,
                                       .buffer = buffer,
                                       .size = geometry->size,
                                       .erase_size = geometry->page_size,
                                       .program_size = geometry->program_size};
    return fascia_paged_storage_init(&paged, &paged_chip);
}

#endif
