/* Writes the definitions that fonts/tables.h declares. */
#include <stdlib.h>

#include "fonts/generate/font_data.h"

static void write_bytes(FILE *out, const uint8_t *bytes, size_t count) {
    for (size_t i = 0; i < count; i++) {
        fprintf(out, "%s0x%02X", i ? ", " : "{", bytes[i]);
    }
    fputc('}', out);
}

static void write_glyph(FILE *out, const entry_t *entry) {
    if (entry->name[0]) {
        fprintf(out, "    {\"%s\", ", entry->name);
    } else {
        fputs("    {NULL, ", out);
    }
    fprintf(out, "0x%04X, 0x%04X, ", entry->character.code_point, entry->fallback);
    write_bytes(out, entry->rows, FONT_ROWS);
    fputs("},\n", out);
}

/* Also numbers them. A look-alike is always defined after its model, and stays after it. */
static void write_glyphs(font_data_t *data, FILE *out) {
    int16_t count = 0;
    fputs("const font_glyph_t font_glyphs[] = {\n", out);
    for (size_t i = 0; i < data->count; i++) {
        entry_t *entry = &data->entries[i];
        entry->character.glyph = FONT_NO_GLYPH;
        if (entry->shape) {
            entry->character.glyph = count++;
            write_glyph(out, entry);
        }
    }
    fprintf(out, "};\nconst size_t font_glyph_count = %d;\n\n", count);
}

static int compare_characters(const void *left, const void *right) {
    return (int)((const font_character_t *)left)->code_point -
           (int)((const font_character_t *)right)->code_point;
}

static void write_character(FILE *out, const font_character_t *character) {
    fprintf(out, "    {0x%04X, %d, ", character->code_point, character->glyph);
    write_bytes(out, character->codes, ROM_COUNT);
    fputs(", ", out);
    write_bytes(out, character->fallbacks, ROM_COUNT);
    for (size_t i = 0; i < FONT_LONGEST_SPELLING; i++) {
        fprintf(out, "%s%#x", i ? ", " : ", {", character->spelling[i]);
    }
    fprintf(out, "}, %s},\n", character->faithful ? "true" : "false");
}

static void write_characters(const font_data_t *data, FILE *out) {
    font_character_t sorted[MAX_ENTRIES];
    size_t count = 0;
    for (size_t i = 0; i < data->count; i++) {
        if (data->entries[i].kind != ENTRY_PART) {
            sorted[count++] = data->entries[i].character;
        }
    }
    qsort(sorted, count, sizeof *sorted, compare_characters);
    fputs("const font_character_t font_characters[] = {\n", out);
    for (size_t i = 0; i < count; i++) {
        write_character(out, &sorted[i]);
    }
    fprintf(out, "};\nconst size_t font_character_count = %zu;\n\n", count);
}

static void write_roms(const font_data_t *data, FILE *out) {
    fputs("const int16_t rom_glyphs[ROM_COUNT][ROM_CODES] = {\n", out);
    for (rom_t rom = 0; rom < ROM_COUNT; rom++) {
        fputs("    {", out);
        for (size_t code = 0; code < ROM_CODES; code++) {
            const entry_t *own = data->cells[rom][code];
            fprintf(out, "%s%d,", code % 16 ? " " : "\n        ",
                    own ? own->character.glyph : FONT_NO_GLYPH);
        }
        fputs("\n    },\n", out);
    }
    fputs("};\n", out);
}

void font_data_write_tables(font_data_t *data, FILE *out) {
    fputs("/* Generated from the text files in fonts/. */\n#include \"fonts/tables.h\"\n\n", out);
    write_glyphs(data, out);
    write_characters(data, out);
    write_roms(data, out);
}
