/* Taps, holds and repeats of two or more keys. The gesture is the place, from 1, of the key that
 * is being timed: the last one pressed. */
#include <fascia/internal/input.h>

typedef const FASCIA_FLASH fascia_keys_t *keys_ref_t;
typedef const FASCIA_FLASH fascia_key_role_t *key_ref_t;

enum { SLOW_REPEATS = 8, REPEATS_PER_SPEED = 16 };

const FASCIA_FLASH fascia_key_role_t fascia_two_buttons[] = {
    {FASCIA_PIN_NEXT, FASCIA_EVENT_CW, FASCIA_EVENT_CW},
    {FASCIA_PIN_SELECT, FASCIA_EVENT_SELECT, FASCIA_EVENT_BACK},
    {0, FASCIA_EVENT_NONE, FASCIA_EVENT_NONE},
};

const FASCIA_FLASH fascia_key_role_t fascia_three_buttons[] = {
    {FASCIA_PIN_UP, FASCIA_EVENT_UP, FASCIA_EVENT_UP},
    {FASCIA_PIN_DOWN, FASCIA_EVENT_DOWN, FASCIA_EVENT_DOWN},
    {FASCIA_PIN_SELECT, FASCIA_EVENT_SELECT, FASCIA_EVENT_BACK},
    {0, FASCIA_EVENT_NONE, FASCIA_EVENT_NONE},
};

const FASCIA_FLASH fascia_key_role_t fascia_five_buttons[] = {
    {FASCIA_PIN_UP, FASCIA_EVENT_UP, FASCIA_EVENT_UP},
    {FASCIA_PIN_DOWN, FASCIA_EVENT_DOWN, FASCIA_EVENT_DOWN},
    {FASCIA_PIN_LEFT, FASCIA_EVENT_LEFT, FASCIA_EVENT_NONE},
    {FASCIA_PIN_RIGHT, FASCIA_EVENT_RIGHT, FASCIA_EVENT_NONE},
    {FASCIA_PIN_SELECT, FASCIA_EVENT_SELECT, FASCIA_EVENT_NONE},
    {FASCIA_PIN_BACK, FASCIA_EVENT_BACK, FASCIA_EVENT_NONE},
    {0, FASCIA_EVENT_NONE, FASCIA_EVENT_NONE},
};

static keys_ref_t table_of(const fascia_keys_state_t *state) {
    return (keys_ref_t)state->feed.input;
}

static key_ref_t timed_key(const fascia_keys_state_t *state) {
    return &table_of(state)->keys[state->gesture - 1];
}

static uint16_t duration(const fascia_keys_state_t *state) {
    const keys_ref_t table = table_of(state);
    if (state->repeats == 0) {
        return table->input.hold;
    }
    const bool quick = table->input.accelerates && state->repeats >= SLOW_REPEATS;
    return quick ? table->repeat / 2 : table->repeat;
}

static void hold(fascia_ui_t *ui, fascia_keys_state_t *state, uint16_t now) {
    const key_ref_t key = timed_key(state);
    fascia_input_post(ui, &state->feed, key->hold, state->repeats / REPEATS_PER_SPEED);
    if (key->hold != key->tap) {
        state->gesture = 0;
    }
    if (state->repeats < UINT8_MAX) {
        state->repeats++;
    }
    state->since = now;
}

/* A key whose hold means something else has kept its tap back until now. */
static void stop_timing(fascia_ui_t *ui, fascia_keys_state_t *state) {
    if (state->gesture != 0 && timed_key(state)->hold != timed_key(state)->tap) {
        (void)fascia_ui_post(ui, timed_key(state)->tap);
    }
    state->gesture = 0;
}

static void press(fascia_ui_t *ui, fascia_keys_state_t *state, uint8_t place, uint16_t now) {
    const key_ref_t key = &table_of(state)->keys[place];
    stop_timing(ui, state);
    if (key->hold == FASCIA_EVENT_NONE || key->hold == key->tap) {
        (void)fascia_ui_post(ui, key->tap);
    }
    if (key->hold != FASCIA_EVENT_NONE) {
        state->gesture = (uint8_t)(place + 1);
        state->repeats = 0;
        state->since = now;
    }
}

uint16_t fascia_buttons_gesture(fascia_ui_t *ui, fascia_feed_t *feed, uint8_t pins, uint16_t now) {
    fascia_keys_state_t *state = (fascia_keys_state_t *)feed;
    if (state->gesture != 0 && (uint16_t)(now - state->since) >= duration(state)) {
        hold(ui, state, now);
    }
    if (state->gesture != 0 && (pins & timed_key(state)->pin) == 0) {
        stop_timing(ui, state);
    }
    const key_ref_t keys = table_of(state)->keys;
    const uint8_t pressed = pins & (uint8_t)~state->steady;
    for (uint8_t place = 0; keys[place].pin != 0; place++) {
        if ((pressed & keys[place].pin) != 0) {
            press(ui, state, place, now);
        }
    }
    if (state->gesture == 0) {
        return FASCIA_NEVER_TICKS;
    }
    return (uint16_t)(duration(state) - (uint16_t)(now - state->since));
}
