/* Draws glyphs into a PNG, to be looked at: every shape in the font, or the lines given. */
#include <locale.h>
#include <png.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "fonts/font.h"

enum { COLUMNS = 40, MAX_CELLS = 64 * COLUMNS };
enum { DOT_PX = 4, GAP_PX = 1, MARGIN_PX = 8 };
enum { CELL_WIDTH_PX = (FONT_COLUMNS + 1) * DOT_PX, CELL_HEIGHT_PX = (FONT_ROWS + 2) * DOT_PX };
enum { WIDTH_PX = COLUMNS * CELL_WIDTH_PX + 2 * MARGIN_PX };
enum { GLASS, CLEAR_DOT, DARK_DOT, COLOURS };

typedef struct {
    const uint8_t *dots[MAX_CELLS];
    size_t count;
} sheet_t;

static void add_cell(sheet_t *sheet, const uint8_t *dots) {
    if (sheet->count == MAX_CELLS) {
        fprintf(stderr, "font_specimen: error: a sheet holds %d cells\n", MAX_CELLS);
        exit(EXIT_FAILURE);
    }
    sheet->dots[sheet->count++] = dots;
}

static void add_every_shape(sheet_t *sheet) {
    const font_glyph_t *glyph = NULL;
    for (size_t i = 0; (glyph = font_glyph_at(i)); i++) {
        size_t first = 0;
        while (memcmp(font_glyph_at(first)->rows, glyph->rows, FONT_ROWS) != 0) {
            first++;
        }
        if (first == i) {
            add_cell(sheet, glyph->rows);
        }
    }
}

static void add_character(sheet_t *sheet, uint32_t code_point) {
    font_cell_t cells[FONT_LONGEST_SPELLING];
    bool faithful = false;
    const size_t count = font_spell(ROM_A02, code_point, cells, &faithful);
    for (size_t i = 0; i < count; i++) {
        add_cell(sheet, cells[i].glyph ? cells[i].glyph->rows : rom_dots(ROM_A02, cells[i].code));
    }
}

static bool add_line(sheet_t *sheet, const char *text) {
    wchar_t characters[MAX_CELLS];
    const size_t count = mbstowcs(characters, text, MAX_CELLS);
    if (count == (size_t)-1) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        add_character(sheet, (uint32_t)characters[i]);
    }
    while (sheet->count % COLUMNS) {
        add_character(sheet, ' ');
    }
    return true;
}

static void paint_cell(uint8_t *corner, const uint8_t *dots) {
    for (size_t y = 0; y < (size_t)FONT_ROWS * DOT_PX; y++) {
        for (size_t x = 0; x < (size_t)FONT_COLUMNS * DOT_PX; x++) {
            const bool dark = dots[y / DOT_PX] >> (FONT_COLUMNS - 1 - x / DOT_PX) & 1;
            if (x % DOT_PX >= GAP_PX && y % DOT_PX >= GAP_PX) {
                corner[y * WIDTH_PX + x] = dark ? DARK_DOT : CLEAR_DOT;
            }
        }
    }
}

static bool write_png(const sheet_t *sheet, const char *path) {
    static const uint8_t palette[COLOURS][3] = {{205, 222, 170}, {192, 210, 156}, {10, 20, 10}};
    const size_t rows = (sheet->count + COLUMNS - 1) / COLUMNS;
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = WIDTH_PX,
                       .height = (png_uint_32)rows * CELL_HEIGHT_PX + 2 * MARGIN_PX,
                       .format = PNG_FORMAT_RGB_COLORMAP,
                       .colormap_entries = COLOURS};
    uint8_t *pixels = calloc(image.height, WIDTH_PX);
    for (size_t i = 0; pixels && i < sheet->count; i++) {
        const size_t top = MARGIN_PX + i / COLUMNS * CELL_HEIGHT_PX;
        const size_t left = MARGIN_PX + i % COLUMNS * CELL_WIDTH_PX;
        paint_cell(&pixels[top * WIDTH_PX + left], sheet->dots[i]);
    }
    const bool written = pixels && png_image_write_to_file(&image, path, 0, pixels, 0, palette);
    if (!written) {
        fprintf(stderr, "%s: error: %s\n", path, pixels ? image.message : "out of memory");
    }
    free(pixels);
    return written;
}

int main(int argc, char **argv) {
    static sheet_t sheet;
    if (argc < 2 || argv[1][0] == '-') {
        fputs("usage: font_specimen OUT.png [LINE...]\n", stderr);
        return 2;
    }
    setlocale(LC_CTYPE, "C.UTF-8");
    if (argc == 2) {
        add_every_shape(&sheet);
    }
    for (int i = 2; i < argc; i++) {
        if (!add_line(&sheet, argv[i])) {
            fprintf(stderr, "font_specimen: error: line %d is not UTF-8\n", i - 1);
            return EXIT_FAILURE;
        }
    }
    return write_png(&sheet, argv[1]) ? EXIT_SUCCESS : EXIT_FAILURE;
}
