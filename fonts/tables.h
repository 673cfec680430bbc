/* What generate/ makes of the text files, and font.c looks up. */
#ifndef FONTS_TABLES_H
#define FONTS_TABLES_H

#include "fonts/font.h"

enum { ROM_CODES = 256, ROM_FIRST_CODE = 0x10, FONT_NO_GLYPH = -1 };

typedef struct {
    uint32_t code_point;
    int16_t glyph;                /* index in font_glyphs */
    uint8_t codes[ROM_COUNT];     /* 0 where the ROM lacks the shape */
    uint8_t fallbacks[ROM_COUNT]; /* the first code along the glyph's fallbacks */
    /* Without a glyph: the characters to show, each of which has one, then zeros. */
    uint32_t spelling[FONT_LONGEST_SPELLING];
    bool faithful;
} font_character_t;

extern const font_glyph_t font_glyphs[];
extern const size_t font_glyph_count;

/* In order of code point. */
extern const font_character_t font_characters[];
extern const size_t font_character_count;

/* The glyph of each code's own character. */
extern const int16_t rom_glyphs[ROM_COUNT][ROM_CODES];

#endif
