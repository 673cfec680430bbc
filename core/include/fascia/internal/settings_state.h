/* The RAM of the settings store. Compiles as C++. */
#ifndef FASCIA_INTERNAL_SETTINGS_STATE_H
#define FASCIA_INTERNAL_SETTINGS_STATE_H

#include <fascia/internal/state.h>
#include <fascia/storage.h>

#include <stdbool.h>
#include <stddef.h>

/* How far a record has been encoded. All zero is its start. */
typedef struct {
    uint32_t crc;
    uint16_t position; /* in the record */
    uint16_t setting;
    uint16_t snapshot_offset;
    uint16_t byte; /* of the field */
    uint8_t field;
    uint8_t element;
} fascia_record_cursor_t;

typedef struct fascia_settings_state fascia_settings_state_t;

struct fascia_settings_state {
    const fascia_storage_t *storage; /* NULL if nothing may be saved */
    fascia_status_t (*stepper)(void *ui);
    uint32_t sequence; /* of the last record found or begun */
    size_t half_size;
    size_t alignment; /* of records */
    size_t block;     /* a page of flash, or else the alignment */
    size_t half_end;  /* of the half that is being filled */
    size_t kept_end;  /* of the half with the newest whole record, which is only ever added to */
    size_t address;   /* of the record under way, or the next */
    uint32_t first_change_ms, last_change_ms;
    fascia_record_cursor_t cursor;
    uint16_t progress_ms, asked_ms; /* when the storage last did something, and was last asked */
    uint8_t unit;                   /* the bytes of a write */
    uint8_t step;
    uint8_t failures;
    uint8_t request;
    bool stored;  /* the storage holds the snapshot */
    bool erased;  /* the page that the cursor is about to enter */
    bool busy;    /* the storage's last answer */
    bool yielded; /* the last free turn went to drawing */
};

#endif
