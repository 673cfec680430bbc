/* Values that hold UTF-8. */
#ifndef CORE_VALUES_TEXT_VALUE_H
#define CORE_VALUES_TEXT_VALUE_H

#include "core/text/charset.h"
#include "core/values/value.h"

/* The `format` of such a value. */
FASCIA_TABLE(text_format, (LINK, charset, charset),
             (LINK, keyboard, keyboard), /* if it is edited */
             (NUMBER, uint8_t, length))  /* in characters */

FASCIA_INLINE fascia_text_format_ref_t fascia_text_format_of(fascia_value_ref_t value) {
    return (fascia_text_format_ref_t)fascia_value_format(value);
}

FASCIA_INLINE const char *fascia_text_get(fascia_ui_t *ui, fascia_value_ref_t value) {
    return (const char *)fascia_value_locate(ui, value);
}

/* Cuts to the length, and replaces what is outside the charset. `text` may be NULL. */
FASCIA_PRIVATE void fascia_text_set(fascia_ui_t *ui, fascia_value_ref_t value, const char *text);

FASCIA_PRIVATE fascia_printer_t fascia_text_print;

#endif
