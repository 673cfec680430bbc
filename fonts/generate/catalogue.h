/* Everything that the font files say, while the tables are being made. */
#ifndef FONTS_GENERATE_CATALOGUE_H
#define FONTS_GENERATE_CATALOGUE_H

#include "fonts/generate/lines.h"
#include "fonts/tables.h"

enum { MAX_ENTRIES = 4096, LONGEST_NAME = 31 };

typedef enum {
    ENTRY_PART,       /* a drawing that is only used in others */
    ENTRY_DRAWN,      /* a character with a shape of its own */
    ENTRY_LOOK_ALIKE, /* a character with the shape of another */
    ENTRY_SPELLED,    /* a character shown as others */
} entry_kind_t;

typedef struct entry {
    entry_kind_t kind;
    location_t place;
    char name[LONGEST_NAME + 1];
    font_character_t character;
    uint32_t fallback;
    uint8_t rows[FONT_ROWS];
    const struct entry *shape; /* the drawn entry whose dots these are */
} entry_t;

typedef struct {
    entry_t entries[MAX_ENTRIES];
    size_t count;
    const entry_t *cells[ROM_COUNT][ROM_CODES];
} catalogue_t;

/* Fails at `place` unless the character has a glyph. */
entry_t *catalogue_glyph(catalogue_t *catalogue, uint32_t code_point, location_t place);

/* In this order: every file of glyphs, then every ROM, then the tables. */
void catalogue_read_glyphs(catalogue_t *catalogue, const char *path);
void catalogue_read_rom(catalogue_t *catalogue, rom_t rom, const char *path);
void catalogue_find_fallbacks(catalogue_t *catalogue);
void catalogue_write_tables(catalogue_t *catalogue, FILE *out);

#endif
