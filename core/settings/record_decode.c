/* Takes from a record, which any version of the UI may have saved, what still makes sense. */
#include "core/settings/record.h"

typedef struct {
    fascia_setting_ref_t setting; /* 0 if the entry is of no use */
    uint32_t index;               /* of its next element, in an array over a number */
    uint16_t shape;
    uint16_t elements;
} fascia_stored_entry_t;

static bool is_number(uint8_t type) {
    return type < FASCIA_STORED_TOGGLE;
}

static bool is_compatible(uint16_t stored, uint16_t wanted) {
    const uint8_t type = fascia_shape_type(stored);
    const uint16_t width = fascia_shape_width(stored);
    return fascia_shape_index(stored) == fascia_shape_index(wanted) &&
           (is_number(type) ? is_number(fascia_shape_type(wanted))
                            : type == fascia_shape_type(wanted)) &&
           (type == FASCIA_STORED_TEXT || (width >= 1 && width <= 4));
}

static void take_head(fascia_settings_ref_t settings, fascia_record_reader_t *reader,
                      fascia_stored_entry_t *entry) {
    const uint32_t key = fascia_record_take(reader, FASCIA_KEY_BYTES);
    entry->shape = (uint16_t)fascia_record_take(reader, 2);
    const uint8_t index = fascia_shape_index(entry->shape);
    entry->elements = (uint16_t)(fascia_record_take(reader, index != FASCIA_INDEX_NONE) + 1);
    entry->index = fascia_record_take(reader, index == FASCIA_INDEX_NUMBER ? 4 : 0);
    entry->setting = 0;
    fascia_setting_ref_t setting = fascia_settings_list(settings);
    for (uint16_t left = fascia_settings_count(settings); left > 0; left--, setting++) {
        if (fascia_setting_key(setting) == key &&
            is_compatible(entry->shape, fascia_setting_shape(setting))) {
            entry->setting = setting;
        }
    }
}

/* Gives `count` if it is not there. */
static uint16_t place_among_keys(uint32_t key, fascia_stored_key_ref_t keys, uint16_t count) {
    uint16_t place = 0;
    while (place < count && fascia_stored_key_key(keys++) != key) {
        place++;
    }
    return place;
}

/* Rounds halves away from zero, and saturates. */
static int32_t rescale(int32_t number, uint8_t from_decimals, uint8_t to_decimals) {
    for (; from_decimals < to_decimals; from_decimals++) {
        if (number > INT32_MAX / 10 || number < INT32_MIN / 10) {
            return number > 0 ? INT32_MAX : INT32_MIN;
        }
        number *= 10;
    }
    for (; from_decimals > to_decimals; from_decimals--) {
        const bool last = from_decimals == to_decimals + 1;
        number = number / 10 + (last ? number % 10 / 5 : 0);
    }
    return number;
}

/* False if the value should keep its default. */
static bool take_number(fascia_record_reader_t *reader, const fascia_stored_entry_t *entry,
                        fascia_number_t *number) {
    const fascia_value_ref_t value = fascia_setting_value(entry->setting);
    const uint8_t type = fascia_shape_type(entry->shape);
    const uint8_t width = (uint8_t)fascia_shape_width(entry->shape);
    const uint32_t bits = fascia_record_take(reader, width);
    if (type == FASCIA_STORED_CHOICE) {
        *number =
            (fascia_number_t)place_among_keys(bits, fascia_setting_option_keys(entry->setting),
                                              (uint16_t)(fascia_value_max(value) + 1));
        return *number <= fascia_value_max(value);
    }
    const uint32_t sign = UINT32_C(1) << (8 * width - 1);
    int32_t stored = (int32_t)((bits ^ sign) - sign);
    if (is_number(type)) {
        stored = rescale(stored, type, fascia_shape_type(fascia_setting_shape(entry->setting)));
    }
    *number = fascia_value_clamp(value, fascia_narrowed(stored));
    return true;
}

static void take_element(fascia_ui_t *ui, fascia_settings_ref_t settings,
                         fascia_record_reader_t *reader, const fascia_stored_entry_t *entry) {
    const fascia_value_ref_t value = fascia_setting_value(entry->setting);
    const uint16_t elements = fascia_setting_elements(entry->setting);
    uint32_t element = 0;
    if (fascia_shape_index(entry->shape) == FASCIA_INDEX_NUMBER) {
        const int32_t first = fascia_value_min(fascia_value_index(value));
        element = entry->index - (uint32_t)first;
    } else if (fascia_shape_index(entry->shape) == FASCIA_INDEX_OPTION) {
        const uint32_t key = fascia_record_take(reader, FASCIA_KEY_BYTES);
        element = place_among_keys(key, fascia_setting_index_keys(entry->setting), elements);
    }
    if (element >= elements) {
        return;
    }
    uint8_t *bytes = fascia_ui_values(ui) + fascia_value_offset(value) +
                     (size_t)element * fascia_value_size(value);
    fascia_number_t number;
    if (fascia_settings_text_loader(settings) != 0 && fascia_value_is_text(value)) {
        FASCIA_CALL(settings_text_loader, settings, reader, value, bytes,
                    fascia_shape_width(entry->shape));
    } else if (take_number(reader, entry, &number)) {
        (void)fascia_value_write(value, bytes, number);
    }
}

bool fascia_record_decode(fascia_ui_t *ui, fascia_settings_ref_t settings,
                          fascia_record_reader_t *reader, const fascia_record_t *record) {
    const size_t end = record->end - FASCIA_RECORD_CRC_BYTES;
    for (reader->address = record->entries; reader->address < end;) {
        fascia_stored_entry_t entry;
        take_head(settings, reader, &entry);
        const bool keyed = fascia_shape_index(entry.shape) == FASCIA_INDEX_OPTION;
        const uint16_t stride =
            (uint16_t)(fascia_shape_width(entry.shape) + (keyed ? FASCIA_KEY_BYTES : 0U));
        for (; entry.elements > 0; entry.elements--, entry.index++) {
            const size_t next = reader->address + stride;
            if (next > end) {
                return false;
            }
            if (entry.setting != 0) {
                take_element(ui, settings, reader, &entry);
            }
            reader->address = next;
        }
    }
    return true;
}
