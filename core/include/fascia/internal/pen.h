/* Writing text along one row, clipped to a region. */
#ifndef FASCIA_INTERNAL_PEN_H
#define FASCIA_INTERNAL_PEN_H

#include <fascia/internal/ui.h>

/* A text is ROM codes and these marks. An operand is two digits, low first, in base 240 and each
 * raised by 16, so that no operand looks like a mark. */
enum {
    FASCIA_TEXT_END,
    FASCIA_TEXT_NEWLINE,
    FASCIA_TEXT_VALUE,      /* an operand: which reference */
    FASCIA_TEXT_GLYPH,      /* an operand: which glyph */
    FASCIA_TEXT_LANGUAGES,  /* first in a text: one ended text follows for each language */
    FASCIA_TEXT_PRESET = 8, /* 8 to 15: the preset glyph in slot 0 to 7 */
    FASCIA_TEXT_ROM = 16,
    FASCIA_TEXT_BASE = 240,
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

/* With no width it only measures. Starting left of 0 scrolls the text. */
typedef struct {
    fascia_ui_t *ui;
    uint8_t *cells;
    int16_t column;
    uint8_t width;
} fascia_pen_t;

typedef struct {
    uint8_t rows[FASCIA_GLYPH_ROWS];
    uint8_t fallback;
    uint8_t importance;
} fascia_glyph_t;

/* A value in a text, right-aligned in at least `width` cells. */
typedef struct {
    const FASCIA_FLASH fascia_value_t *value;
    uint8_t width;
} fascia_reference_t;

/* tables->escapes has one for each mark from FASCIA_TEXT_VALUE on. */
struct fascia_escape {
    fascia_text_t (*expand)(fascia_pen_t *pen, fascia_text_t operand,
                            const FASCIA_FLASH void *table);
    const FASCIA_FLASH void *table;
};

void fascia_pen_put(fascia_pen_t *pen, uint8_t code);
void fascia_pen_glyph(fascia_pen_t *pen, const FASCIA_FLASH fascia_glyph_t *glyph);

/* Writes up to the end, a newline or a value, and returns where it stopped. */
fascia_text_t fascia_pen_text(fascia_pen_t *pen, fascia_text_t text);

/* Writes one line with its values. Returns the next line, or NULL after the last. */
fascia_text_t fascia_pen_line(fascia_pen_t *pen, fascia_text_t text);
int16_t fascia_line_width(fascia_ui_t *ui, fascia_text_t text);

/* The start of the current language's text. */
fascia_text_t fascia_text_localised(fascia_ui_t *ui, fascia_text_t text);

/* At least `digits` digits, with a point before the last `decimals`. */
void fascia_pen_digits(fascia_pen_t *pen, uint32_t magnitude, uint8_t digits, uint8_t decimals);

static inline bool fascia_pen_inside(const fascia_pen_t *pen) {
    return (uint16_t)pen->column < pen->width;
}

/* The escapes. Their tables are references, glyphs and the language's value. */
fascia_text_t fascia_expand_value(fascia_pen_t *pen, fascia_text_t operand,
                                  const FASCIA_FLASH void *table);
fascia_text_t fascia_expand_glyph(fascia_pen_t *pen, fascia_text_t operand,
                                  const FASCIA_FLASH void *table);
fascia_text_t fascia_expand_language(fascia_pen_t *pen, fascia_text_t operand,
                                     const FASCIA_FLASH void *table);

#endif
