/* Takes from a record, which any version of the UI may have saved, what still makes sense. */
#include "core/settings/record.h"

enum { MOST_ELEMENTS = 256 };

/* The type and the kind of index, with all numbers as one type. */
static uint8_t family_of_shape(uint16_t shape) {
    const uint8_t type = fascia_shape_type(shape);
    return (uint8_t)((uint8_t)(shape >> 10) - (type < FASCIA_STORED_TOGGLE ? type : 0));
}

static bool is_compatible(uint16_t stored, uint16_t wanted) {
    return family_of_shape(stored) == family_of_shape(wanted) &&
           (fascia_shape_type(wanted) == FASCIA_STORED_TEXT ||
            fascia_shape_width(stored) - 1U < sizeof(int32_t));
}

/* Reads a key, and gives its place among `keys`; more than `last` if it is not there. */
static uint16_t take_key(fascia_record_reader_t *reader, fascia_key_byte_ref_t keys,
                         uint16_t last) {
    const uint16_t low = fascia_record_word(reader);
    const uint8_t high = fascia_record_byte(reader);
    uint16_t place = 0;
    while (place <= last &&
           (fascia_key_byte(keys, 0, 0) != (uint8_t)low ||
            fascia_key_byte(keys, 0, 1) != low >> 8 || fascia_key_byte(keys, 0, 2) != high)) {
        keys += FASCIA_KEY_BYTES;
        place++;
    }
    return place;
}

/* Types differ only as numbers do, by their decimals. Rounds halves away from zero, and saturates.
 */
static fascia_number_t rescaled(fascia_settings_ref_t settings, int32_t number, uint8_t from_type,
                                uint8_t to_type) {
    const bool negative = number < 0;
    uint32_t magnitude = negative ? 0 - (uint32_t)number : (uint32_t)number;
    while (from_type > to_type) {
        if (--from_type == to_type) {
            magnitude += 5;
        }
        magnitude /= 10;
    }
    for (; fascia_settings_has_decimals(settings) && from_type < to_type; from_type++) {
        magnitude = magnitude > INT32_MAX / 10 ? UINT32_MAX : magnitude * 10;
    }
    if (magnitude > (uint32_t)FASCIA_NUMBER_MAX) {
        return negative ? FASCIA_NUMBER_MIN : FASCIA_NUMBER_MAX;
    }
    return (fascia_number_t)(negative ? 0 - magnitude : magnitude);
}

static void take_element(fascia_ui_t *ui, fascia_record_reader_t *reader,
                         fascia_setting_ref_t setting, uint16_t shape, uint16_t element) {
    const fascia_settings_ref_t settings = fascia_settings(ui);
    const uint8_t last = fascia_setting_last_element(setting);
    if (fascia_setting_index_keys(setting) != 0) {
        element = take_key(reader, fascia_setting_index_keys(setting), last);
    }
    if (element > last) {
        return;
    }
    const fascia_value_ref_t value = fascia_setting_value(setting);
    uint8_t *bytes = fascia_ui_values(ui) + fascia_element_offset(value, (uint8_t)element);
    if (fascia_settings_has_text(settings) && fascia_shape_type(shape) == FASCIA_STORED_TEXT) {
        fascia_settings_load_text(reader, value, bytes, fascia_shape_width(shape));
        return;
    }
    fascia_number_t number;
    if (fascia_setting_option_keys(setting) != 0) {
        const uint16_t last_option = (uint16_t)fascia_value_max(value);
        const uint16_t option = take_key(reader, fascia_setting_option_keys(setting), last_option);
        if (option > last_option) {
            return;
        }
        number = (fascia_number_t)option;
    } else {
        const int32_t stored = fascia_record_number(reader, (uint8_t)shape);
        number =
            fascia_value_clamp(value, rescaled(settings, stored, fascia_shape_type(shape),
                                               fascia_shape_type(fascia_setting_shape(setting))));
        if (fascia_value_is_optional(value) && stored == FASCIA_STORED_UNSET) {
            number = fascia_value_unset(value);
        }
    }
    (void)fascia_value_write(value, bytes, number);
}

/* Which of its elements has that index. One before the first wraps, and comes round to it. */
static uint16_t element_numbered(fascia_setting_ref_t setting, int32_t index) {
    const int32_t first = fascia_value_min(fascia_value_index(fascia_setting_value(setting)));
    const uint32_t element = (uint32_t)index - (uint32_t)first;
    return element + MOST_ELEMENTS < 2 * MOST_ELEMENTS ? (uint16_t)element : MOST_ELEMENTS;
}

bool fascia_record_decode(fascia_ui_t *ui, fascia_record_reader_t *reader, size_t end) {
    const fascia_settings_ref_t settings = fascia_settings(ui);
    const uint16_t last = (uint16_t)(fascia_settings_count(settings) - 1U);
    while (reader->address < end) {
        const uint16_t place = take_key(reader, fascia_settings_keys(settings), last);
        const uint16_t shape = fascia_record_word(reader);
        fascia_setting_ref_t setting = fascia_setting_at(settings, place);
        if (place > last || !is_compatible(shape, fascia_setting_shape(setting))) {
            setting = 0;
        }
        const uint8_t index = fascia_shape_index(shape);
        uint8_t elements_after = index != FASCIA_INDEX_NONE ? fascia_record_byte(reader) : 0;
        uint16_t stride = fascia_shape_width(shape);
        uint16_t element = 0;
        if (index == FASCIA_INDEX_OPTION) {
            stride += FASCIA_KEY_BYTES;
        } else if (index == FASCIA_INDEX_NUMBER) {
            const int32_t first = fascia_record_number(reader, sizeof first);
            if (setting != 0 && fascia_setting_is_numbered(setting)) {
                element = element_numbered(setting, first);
            }
        }
        do {
            const size_t next = reader->address + stride;
            if (next > end) {
                return false;
            }
            if (setting != 0) {
                take_element(ui, reader, setting, shape, element++);
            }
            reader->address = next;
        } while (elements_after-- > 0);
    }
    return true;
}
