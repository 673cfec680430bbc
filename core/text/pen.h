/* Writing text with the UI's one pen. */
#ifndef CORE_TEXT_PEN_H
#define CORE_TEXT_PEN_H

#include "core/tables/root.h"

/* A text is ROM codes and these marks. An operand is a number raised by 16, so that it looks like
 * no mark. From 239 on it is FASCIA_TEXT_LONG_OPERAND and two such digits, low first. */
enum {
    FASCIA_TEXT_END,
    FASCIA_TEXT_NEWLINE,
    FASCIA_TEXT_VALUE,      /* an operand: which reference */
    FASCIA_TEXT_GLYPH,      /* an operand: which glyph */
    FASCIA_TEXT_LANGUAGES,  /* first in a text: one ended text follows for each language */
    FASCIA_TEXT_PRESET = 8, /* 8 to 15: the preset glyph in slot 0 to 7 */
    FASCIA_TEXT_ROM = 16,
    FASCIA_TEXT_BASE = 240,
    FASCIA_TEXT_LONG_OPERAND = 255,
};

/* Which glyphs keep their slots when a frame wants too many. */
enum {
    FASCIA_IMPORTANCE_MARK = 10,
    FASCIA_IMPORTANCE_SPINNER = 20,
    FASCIA_IMPORTANCE_LETTER = 40,
    FASCIA_IMPORTANCE_ICON = 50,
    FASCIA_IMPORTANCE_BAR = 70,
    FASCIA_IMPORTANCE_BIG_DIGIT = 90,
};

typedef const FASCIA_FLASH uint8_t *fascia_text_t;

FASCIA_TABLE(text_list, (BYTES, uint8_t, text))

FASCIA_TABLE(glyph, (BYTES, uint8_t, rows), (NUMBER, uint8_t, fallback),
             (NUMBER, uint8_t, importance))

FASCIA_INLINE bool fascia_pen_inside(const fascia_ui_t *ui) {
    return (uint16_t)ui->pen.column < ui->pen.width;
}

/* The ASCII that the runtime draws by itself, and that some ROM has at another code. */
#define FASCIA_MOVABLE_MARKS "[]_|"

/* The ROM's code for one of those. Any other code is returned as it is. */
FASCIA_INLINE uint8_t fascia_rom_mark(const fascia_ui_t *ui, uint8_t code) {
    const FASCIA_FLASH uint8_t *pair = fascia_root_moved_marks(fascia_root(ui));
    (void)ui;
    for (; pair != FASCIA_NULL && *pair != 0; pair += 2) {
        if (*pair == code) {
            return pair[1];
        }
    }
    return code;
}

/* Puts the pen at the start of so many cells. */
FASCIA_PRIVATE void fascia_pen_aim(fascia_ui_t *ui, uint8_t row, uint8_t column, uint8_t width);

/* The same for a whole row, which it blanks. */
FASCIA_PRIVATE void fascia_pen_clear_row(fascia_ui_t *ui, uint8_t row);

/* From here on the pen only counts cells. */
FASCIA_INLINE void fascia_pen_lift(fascia_ui_t *ui) {
    ui->pen.column = 0;
    ui->pen.width = 0;
}

FASCIA_PRIVATE void fascia_pen_put(fascia_ui_t *ui, uint8_t code);

/* Writes up to the end, a newline or a value, and returns where it stopped. */
FASCIA_PRIVATE fascia_text_t fascia_pen_text(fascia_ui_t *ui, fascia_text_t text);

FASCIA_PRIVATE void fascia_pen_listed(fascia_ui_t *ui, fascia_text_list_ref_t list, uint16_t index);

/* At least `digits` digits, with a point before the last `decimals`. */
FASCIA_PRIVATE void fascia_pen_digits(fascia_ui_t *ui, fascia_magnitude_t magnitude, uint8_t digits,
                                      uint8_t decimals);

/* The start of the current language's text. */
FASCIA_PRIVATE fascia_text_t fascia_text_localised(fascia_ui_t *ui, fascia_text_t text);

/* The line after this one, or FASCIA_NULL. */
FASCIA_PRIVATE fascia_text_t fascia_text_next_line(fascia_text_t text);

FASCIA_PRIVATE fascia_index_t fascia_text_count_lines(fascia_text_t localised);

/* Reads an operand and moves on. */
FASCIA_INLINE uint16_t fascia_text_operand(fascia_ui_t *ui, fascia_text_t *text) {
    const uint8_t first = *(*text)++;
    if (!fascia_root_has_long_operands(fascia_root(ui)) || first != FASCIA_TEXT_LONG_OPERAND) {
        return (uint8_t)(first - FASCIA_TEXT_ROM);
    }
    const uint8_t low = (uint8_t)(*(*text)++ - FASCIA_TEXT_ROM);
    const uint8_t high = (uint8_t)(*(*text)++ - FASCIA_TEXT_ROM);
    return (uint16_t)(high * (uint16_t)FASCIA_TEXT_BASE + low);
}

#endif
