/* One key: a click is `cw`, a hold is `select`, and a double click is `back`. */
#include "core/input/buttons.h"

/* Each edge moves on by one. */
enum { NOTHING, FIRST_PRESS, CLICKED, SECOND_PRESS, DOUBLE_CLICKED };

static uint16_t gesture_ticks(fascia_input_ref_t input, const fascia_keys_state_t *state) {
    const uint16_t gap = fascia_buttons_double_click(input);
    return gap != 0 && state->gesture == CLICKED ? gap : fascia_input_hold(input);
}

uint16_t fascia_one_button_decode(fascia_ui_t *ui, uint8_t pins, uint16_t now) {
    fascia_keys_state_t *state = fascia_input_state(ui);
    const bool doubles = fascia_buttons_double_click(fascia_input(ui)) != 0;
    if (state->gesture != NOTHING &&
        (uint16_t)(now - state->since) >= gesture_ticks(fascia_input(ui), state)) {
        if (doubles && state->gesture != FIRST_PRESS) {
            (void)fascia_ui_post(ui, FASCIA_EVENT_CW);
        }
        if (!doubles || state->gesture != CLICKED) {
            (void)fascia_ui_post(ui, FASCIA_EVENT_SELECT);
        }
        state->gesture = NOTHING;
    }
    if (pins != state->steady && (pins != 0 || state->gesture != NOTHING)) {
        state->since = now;
        if (++state->gesture == (doubles ? DOUBLE_CLICKED : CLICKED)) {
            (void)fascia_ui_post(ui, doubles ? FASCIA_EVENT_BACK : FASCIA_EVENT_CW);
            state->gesture = NOTHING;
        }
    }
    if (state->gesture == NOTHING) {
        return FASCIA_NEVER_TICKS;
    }
    return (uint16_t)(gesture_ticks(fascia_input(ui), state) - (uint16_t)(now - state->since));
}
