/* Taps, holds and repeats of two or more keys. The gesture is the place, from 1, of the key that
 * is being timed: the last one pressed. */
#include "core/input/buttons.h"

enum { SLOW_REPEATS = 8, REPEATS_PER_SPEED = 16 };

FASCIA_INLINE fascia_button_role_ref_t role_at(fascia_ui_t *ui, uint8_t place) {
    return (fascia_button_role_ref_t)(fascia_buttons_roles(fascia_input(ui)) + (place - 1));
}

static uint16_t ticks_to_hold(fascia_input_ref_t input, const fascia_keys_state_t *state) {
    if (state->repeats == 0) {
        return fascia_input_hold(input);
    }
    const bool quick = fascia_input_accelerates(input) && state->repeats >= SLOW_REPEATS;
    return quick ? fascia_buttons_repeat(input) / 2 : fascia_buttons_repeat(input);
}

static void hold_button(fascia_ui_t *ui, fascia_keys_state_t *state, uint16_t now) {
    const fascia_button_role_ref_t role = role_at(ui, state->gesture);
    const uint8_t hold = fascia_button_role_hold(role);
    if (hold != fascia_button_role_tap(role)) {
        state->gesture = 0;
    }
    fascia_input_emit(ui, (fascia_event_t)hold, state->repeats / REPEATS_PER_SPEED);
    if (state->repeats < UINT8_MAX) {
        state->repeats++;
    }
    state->since = now;
}

/* A key whose hold means something else has kept its tap back until now. */
static void stop_timing(fascia_ui_t *ui, fascia_keys_state_t *state) {
    if (state->gesture != 0) {
        const fascia_button_role_ref_t role = role_at(ui, state->gesture);
        const uint8_t tap = fascia_button_role_tap(role);
        state->gesture = 0;
        if (fascia_button_role_hold(role) != tap) {
            (void)fascia_ui_post(ui, tap);
        }
    }
}

static void press_button(fascia_ui_t *ui, fascia_keys_state_t *state, uint8_t place, uint16_t now) {
    stop_timing(ui, state);
    const uint8_t tap = fascia_button_role_tap(role_at(ui, place));
    const uint8_t hold = fascia_button_role_hold(role_at(ui, place));
    if (hold != FASCIA_EVENT_NONE) {
        state->gesture = place;
        state->repeats = 0;
        state->since = now;
    }
    if (hold == FASCIA_EVENT_NONE || hold == tap) {
        (void)fascia_ui_post(ui, tap);
    }
}

uint16_t fascia_buttons_decode(fascia_ui_t *ui, uint8_t pins, uint16_t now) {
    fascia_keys_state_t *state = fascia_input_state(ui);
    const fascia_input_ref_t input = fascia_input(ui);
    if (state->gesture != 0 && (uint16_t)(now - state->since) >= ticks_to_hold(input, state)) {
        hold_button(ui, state, now);
    }
    if (state->gesture != 0 && (pins & fascia_button_role_pin(role_at(ui, state->gesture))) == 0) {
        stop_timing(ui, state);
    }
    const uint8_t pressed = pins & (uint8_t)~state->steady;
    for (uint8_t place = 1; place <= fascia_buttons_count(input); place++) {
        if ((pressed & fascia_button_role_pin(role_at(ui, place))) != 0) {
            press_button(ui, state, place, now);
        }
    }
    if (state->gesture == 0) {
        return FASCIA_NEVER_TICKS;
    }
    return (uint16_t)(ticks_to_hold(input, state) - (uint16_t)(now - state->since));
}
