/* More digits only make a setting larger. So a draft stops at the highest setting at once, but may
 * be too low, or no date, until another key ends the typing. */
#include "widgets/editors/typing.h"

static fascia_typed_value_ref_t find_typed_value(fascia_ui_t *ui, fascia_typing_ref_t typing) {
    const fascia_value_ref_t view =
        fascia_value_in_unit(ui->editing, fascia_value_unit(ui, ui->editing));
    fascia_typed_value_ref_t typed = fascia_typing_values(typing);
    for (uint16_t left = fascia_typing_count(typing); left > 0; left--, typed++) {
        if (fascia_typed_value_value(typed) == view) {
            return typed;
        }
    }
    return 0;
}

static void type_number(fascia_ui_t *ui, fascia_typing_state_t *state,
                        fascia_typed_value_ref_t typed, fascia_event_t event) {
    const int32_t min = fascia_value_min(fascia_typed_value_value(typed));
    const int32_t max = fascia_value_max(fascia_typed_value_value(typed));
    uint32_t magnitude = state->number < 0 ? 0 - (uint32_t)state->number : (uint32_t)state->number;
    state->minus = min < 0 && (max <= 0 || state->minus != (event == FASCIA_EVENT_MINUS));
    const uint32_t most = state->minus ? 0 - (uint32_t)min : (uint32_t)max;
    if (event == FASCIA_EVENT_POINT) {
        state->digits = state->digits > 0 ? state->digits : 1;
    } else if (event != FASCIA_EVENT_MINUS) {
        uint32_t unit = fascia_typed_value_one(typed);
        for (uint8_t place = state->digits; place > 0; place--) {
            unit /= 10;
        }
        if (state->digits == 0) {
            magnitude = magnitude <= most / 10 ? magnitude * 10 : most;
        } else if (unit != 0) {
            state->digits++;
        }
        magnitude += fascia_digit_of_event(event) * unit;
    }
    magnitude = magnitude < most ? magnitude : most;
    state->number = (int32_t)(state->minus ? 0 - magnitude : magnitude);
    ui->draft = fascia_unit_revert(fascia_value_unit(ui, ui->editing), ui->editing,
                                   (fascia_number_t)state->number);
    *fascia_edited_field(ui) =
        (uint8_t)(fascia_typed_value_last_field(typed) | (state->minus ? FASCIA_FIELD_MINUS : 0));
}

static uint8_t digits_of_field(fascia_field_ref_t field) {
    uint8_t digits = 1;
    for (uint16_t rest = fascia_field_high(field); rest >= 10; rest /= 10) {
        digits++;
    }
    return digits > fascia_field_digits(field) ? digits : fascia_field_digits(field);
}

/* The parts fill in the order in which they show. The point ends one that has been begun. */
static void type_part(fascia_ui_t *ui, fascia_typing_state_t *state, fascia_fields_ref_t format,
                      fascia_event_t event) {
    if (state->part == fascia_fields_count(format)) {
        return;
    }
    const fascia_field_ref_t field =
        (fascia_field_ref_t)(fascia_fields_parts(format) + state->part);
    if (event < FASCIA_EVENT_POINT) {
        const uint16_t from = fascia_fields_part(format, field, ui->draft);
        uint32_t to =
            (state->digits++ > 0 ? from * UINT32_C(10) : 0) + fascia_digit_of_event(event);
        to = to < fascia_field_high(field) ? to : fascia_field_high(field);
        const uint32_t wanted =
            fascia_fields_magnitude(format, ui->draft) + (to - from) * fascia_field_unit(field);
        const fascia_number_t max = fascia_value_max(ui->editing);
        const bool fits = fascia_fields_is_address(format) || wanted < (uint32_t)max;
        ui->draft = fits ? (fascia_number_t)wanted : max;
        state->number = ui->draft;
    }
    if (state->digits >= (event == FASCIA_EVENT_POINT ? 1 : digits_of_field(field))) {
        state->digits = 0;
        state->part++;
    }
    *fascia_edited_field(ui) =
        state->part < fascia_fields_count(format) ? state->part : (uint8_t)(state->part - 1);
}

/* A live value goes back to where the edit began, and hears nothing of half a number. False if the
 * application refuses that, or ends the edit as it is told. */
static bool begin_typing(fascia_ui_t *ui, fascia_typing_state_t *state) {
    const fascia_value_ref_t value = ui->editing;
    if (fascia_value_is_live(value)) {
        const fascia_number_t original = fascia_value_read(value, fascia_edit_original(ui, value));
        if (original != fascia_value_get(ui, value) &&
            (!fascia_value_change(ui, value, original, FASCIA_CHANGE_LIVE_STEP) ||
             ui->editing != value)) {
            return false;
        }
    }
    ui->draft = 0;
    state->number = 0;
    state->part = state->digits = 0;
    state->minus = false;
    state->under_way = true;
    return true;
}

/* A setting that had to be corrected is shown first, and needs another select. */
static fascia_event_t finish_typing(fascia_ui_t *ui, fascia_typed_value_ref_t typed,
                                    fascia_event_t event) {
    const fascia_value_ref_t value = ui->editing;
    ui->draft = fascia_value_limit(ui, value, ui->draft);
    if (event != FASCIA_EVENT_SELECT) {
        return event;
    }
    *fascia_edited_field(ui) = fascia_typed_value_last_field(typed);
    const fascia_number_t shown =
        fascia_unit_convert(fascia_value_unit(ui, value), value, ui->draft);
    return shown == fascia_typing_state(ui)->number ? event : FASCIA_EVENT_NONE;
}

fascia_event_t fascia_type_into_edit(fascia_ui_t *ui, fascia_typing_ref_t typing,
                                     fascia_event_t event) {
    fascia_typing_state_t *state = fascia_typing_state(ui);
    const fascia_typed_value_ref_t typed = find_typed_value(ui, typing);
    const bool under_way = typed != 0 && state->under_way;
    if (event <= FASCIA_EVENT_BACK) {
        state->under_way = false;
        return under_way ? finish_typing(ui, typed, event) : event;
    }
    const fascia_fields_ref_t fields = typed != 0 ? fascia_typed_value_fields(typed) : 0;
    if (typed == 0 || (event == FASCIA_EVENT_MINUS &&
                       (fields != 0 || fascia_value_min(fascia_typed_value_value(typed)) >= 0))) {
        return FASCIA_EVENT_NONE;
    }
    if (under_way || begin_typing(ui, state)) {
        if (fields != 0) {
            type_part(ui, state, fields, event);
        } else {
            type_number(ui, state, typed, event);
        }
    }
    return FASCIA_EVENT_NONE;
}
