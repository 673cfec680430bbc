/* The decoders may run in an interrupt, and know no pages or conditions. So they report a press at
 * once, and it is kept back here if its contact is still closed and a hold applies. */
#include "widgets/services/keys.h"

#include "widgets/pages/pin.h"

#include "widgets/services/alert.h"

enum { WATCH_MS = 4 }; /* between looks at a held contact */

FASCIA_INLINE bool is_further_key(fascia_ui_t *ui, fascia_event_t event) {
    return fascia_has_further_keys(ui) && event > FASCIA_EVENT_BACK;
}

bool fascia_event_filter_handle(fascia_ui_t *ui, fascia_service_ref_t service,
                                fascia_event_t event) {
    if (fascia_event_filter_callback(service) != 0 &&
        !FASCIA_CALL(event_filter_callback, service, ui, event)) {
        return true;
    }
    return is_further_key(ui, event) && fascia_alert_shown(ui) != 0;
}

static fascia_prompt_ref_t shown_prompt(fascia_ui_t *ui, fascia_service_ref_t keys) {
    fascia_prompt_ref_t prompt = fascia_keys_prompts(keys);
    for (uint16_t left = fascia_keys_prompt_count(keys); left > 0; left--, prompt++) {
        if (fascia_prompt_page(prompt) == ui->nav.page) {
            return prompt;
        }
    }
    return 0;
}

/* An edit and a PIN keep every key but the named ones. */
static bool is_for_entry(fascia_ui_t *ui, fascia_service_ref_t keys, fascia_event_t event) {
    const fascia_prompt_ref_t prompt = shown_prompt(ui, keys);
    return event < FASCIA_FIRST_NAMED_EVENT &&
           (ui->editing != 0 || (prompt != 0 && fascia_prompt_is_pin(prompt)));
}

static bool is_closed(fascia_ui_t *ui, fascia_binding_ref_t hold) {
    const uint8_t row = fascia_binding_row(hold);
    const fascia_feed_t *feed = fascia_input_state(ui);
    const volatile uint8_t *contacts = row != 0 ? &fascia_keypad_steady(ui)[row - 1] : &feed->pins;
    return (fascia_shared_acquire(contacts) & fascia_binding_contact(hold)) != 0;
}

/* One question is never asked over another. */
static bool binding_applies(fascia_ui_t *ui, fascia_service_ref_t keys,
                            fascia_binding_ref_t binding, fascia_event_t event) {
    const fascia_page_ref_t page = fascia_binding_page(binding);
    const bool is_here = page != 0
                             ? page == ui->nav.page
                             : fascia_page_find_modal(ui) == 0 &&
                                   !(fascia_binding_asks(binding) && shown_prompt(ui, keys) != 0);
    return is_here && fascia_key_applies(ui, fascia_binding_key(binding), event);
}

/* The place of the first that applies, from 1; or 0. */
static uint16_t find_binding(fascia_ui_t *ui, fascia_service_ref_t keys, fascia_event_t event,
                             bool held) {
    fascia_binding_ref_t binding = fascia_keys_bindings(keys);
    for (uint16_t place = 1; place <= fascia_keys_count(keys); place++, binding++) {
        if ((fascia_binding_contact(binding) != 0 ? held && is_closed(ui, binding) : !held) &&
            binding_applies(ui, keys, binding, event)) {
            return place;
        }
    }
    return 0;
}

FASCIA_INLINE fascia_binding_ref_t binding_at(fascia_service_ref_t keys, uint16_t place) {
    return (fascia_binding_ref_t)(fascia_keys_bindings(keys) + (place - 1));
}

FASCIA_INLINE fascia_event_t event_of_binding(fascia_binding_ref_t binding) {
    return (fascia_event_t)fascia_key_event(fascia_binding_key(binding));
}

void fascia_run_end_live_edit(fascia_ui_t *ui, fascia_command_ref_t command) {
    const fascia_value_ref_t value = (fascia_value_ref_t)fascia_command_target(command);
    if (ui->editing != 0 &&
        fascia_value_locate(ui, ui->editing) == fascia_value_locate(ui, value)) {
        ui->editing = 0; /* each of its steps has been applied */
    }
}

