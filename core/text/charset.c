#include "core/text/charset.h"

/* FASCIA_NULL if the charset does not list it. ASCII comes first, so it is found soon. */
static fascia_text_t look_up(fascia_charset_ref_t charset, fascia_code_point_t code_point) {
    fascia_character_ref_t run = fascia_charset_characters(charset);
    for (uint16_t left = fascia_charset_count(charset); left > 0; left--, run++) {
        const fascia_code_point_t first = fascia_character_code_point(run);
        if (code_point < first) {
            break;
        }
        const fascia_code_point_t offset = (fascia_code_point_t)(code_point - first);
        if (offset <= fascia_character_further(run)) {
            fascia_text_t text = fascia_character_text(run);
            for (uint8_t lines = (uint8_t)offset; lines > 0; lines--) {
                text = fascia_text_next_line(text);
            }
            return text;
        }
    }
    return FASCIA_NULL;
}

static uint8_t base_letter(fascia_text_t letters, uint16_t index) {
    for (uint8_t entry; (entry = *letters++) != 0;) {
        const uint8_t length = (uint8_t)(1U << (entry >> FASCIA_LETTERS_SHIFT));
        if (index < length) {
            const uint8_t letter = (uint8_t)('@' | (entry & FASCIA_LETTER_BITS));
            return (index & 1) != 0 ? letter ^ FASCIA_CASE_BIT : letter;
        }
        index = (uint16_t)(index - length);
    }
    return FASCIA_REPLACEMENT;
}

/* The ASCII for a character that the charset lacks; 0 for an accent, which is left out. */
static uint8_t plain_character(fascia_charset_ref_t charset, fascia_code_point_t code_point) {
    const uint16_t code = (uint16_t)code_point;
    if (code != code_point) {
        return FASCIA_REPLACEMENT;
    }
    if (code >= ' ' && code <= '~') {
        return (uint8_t)code;
    }
    fascia_text_t mark = fascia_charset_punctuation(charset);
    for (uint8_t low; (low = *mark++) != 0;) {
        const uint8_t high = *mark++;
        const uint8_t plain = *mark++;
        if (low == (uint8_t)code && high == code >> 8) {
            return plain;
        }
    }
    if (code >= FASCIA_FIRST_ACCENT && code <= FASCIA_LAST_ACCENT) {
        return 0;
    }
    uint16_t index = (uint16_t)(code - FASCIA_FIRST_ADDITIONAL);
    if (code >= FASCIA_FIRST_LATIN && code <= FASCIA_LAST_LATIN) {
        index = (uint16_t)(code - FASCIA_FIRST_LATIN + FASCIA_ADDITIONAL_COUNT);
    } else if (index >= FASCIA_ADDITIONAL_COUNT) {
        return FASCIA_REPLACEMENT;
    }
    return base_letter(fascia_charset_letters(charset), index);
}

fascia_code_point_t fascia_charset_nearest(fascia_charset_ref_t charset,
                                           fascia_code_point_t code_point, bool any_width) {
    const uint16_t too_wide = fascia_charset_too_wide(charset);
    const bool fits = too_wide == 0 || any_width || code_point < too_wide;
    return code_point >= 0x80 && fits && look_up(charset, code_point) != FASCIA_NULL
               ? code_point
               : plain_character(charset, code_point);
}

void fascia_pen_character(fascia_ui_t *ui, fascia_charset_ref_t charset,
                          fascia_code_point_t code_point) {
    fascia_text_t text = look_up(charset, code_point);
    if (text == FASCIA_NULL) {
        code_point = plain_character(charset, code_point);
        text = look_up(charset, code_point);
    }
    if (text != FASCIA_NULL) {
        (void)fascia_pen_text(ui, text);
    } else if (code_point != 0) {
        fascia_pen_put(ui, (uint8_t)(code_point == FASCIA_REPLACEMENT ? '?' : code_point));
    }
}

const char *fascia_pen_utf8(fascia_ui_t *ui, fascia_charset_ref_t charset, const char *text,
                            uint8_t count) {
    for (uint8_t code; count > 0 && (code = (uint8_t)*text) != '\0'; count--) {
        if (fascia_charset_has_plain_letters(charset) && fascia_is_basic_ascii(code)) {
            fascia_pen_put(ui, code);
            text++;
        } else {
            fascia_pen_character(ui, charset, fascia_utf8_next(&text));
        }
    }
    return text;
}
