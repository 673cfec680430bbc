/* What persistent texts add to the settings store. */
#include "core/settings/record.h"

static fascia_code_point_t take_character(fascia_record_reader_t *reader, size_t end) {
    const size_t start = reader->address;
    char bytes[FASCIA_LONGEST_CHARACTER + 1] = {0};
    for (uint8_t i = 0; i < FASCIA_LONGEST_CHARACTER && reader->address < end; i++) {
        bytes[i] = (char)fascia_record_byte(reader);
    }
    const char *after = bytes;
    const fascia_code_point_t character = bytes[0] != '\0' ? fascia_utf8_next(&after) : 0;
    reader->address = start + (uint8_t)(after - bytes);
    return character;
}

/* A character at a time, since the stored text may be far longer than the value. */
void fascia_settings_load_text(fascia_record_reader_t *reader, fascia_value_ref_t value,
                               uint8_t *text, uint16_t width) {
    const fascia_text_format_ref_t format = fascia_text_format_of(value);
    const size_t end = reader->address + width;
    for (uint8_t left = fascia_text_format_length(format); left > 0; left--) {
        const fascia_code_point_t character = take_character(reader, end);
        if (character == 0) {
            break;
        }
        const bool allowed = fascia_charset_nearest(fascia_text_format_charset(format), character,
                                                    false) == character;
        text += fascia_utf8_encode((char *)text, allowed ? character : FASCIA_REPLACEMENT);
    }
    *text = '\0';
}

void fascia_settings_trim_texts(fascia_ui_t *ui) {
    const fascia_settings_ref_t settings = fascia_settings(ui);
    for (uint16_t place = 0; place < fascia_settings_count(settings); place++) {
        const fascia_setting_ref_t setting = fascia_setting_at(settings, place);
        const fascia_value_ref_t value = fascia_setting_value(setting);
        if (!fascia_value_is_text(value)) {
            continue;
        }
        uint8_t *byte = fascia_ui_values(ui) + fascia_value_offset(value);
        uint8_t elements_after = fascia_setting_last_element(setting);
        do {
            for (const uint8_t *last = byte + fascia_value_size(value) - 1; byte != last; byte++) {
                if (byte[0] == 0) {
                    byte[1] = 0;
                }
            }
            byte++;
        } while (elements_after-- > 0);
    }
}
