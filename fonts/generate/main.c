/* Turns the text files of fonts/ into const tables, when the project is built. */
#include <stdlib.h>

#include "fonts/generate/catalogue.h"

enum { OUTPUT = 1, FIRST_ROM, FIRST_GLYPHS = FIRST_ROM + ROM_COUNT };

int main(int argc, char **argv) {
    static catalogue_t catalogue;
    if (argc <= FIRST_GLYPHS) {
        fputs("usage: font_generate OUT.c A00 A02 ST7032 CYRILLIC EUROPEAN GLYPHS...\n", stderr);
        return 2;
    }
    for (int i = FIRST_GLYPHS; i < argc; i++) {
        catalogue_read_glyphs(&catalogue, argv[i]);
    }
    for (rom_t rom = 0; rom < ROM_COUNT; rom++) {
        catalogue_read_rom(&catalogue, rom, argv[FIRST_ROM + rom]);
    }
    catalogue_find_fallbacks(&catalogue);
    FILE *out = fopen(argv[OUTPUT], "w");
    if (out) {
        catalogue_write_tables(&catalogue, out);
    }
    if (!out || (ferror(out) | fclose(out))) {
        perror(argv[OUTPUT]);
        return EXIT_FAILURE;
    }
    return EXIT_SUCCESS;
}
