/* Makes a record from the snapshot a byte at a time, so that it needs no buffer. */
#include "core/settings/record.h"

#include <fascia/internal/flash_reach.h>

/* The fields of a record, in their order. Each entry goes from KEY to DATA, and each element of an
 * array from INDEX_KEY. */
enum { MARK, LENGTH, SEQUENCE, KEY, SHAPE, COUNT, FIRST_INDEX, INDEX_KEY, DATA, CRC, PADDING };

/* By the kind of index. */
static const FASCIA_FLASH uint8_t field_bytes[][3] = {
    [MARK] = {3, 3, 3},  [LENGTH] = {2, 2, 2},  [SEQUENCE] = {4, 4, 4}, [KEY] = {3, 3, 3},
    [SHAPE] = {2, 2, 2}, [COUNT] = {0, 1, 1},   [FIRST_INDEX] = {0, 4}, [INDEX_KEY] = {0, 0, 3},
    [CRC] = {4, 4, 4},   [PADDING] = {1, 1, 1},
};
FASCIA_CHECK_STATIC_REACH(field_bytes, 33);

static uint16_t bytes_of(uint8_t field, fascia_setting_ref_t setting) {
    return field == DATA ? fascia_shape_width(fascia_setting_shape(setting))
                         : field_bytes[field][fascia_shape_index(fascia_setting_shape(setting))];
}

static uint32_t data_of(fascia_setting_ref_t setting, const uint8_t *element) {
    const fascia_stored_key_ref_t keys = fascia_setting_option_keys(setting);
    const uint32_t number = (uint32_t)fascia_value_read(fascia_setting_value(setting), element);
    return keys != 0 ? fascia_stored_key_key((fascia_stored_key_ref_t)(keys + (uint16_t)number))
                     : number;
}

static uint32_t number_in(const fascia_settings_state_t *state, fascia_settings_ref_t settings,
                          fascia_setting_ref_t setting, const uint8_t *element) {
    switch (state->cursor.field) {
    case MARK:
        return FASCIA_RECORD_MARK;
    case LENGTH:
        return fascia_settings_record_bytes(settings);
    case SEQUENCE:
        return state->sequence;
    case KEY:
        return fascia_setting_key(setting);
    case SHAPE:
        return fascia_setting_shape(setting);
    case COUNT:
        return fascia_setting_elements(setting) - 1U;
    case FIRST_INDEX:
        return (uint32_t)fascia_value_min(fascia_value_index(fascia_setting_value(setting)));
    case INDEX_KEY:
        return fascia_stored_key_key(
            (fascia_stored_key_ref_t)(fascia_setting_index_keys(setting) + state->cursor.element));
    case DATA:
        return data_of(setting, element);
    case CRC:
        return state->cursor.crc;
    default:
        return FASCIA_ERASED;
    }
}

static void next_field(fascia_record_cursor_t *cursor, fascia_settings_ref_t settings,
                       fascia_setting_ref_t setting) {
    cursor->byte = 0;
    if (cursor->field == DATA) {
        cursor->snapshot_offset =
            (uint16_t)(cursor->snapshot_offset + fascia_value_size(fascia_setting_value(setting)));
        if (cursor->element + 1U != fascia_setting_elements(setting)) {
            cursor->element++;
            cursor->field = INDEX_KEY;
            return;
        }
        if (cursor->setting + 1U != fascia_settings_count(settings)) {
            cursor->setting++;
            cursor->element = 0;
            cursor->field = KEY;
            return;
        }
    }
    if (cursor->field != PADDING) {
        cursor->field++;
    }
}

uint8_t fascia_record_encode(fascia_ui_t *ui, fascia_settings_ref_t settings,
                             fascia_settings_state_t *state) {
    fascia_record_cursor_t *cursor = &state->cursor;
    fascia_setting_ref_t setting;
    for (;;) {
        setting = (fascia_setting_ref_t)(fascia_settings_list(settings) + cursor->setting);
        if (cursor->byte != bytes_of(cursor->field, setting)) {
            break;
        }
        next_field(cursor, settings, setting);
    }
    const uint8_t *element = fascia_ui_state(
        ui, (uint16_t)(fascia_settings_snapshot_offset(settings) + cursor->snapshot_offset));
    uint8_t byte;
    if (cursor->field == DATA &&
        fascia_shape_type(fascia_setting_shape(setting)) == FASCIA_STORED_TEXT) {
        byte = element[cursor->byte];
    } else {
        byte = (uint8_t)(number_in(state, settings, setting, element) >> 8 * (uint8_t)cursor->byte);
    }
    cursor->byte++;
    cursor->position++;
    if (cursor->field < CRC) {
        cursor->crc = fascia_crc32(cursor->crc, byte);
    }
    return byte;
}
