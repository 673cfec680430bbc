#include <fascia/internal/utf8.h>

uint32_t fascia_utf8_next(const char **text) {
    const uint8_t lead = (uint8_t) * (*text)++;
    if (lead < 0x80) {
        return lead;
    }
    if (lead < 0xC2 || lead > 0xF4) {
        return FASCIA_REPLACEMENT;
    }
    const uint8_t more = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
    uint32_t code_point = lead & (0x3FU >> more);
    for (uint8_t i = 0; i < more; i++) {
        const uint8_t next = (uint8_t) * *text;
        if ((next & 0xC0) != 0x80) {
            return FASCIA_REPLACEMENT;
        }
        code_point = code_point << 6 | (next & 0x3FU);
        ++*text;
    }
    const bool overlong = (more == 2 && code_point < 0x800) || (more == 3 && code_point < 0x10000);
    return overlong ? FASCIA_REPLACEMENT : code_point;
}

uint8_t fascia_utf8_encode(char *bytes, uint32_t code_point) {
    if (code_point < 0x80) {
        bytes[0] = (char)code_point;
        return 1;
    }
    const uint8_t count = code_point < 0x800 ? 2 : code_point < 0x10000 ? 3 : 4;
    for (uint8_t i = count; --i > 0; code_point >>= 6) {
        bytes[i] = (char)(0x80 | (code_point & 0x3F));
    }
    bytes[0] = (char)((0xF00U >> count) | code_point);
    return count;
}

static bool is_ascii(uint32_t code_point) {
    return code_point >= ' ' && code_point <= '~';
}

/* NULL if the charset lacks it. It is not one of the first `ascii_count`. */
static fascia_text_t look_up(fascia_charset_ref_t charset, uint32_t code_point) {
    uint16_t low = charset->ascii_count;
    uint16_t high = charset->count;
    while (low < high) {
        const uint16_t middle = (uint16_t)(low + (high - low) / 2);
        if (charset->characters[middle].code_point <= code_point) {
            low = (uint16_t)(middle + 1);
        } else {
            high = middle;
        }
    }
    if (low == charset->ascii_count) {
        return FASCIA_NULL;
    }
    const FASCIA_FLASH fascia_character_t *run = &charset->characters[low - 1];
    const uint32_t offset = code_point - run->code_point;
    if (offset >= FASCIA_LONGEST_RUN) {
        return FASCIA_NULL;
    }
    fascia_text_t text = run->text;
    for (uint8_t left = (uint8_t)offset; left > 0; text++) {
        if (*text == FASCIA_TEXT_END) {
            return FASCIA_NULL;
        }
        left = (uint8_t)(left - (*text == FASCIA_TEXT_NEWLINE));
    }
    return text;
}

static uint8_t base_letter(fascia_text_t letters, uint16_t index) {
    for (; *letters != 0; letters++) {
        const uint8_t length = (uint8_t)(1U << (*letters >> FASCIA_LETTERS_SHIFT));
        if (index < length) {
            const uint8_t letter = (uint8_t)('@' | (*letters & FASCIA_LETTER_BITS));
            return (index & 1) != 0 ? letter ^ FASCIA_CASE_BIT : letter;
        }
        index = (uint16_t)(index - length);
    }
    return FASCIA_REPLACEMENT;
}

/* The ASCII for a character that the charset lacks; 0 for an accent, which is left out. */
static uint8_t fallback(fascia_charset_ref_t charset, uint32_t code_point) {
    if (code_point > UINT16_MAX || charset->letters == FASCIA_NULL) {
        return FASCIA_REPLACEMENT;
    }
    const uint16_t code = (uint16_t)code_point;
    for (fascia_text_t mark = charset->punctuation; mark[0] != 0; mark += 3) {
        if (mark[0] == (uint8_t)code && mark[1] == code >> 8) {
            return mark[2];
        }
    }
    if (code >= FASCIA_FIRST_ACCENT && code <= FASCIA_LAST_ACCENT) {
        return 0;
    }
    if (code >= FASCIA_FIRST_LATIN && code <= FASCIA_LAST_LATIN) {
        return base_letter(charset->letters,
                           (uint16_t)(code - FASCIA_FIRST_LATIN + FASCIA_ADDITIONAL_COUNT));
    }
    const uint16_t additional = (uint16_t)(code - FASCIA_FIRST_ADDITIONAL);
    return additional < FASCIA_ADDITIONAL_COUNT ? base_letter(charset->letters, additional)
                                                : FASCIA_REPLACEMENT;
}

uint32_t fascia_charset_nearest(fascia_charset_ref_t charset, uint32_t code_point, bool any_width) {
    const bool fits = any_width || charset->too_wide == 0 || code_point < charset->too_wide;
    return is_ascii(code_point) || (fits && look_up(charset, code_point) != FASCIA_NULL)
               ? code_point
               : fallback(charset, code_point);
}

/* Most text is ASCII, which needs neither a search nor 32 bits. */
static void put_ascii(fascia_pen_t *pen, fascia_charset_ref_t charset, uint8_t code) {
    const FASCIA_FLASH fascia_character_t *character = charset->characters;
    for (uint8_t left = charset->ascii_count; left > 0; left--, character++) {
        if ((uint8_t)character->code_point == code) {
            (void)fascia_pen_text(pen, character->text);
            return;
        }
    }
    fascia_pen_put(pen, code >= ' ' && code <= '~' ? code : '?');
}

void fascia_pen_character(fascia_pen_t *pen, fascia_charset_ref_t charset, uint32_t code_point) {
    uint8_t code = (uint8_t)code_point;
    if (code_point >= 0x80) {
        const fascia_text_t text = look_up(charset, code_point);
        if (text != FASCIA_NULL) {
            (void)fascia_pen_text(pen, text);
            return;
        }
        code = fallback(charset, code_point);
    }
    if (code != 0) {
        put_ascii(pen, charset, code);
    }
}

static FASCIA_NOINLINE const char *put_encoded(fascia_pen_t *pen, fascia_charset_ref_t charset,
                                               const char *text) {
    fascia_pen_character(pen, charset, fascia_utf8_next(&text));
    return text;
}

const char *fascia_pen_first(fascia_pen_t *pen, fascia_charset_ref_t charset, const char *text) {
    if ((uint8_t)*text >= 0x80) {
        return put_encoded(pen, charset, text);
    }
    put_ascii(pen, charset, (uint8_t)*text);
    return text + 1;
}

void fascia_pen_utf8(fascia_pen_t *pen, fascia_charset_ref_t charset, const char *text) {
    for (uint8_t left = UINT8_MAX; left > 0 && text != FASCIA_NULL && *text != '\0'; left--) {
        text = fascia_pen_first(pen, charset, text);
    }
}
