/* Storage on a chip that writes a whole page at a time: a 24LCxx EEPROM, or an RP2040's flash.
 * Each record starts a page, and each of its pages is written once.
 *
 *     static fascia_paged_storage_t storage;
 *     heater_load(&ui, fascia_paged_storage_init(&storage, &chip));
 */
#ifndef FASCIA_PAGED_STORAGE_H
#define FASCIA_PAGED_STORAGE_H

#include <fascia/internal/extended_storage.h>

#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The calls follow the rules of <fascia/storage.h>. */
typedef struct {
    fascia_status_t (*read)(void *context, uint32_t address, uint8_t *bytes, uint8_t count);

    /* `count` is `program_size`, `address` a multiple of it, and `bytes` is `buffer`. */
    fascia_status_t (*program)(void *context, uint32_t address, const uint8_t *bytes,
                               uint16_t count);

    /* For flash; NULL for an EEPROM. Erases `erase_size` bytes. */
    fascia_status_t (*erase)(void *context, uint32_t address);

    void *context;
    uint8_t *buffer;       /* of `program_size` bytes, for Fascia's use alone */
    uint32_t size;         /* in bytes. Each half must hold a record, in whole pages */
    uint32_t erase_size;   /* for flash: a multiple of `program_size` */
    uint16_t program_size; /* a power of two, 8 or more */
} fascia_paged_chip_t;

/* All members are private. */
typedef struct {
    fascia_extended_storage_t extended;
    const fascia_paged_chip_t *chip;
    uint32_t page_address;
    bool pending; /* the buffer holds bytes that the chip does not */
} fascia_paged_storage_t;

/* Gives what NAME_load takes, which answers FASCIA_LOAD_UNFIT if `chip` breaks a rule above. Both
 * arguments must outlive the UI. */
const fascia_storage_t *fascia_paged_storage_init(fascia_paged_storage_t *paged,
                                                  const fascia_paged_chip_t *chip);

#ifdef __cplusplus
}
#endif

#endif
