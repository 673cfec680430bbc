/* The settings store: which values persist, and the service that saves them. */
#ifndef CORE_SETTINGS_SETTINGS_H
#define CORE_SETTINGS_SETTINGS_H

#include "core/ui/command.h"
#include "core/ui/queue.h"
#include "core/ui/service.h"

#include <fascia/internal/settings_state.h>

/* The codes of docs/settings-format.md. */
enum {
    FASCIA_STORED_NUMBER, /* plus its decimals, 0 to 4 */
    FASCIA_STORED_TOGGLE = 5,
    FASCIA_STORED_CHOICE,
    FASCIA_STORED_TEXT,
    FASCIA_STORED_TIME,
    FASCIA_STORED_DATE,
    FASCIA_STORED_DURATION,
    FASCIA_STORED_IPV4,
};

enum { FASCIA_INDEX_NONE, FASCIA_INDEX_NUMBER, FASCIA_INDEX_OPTION };

enum {
    FASCIA_RECORD_HEAD_BYTES = 9,
    FASCIA_RECORD_CRC_BYTES = 4,
    FASCIA_ENTRY_HEAD_BYTES = 5,
    FASCIA_KEY_BYTES = 3,
};

#define FASCIA_LONGEST_RECORD 0x8000 /* too large for an enumerator where int has 16 bits */

#define FASCIA_SHAPE(type, width, index) ((uint16_t)((width) + 0x400U * (type) + 0x4000U * (index)))

/* A list of keys has FASCIA_KEY_BYTES for each, as a record holds them. */
FASCIA_TABLE(key_byte, (NUMBER, uint8_t, bits))

FASCIA_TABLE(setting, (LINK, value, value), (LINK, key_byte, option_keys), /* of a choice */
             (LINK, key_byte, index_keys), /* of an array over a choice */
             (NUMBER, bool, is_numbered),  /* it is an array over a number or a toggle */
             (NUMBER, uint8_t, last_element), (NUMBER, uint16_t, shape))

/* The persistent values come first among the values. A factory reset gives the first
 * reset_bytes of them their defaults, and keeps the rest. */
FASCIA_SUBTABLE(settings, service, (LINK, setting, list), (LINK, key_byte, keys), /* of the list */
                (LINK, link, followers),              /* every value whose limit follows another */
                (NUMBER, uint32_t, delay_ms),         /* after the last change */
                (NUMBER, uint32_t, longest_delay_ms), /* after the first */
                (NUMBER, bool, has_text), (NUMBER, bool, has_decimals), (NUMBER, uint16_t, count),
                (NUMBER, uint16_t, value_bytes), (NUMBER, uint16_t, reset_bytes),
                (NUMBER, uint16_t, record_bytes), (OFFSET, uint16_t, state_offset),
                (OFFSET, uint16_t, snapshot_offset)) /* a buffer of value_bytes */

typedef fascia_service_ref_t fascia_settings_ref_t;

FASCIA_INLINE fascia_settings_ref_t fascia_settings(const fascia_ui_t *ui) {
    return fascia_root_settings(fascia_root(ui));
}

FASCIA_PRIVATE fascia_service_hook_t fascia_settings_tick;

/* Blocks while it reads the whole storage. */
FASCIA_PRIVATE fascia_load_t fascia_settings_load(fascia_ui_t *ui, const fascia_storage_t *storage);
FASCIA_PRIVATE fascia_save_t fascia_settings_status(fascia_ui_t *ui);

/* Each has the next polls save, without the delay. */
FASCIA_PRIVATE void fascia_settings_save(fascia_ui_t *ui);
FASCIA_PRIVATE void fascia_settings_reset(fascia_ui_t *ui);

FASCIA_PRIVATE fascia_runner_t fascia_run_save;
FASCIA_PRIVATE fascia_runner_t fascia_run_factory_reset;

#endif
