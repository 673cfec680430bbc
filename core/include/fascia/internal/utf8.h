/* Text that arrives at run time, as UTF-8. */
#ifndef FASCIA_INTERNAL_UTF8_H
#define FASCIA_INTERNAL_UTF8_H

#include <fascia/internal/pen.h>

/* Stands for a bad byte or a character outside the charset. It is ASCII's SUB. */
#define FASCIA_REPLACEMENT 0x1A

enum {
    FASCIA_LONGEST_RUN = 16,
    FASCIA_FIRST_ACCENT = 0x0300, /* the combining ones */
    FASCIA_LAST_ACCENT = 0x036F,
    /* The letters that have a base letter: Latin Extended Additional, then Latin-1 to IPA. */
    FASCIA_FIRST_ADDITIONAL = 0x1E00,
    FASCIA_ADDITIONAL_COUNT = 0x100,
    FASCIA_FIRST_LATIN = 0x00C0,
    FASCIA_LAST_LATIN = 0x02AF,
    /* A byte for 1, 2, 4 or 8 of them: that power of two, above the low bits of the first one's
     * ASCII. The others have the same letter, and its two cases take turns. */
    FASCIA_LETTERS_SHIFT = 6,
    FASCIA_LETTER_BITS = 0x3F,
    FASCIA_CASE_BIT = 0x20,
};

/* A character, and those that directly follow it in Unicode. Each is one line of the text. */
typedef struct {
    uint32_t code_point;
    fascia_text_t text;
} fascia_character_t;

typedef struct {
    /* Those that are not simply their ASCII code, in rising order. */
    const FASCIA_FLASH fascia_character_t *characters;
    uint16_t count;
    uint8_t ascii_count; /* how many of them are below 0x80; these have one line each */
    /* From here on, a value may lack the bytes for a character; 0 if it never does. */
    uint16_t too_wide;
    uint16_t room; /* a text of fewer bytes keeps such characters all the same */
    /* What stands for the others. Both or neither; each ends with a 0. */
    fascia_text_t letters;
    fascia_text_t punctuation; /* for each mark, its code point, low byte first, and its ASCII */
} fascia_charset_t;

typedef const FASCIA_FLASH fascia_charset_t *fascia_charset_ref_t;

/* Reads one character, which must not be the end, and moves on. */
uint32_t fascia_utf8_next(const char **text);

/* Writes 1 to 4 bytes and returns how many. */
uint8_t fascia_utf8_encode(char *bytes, uint32_t code_point);

/* What a value stores for a character: itself, the ASCII that stands for it, FASCIA_REPLACEMENT, or
 * 0 if it is left out. The result is never longer in UTF-8. */
uint32_t fascia_charset_nearest(fascia_charset_ref_t charset, uint32_t code_point, bool any_width);

static inline bool fascia_charset_has(fascia_charset_ref_t charset, uint32_t code_point) {
    return fascia_charset_nearest(charset, code_point, false) == code_point;
}

void fascia_pen_character(fascia_pen_t *pen, fascia_charset_ref_t charset, uint32_t code_point);

/* Writes the first character of a text, which must not be its end, and returns the rest. */
const char *fascia_pen_first(fascia_pen_t *pen, fascia_charset_ref_t charset, const char *text);

/* Writes at most 255 characters. `text` may be NULL. */
void fascia_pen_utf8(fascia_pen_t *pen, fascia_charset_ref_t charset, const char *text);

#endif
