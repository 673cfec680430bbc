/* The `big_digits` widget: a value in digits that are two or four rows high. */
#ifndef WIDGETS_DISPLAY_BIG_DIGITS_H
#define WIDGETS_DISPLAY_BIG_DIGITS_H

#include "widgets/display/widget.h"

/* There is a shape for each ASCII character from '+' to ':'. */
enum { FASCIA_BIG_FIRST = '+', FASCIA_BIG_LAST = ':', FASCIA_BIG_COLUMNS = 3 };

FASCIA_SUBTABLE(big_digits, widget, (LINK, value, digits), /* the value, printed with no unit */
                (LINK, value, whole), /* or 0: what this prints after the big digits is in small */
                (BYTES, uint8_t, shapes), /* by character, row and column: which piece */
                (LINK, text_list, pieces),
                (NUMBER, uint8_t,
                 left_out), /* so many characters at the end of `digits` are not big */
                (NUMBER, uint8_t, align))

/* Writes one row of the big digits alone. Returns how many characters they are. */
FASCIA_PRIVATE uint8_t fascia_big_digits_row(fascia_ui_t *ui, fascia_widget_ref_t big,
                                             fascia_number_t number, uint8_t row);

FASCIA_PRIVATE fascia_widget_drawer_t fascia_big_digits_draw;

#endif