static void run_binding(fascia_ui_t *ui, fascia_binding_ref_t binding) {
    fascia_command_run(ui, fascia_key_command(fascia_binding_key(binding)));
}

static void deliver_press(fascia_ui_t *ui, fascia_service_ref_t keys, fascia_event_t event) {
    const fascia_typing_ref_t typing = fascia_keys_typing(keys);
    if (!is_for_entry(ui, keys, event)) {
        const uint16_t place = find_binding(ui, keys, event, false);
        if (place != 0) {
            run_binding(ui, binding_at(keys, place));
            return;
        }
    } else if (typing != 0) {
        event = ui->editing != 0 ? fascia_type_into_edit(ui, typing, event)
                                 : fascia_type_into_pin(ui, event);
    }
    if (event != FASCIA_EVENT_NONE && !is_further_key(ui, event)) {
        const fascia_page_ref_t page = ui->nav.page;
        FASCIA_CALL(page_handler, page, ui, page, event);
    }
}

FASCIA_INLINE fascia_hold_state_t *hold_state(fascia_ui_t *ui, fascia_service_ref_t keys) {
    return fascia_ui_state(ui, fascia_keys_hold_offset(keys));
}

FASCIA_INLINE fascia_page_ref_t *page_of_hold(fascia_ui_t *ui, fascia_service_ref_t keys) {
    return fascia_ui_state(ui, fascia_keys_page_offset(keys));
}

/* True once at most, and only if the user still sees the page on which the key went down. */
static bool take_hold(fascia_ui_t *ui, fascia_service_ref_t keys) {
    const bool stands = *page_of_hold(ui, keys) == ui->nav.page && fascia_alert_shown(ui) == 0;
    *page_of_hold(ui, keys) = 0;
    if (stands) {
        fascia_clock_restart_page(ui);
        fascia_ui_wake(ui);
    }
    return stands;
}

static void end_hold(fascia_ui_t *ui, fascia_service_ref_t keys, fascia_binding_ref_t hold) {
    hold_state(ui, keys)->place = 0;
    if (take_hold(ui, keys)) {
        deliver_press(ui, keys, event_of_binding(hold));
    }
}

/* Returns whether the event begins a hold, or repeats within one. */
static bool is_kept_back(fascia_ui_t *ui, fascia_service_ref_t keys, fascia_event_t event) {
    fascia_hold_state_t *state = hold_state(ui, keys);
    if (state->place != 0) {
        const fascia_binding_ref_t hold = binding_at(keys, state->place);
        if (event == event_of_binding(hold) && is_closed(ui, hold)) {
            return true;
        }
        end_hold(ui, keys, hold);
    }
    state->place = is_for_entry(ui, keys, event) ? 0 : find_binding(ui, keys, event, true);
    if (state->place != 0) {
        *page_of_hold(ui, keys) = ui->nav.page;
        fascia_stamp(ui, &state->began_ms);
        fascia_stamp(ui, &state->closed_ms);
    }
    return state->place != 0;
}

bool fascia_keys_handle(fascia_ui_t *ui, fascia_service_ref_t service, fascia_event_t event) {
    if (fascia_keys_hold_offset(service) == 0 || !is_kept_back(ui, service, event)) {
        deliver_press(ui, service, event);
    }
    return true;
}

void fascia_keys_tick(fascia_ui_t *ui, fascia_service_ref_t service) {
    fascia_hold_state_t *state = hold_state(ui, service);
    if (state->place == 0) {
        return;
    }
    fascia_poll_in(ui, WATCH_MS);
    const fascia_binding_ref_t hold = binding_at(service, state->place);
    if (is_closed(ui, hold)) {
        fascia_stamp(ui, &state->closed_ms);
    }
    if (ui->turn == FASCIA_TURN_DRAWING) { /* a frame must be of one page */
        return;
    }
    if (state->closed_ms - state->began_ms >= fascia_binding_hold_ms(hold) &&
        take_hold(ui, service) && binding_applies(ui, service, hold, event_of_binding(hold))) {
        run_binding(ui, hold);
    }
    if (fascia_ms_since(ui, &state->closed_ms) > fascia_keys_debounce_ms(service)) {
        end_hold(ui, service, hold);
    }
}
