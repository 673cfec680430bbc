#include "drivers/emulator/glass_text.h"

#include <ctype.h>
#include <limits.h>
#include <string.h>

enum { REPLACEMENT_MARK = 0xFFFD, FULL_BLOCK = 0x2588, ALL_DOTS = 0x1F };
enum { LAST_CONTROL = 0x9F, SOFT_HYPHEN = 0xAD };
enum { FIRST_ACCENTED = 0xC0, FIRST_SYMBOL = 0x2000, MIN_PART_OF_A_WORD = 3 };

/* A rectangle of lit dots, and the block element that is like it. */
typedef struct {
    uint32_t code_point;
    uint8_t columns, first_row, end_row;
} block_t;

static const block_t blocks[] = {
    {' ', 0, 0, 0},           {FULL_BLOCK, ALL_DOTS, 0, 8}, {0x258E, 0x10, 0, 8},
    {0x258D, 0x18, 0, 8},     {0x258B, 0x1C, 0, 8},         {0x258A, 0x1E, 0, 8},
    {0x2581, ALL_DOTS, 7, 8}, {0x2582, ALL_DOTS, 6, 8},     {0x2583, ALL_DOTS, 5, 8},
    {0x2584, ALL_DOTS, 4, 8}, {0x2585, ALL_DOTS, 3, 8},     {0x2586, ALL_DOTS, 2, 8},
    {0x2587, ALL_DOTS, 1, 8}, {0x2580, ALL_DOTS, 0, 4},     {0x2594, ALL_DOTS, 0, 1},
    {0x2590, 0x07, 0, 8},     {0x2595, 0x01, 0, 8},
};

/* Only a blank bitmap gives a space, so that no lit dot goes unseen. */
static uint32_t nearest_block(const uint8_t shape[FONT_ROWS]) {
    uint32_t nearest = ' ';
    int least = INT_MAX;
    for (size_t i = 0; i < sizeof blocks / sizeof blocks[0]; i++) {
        int differing = 0;
        for (unsigned y = 0; y < FONT_ROWS; y++) {
            bool inside = y >= blocks[i].first_row && y < blocks[i].end_row;
            differing += __builtin_popcount(shape[y] ^ (inside ? blocks[i].columns : 0U));
        }
        if (differing < least && (differing == 0 || blocks[i].columns != 0)) {
            least = differing;
            nearest = blocks[i].code_point;
        }
    }
    return nearest;
}

/* Keeps the candidate that the UI prefers most, or failing that the first. */
typedef struct {
    const glass_hints_t *hints;
    uint32_t code_point;
    size_t rank;
} choice_t;

/* A terminal would obey a control character, and hide a soft hyphen. */
static bool is_printable(uint32_t code_point) {
    return code_point >= ' ' && (code_point <= '~' || code_point > LAST_CONTROL) &&
           code_point != SOFT_HYPHEN;
}

static void offer(choice_t *choice, uint32_t code_point) {
    if (!is_printable(code_point)) {
        return;
    }
    size_t rank = 0;
    while (rank < choice->hints->character_count && choice->hints->characters[rank] != code_point) {
        rank++;
    }
    if (choice->code_point == 0 || rank < choice->rank) {
        choice->code_point = code_point;
        choice->rank = rank;
    }
}

static void offer_if_alike(choice_t *choice, const font_glyph_t *glyph, const uint8_t *shape) {
    if (memcmp(glyph->rows, shape, FONT_ROWS) == 0) {
        offer(choice, glyph->code_point);
    }
}

static uint32_t bitmap_character(choice_t *choice, const uint8_t shape[FONT_ROWS]) {
    for (size_t i = 0; i < choice->hints->glyph_count; i++) {
        offer_if_alike(choice, &choice->hints->glyphs[i], shape);
    }
    if (choice->code_point != 0) {
        return choice->code_point;
    }
    for (size_t i = 0; font_glyph_at(i); i++) {
        offer_if_alike(choice, font_glyph_at(i), shape);
    }
    return choice->code_point != 0 ? choice->code_point : nearest_block(shape);
}

uint32_t glass_character(const glass_t *glass, const glass_hints_t *hints, unsigned row,
                         unsigned column) {
    static const glass_hints_t no_hints;
    static const uint8_t blank[FONT_ROWS];
    const glass_cell_t *cell = &glass->cells[row][column];
    choice_t choice = {.hints = hints ? hints : &no_hints};
    if (cell->from_cgram) {
        return memcmp(cell->shape, blank, FONT_ROWS) == 0 ? ' '
                                                          : bitmap_character(&choice, cell->shape);
    }
    if (cell->code == ' ') {
        return ' ';
    }
    uint32_t candidate;
    for (size_t i = 0; (candidate = rom_character(glass->panel.rom, cell->code, i)) != 0; i++) {
        offer(&choice, candidate);
    }
    return choice.code_point != 0 ? choice.code_point : REPLACEMENT_MARK;
}

