#include "fonts/font.h"

#include <stdlib.h>
#include <string.h>

#include "fonts/tables.h"

enum { REPLACEMENT_MARK = '?' };

static int compare_code_point(const void *key, const void *element) {
    const uint32_t wanted = *(const uint32_t *)key;
    const uint32_t found = ((const font_character_t *)element)->code_point;
    return (wanted > found) - (wanted < found);
}

static const font_character_t *character_of(uint32_t code_point) {
    const uint32_t place = code_point - font_characters[0].code_point;
    if (place < font_character_count && font_characters[place].code_point == code_point) {
        return &font_characters[place]; /* ASCII has no gaps, and is most of any text */
    }
    return bsearch(&code_point, font_characters, font_character_count, sizeof *font_characters,
                   compare_code_point);
}

static const font_glyph_t *glyph_or_null(int16_t index) {
    return index == FONT_NO_GLYPH ? NULL : &font_glyphs[index];
}

const font_glyph_t *font_glyph_at(size_t index) {
    return index < font_glyph_count ? &font_glyphs[index] : NULL;
}

const font_glyph_t *font_glyph_of(uint32_t code_point) {
    const font_character_t *character = character_of(code_point);
    return character ? glyph_or_null(character->glyph) : NULL;
}

const font_glyph_t *font_glyph_named(const char *name) {
    for (size_t i = 0; i < font_glyph_count; i++) {
        if (font_glyphs[i].name && strcmp(font_glyphs[i].name, name) == 0) {
            return &font_glyphs[i];
        }
    }
    return NULL;
}

static font_cell_t cell_of(rom_t rom, const font_character_t *character) {
    if (character->codes[rom]) {
        return (font_cell_t){NULL, character->codes[rom]};
    }
    return (font_cell_t){&font_glyphs[character->glyph], character->fallbacks[rom]};
}

size_t font_spell(rom_t rom, uint32_t code_point, font_cell_t cells[FONT_LONGEST_SPELLING],
                  bool *faithful) {
    const font_character_t *character = character_of(code_point);
    *faithful = character && character->faithful;
    if (!character) {
        character = character_of(REPLACEMENT_MARK);
    }
    if (character->glyph != FONT_NO_GLYPH) {
        cells[0] = cell_of(rom, character);
        return 1;
    }
    size_t count = 0;
    for (; count < FONT_LONGEST_SPELLING && character->spelling[count]; count++) {
        cells[count] = cell_of(rom, character_of(character->spelling[count]));
    }
    return count;
}

uint8_t font_plain(uint32_t code_point) {
    while (code_point > '~') {
        const font_character_t *character = character_of(code_point);
        if (!character) {
            return REPLACEMENT_MARK;
        }
        const font_glyph_t *glyph = glyph_or_null(character->glyph);
        const uint32_t next = glyph ? glyph->fallback : character->spelling[0];
        code_point = next != code_point ? next : REPLACEMENT_MARK;
    }
    return (uint8_t)code_point;
}

int rom_code_of(rom_t rom, uint32_t code_point) {
    const font_character_t *character = character_of(code_point);
    return character && character->codes[rom] ? character->codes[rom] : -1;
}

uint32_t rom_character(rom_t rom, uint8_t code, size_t index) {
    const font_glyph_t *own = glyph_or_null(rom_glyphs[rom][code]);
    if (!own) {
        return 0;
    }
    if (index == 0) {
        return own->code_point;
    }
    for (size_t i = 0; code >= ROM_FIRST_CODE && i < font_character_count; i++) {
        const font_character_t *other = &font_characters[i];
        if (other->codes[rom] == code && other->code_point != own->code_point && --index == 0) {
            return other->code_point;
        }
    }
    return 0;
}

const uint8_t *rom_dots(rom_t rom, uint8_t code) {
    static const uint8_t blank[FONT_ROWS];
    const font_glyph_t *own = glyph_or_null(rom_glyphs[rom][code]);
    return own ? own->rows : blank;
}
