/* What has parts: a time, a date, a duration, an address, a number by its digits. */
#ifndef WIDGETS_EDITORS_FIELDS_H
#define WIDGETS_EDITORS_FIELDS_H

#include "core/values/edit.h"

/* One part: magnitude / unit % modulus. */
FASCIA_TABLE(field, (NUMBER, uint32_t, unit), /* 0 for the sign */
             (NUMBER, uint16_t, modulus), /* 0 for the leading part, which takes all that is left */
             (NUMBER, uint16_t, low), (NUMBER, uint16_t, high),
             (NUMBER, uint8_t, before),                          /* a separator's ROM code, or 0 */
             (NUMBER, uint8_t, digits), (NUMBER, uint8_t, next)) /* the part that select leads to */

enum {
    FASCIA_NO_FIELD = 0x7F,
    FASCIA_FIELD_MINUS = 0x80, /* in the edited field: a draft of zero keeps its minus sign */
};

FASCIA_TABLE(fields, (LINK, field, parts), (NUMBER, uint8_t, count),
             (NUMBER, uint8_t, first),    /* the part that an edit starts on */
             (NUMBER, uint8_t, optional), /* so many first parts are left out if they are 0 */
             (BYTES, uint8_t, suffix),    /* a unit, or AM */
             (BYTES, uint8_t, afternoon_suffix), /* PM */
             (NUMBER, bool, twelve_hours),
             (NUMBER, bool, has_sign), /* its first part is the sign */
             (NUMBER, bool, shows_plus), (NUMBER, bool, is_hex),
             (NUMBER, bool, is_grouped), /* so the first part that shows drops its separator */
             (NUMBER, bool, is_address)) /* it uses all 32 bits, and has no sign */

FASCIA_INLINE fascia_fields_ref_t fascia_fields_of(fascia_value_ref_t value) {
    return (fascia_fields_ref_t)fascia_value_format(value);
}

/* `field` is as the edited field. */
FASCIA_INLINE bool fascia_fields_have_minus(fascia_fields_ref_t format, fascia_number_t number,
                                            uint8_t field) {
    return fascia_fields_has_sign(format) &&
           (number == 0 ? (field & FASCIA_FIELD_MINUS) != 0 : number < 0);
}

FASCIA_INLINE uint32_t fascia_fields_magnitude(fascia_fields_ref_t format, fascia_number_t number) {
    const uint32_t bits = (uint32_t)(int32_t)number;
    return fascia_fields_has_sign(format) && number < 0 ? 0 - bits : bits;
}

FASCIA_PRIVATE uint16_t fascia_fields_part(fascia_fields_ref_t format, fascia_field_ref_t field,
                                           fascia_number_t number);

FASCIA_PRIVATE fascia_printer_t fascia_fields_print; /* format: a fields */
FASCIA_PRIVATE fascia_draft_printer_t fascia_fields_print_draft;
FASCIA_PRIVATE fascia_editor_t fascia_fields_edit;

#endif
