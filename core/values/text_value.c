#include "core/values/text_value.h"

static bool is_shorter(const char *text, uint16_t bytes) {
    for (; bytes > 0; bytes--) {
        if (*text++ == '\0') {
            return true;
        }
    }
    return false;
}

void fascia_text_set(fascia_ui_t *ui, fascia_value_ref_t value, const char *text) {
    const fascia_text_format_ref_t format = fascia_text_format_of(value);
    const fascia_charset_ref_t charset = fascia_text_format_charset(format);
    char *stored = (char *)fascia_value_locate(ui, value);
    uint8_t left = text != NULL ? fascia_text_format_length(format) : 0;
    const bool any_width = left > 0 && is_shorter(text, fascia_charset_room(charset));
    uint8_t difference = 0;
    bool grew = false;
    while (left > 0 && *text != '\0') {
        const char *byte = text;
        const fascia_code_point_t character =
            fascia_charset_nearest(charset, fascia_utf8_next(&text), any_width);
        if (character != 0) {
            left--;
            /* What is not ASCII is the character that was given, so its bytes are at hand. */
            for (char code = (char)(character < 0x80 ? (char)character : *byte);; code = *byte) {
                if (*stored == '\0') {
                    grew = true;
                }
                difference |= (uint8_t)(*stored ^ code);
                *stored++ = code;
                if ((uint8_t)code < 0x80 || ++byte == text) {
                    break;
                }
            }
        }
    }
    /* A text of the same length, such as one with a running count, scrolls on. */
    if (grew || *stored != '\0') {
        ui->effects |= FASCIA_EFFECT_NEW_TEXT;
        difference = 1;
    }
    *stored = '\0';
    if (difference != 0) {
        fascia_value_note_change(ui, value);
    }
}

void fascia_text_print(fascia_ui_t *ui, fascia_value_ref_t value, fascia_number_t number) {
    (void)number;
    (void)fascia_pen_utf8(ui, fascia_text_format_charset(fascia_text_format_of(value)),
                          fascia_text_get(ui, value), UINT8_MAX);
}
