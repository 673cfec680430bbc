/* Texts that show values. */
#ifndef CORE_VALUES_LINE_H
#define CORE_VALUES_LINE_H

#include "core/values/print.h"

/* A value in a text, in at least `width` cells. */
FASCIA_TABLE(reference, (LINK, value, value), (NUMBER, uint8_t, width),
             (NUMBER, bool, is_left)) /* else it is right-aligned */

/* In halves of the spare cells that go before the text. */
enum { FASCIA_ALIGN_LEFT, FASCIA_ALIGN_CENTRE, FASCIA_ALIGN_RIGHT };

FASCIA_PRIVATE void fascia_pen_value(fascia_ui_t *ui, fascia_value_ref_t value);

/* Writes one line with its values. Returns the next line, or FASCIA_NULL after the last. */
FASCIA_PRIVATE fascia_text_t fascia_pen_line(fascia_ui_t *ui, fascia_text_t text);

/* The same, from where the alignment puts it. The pen must be at its start. */
FASCIA_PRIVATE fascia_text_t fascia_pen_aligned(fascia_ui_t *ui, fascia_text_t text, uint8_t align);

/* Leaves the pen lifted. */
FASCIA_PRIVATE int16_t fascia_line_width(fascia_ui_t *ui, fascia_text_t text);

/* Blanks a row, and writes a line in its middle. */
FASCIA_PRIVATE fascia_text_t fascia_line_centred(fascia_ui_t *ui, fascia_text_t text, uint8_t row);

#endif
