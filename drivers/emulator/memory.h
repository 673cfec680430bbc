/* An EEPROM or a flash chip in host memory, which counts what is done to it and fails on demand. */
#ifndef DRIVERS_EMULATOR_MEMORY_H
#define DRIVERS_EMULATOR_MEMORY_H

#include <fascia/storage.h>

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    fascia_storage_t storage; /* to hand to the UI */
    uint8_t *bytes;

    /* The kind of chip, to set before it is used. */
    bool ecc; /* a word whose write or erase was cut fails each read, until it is erased */

    /* Faults, which are off after memory_new. */
    unsigned busy_calls;         /* after each write or erase, so many calls answer busy */
    unsigned busy_left;          /* the calls that are still to answer so */
    unsigned failing_calls;      /* so many next calls fail, having done nothing */
    uint32_t worn_from, worn_to; /* writes to these addresses, less the last, are silently lost */

    /* To read. The caller may zero the counts. */
    uint32_t *wear; /* of each byte: the writes to an EEPROM, the erases of a flash */
    unsigned long calls, reads, writes, erases;
    unsigned long changed_bytes; /* written or erased */
    unsigned long misuses;       /* calls out of bounds or alignment, and rewrites of flash */
    bool off;                    /* the power has been cut, and every call fails */

    /* The rest is private. */
    bool *programmed, *torn;
    uint8_t erased;
    unsigned long bytes_to_cut;
    bool cutting;
    uint64_t seed;
} memory_t;

/* A blank chip: flash if `page_size` is not 0, else EEPROM. NULL if the host is out of memory. */
memory_t *memory_new(uint32_t size, uint32_t page_size, uint8_t write_size);
void memory_free(memory_t *memory);

/* The same in the caller's own block, of memory_footprint(size) zeroes. */
size_t memory_footprint(uint32_t size);
memory_t *memory_place(void *block, uint32_t size, uint32_t page_size, uint8_t write_size);

/* Makes the chip blank, and one that erases to `erased`. */
void memory_erase_to(memory_t *memory, uint8_t erased);

/* Writes one whole page of `count` bytes, for a fascia_paged_chip_t whose context is the chip. */
fascia_status_t memory_program(void *context, uint32_t address, const uint8_t *bytes,
                               uint16_t count);

/* Makes `to`, a chip of the same sizes, hold what `from` holds. */
void memory_copy(memory_t *to, const memory_t *from);

/* Cuts the power once so many more bytes have been written or erased. What is left of that write
 * or erase is done in part, as the seed picks. */
void memory_cut_after(memory_t *memory, unsigned long bytes, uint64_t seed);

/* Restores the power, and calls off a cut that has not come. */
void memory_power_on(memory_t *memory);

#endif
