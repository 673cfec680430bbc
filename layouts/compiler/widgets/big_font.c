/* Digits are built from three or four pieces, so that slots are left for the rest of a screen. */
#include "layouts/compiler/widgets/big_font.h"

enum { CHARACTERS = FASCIA_BIG_LAST - FASCIA_BIG_FIRST + 1, MAX_ROWS = 4, MAX_PIECES = 7 };
enum { ART_PITCH = FASCIA_BIG_COLUMNS + 1 };

/* A character, or else the rows of dots that are lit, top first. */
typedef struct {
    char in_art;
    uint32_t character;
    const char *lit_rows;
    char fallback;
} piece_t;

typedef struct {
    piece_t pieces[MAX_PIECES];
    size_t piece_count;
    const char *art[MAX_ROWS];
} big_font_t;

/* clang-format off */
static const big_font_t two_rows = {
    .pieces = {
        {' ', .character = ' '},
        {'#', .character = 0x2588},
        {'^', .lit_rows = "##......", .fallback = '"'},
        {'_', .lit_rows = "......##", .fallback = '_'},
        {'=', .lit_rows = "##....##", .fallback = '='},
        {'.', .character = '.'},
        {'o', .character = 0x00B7},
    },
    .piece_count = 7,
    /*       +       -   .       0   1   2   3   4   5   6   7   8   9   :  */
    .art = {"_#_     __          #^# ^#  ==# ==# #_# #== #== ^^# #=# #=# o  ",
            " #          .       #_# _#_ #__ __#   # __# #_#   # #_# __# o  "},
};

static const big_font_t four_rows = {
    .pieces = {
        {' ', .character = ' '},
        {'#', .character = 0x2588},
        {'^', .lit_rows = "####....", .fallback = '"'},
        {'_', .lit_rows = "....####", .fallback = '_'},
    },
    .piece_count = 4,
    /*       +       -   .       0   1   2   3   4   5   6   7   8   9   :  */
    .art = {"                    #^# _#  ^^# ^^# # # #^^ #^^ ^^# #^# #^#    ",
            "_#_     __          # #  #  __#  _# #_# #__ #__   # #_# #_# ^  ",
            " ^                  # #  #  #     #   #   # # #   # # #   # _  ",
            "            _       #_# _#_ #__ __#   # __# #_#   # #_# __#    "},
};
/* clang-format on */

static const big_font_t *font_of(int rows) {
    return rows == 2 ? &two_rows : &four_rows;
}

static used_glyph_t cell_of(lower_t *l, const piece_t *piece) {
    if (piece->lit_rows == NULL) {
        return widget_cell(l, (part_t){.character = piece->character}, FASCIA_IMPORTANCE_BIG_DIGIT);
    }
    font_glyph_t *glyph = ARENA_NEW(l->arena, font_glyph_t, 1);
    glyph->name = "a piece of a big digit";
    for (size_t y = 0; y < FONT_ROWS; y++) {
        glyph->rows[y] = piece->lit_rows[y] == '#' ? (1 << FONT_COLUMNS) - 1 : 0;
    }
    return (used_glyph_t){glyph,
                          (uint8_t)rom_code_of(l->model->panel.rom, (uint8_t)piece->fallback),
                          FASCIA_IMPORTANCE_BIG_DIGIT};
}

static uint8_t piece_number(const big_font_t *font, char in_art) {
    uint8_t number = 0;
    while (font->pieces[number].in_art != in_art) {
        number++;
    }
    return number;
}

static const uint8_t *lower_shapes(lower_t *l, const big_font_t *font, size_t rows) {
    uint8_t *shapes = ARENA_NEW(l->arena, uint8_t, CHARACTERS * rows * FASCIA_BIG_COLUMNS);
    uint8_t *next = shapes;
    for (size_t character = 0; character < CHARACTERS; character++) {
        for (size_t row = 0; row < rows; row++) {
            for (size_t column = 0; column < FASCIA_BIG_COLUMNS; column++) {
                *next++ = piece_number(font, font->art[row][character * ART_PITCH + column]);
            }
        }
    }
    return table_bytes(l->out, shapes, (size_t)(next - shapes), "the shapes of big digits");
}

void big_font_lower(lower_t *l, fascia_big_digits_t *big) {
    const big_font_t *font = font_of(big->widget.height);
    fascia_text_list_t *pieces = ARRAY(l->out, text_list, font->piece_count);
    for (size_t i = 0; i < font->piece_count; i++) {
        const piece_t *piece = &font->pieces[i];
        pieces[i].text = piece->lit_rows != NULL
                             ? lower_cell(l, cell_of(l, piece), "piece")
                             : lower_part(l, (part_t){.character = piece->character},
                                          FASCIA_IMPORTANCE_BIG_DIGIT);
    }
    big->shapes = lower_shapes(l, font, big->widget.height);
    big->pieces = table_share(l->out, pieces);
}

void big_font_demand(lower_t *l, glyph_demand_t *demand, int rows) {
    const big_font_t *font = font_of(rows);
    for (size_t i = 0; i < font->piece_count; i++) {
        demand_add_cell(l, demand, cell_of(l, &font->pieces[i]));
    }
}
