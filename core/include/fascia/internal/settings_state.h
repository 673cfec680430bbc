/* The RAM of the settings store. Compiles as C++. */
#ifndef FASCIA_INTERNAL_SETTINGS_STATE_H
#define FASCIA_INTERNAL_SETTINGS_STATE_H

#include <fascia/internal/state.h>
#include <fascia/storage.h>

#include <stdbool.h>
#include <stddef.h>

/* How far a record has been encoded. All zero is its start. */
typedef struct {
    uint16_t position; /* in the record */
    uint16_t setting;
    uint16_t byte; /* of the entry, as if the element were its first */
    uint8_t element;
} fascia_record_cursor_t;

typedef struct fascia_settings_state fascia_settings_state_t;

/* Takes the record under way one step on, with at most one call of the storage. */
typedef fascia_status_t fascia_record_stepper_t(const void *ui, fascia_settings_state_t *state);

struct fascia_settings_state {
    const fascia_storage_t *storage; /* NULL if nothing may be saved */
    fascia_record_stepper_t *stepper;
    uint32_t sequence; /* of the last record found or begun */
    size_t address;    /* of the record under way, or the next */
    uint8_t step;
    uint8_t failures;
    bool asked : 1;           /* to save without the delay */
    bool stored : 1;          /* the storage holds the snapshot */
    bool busy : 1;            /* the storage's last answer */
    bool yielded : 1;         /* the last free turn went to drawing */
    bool in_second_half : 1;  /* the half that is being filled */
    bool second_is_spare : 1; /* the first has the newest whole record, and is only added to */
    bool abandoned : 1;       /* on flash: the last try may have spoilt its page */
    bool erased : 1;          /* on flash: the page that the cursor is about to enter */
    union {
        struct {
            uint32_t first_change_ms, last_change_ms;
        } waiting;
        struct {
            uint32_t crc;
            fascia_record_cursor_t cursor;
            uint16_t progress_ms, asked_ms; /* the storage last did something, and was last asked */
        } saving;
    } phase;
};

#endif
