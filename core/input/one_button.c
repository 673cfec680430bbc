/* One key: a click is `cw`, a hold is `select`, and a double click is `back`. */
#include "core/input/buttons.h"

/* Each edge moves on by one. */
enum { NOTHING, FIRST_PRESS, CLICKED, SECOND_PRESS, DOUBLE_CLICKED };

static uint16_t gesture_ticks(fascia_input_ref_t input, const fascia_keys_state_t *state) {
    return state->gesture == CLICKED ? fascia_buttons_double_click(input)
                                     : fascia_input_hold(input);
}

uint16_t fascia_one_button_decode(fascia_ui_t *ui, uint8_t pins, uint16_t now) {
    fascia_keys_state_t *state = fascia_input_state(ui);
    if (state->gesture != NOTHING &&
        (uint16_t)(now - state->since) >= gesture_ticks(fascia_input(ui), state)) {
        if (state->gesture != FIRST_PRESS) {
            (void)fascia_ui_post(ui, FASCIA_EVENT_CW);
        }
        if (state->gesture != CLICKED) {
            (void)fascia_ui_post(ui, FASCIA_EVENT_SELECT);
        }
        state->gesture = NOTHING;
    }
    if (pins != state->steady && (pins != 0 || state->gesture != NOTHING)) {
        state->since = now;
        if (++state->gesture == DOUBLE_CLICKED) {
            (void)fascia_ui_post(ui, FASCIA_EVENT_BACK);
            state->gesture = NOTHING;
        }
    }
    if (state->gesture == NOTHING) {
        return FASCIA_NEVER_TICKS;
    }
    return (uint16_t)(gesture_ticks(fascia_input(ui), state) - (uint16_t)(now - state->since));
}
