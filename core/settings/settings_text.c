/* Loads a text a character at a time, since the stored one may be far longer than the value. */
#include "core/settings/record.h"

static fascia_code_point_t take_character(fascia_record_reader_t *reader, size_t end) {
    const size_t start = reader->address;
    char bytes[FASCIA_LONGEST_CHARACTER + 1] = {0};
    for (uint8_t i = 0; i < FASCIA_LONGEST_CHARACTER && reader->address < end; i++) {
        bytes[i] = (char)fascia_record_take(reader, 1);
    }
    const char *after = bytes;
    const fascia_code_point_t character = bytes[0] != '\0' ? fascia_utf8_next(&after) : 0;
    reader->address = start + (uint8_t)(after - bytes);
    return character;
}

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
