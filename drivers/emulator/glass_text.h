/* The glass as text, one Unicode character a cell. */
#ifndef DRIVERS_EMULATOR_GLASS_TEXT_H
#define DRIVERS_EMULATOR_GLASS_TEXT_H

#include "drivers/emulator/glass.h"

#include <stdio.h>

/* What a UI uses, to settle what a cell stands for when it could be several characters. Every
 * function takes NULL for none. */
typedef struct {
    const uint32_t *characters; /* preferred, the earlier the more */
    size_t character_count;
    const font_glyph_t *glyphs; /* its own, which are tried before the font's */
    size_t glyph_count;
    /* Its words, a character to a cell, with a space before and after each. In a row's text they
     * settle what `characters` cannot, such as whether an A is Latin or Cyrillic. */
    const uint32_t *words;
    size_t words_length;
} glass_hints_t;

enum { GLASS_ROW_TEXT_SIZE = GLASS_MAX_COLUMNS * 4 + 1, GLASS_ICON_TEXT_SIZE = 4096 };

/* A bitmap that is in no font gives the nearest block element. In double height, both halves give
 * the character. */
uint32_t glass_character(const glass_t *glass, const glass_hints_t *hints, unsigned row,
                         unsigned column);

/* One row in UTF-8. Returns `text`. */
char *glass_row_text(const glass_t *glass, const glass_hints_t *hints, unsigned row,
                     char text[GLASS_ROW_TEXT_SIZE]);

/* Whether some one row holds that UTF-8 text. */
bool glass_shows(const glass_t *glass, const glass_hints_t *hints, const char *text);

/* `icons: NAME...` for those that are lit, a level icon as `NAME:LEVEL`; empty if none is. Returns
 * `text`. */
char *glass_icon_text(const glass_t *glass, char text[GLASS_ICON_TEXT_SIZE]);

/* Each row between two `|`, the icons if any are lit, and an empty line. */
void glass_print(const glass_t *glass, const glass_hints_t *hints, FILE *out);

/* Writes a character as UTF-8, with no terminator, and returns the number of bytes. */
size_t glass_encode_utf8(uint32_t code_point, char bytes[4]);

#endif
