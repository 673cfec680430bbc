#include <string.h>

#include "fonts/font.h"

typedef struct {
    uint32_t first, last;
} range_t;

enum { LATIN1, LATIN_EXTENDED, GREEK, CYRILLIC, KATAKANA, CHARSET_COUNT };
enum { MAX_RANGES = 5 };

const char *const font_charset_names[CHARSET_COUNT + 1] = {
    [LATIN1] = "latin1",     [LATIN_EXTENDED] = "latin-extended",
    [GREEK] = "greek",       [CYRILLIC] = "cyrillic",
    [KATAKANA] = "katakana",
};

static const range_t ranges[CHARSET_COUNT][MAX_RANGES] = {
    [LATIN1] = {{0x00A0, 0x00FF}},
    [LATIN_EXTENDED] = {{0x00A0, 0x017F}, {0x0218, 0x021B}},
    [GREEK] = {{0x0384, 0x038A}, {0x038C, 0x038C}, {0x038E, 0x03A1}, {0x03A3, 0x03CE}},
    [CYRILLIC] = {{0x0400, 0x045F}, {0x0490, 0x0491}},
    [KATAKANA] =
        {{0x3000, 0x3002}, {0x300C, 0x300D}, {0x309B, 0x309C}, {0x30A1, 0x30FC}, {0xFF61, 0xFF9F}},
};

const uint32_t font_punctuation[] = {
    0x00A0, 0x00A1, 0x00AB, 0x00AD, 0x00B7, 0x00BB, 0x00BF, 0x00F7, 0x02BC, 0x2002, 0x2003,
    0x2007, 0x2009, 0x2010, 0x2011, 0x2013, 0x2014, 0x2018, 0x2019, 0x201A, 0x201C, 0x201D,
    0x201E, 0x2022, 0x2026, 0x202F, 0x2032, 0x2033, 0x2039, 0x203A, 0x20AC, 0x2212, 0,
};

static uint32_t character_in(const range_t set[MAX_RANGES], size_t index) {
    for (size_t i = 0; i < MAX_RANGES && set[i].first; i++) {
        const size_t size = set[i].last - set[i].first + 1;
        if (index < size) {
            return set[i].first + (uint32_t)index;
        }
        index -= size;
    }
    return 0;
}

uint32_t font_charset_character(const char *name, size_t index) {
    for (size_t set = 0; set < CHARSET_COUNT; set++) {
        if (strcmp(name, font_charset_names[set]) == 0) {
            return character_in(ranges[set], index);
        }
    }
    return 0;
}
