/* The course of an edit. */
#ifndef CORE_VALUES_EDIT_H
#define CORE_VALUES_EDIT_H

#include "core/values/change.h"
#include "core/values/print.h"

#include <fascia/internal/input_state.h>

/* NULL if the panel has no digits. */
FASCIA_INLINE fascia_typing_state_t *fascia_typing_state(fascia_ui_t *ui) {
    const uint16_t offset = fascia_root_typing_offset(fascia_root(ui));
    return offset != 0 ? fascia_ui_state(ui, offset) : NULL;
}

FASCIA_PRIVATE void fascia_edit_begin(fascia_ui_t *ui, fascia_value_ref_t value);

/* Passes an event to the edit, which must be under way. */
FASCIA_PRIVATE void fascia_edit_handle(fascia_ui_t *ui, fascia_event_t event);

/* Sets FASCIA_EFFECT_REFUSED, which an edit clears when it is confirmed and accepted. */
FASCIA_INLINE void fascia_edit_await_confirmation(fascia_ui_t *ui) {
    if (fascia_root_follows_edits(fascia_root(ui))) {
        ui->effects |= FASCIA_EFFECT_REFUSED;
    }
}

FASCIA_INLINE bool fascia_edit_is_confirmed_by(fascia_ui_t *ui, fascia_event_t event) {
    fascia_edit_await_confirmation(ui);
    fascia_edit_handle(ui, event);
    return (ui->effects & FASCIA_EFFECT_REFUSED) == 0;
}

/* The application may hear of it, and change the page. */
FASCIA_PRIVATE void fascia_edit_cancel(fascia_ui_t *ui);

/* An index's `before_move`: or else the draft of one element would be confirmed into another. */
FASCIA_PRIVATE fascia_value_hook_t fascia_edit_cancel_element;

FASCIA_INLINE bool fascia_value_is_live(fascia_value_ref_t value) {
    return fascia_rules_original_offset(fascia_value_rules(value)) != 0;
}

/* Of a live value: the setting that cancelling restores, stored as the value's own is. */
FASCIA_INLINE uint8_t *fascia_edit_original(fascia_ui_t *ui, fascia_value_ref_t value) {
    return fascia_ui_state(ui, fascia_rules_original_offset(fascia_value_rules(value)));
}

/* +1 down a list, -1 up it, 0 for any other event. */
FASCIA_PRIVATE int8_t fascia_event_along(fascia_event_t event);

/* +1 to raise a value, -1 to lower it, 0 for any other event. */
FASCIA_PRIVATE int8_t fascia_event_raise(fascia_event_t event);

FASCIA_INLINE bool fascia_event_leaves(fascia_event_t event) {
    return event == FASCIA_EVENT_BACK || event == FASCIA_EVENT_LEFT;
}

#endif
