/* One key: a click is `cw`, a hold is `select`, and a double click is `back`. */
#include <fascia/internal/input.h>

/* Each edge moves on by one. */
enum { NOTHING, FIRST_PRESS, CLICKED, SECOND_PRESS, DOUBLE_CLICKED };

static uint16_t duration(const fascia_keys_state_t *state) {
    const FASCIA_FLASH fascia_keys_t *table = (const FASCIA_FLASH fascia_keys_t *)state->feed.input;
    return state->gesture == CLICKED ? table->double_click : table->input.hold;
}

uint16_t fascia_one_button_gesture(fascia_ui_t *ui, fascia_feed_t *feed, uint8_t pins,
                                   uint16_t now) {
    fascia_keys_state_t *state = (fascia_keys_state_t *)feed;
    if (state->gesture != NOTHING && (uint16_t)(now - state->since) >= duration(state)) {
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
    return (uint16_t)(duration(state) - (uint16_t)(now - state->since));
}
