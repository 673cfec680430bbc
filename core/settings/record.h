/* What the parts of the settings store share. docs/settings-format.md describes a record. */
#ifndef CORE_SETTINGS_RECORD_H
#define CORE_SETTINGS_RECORD_H

#include "core/settings/settings.h"
#include "core/values/access.h"

/* A record's first three bytes. */
enum { FASCIA_MAGIC_FIRST = 0xFA, FASCIA_MAGIC_SECOND = 0x5C, FASCIA_RECORD_VERSION = 1 };

#define FASCIA_ERASED 0xFF
#define FASCIA_WINDOW_BYTES 16

/* Addresses are size_t, which is far less code on an 8-bit chip. Sums of them must not wrap. */
#define FASCIA_LARGEST_STORAGE (SIZE_MAX > UINT16_MAX ? UINT32_C(0x80000000) : UINT32_C(0x8000))

#define FASCIA_STORED_UNSET INT32_MIN

FASCIA_INLINE uint16_t fascia_shape_width(uint16_t shape) {
    return shape & 0x3FFU;
}

FASCIA_INLINE uint8_t fascia_shape_type(uint16_t shape) {
    return (uint8_t)(shape >> 10 & 0x0F);
}

FASCIA_INLINE uint8_t fascia_shape_index(uint16_t shape) {
    return (uint8_t)(shape >> 14);
}

FASCIA_INLINE fascia_settings_state_t *fascia_settings_state(fascia_ui_t *ui) {
    return fascia_ui_struct(ui, fascia_settings_state_offset(fascia_settings(ui)));
}

FASCIA_INLINE fascia_setting_ref_t fascia_setting_at(fascia_settings_ref_t settings,
                                                     uint16_t place) {
    return (fascia_setting_ref_t)(fascia_settings_list(settings) + place);
}

FASCIA_INLINE uint8_t fascia_key_byte(fascia_key_byte_ref_t keys, uint16_t place, uint8_t at) {
    return fascia_key_byte_bits(
        (fascia_key_byte_ref_t)(keys + (size_t)place * FASCIA_KEY_BYTES + at));
}

/* Among the values, and in the snapshot. */
FASCIA_INLINE uint16_t fascia_element_offset(fascia_value_ref_t value, uint8_t element) {
    return (uint16_t)(fascia_value_offset(value) + element * fascia_value_size(value));
}

#define FASCIA_CRC_POLYNOMIAL UINT32_C(0xEDB88320)

/* The CRC-32 of any bytes that are followed by their own. */
#define FASCIA_CRC_OF_WHOLE_RECORD UINT32_C(0x2144DF1C)

/* The CRC-32 of some bytes and one more, from theirs. That of no bytes is 0. */
FASCIA_PRIVATE uint32_t fascia_crc32(uint32_t crc, uint8_t byte);

/* Copies the values aside, so that a record is of one moment. True if they differ from the last. */
FASCIA_PRIVATE bool fascia_settings_snapshot(fascia_ui_t *ui);

/* Gives the first so many bytes of the values their defaults. */
FASCIA_PRIVATE void fascia_settings_default(fascia_ui_t *ui, uint16_t bytes);

/* Brings other values into line with values that were written raw, and redraws. */
FASCIA_PRIVATE void fascia_settings_settle(fascia_ui_t *ui);

/* The next byte of the snapshot's record; past its end, padding. */
FASCIA_PRIVATE uint8_t fascia_record_encode(fascia_settings_ref_t settings,
                                            fascia_settings_state_t *state);

/* Takes the CRC a few bytes on. It has a pass of its own, or a large write would take too long. */
FASCIA_PRIVATE void fascia_record_sum(fascia_settings_ref_t settings,
                                      fascia_settings_state_t *state);

enum {
    FASCIA_STEP_NONE,
    FASCIA_STEP_WAIT,  /* for the delay. Only this step uses state->phase.waiting */
    FASCIA_STEP_RETRY, /* the pause after a failure */
    FASCIA_STEP_SUM,
    FASCIA_STEP_PLACE, /* from here on, the stepper's */
    FASCIA_STEP_CHECK, /* that the flash ahead is blank */
    FASCIA_STEP_WRITE,
    FASCIA_STEP_SYNC,
    FASCIA_STEP_VERIFY,
};

/* Only the load names them. So with link-time optimisation and a const storage, a program links
 * only the one that it needs. */
FASCIA_PRIVATE fascia_record_stepper_t fascia_record_step_in_bytes;
FASCIA_PRIVATE fascia_record_stepper_t fascia_record_step_in_words;
FASCIA_PRIVATE fascia_record_stepper_t fascia_record_step_on_flash;

/* The same as a stepper, once the record has its place. `unit` is the bytes of a write. */
FASCIA_PRIVATE fascia_status_t fascia_record_transfer(fascia_settings_ref_t settings,
                                                      fascia_settings_state_t *state, uint8_t unit);

/* Starts to write at state->address, aligned, or in the other half if the record does not fit.
 * Halves are whole blocks. */
FASCIA_PRIVATE void fascia_record_place_aligned(fascia_settings_ref_t settings,
                                                fascia_settings_state_t *state, size_t block);
FASCIA_PRIVATE void fascia_record_enter(fascia_settings_state_t *state, uint8_t step);

/* Reads the storage through a small window, waiting while it is busy. */
typedef struct {
    const fascia_storage_t *storage;
    const fascia_board_t *board;
    size_t size; /* of the storage; 0 once it has failed */
    size_t address;
    size_t window_address;
    _Alignas(uint32_t) uint8_t window[FASCIA_WINDOW_BYTES];
} fascia_record_reader_t;

/* As window_address: no address is in the window. */
#define FASCIA_NO_WINDOW (SIZE_MAX - FASCIA_WINDOW_BYTES)

/* Each reads and moves on. Bytes are 0 past the end, and after a failure. */
FASCIA_PRIVATE uint8_t fascia_record_byte(fascia_record_reader_t *reader);
FASCIA_PRIVATE uint16_t fascia_record_word(fascia_record_reader_t *reader);
FASCIA_PRIVATE int32_t fascia_record_number(fascia_record_reader_t *reader, uint8_t width);

/* Finds the newest whole record. The state, which must be zeroed, gets its sequence number and the
 * address of its end, and the reader then stands at its first entry. */
FASCIA_PRIVATE fascia_load_t fascia_record_find(fascia_record_reader_t *reader,
                                                fascia_settings_state_t *state);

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

/* Writes the entries up to `end` into the values. False if they do not add up. */
FASCIA_PRIVATE bool fascia_record_decode(fascia_ui_t *ui, fascia_record_reader_t *reader,
                                         size_t end);

FASCIA_PRIVATE void fascia_settings_load_text(fascia_record_reader_t *reader,
                                              fascia_value_ref_t value, uint8_t *text,
                                              uint16_t width);

/* Zeroes what older, longer texts left behind, so that equal texts are equal bytes. */
FASCIA_PRIVATE void fascia_settings_trim_texts(fascia_ui_t *ui);

#endif
