#include "drivers/terminal/characters.h"

#include "fonts/font.h"

#include <locale.h>
#include <string.h>
#include <wchar.h>

size_t character_decode(const char *bytes, size_t count, uint32_t *code_point) {
    uint8_t lead = (uint8_t)bytes[0];
    *code_point = lead < 0x80 ? lead : CHARACTER_INVALID;
    if (lead < 0xC2 || lead > 0xF4) {
        return 1;
    }
    size_t length = 2U + (lead >= 0xE0) + (lead >= 0xF0);
    uint32_t value = lead & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if (i == count) {
            return 0;
        }
        if ((bytes[i] & 0xC0) != 0x80) {
            return i;
        }
        value = value << 6 | (bytes[i] & 0x3F);
    }
    *code_point = value <= 0x10FFFF ? value : CHARACTER_INVALID;
    return length;
}

int character_width(uint32_t code_point) {
    static locale_t unicode;
    if (code_point < 0xA0) {
        return code_point >= ' ' && code_point < 0x7F ? 1 : -1;
    }
    if (!unicode) {
        unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
    }
    if (!unicode) {
        unicode = newlocale(LC_CTYPE_MASK, "en_US.UTF-8", (locale_t)0);
    }
    if (!unicode) {
        return 1;
    }
    locale_t own = uselocale(unicode);
    int width = wcwidth((wchar_t)code_point);
    uselocale(own);
    return width;
}

uint32_t character_in_ascii(uint32_t code_point) {
    static const uint32_t substitutes[][2] = {
        {0x00B0, 'o'}, {0x2190, '<'}, {0x2191, '^'}, {0x2192, '>'}, {0x2193, 'v'},
        {0x2500, '-'}, {0x2502, '|'}, {0x250C, '+'}, {0x2510, '+'}, {0x2514, '+'},
        {0x2518, '+'}, {0x2581, '_'}, {0x258D, '|'}, {0x258E, '|'},
    };
    for (size_t i = 0; i < sizeof substitutes / sizeof substitutes[0]; i++) {
        if (substitutes[i][0] == code_point) {
            return substitutes[i][1];
        }
    }
    if (code_point >= 0x2580 && code_point <= 0x259F) {
        return '#';
    }
    const font_glyph_t *glyph = code_point < 0x80 ? NULL : font_glyph_of(code_point);
    uint32_t fallback = glyph ? glyph->fallback : code_point;
    return fallback >= ' ' && fallback < 0x7F ? fallback : '?';
}

void character_print_safely(FILE *out, const char *text) {
    for (size_t left = strlen(text); left > 0;) {
        uint32_t code_point = CHARACTER_INVALID;
        size_t used = character_decode(text, left, &code_point);
        if (used > 0 && code_point != CHARACTER_INVALID && character_width(code_point) >= 0) {
            (void)fwrite(text, 1, used, out);
        } else {
            (void)fputc('?', out);
        }
        used = used > 0 ? used : left;
        text += used;
        left -= used;
    }
}
