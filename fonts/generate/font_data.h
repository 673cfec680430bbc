/* Everything that the font files say, while the tables are being made. */
#ifndef FONTS_GENERATE_FONT_DATA_H
#define FONTS_GENERATE_FONT_DATA_H

#include "fonts/generate/lines.h"
#include "fonts/tables.h"

enum { MAX_ENTRIES = 4096, MAX_NAME_LENGTH = 31 };

typedef enum {
    ENTRY_PART,       /* a drawing that is only used in others */
    ENTRY_DRAWN,      /* a character with a shape of its own */
    ENTRY_LOOK_ALIKE, /* a character with the shape of another */
    ENTRY_SPELLED,    /* a character shown as others */
} entry_kind_t;

typedef struct entry {
    entry_kind_t kind;
    location_t place;
    char name[MAX_NAME_LENGTH + 1];
    font_character_t character;
    uint32_t fallback;
    uint8_t rows[FONT_ROWS];
    const struct entry *shape; /* the drawn entry whose dots these are */
} entry_t;

typedef struct {
    entry_t entries[MAX_ENTRIES];
    size_t count;
    const entry_t *cells[ROM_COUNT][ROM_CODES];
} font_data_t;

/* Fails at `place` unless the character has a glyph. */
entry_t *font_data_glyph(font_data_t *data, uint32_t code_point, location_t place);

/* In this order: every file of glyphs, then every ROM, then the tables. */
void font_data_read_glyphs(font_data_t *data, const char *path);
void font_data_read_rom(font_data_t *data, rom_t rom, const char *path);
void font_data_find_fallbacks(font_data_t *data);
void font_data_write_tables(font_data_t *data, FILE *out);

#endif