size_t glass_encode_utf8(uint32_t code_point, char bytes[4]) {
    static const uint8_t leads[] = {0x00, 0xC0, 0xE0, 0xF0};
    size_t tails = (size_t)(code_point >= 0x80) + (code_point >= 0x800) + (code_point >= 0x10000);
    for (size_t i = tails; i > 0; i--, code_point >>= 6) {
        bytes[i] = (char)(0x80 | (code_point & 0x3F));
    }
    bytes[0] = (char)(leads[tails] | code_point);
    return tails + 1;
}

/* A cell with no hints and with them. A row ends in a cell of zeros. */
typedef struct {
    uint32_t plain, hinted;
} reading_t;

static bool is_letter(uint32_t character) {
    return character <= 'z' ? isalpha((int)character) != 0
                            : character >= FIRST_ACCENTED && character < FIRST_SYMBOL;
}

/* How many cells read as `word` does, if that is the whole word, or too many to be chance. */
static size_t cells_matching(const reading_t *cells, const uint32_t *word, bool at_start) {
    size_t count = 0;
    while (word[count] != ' ' &&
           (word[count] == cells[count].plain || word[count] == cells[count].hinted)) {
        count++;
    }
    const bool whole =
        at_start && word[-1] == ' ' && word[count] == ' ' && !is_letter(cells[count].plain);
    return whole || count >= MIN_PART_OF_A_WORD ? count : 0;
}

static void read_as_words(reading_t *cells, const glass_hints_t *hints) {
    for (size_t column = 0; cells[column].plain != 0;) {
        const bool at_start = column == 0 || !is_letter(cells[column - 1].plain);
        const uint32_t *best = &cells[column].hinted;
        size_t longest = 0;
        for (size_t i = 1; i < hints->words_length; i++) {
            const size_t count = cells_matching(cells + column, hints->words + i, at_start);
            if (count > longest) {
                longest = count;
                best = hints->words + i;
            }
        }
        for (size_t i = 0; i == 0 || i < longest; i++) {
            cells[column++].hinted = best[i];
        }
    }
}

char *glass_row_text(const glass_t *glass, const glass_hints_t *hints, unsigned row,
                     char text[GLASS_ROW_TEXT_SIZE]) {
    reading_t cells[GLASS_MAX_COLUMNS + 1] = {0};
    bool ambiguous = false;
    for (unsigned column = 0; column < glass->panel.columns; column++) {
        cells[column] = (reading_t){glass_character(glass, NULL, row, column),
                                    glass_character(glass, hints, row, column)};
        ambiguous |= cells[column].plain != cells[column].hinted;
    }
    if (ambiguous) {
        read_as_words(cells, hints);
    }
    size_t length = 0;
    for (unsigned column = 0; column < glass->panel.columns; column++) {
        length += glass_encode_utf8(cells[column].hinted, text + length);
    }
    text[length] = '\0';
    return text;
}

bool glass_shows(const glass_t *glass, const glass_hints_t *hints, const char *text) {
    char row_text[GLASS_ROW_TEXT_SIZE];
    for (unsigned row = 0; row < glass->panel.rows; row++) {
        if (strstr(glass_row_text(glass, hints, row, row_text), text)) {
            return true;
        }
    }
    return false;
}

char *glass_icon_text(const glass_t *glass, char text[GLASS_ICON_TEXT_SIZE]) {
    text[0] = '\0';
    for (size_t i = 0; i < glass->icon_count; i++) {
        const glass_icon_t *icon = &glass->icons[i];
        size_t used = strlen(text);
        if (icon->lit) {
            (void)snprintf(text + used, GLASS_ICON_TEXT_SIZE - used, "%s %s%s%.0u",
                           used == 0 ? "icons:" : "", icon->name, icon->level > 0 ? ":" : "",
                           icon->level);
        }
    }
    return text;
}

void glass_print(const glass_t *glass, const glass_hints_t *hints, FILE *out) {
    char text[GLASS_ROW_TEXT_SIZE];
    for (unsigned row = 0; row < glass->panel.rows; row++) {
        (void)fprintf(out, "|%s|\n", glass_row_text(glass, hints, row, text));
    }
    char icons[GLASS_ICON_TEXT_SIZE];
    if (*glass_icon_text(glass, icons)) {
        (void)fprintf(out, "%s\n", icons);
    }
    (void)fputc('\n', out);
}
