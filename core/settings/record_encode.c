/* Makes a record from the snapshot a byte at a time, so that it needs no buffer. */
#include "core/settings/record.h"

/* Where the fields start, in a record and in an entry. */
enum { SEQUENCE_AT = 5 };
enum { COUNT_AT = FASCIA_ENTRY_HEAD_BYTES, FIRST_INDEX_AT, NUMBERED_ELEMENTS_AT = 10 };

enum { SUMMED_IN_A_POLL = 16 };

FASCIA_INLINE uint16_t crc_position(fascia_settings_ref_t settings) {
    return (uint16_t)(fascia_settings_record_bytes(settings) - FASCIA_RECORD_CRC_BYTES);
}

static FASCIA_NOINLINE uint8_t byte_of(uint32_t number, uint8_t which) {
    if ((which & 2) != 0) {
        number >>= 16;
    }
    return (uint8_t)((which & 1) != 0 ? (uint16_t)number >> 8 : (uint16_t)number);
}

static uint8_t record_head_byte(fascia_settings_ref_t settings,
                                const fascia_settings_state_t *state, uint8_t at) {
    if (at >= SEQUENCE_AT) {
        return byte_of(state->sequence, (uint8_t)(at - SEQUENCE_AT));
    }
    if (at == 0) {
        return FASCIA_MAGIC_FIRST;
    }
    return byte_of(FASCIA_MAGIC_SECOND | FASCIA_RECORD_VERSION << 8 |
                       (uint32_t)fascia_settings_record_bytes(settings) << 16,
                   (uint8_t)(at - 1));
}

static uint8_t entry_head_byte(fascia_settings_ref_t settings, uint16_t place, uint8_t at) {
    const fascia_setting_ref_t setting = fascia_setting_at(settings, place);
    if (at < FASCIA_KEY_BYTES) {
        return fascia_key_byte(fascia_settings_keys(settings), place, at);
    }
    if (at < COUNT_AT) {
        const uint16_t shape = fascia_setting_shape(setting);
        return (uint8_t)(at == FASCIA_KEY_BYTES ? shape : shape >> 8);
    }
    if (at == COUNT_AT || !fascia_setting_is_numbered(setting)) {
        return fascia_setting_last_element(setting);
    }
    const int32_t first = fascia_value_min(fascia_value_index(fascia_setting_value(setting)));
    return byte_of((uint32_t)first, (uint8_t)(at - FIRST_INDEX_AT));
}

static uint8_t data_byte(fascia_settings_ref_t settings, fascia_setting_ref_t setting,
                         const uint8_t *snapshot, uint8_t element, uint16_t at) {
    const fascia_value_ref_t value = fascia_setting_value(setting);
    const uint8_t *bytes = snapshot + fascia_element_offset(value, element);
    if (fascia_settings_has_text(settings) && fascia_value_is_text(value)) {
        return bytes[at];
    }
    const fascia_number_t held = fascia_value_read(value, bytes);
    const int32_t number = fascia_value_is_unset(value, held) ? FASCIA_STORED_UNSET : held;
    const fascia_key_byte_ref_t keys = fascia_setting_option_keys(setting);
    if (keys != 0) {
        return fascia_key_byte(keys, (uint16_t)number, (uint8_t)at);
    }
    return byte_of((uint32_t)number, (uint8_t)at);
}

static uint8_t next_entry_byte(fascia_settings_ref_t settings, fascia_record_cursor_t *cursor,
                               const uint8_t *snapshot) {
    const fascia_setting_ref_t setting = fascia_setting_at(settings, cursor->setting);
    const fascia_key_byte_ref_t index_keys = fascia_setting_index_keys(setting);
    uint8_t elements_at = index_keys != 0 ? FIRST_INDEX_AT : COUNT_AT;
    if (fascia_setting_is_numbered(setting)) {
        elements_at = NUMBERED_ELEMENTS_AT;
    }
    uint16_t at = cursor->byte++;
    if (at < elements_at) {
        return entry_head_byte(settings, cursor->setting, (uint8_t)at);
    }
    at = (uint16_t)(at - elements_at);
    const uint8_t element = cursor->element;
    if (index_keys != 0) {
        if (at < FASCIA_KEY_BYTES) {
            return fascia_key_byte(index_keys, element, (uint8_t)at);
        }
        at -= FASCIA_KEY_BYTES;
    }
    if (at + 1U == fascia_shape_width(fascia_setting_shape(setting))) {
        if (element < fascia_setting_last_element(setting)) {
            cursor->element++;
            cursor->byte = elements_at;
        } else {
            cursor->setting++;
            cursor->element = 0;
            cursor->byte = 0;
        }
    }
    return data_byte(settings, setting, snapshot, element, at);
}

FASCIA_NOINLINE uint8_t fascia_record_encode(fascia_settings_ref_t settings,
                                             fascia_settings_state_t *state) {
    fascia_record_cursor_t *cursor = &state->phase.saving.cursor;
    const uint16_t position = cursor->position++;
    if (position < FASCIA_RECORD_HEAD_BYTES) {
        return record_head_byte(settings, state, (uint8_t)position);
    }
    if (position >= fascia_settings_record_bytes(settings)) {
        return FASCIA_ERASED;
    }
    if (position >= crc_position(settings)) {
        return byte_of(state->phase.saving.crc, (uint8_t)(position - crc_position(settings)));
    }
    const uint8_t *ui = (const uint8_t *)state - fascia_settings_state_offset(settings);
    return next_entry_byte(settings, cursor, ui + fascia_settings_snapshot_offset(settings));
}

void fascia_record_sum(fascia_settings_ref_t settings, fascia_settings_state_t *state) {
    do {
        const uint8_t byte = fascia_record_encode(settings, state);
        state->phase.saving.crc = fascia_crc32(state->phase.saving.crc, byte);
        if (state->phase.saving.cursor.position == crc_position(settings)) {
            state->step = FASCIA_STEP_PLACE;
            return;
        }
    } while (state->phase.saving.cursor.position % SUMMED_IN_A_POLL != 0);
}
