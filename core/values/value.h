/* Values: where they live, their limits, and how they are printed. */
#ifndef CORE_VALUES_VALUE_H
#define CORE_VALUES_VALUE_H

#include "core/text/pen.h"

typedef FASCIA_BYTE_ENUM{
    FASCIA_EDIT_GOES_ON,
    FASCIA_EDIT_CONFIRMED,
    FASCIA_EDIT_CANCELLED,
} fascia_outcome_t;

/* Changes ui->draft by an event. FASCIA_EVENT_NONE starts the edit. */
typedef fascia_outcome_t fascia_editor_t(fascia_ui_t *ui, fascia_value_ref_t value,
                                         fascia_event_t event);
typedef void fascia_printer_t(fascia_ui_t *ui, fascia_value_ref_t value, fascia_number_t number);
/* Returns the column that the cursor belongs in. */
typedef int16_t fascia_draft_printer_t(fascia_ui_t *ui, fascia_value_ref_t value);
typedef fascia_number_t fascia_corrector_t(fascia_number_t number);
typedef void fascia_value_hook_t(fascia_ui_t *ui, fascia_value_ref_t value);
typedef bool fascia_change_callback_t(fascia_ui_t *ui, uint16_t which, fascia_number_t index,
                                      fascia_number_t number);

FASCIA_DECLARE_TABLE(special)
FASCIA_DECLARE_TABLE(unit)

/* What few values need. Values that need the same share a row. */
FASCIA_TABLE(
    rules, (NUMBER, bool, persists), (NUMBER, bool, is_text),
    (LINK, value, index),                   /* of an array: the value that picks the element */
    (NUMBER, fascia_number_t, fixed_index), /* of a value that is one element */
    (NUMBER, bool, is_optional),            /* it is unset at one above its maximum */
    (LINK, special, specials), (LINK, unit, units), (LINK, value, step_value), /* holds the step */
    (LINK, value, at_least), (LINK, value, at_most),
    (NUMBER, bool, least_wins),                   /* when those two cross */
    (LINK, link, followers),                      /* and theirs in turn; ends with 0 */
    (FUNCTION, fascia_corrector_t, corrector),    /* for a range with gaps, as dates have */
    (FUNCTION, fascia_value_hook_t, before_move), /* of an index whose array is edited */
    (FUNCTION, fascia_value_hook_t, confirmer),   /* takes a draft that is not a number */
    (FUNCTION, fascia_draft_printer_t, draft_printer),
    (FUNCTION, fascia_change_callback_t, on_change), (NUMBER, uint16_t, callback),
    (OFFSET, uint16_t, change_offset),   /* with on_change: the fascia_change_state_t */
    (OFFSET, uint16_t, original_offset), /* of a live value: the number that cancel restores */
    (OFFSET, uint16_t, followed_offset)) /* of a live leader: two copies of each follower */

/* A number is stored less its minimum, low byte first. A text is UTF-8 that ends in a NUL. */
FASCIA_TABLE(value, (FUNCTION, fascia_printer_t, printer), (FUNCTION, fascia_editor_t, editor),
             (LINK, rules, rules), /* never 0 */
             (ANY, void, format),  /* what its printer needs, such as labels */
             (NUMBER, fascia_number_t, min), (NUMBER, fascia_number_t, max),
             (NUMBER, fascia_magnitude_t, step), (NUMBER, uint16_t, offset),
             (NUMBER, uint16_t, size),           /* of one element */
             (NUMBER, uint16_t, known_distance), /* from an element to its copy for `notify` */
             (NUMBER, uint8_t, fastest))         /* the highest speed of an event that it can use */

FASCIA_INLINE fascia_value_ref_t fascia_value_index(fascia_value_ref_t value) {
    return fascia_rules_index(fascia_value_rules(value));
}

FASCIA_INLINE bool fascia_value_is_text(fascia_value_ref_t value) {
    return fascia_rules_is_text(fascia_value_rules(value));
}

FASCIA_INLINE bool fascia_value_is_optional(fascia_value_ref_t value) {
    return fascia_rules_is_optional(fascia_value_rules(value));
}

FASCIA_INLINE bool fascia_value_is_unset(fascia_value_ref_t value, fascia_number_t number) {
    return fascia_value_is_optional(value) && number > fascia_value_max(value);
}

FASCIA_INLINE fascia_number_t fascia_value_unset(fascia_value_ref_t value) {
    return (fascia_number_t)((fascia_magnitude_t)fascia_value_max(value) + 1U);
}

/* An index has at most 256 settings, so it is stored as the element's number in one byte. */
FASCIA_INLINE uint8_t *fascia_index_byte(fascia_ui_t *ui, fascia_value_ref_t index) {
    return fascia_ui_values(ui) + fascia_value_offset(index);
}

/* The number of an array's last element; 0 for any other value. */
FASCIA_PRIVATE uint8_t fascia_value_last_element(fascia_value_ref_t value);

/* Of an array, the element that its index picks. */
FASCIA_PRIVATE uint8_t *fascia_value_locate(fascia_ui_t *ui, fascia_value_ref_t value);

/* Makes that element the current one, with no other effect, and returns the one before. Does
 * nothing to a value that is no array. */
FASCIA_PRIVATE uint8_t fascia_value_swap_element(fascia_ui_t *ui, fascia_value_ref_t value,
                                                 uint8_t element);

/* On the bytes of one element. `number` must be from min to max; true if it differs from the old.
 */
FASCIA_PRIVATE fascia_number_t fascia_value_read(fascia_value_ref_t value, const uint8_t *bytes);
FASCIA_PRIVATE bool fascia_value_write(fascia_value_ref_t value, uint8_t *bytes,
                                       fascia_number_t number);

FASCIA_PRIVATE fascia_number_t fascia_value_get(fascia_ui_t *ui, fascia_value_ref_t value);

/* The nearest number that the value can ever have, and the nearest that it may have just now. */
FASCIA_PRIVATE fascia_number_t fascia_value_clamp(fascia_value_ref_t value, fascia_number_t number);
FASCIA_PRIVATE fascia_number_t fascia_value_limit(fascia_ui_t *ui, fascia_value_ref_t value,
                                                  fascia_number_t number);

/* The same, but what is unset stays so. */
FASCIA_INLINE fascia_number_t fascia_value_admit(fascia_ui_t *ui, fascia_value_ref_t value,
                                                 fascia_number_t number) {
    return fascia_value_is_unset(value, number) ? number : fascia_value_limit(ui, value, number);
}

/* Keeps to the limits, and takes no other value along. True if it changed. */
FASCIA_PRIVATE bool fascia_value_store(fascia_ui_t *ui, fascia_value_ref_t value,
                                       fascia_number_t number);

/* Asks for the redraw and the save that a change needs. */
FASCIA_INLINE void fascia_value_note_change(fascia_ui_t *ui, fascia_value_ref_t value) {
    const bool persists = fascia_rules_persists(fascia_value_rules(value));
    fascia_ui_redraw(ui);
    if (persists) {
        ui->effects |= FASCIA_EFFECT_SAVE;
    }
}

/* The nearest fascia_number_t. */
FASCIA_INLINE fascia_number_t fascia_narrowed(int32_t number) {
    const fascia_number_t low_part = (fascia_number_t)number;
    return low_part == number ? low_part : number < 0 ? FASCIA_NUMBER_MIN : FASCIA_NUMBER_MAX;
}

#endif
