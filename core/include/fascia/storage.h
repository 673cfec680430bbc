/* Where the values with `persist` are kept, and what the generated calls on them answer.
 * None of those calls may be made from an interrupt. */
#ifndef FASCIA_STORAGE_H
#define FASCIA_STORAGE_H

#include <fascia/status.h>

#include <stdint.h>

#define FASCIA_LARGEST_WRITE_SIZE 32

/* An EEPROM, some pages of flash, or a file, with addresses from 0. Owned by the caller, and must
 * outlive the UI. Its sizes should stay the same in every version of a firmware.
 *
 * A poll makes at most one of these calls, for `write_size` bytes. Any may answer FASCIA_BUSY, and
 * is then made again a millisecond later; ten seconds of that are a failure. A write or an erase
 * may return once it has begun, provided that later calls answer FASCIA_BUSY until it has ended.
 * `bytes` is valid only during the call, and is aligned for a uint32_t. */
typedef struct {
    /* NAME_load reads up to 16 bytes at a time, from any address. On flash with ECC, answer
     * FASCIA_ERROR if one of them is in a word that fails its check. */
    fascia_status_t (*read)(void *context, uint32_t address, uint8_t *bytes, uint8_t count);

    /* `count` is `write_size`, and `address` a multiple of it. Flash is written only once between
     * erases. */
    fascia_status_t (*write)(void *context, uint32_t address, const uint8_t *bytes, uint8_t count);

    /* For flash; NULL for storage that can be overwritten. Erases the page that starts there, to
     * FF or to 00. */
    fascia_status_t (*erase)(void *context, uint32_t address);

    /* Optional. Answers FASCIA_OK once all that was written would survive a power cut. */
    fascia_status_t (*sync)(void *context);

    void *context;

    /* In bytes: NAME_STORAGE_BYTES is enough today, but changes with the YAML; more leaves room
     * and spreads the wear. Flash is used in pairs of pages. At most 32 KiB on an AVR. */
    uint32_t size;

    /* For flash: the bytes that one erase clears, a multiple of `write_size`. */
    uint32_t page_size;

    /* A power of two up to FASCIA_LARGEST_WRITE_SIZE; 0 means 1. For a chip that writes whole
     * pages, see <fascia/paged_storage.h>. */
    uint8_t write_size;
} fascia_storage_t;

typedef FASCIA_BYTE_ENUM{
    FASCIA_LOAD_OK,      /* the values are those last saved */
    FASCIA_LOAD_BLANK,   /* nothing was ever saved: they are the defaults */
    FASCIA_LOAD_DAMAGED, /* no record is whole: they are the defaults */
    /* The storage failed, or was busy for a second: they are the defaults. Nothing is saved until a
     * load succeeds, so what it holds is not lost. */
    FASCIA_LOAD_FAILED,
    /* The storage is too small, or its description breaks a rule above. Nothing will be saved, but
     * what could be read from it has been loaded. */
    FASCIA_LOAD_UNFIT,
} fascia_load_t;

typedef FASCIA_BYTE_ENUM{
    FASCIA_SAVE_DONE,    /* a restart would bring back the present values */
    FASCIA_SAVE_PENDING, /* keep polling */
    FASCIA_SAVE_FAILED,  /* there is no usable storage, or three tries failed */
} fascia_save_t;

#endif
