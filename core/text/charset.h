/* Which characters a text that arrives at run time may have, and how each is shown. */
#ifndef CORE_TEXT_CHARSET_H
#define CORE_TEXT_CHARSET_H

#include "core/text/pen.h"
#include "core/text/utf8.h"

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
FASCIA_TABLE(character, (NUMBER, fascia_code_point_t, code_point), (NUMBER, uint8_t, further),
             (BYTES, uint8_t, text))

FASCIA_TABLE(
    charset,
    (LINK, character, characters), /* those that are not simply their ASCII code, in rising order */
    (NUMBER, uint16_t, count),
    (NUMBER, uint16_t, too_wide), /* from here on, a value may lack the bytes; 0 if it never does */
    (NUMBER, uint16_t, room),     /* a text of fewer bytes keeps such characters all the same */
    (NUMBER, bool, has_plain_letters), /* it lists no basic ASCII, so that needs no search */
    /* What stands for the others. Each ends with a 0. */
    (BYTES, uint8_t, letters),
    (BYTES, uint8_t, punctuation)) /* for each mark: its code point, low byte first; its ASCII */

/* Most of any text: the ASCII that nearly every ROM has in its place. */
FASCIA_INLINE bool fascia_is_basic_ascii(uint8_t code) {
    return (code >= ' ' && code <= 'Z') || (code >= 'a' && code <= 'z');
}

/* What a value stores for a character: itself, the ASCII that stands for it, FASCIA_REPLACEMENT, or
 * 0 if it is left out. The result is never longer in UTF-8. */
FASCIA_PRIVATE fascia_code_point_t fascia_charset_nearest(fascia_charset_ref_t charset,
                                                          fascia_code_point_t code_point,
                                                          bool any_width);

FASCIA_PRIVATE void fascia_pen_character(fascia_ui_t *ui, fascia_charset_ref_t charset,
                                         fascia_code_point_t code_point);

/* Writes up to `count` characters, and returns the rest. */
FASCIA_PRIVATE const char *fascia_pen_utf8(fascia_ui_t *ui, fascia_charset_ref_t charset,
                                           const char *text, uint8_t count);

#endif
