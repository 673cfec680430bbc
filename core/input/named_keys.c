#include "core/input/named_keys.h"

void fascia_named_keys_start(fascia_ui_t *ui, uint8_t pins) {
    const fascia_named_keys_ref_t keys = fascia_input_named_keys(fascia_input(ui));
    fascia_named_keys_state_t *state = fascia_ui_state(ui, fascia_named_keys_state_offset(keys));
    const uint8_t own = pins & fascia_named_keys_pins(keys);
    state->raw = state->steady = own;
    FASCIA_CALL(named_keys_starter, keys, ui, pins ^ own);
}

static void post_named_keys(fascia_ui_t *ui, fascia_named_keys_ref_t keys, uint8_t pressed) {
    fascia_named_key_ref_t key = fascia_named_keys_list(keys);
    for (uint8_t left = fascia_named_keys_count(keys); left > 0; left--, key++) {
        if ((pressed & fascia_named_key_pin(key)) != 0) {
            (void)fascia_ui_post(
                ui, fascia_queued_event(ui, (fascia_event_t)fascia_named_key_event(key)));
        }
    }
}

uint16_t fascia_named_keys_decode(fascia_ui_t *ui, uint8_t pins, uint16_t now) {
    const fascia_named_keys_ref_t keys = fascia_input_named_keys(fascia_input(ui));
    fascia_named_keys_state_t *state = fascia_ui_state(ui, fascia_named_keys_state_offset(keys));
    const uint16_t debounce = fascia_input_debounce(fascia_input(ui));
    const uint8_t own = pins & fascia_named_keys_pins(keys);
    const uint16_t due = FASCIA_CALL(named_keys_decoder, keys, ui, pins ^ own, now);
    if (state->raw != state->steady && (uint16_t)(now - state->edge) >= debounce) {
        post_named_keys(ui, keys, state->raw & (uint8_t)~state->steady);
        state->steady = state->raw;
    }
    if (own != state->raw) {
        state->raw = own;
        state->edge = now;
    }
    const uint16_t left = (uint16_t)(debounce - (uint16_t)(now - state->edge));
    return own != state->steady && left < due ? left : due;
}
