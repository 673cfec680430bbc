/* The glyphs and ROM maps of this folder, for host programs. */
#ifndef FONTS_FONT_H
#define FONTS_FONT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
    ROM_A00,
    ROM_A02,
    ROM_ST7032,
    ROM_CYRILLIC,
    ROM_EUROPEAN,
    ROM_US2066_A,
    ROM_US2066_B,
    ROM_US2066_C,
    ROM_COUNT
} rom_t;

enum { FONT_ROWS = 8, FONT_COLUMNS = 5, FONT_LONGEST_SPELLING = 4 };

typedef struct {
    const char *name;        /* for an icon; NULL for a plain character */
    uint32_t code_point;     /* every glyph has one, so that it can be printed */
    uint32_t fallback;       /* the character that stands in for it */
    uint8_t rows[FONT_ROWS]; /* bit 4 on the left */
} font_glyph_t;

/* One cell of text on a given ROM. */
typedef struct {
    const font_glyph_t *glyph; /* NULL where the ROM has the shape */
    uint8_t code;              /* the ROM's code, 0x10 or above: the shape, or else its fallback */
} font_cell_t;

/* All glyphs, by index from 0; NULL past the end, or if there is none. A look-alike (Cyrillic A)
 * is a glyph with the same rows as its model, and a later index; no others have equal rows. */
const font_glyph_t *font_glyph_at(size_t index);
const font_glyph_t *font_glyph_of(uint32_t code_point);
const font_glyph_t *font_glyph_named(const char *name);

/* How a character is best shown: the ROM's own, else a glyph, else a fallback. A voiced kana takes
 * two cells. Returns the number of cells, at least 1. *faithful is false if only a fallback or
 * the replacement mark was found. */
size_t font_spell(rom_t rom, uint32_t code_point, font_cell_t cells[FONT_LONGEST_SPELLING],
                  bool *faithful);

/* The first ASCII along a character's fallbacks; '?' if there is none. */
uint8_t font_plain(uint32_t code_point);

/* The ROM's code for a character, or -1. */
int rom_code_of(rom_t rom, uint32_t code_point);

/* The characters that a code stands for, by index from 0: its own, then every other for which
 * rom_code_of gives this code; 0 past the end. */
uint32_t rom_character(rom_t rom, uint8_t code, size_t index);

/* The dots of a code; blank for a code with no known character. */
const uint8_t *rom_dots(rom_t rom, uint8_t code);

/* The characters of a named set, such as "cyrillic", by index from 0; 0 past the end, and for a
 * name that is not known. */
uint32_t font_charset_character(const char *name, size_t index);

/* The names of those sets; ends with NULL. */
extern const char *const font_charset_names[];

/* The typographic marks and spaces that any run-time text may hold; ends with 0. */
extern const uint32_t font_punctuation[];

/* Reads 7 or 8 rows of five '#' or '.', separated by white space. Returns NULL, or the cause of a
 * refusal, with its offset in `art` in *offset. */
const char *font_read_art(const char *art, uint8_t rows[FONT_ROWS], size_t *offset);

#endif
