#include <fascia/internal/value.h>

const char *fascia_text_get(fascia_ui_t *ui, fascia_value_ref_t value) {
    return (const char *)value->kind->locate(ui, value);
}

static bool is_shorter(const char *text, uint16_t bytes) {
    for (; bytes > 0; bytes--) {
        if (*text++ == '\0') {
            return true;
        }
    }
    return false;
}

void fascia_text_set(fascia_ui_t *ui, fascia_value_ref_t value, const char *text) {
    const FASCIA_FLASH fascia_text_format_t *format = value->format;
    char *stored = (char *)value->kind->locate(ui, value);
    const char *old_end = stored;
    while (*old_end != '\0') {
        old_end++;
    }
    bool changed = false;
    const bool any_width = text != FASCIA_NULL && is_shorter(text, format->charset->room);
    for (uint8_t left = format->length; left > 0 && text != FASCIA_NULL && *text != '\0';) {
        const uint32_t character =
            fascia_charset_nearest(format->charset, fascia_utf8_next(&text), any_width);
        if (character == 0) {
            continue;
        }
        left--;
        char bytes[4];
        const uint8_t count = fascia_utf8_encode(bytes, character);
        for (uint8_t i = 0; i < count; i++, stored++) {
            changed |= *stored != bytes[i];
            *stored = bytes[i];
        }
    }
    *stored = '\0';
    /* A text of the same length, such as one with a running count, scrolls on. */
    if (stored != old_end) {
        ui->effects |= FASCIA_EFFECT_NEW_TEXT;
        changed = true;
    }
    if (changed) {
        ui->effects |= value->effects;
    }
}
