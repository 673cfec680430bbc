/* Turns the text files of fonts/ into const tables, when the project is built. */
#include <stdlib.h>

#include "fonts/generate/font_data.h"

enum { OUTPUT = 1, FIRST_ROM, FIRST_GLYPHS = FIRST_ROM + ROM_COUNT };

int main(int argc, char **argv) {
    static font_data_t data;
    if (argc <= FIRST_GLYPHS) {
        fputs("usage: font_generate OUT.c ROMS... GLYPHS...\n", stderr);
        return 2;
    }
    for (int i = FIRST_GLYPHS; i < argc; i++) {
        font_data_read_glyphs(&data, argv[i]);
    }
    for (rom_t rom = 0; rom < ROM_COUNT; rom++) {
        font_data_read_rom(&data, rom, argv[FIRST_ROM + rom]);
    }
    font_data_find_fallbacks(&data);
    FILE *out = fopen(argv[OUTPUT], "w");
    if (out) {
        font_data_write_tables(&data, out);
    }
    if (!out || (ferror(out) | fclose(out))) {
        perror(argv[OUTPUT]);
        return EXIT_FAILURE;
    }
    return EXIT_SUCCESS;
}
