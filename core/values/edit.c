#include "core/values/edit.h"

void fascia_edit_begin(fascia_ui_t *ui, fascia_value_ref_t value) {
    if (fascia_typing_state(ui) != NULL) {
        fascia_typing_state(ui)->under_way = false;
    }
    ui->editing = value;
    ui->draft = fascia_value_get(ui, value);
    if (fascia_value_is_live(value)) {
        (void)fascia_value_write(value, fascia_edit_original(ui, value), ui->draft);
        fascia_followers_track(ui, value, FASCIA_LIVE_START);
    }
    if (fascia_value_is_unset(value, ui->draft)) {
        ui->draft = fascia_value_limit(ui, value, 0);
    }
    fascia_edit_handle(ui, FASCIA_EVENT_NONE);
}

void fascia_edit_cancel(fascia_ui_t *ui) {
    const fascia_value_ref_t value = ui->editing;
    ui->editing = 0;
    if (value != 0 && fascia_value_is_live(value)) {
        const fascia_number_t original = fascia_value_read(value, fascia_edit_original(ui, value));
        if (ui->draft != original) {
            (void)fascia_value_change(ui, value, original, FASCIA_CHANGE_LIVE_CANCEL);
        }
        fascia_followers_track(ui, value, FASCIA_LIVE_CANCEL);
    }
}

void fascia_edit_cancel_element(fascia_ui_t *ui, fascia_value_ref_t index) {
    if (ui->editing != 0 && fascia_value_index(ui->editing) == index) {
        fascia_edit_cancel(ui);
    }
}

void fascia_edit_handle(fascia_ui_t *ui, fascia_event_t event) {
    const fascia_value_ref_t value = ui->editing;
    FASCIA_ASSERT(value != 0);
    const fascia_number_t before = ui->draft;
    const fascia_outcome_t outcome = FASCIA_CALL(value_editor, value, ui, value, event);
    const fascia_number_t after = ui->draft;
    const bool live = fascia_value_is_live(value);
    if (outcome == FASCIA_EDIT_CANCELLED) {
        fascia_edit_cancel(ui);
    } else if (outcome == FASCIA_EDIT_CONFIRMED) {
        ui->editing = 0;
        bool accepted = true;
        if (!live || fascia_value_limit(ui, value, after) != fascia_value_get(ui, value)) {
            accepted = fascia_value_change(ui, value, after, FASCIA_CHANGE_FINAL);
        }
        if (fascia_root_follows_edits(fascia_root(ui)) && accepted) {
            fascia_ui_clear_effects(ui, FASCIA_EFFECT_REFUSED);
        }
    } else if (live && after != before) {
        ui->draft = before; /* in case the callback cancels the edit */
        if (fascia_value_change(ui, value, after, FASCIA_CHANGE_LIVE_STEP)) {
            ui->draft = after;
        }
    }
}

int8_t fascia_event_along(fascia_event_t event) {
    if (event == FASCIA_EVENT_CW || event == FASCIA_EVENT_DOWN) {
        return 1;
    }
    return (int8_t)(event == FASCIA_EVENT_CCW || event == FASCIA_EVENT_UP ? -1 : 0);
}

int8_t fascia_event_raise(fascia_event_t event) {
    if (event == FASCIA_EVENT_CW || event == FASCIA_EVENT_UP) {
        return 1;
    }
    return (int8_t)(event == FASCIA_EVENT_CCW || event == FASCIA_EVENT_DOWN ? -1 : 0);
}
