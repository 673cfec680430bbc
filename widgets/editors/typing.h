/* Digits from a keypad, typed into an edit. */
#ifndef WIDGETS_EDITORS_TYPING_H
#define WIDGETS_EDITORS_TYPING_H

#include "widgets/editors/fields.h"

/* A value has a row for each unit in which it shows. */
FASCIA_TABLE(typed_value, (LINK, value, value), (LINK, fields, fields), /* 0 for a number */
             (NUMBER, uint32_t, one),       /* of a number: ten to the power of its decimals */
             (NUMBER, uint8_t, last_field)) /* on which select confirms */

FASCIA_TABLE(typing, (LINK, typed_value, values), (NUMBER, uint16_t, count))

/* Returns the event that the page is to get in its place, which may be none. */
FASCIA_PRIVATE fascia_event_t fascia_type_into_edit(fascia_ui_t *ui, fascia_typing_ref_t typing,
                                                    fascia_event_t event);

FASCIA_INLINE uint8_t fascia_digit_of_event(fascia_event_t event) {
    return (uint8_t)(event - FASCIA_EVENT_DIGIT(0));
}

/* Prints a number that is being typed, which the draft may not be able to hold. Else false. */
FASCIA_INLINE bool fascia_typing_print(fascia_ui_t *ui) {
    const fascia_typing_state_t *state = fascia_typing_state(ui);
    if (state == NULL || !state->under_way) {
        return false;
    }
    const fascia_value_ref_t view =
        fascia_value_in_unit(ui->editing, fascia_value_unit(ui, ui->editing));
    FASCIA_CALL(value_printer, view, ui, view, (fascia_number_t)state->number);
    return true;
}

#endif
