/* What the parts of the settings store share. docs/settings-format.md describes a record. */
#ifndef CORE_SETTINGS_RECORD_H
#define CORE_SETTINGS_RECORD_H

#include "core/settings/settings.h"
#include "core/values/access.h"

/* A record's first three bytes, low one first: the magic number and the format's version. */
#define FASCIA_RECORD_MARK UINT32_C(0x015CFA)
#define FASCIA_RECORD_MARK_BYTES 3
#define FASCIA_ERASED 0xFF
#define FASCIA_WINDOW_BYTES 16

/* Addresses are size_t, which is far less code on an 8-bit chip. Sums of them must not wrap. */
#define FASCIA_LARGEST_STORAGE (SIZE_MAX > UINT16_MAX ? UINT32_C(0x80000000) : UINT32_C(0x8000))

FASCIA_INLINE uint16_t fascia_shape_width(uint16_t shape) {
    return shape & 0x3FFU;
}

FASCIA_INLINE uint8_t fascia_shape_type(uint16_t shape) {
    return (uint8_t)(shape >> 10 & 0x0F);
}

FASCIA_INLINE uint8_t fascia_shape_index(uint16_t shape) {
    return (uint8_t)(shape >> 14);
}

/* The CRC-32 of some bytes and one more, from theirs. That of no bytes is 0. */
FASCIA_PRIVATE uint32_t fascia_crc32(uint32_t crc, uint8_t byte);

/* Copies the values aside, so that a record is of one moment. True if they differ from the last. */
FASCIA_PRIVATE bool fascia_settings_snapshot(fascia_ui_t *ui, fascia_settings_ref_t settings);

/* Gives the values their defaults. */
FASCIA_PRIVATE void fascia_settings_default(fascia_ui_t *ui, fascia_settings_ref_t settings);

/* Brings other values into line with values that were written raw, and redraws. */
FASCIA_PRIVATE void fascia_settings_settle(fascia_ui_t *ui, fascia_settings_ref_t settings);

/* The next byte of the snapshot's record; past its end, padding. */
FASCIA_PRIVATE uint8_t fascia_record_encode(fascia_ui_t *ui, fascia_settings_ref_t settings,
                                            fascia_settings_state_t *state);

/* Saving a record, one call of the storage at a time, until state->step is FASCIA_STEP_NONE. */
enum {
    FASCIA_STEP_NONE,
    FASCIA_STEP_CHECK, /* that the flash ahead is blank; other storage goes straight on */
    FASCIA_STEP_WRITE,
    FASCIA_STEP_SYNC,
    FASCIA_STEP_VERIFY,
};

FASCIA_PRIVATE void fascia_record_begin(fascia_settings_ref_t settings,
                                        fascia_settings_state_t *state);
FASCIA_PRIVATE void fascia_record_abandon(fascia_settings_ref_t settings,
                                          fascia_settings_state_t *state);
FASCIA_PRIVATE fascia_status_t fascia_record_step(void *ui);
FASCIA_PRIVATE fascia_status_t fascia_record_step_on_flash(void *ui);

/* Starts the record at state->address, aligned, or in the other half if it does not fit there. */
FASCIA_PRIVATE void fascia_record_place(fascia_settings_ref_t settings,
                                        fascia_settings_state_t *state);
FASCIA_PRIVATE void fascia_record_enter(fascia_settings_state_t *state, uint8_t step);

/* The bytes from `address` to the start of a block, which is 0 if it is at one. */
FASCIA_PRIVATE size_t fascia_rest_of_block(const fascia_settings_state_t *state, size_t address);

/* Reads the storage through a small window, waiting while it is busy. */
struct fascia_record_reader {
    const fascia_storage_t *storage;
    const fascia_board_t *board;
    size_t size; /* of the storage */
    size_t address;
    size_t window_address;
    _Alignas(uint32_t) uint8_t window[FASCIA_WINDOW_BYTES];
    uint8_t window_bytes;
    bool failed;
};

typedef struct {
    uint32_t sequence;
    size_t entries, end; /* the addresses of the first entry, and just past the CRC */
} fascia_record_t;

/* Reads a number of 0 to 4 bytes and moves on. Gives 0 past the end, and after a failure. */
FASCIA_PRIVATE uint32_t fascia_record_take(fascia_record_reader_t *reader, uint8_t bytes);

/* Finds the newest whole record. */
FASCIA_PRIVATE fascia_load_t fascia_record_find(fascia_record_reader_t *reader,
                                                fascia_record_t *newest);

typedef struct {
    fascia_storage_t forgiving;
    const fascia_storage_t *storage;
    uint8_t word_bytes;
} fascia_torn_flash_t;

/* Gives a storage to search in place of `storage`, whose `page_size` must not be 0. It reads a torn
 * word as bytes of no record. */
FASCIA_PRIVATE const fascia_storage_t *fascia_torn_flash_init(fascia_torn_flash_t *flash,
                                                              const fascia_storage_t *storage,
                                                              uint8_t word_bytes);

/* Writes what the record holds into the values. False if its entries do not add up. */
FASCIA_PRIVATE bool fascia_record_decode(fascia_ui_t *ui, fascia_settings_ref_t settings,
                                         fascia_record_reader_t *reader,
                                         const fascia_record_t *record);

#endif
