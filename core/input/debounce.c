/* Debounces keys: they count once they have been still for the debounce time. */
#include "core/input/buttons.h"

void fascia_debounce_start(fascia_ui_t *ui, uint8_t pins) {
    fascia_keys_state_t *state = fascia_input_state(ui);
    state->raw = state->steady = pins;
}

uint16_t fascia_debounce_decode(fascia_ui_t *ui, uint8_t pins, uint16_t now) {
    fascia_keys_state_t *state = fascia_input_state(ui);
    const fascia_input_ref_t input = fascia_input(ui);
    const uint16_t debounce = fascia_input_debounce(input);
    if (state->raw != state->steady && (uint16_t)(now - state->edge) >= debounce) {
        (void)FASCIA_CALL(buttons_gesture, input, ui, state->raw, state->edge);
        state->steady = state->raw;
    }
    if (pins != state->raw) {
        state->raw = pins;
        state->edge = now;
    }
    if (pins == state->steady) {
        return FASCIA_CALL(buttons_gesture, input, ui, pins, now);
    }
    /* Gestures wait meanwhile, so that a key let go just in time does not become a hold. */
    return (uint16_t)(debounce - (uint16_t)(now - state->edge));
}
