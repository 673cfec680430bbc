/* A quadrature knob with a push switch. Turning is ignored while the switch is in use, so the two
 * share one timer. */
#include "core/input/knob.h"

#define LONGEST_RUN 63U

enum { RESTING, TURNING, RELEASED, PRESSED, HELD };

enum {
    STILL = FASCIA_TICKS(150),   /* a spin is over */
    RECOVERY = FASCIA_TICKS(80), /* the finger has left the knob */
    BRISK = FASCIA_TICKS(50),    /* between detents */
    FAST = FASCIA_TICKS(25),
    RUN_PER_SPEED = 4,
    HELD_SHIFT = 7, /* while it is pressed, `run` counts 2^7 ticks */
    CYCLE = 4,
};

static uint8_t position_of(uint8_t pins) {
    const bool a = (pins & FASCIA_PIN_A) != 0;
    const bool b = (pins & FASCIA_PIN_B) != 0;
    return (uint8_t)((b ? 2 : 0) | (a != b));
}

void fascia_knob_start(fascia_ui_t *ui, uint8_t pins) {
    fascia_knob_state_t *state = fascia_input_state(ui);
    state->position = position_of(pins) & 3U;
    if (fascia_knob_transitions(fascia_input(ui)) == 2 && state->position % 2 != 0) {
        state->travel = 1; /* such a knob rests with its contacts alike */
    }
    if ((pins & FASCIA_PIN_SELECT) != 0) {
        state->closed = true;
        state->phase = HELD;
    }
}

static void lengthen_run(fascia_knob_state_t *state, uint16_t more) {
    const uint16_t sum = (uint16_t)(state->run + more);
    const uint8_t run = (uint8_t)(sum < LONGEST_RUN ? sum : LONGEST_RUN);
    state->run = run & LONGEST_RUN;
}

/* How long after state->since the phase ends. */
static uint16_t phase_ticks(fascia_input_ref_t input, const fascia_knob_state_t *state) {
    if (state->closed != (state->phase >= PRESSED)) {
        return fascia_input_debounce(input);
    }
    const uint16_t held = (uint16_t)(state->run << HELD_SHIFT);
    switch (state->phase) {
    case TURNING:
        return STILL;
    case RELEASED:
        return RECOVERY;
    case PRESSED:
        return held < fascia_input_hold(input) ? (uint16_t)(fascia_input_hold(input) - held) : 0;
    default:
        return FASCIA_NEVER_TICKS;
    }
}

static void end_phase(fascia_ui_t *ui, fascia_knob_state_t *state) {
    if (state->phase == PRESSED) {
        (void)fascia_ui_post(ui, state->closed ? FASCIA_EVENT_BACK : FASCIA_EVENT_SELECT);
    }
    if (state->phase >= PRESSED) {
        state->phase = state->closed ? HELD : RELEASED;
    } else {
        state->phase = state->closed ? PRESSED : RESTING;
    }
    state->run = 0;
}

static void report_detent(fascia_ui_t *ui, fascia_knob_state_t *state, bool clockwise,
                          uint16_t now) {
    const uint16_t gap = (uint16_t)(now - state->since);
    if (state->phase != TURNING || clockwise != state->clockwise) {
        state->run = 0;
    } else if (gap < BRISK) {
        lengthen_run(state, gap < FAST ? 2 : 1);
    } else {
        state->run = state->run / 2U & LONGEST_RUN;
    }
    state->phase = TURNING;
    state->clockwise = clockwise;
    state->since = now;
    const bool reverse = fascia_knob_reverse(fascia_input(ui));
    fascia_input_emit(ui, clockwise != reverse ? FASCIA_EVENT_CW : FASCIA_EVENT_CCW,
                      (uint8_t)(state->run / RUN_PER_SPEED));
}

static int8_t travel_of(const fascia_knob_state_t *state) {
    return (int8_t)((state->travel ^ 4) - 4);
}

/* When both contacts have changed, a spin carries on; anything else is taken for noise. */
static int8_t movement(const fascia_knob_state_t *state, uint8_t position, uint8_t transitions) {
    const uint8_t ahead = (uint8_t)(position - state->position) % CYCLE;
    if (ahead != 2) {
        return (int8_t)(ahead == 3 ? -1 : ahead);
    }
    if (state->phase == TURNING && state->run > 0) {
        return state->clockwise ? 2 : -2;
    }
    if (transitions != CYCLE) {
        return 0;
    }
    return travel_of(state) > 0 ? -2 : 2;
}

/* Bounce is a step back and forth, which never adds up to a detent of 2 or 4 transitions. With 1,
 * a step back has to outlast the debounce time: returns the ticks that it has still to wait. */
static uint16_t follow_turn(fascia_ui_t *ui, fascia_knob_state_t *state, uint8_t position,
                            uint16_t now) {
    const fascia_input_ref_t knob = fascia_input(ui);
    const int8_t detent = (int8_t)fascia_knob_transitions(knob);
    /* Three of four, because many knobs rest on the very edge of a transition. */
    const int8_t enough = (int8_t)(detent == CYCLE ? 3 : detent);
    int8_t travel =
        (int8_t)(travel_of(state) + movement(state, position, fascia_knob_transitions(knob)));
    uint16_t due = FASCIA_NEVER_TICKS;
    while (travel >= enough || travel <= -enough) {
        const bool clockwise = travel > 0;
        const uint16_t gap = (uint16_t)(now - state->since);
        if (detent == 1 && state->phase == TURNING && travel == (state->clockwise ? -1 : 1) &&
            gap < fascia_input_debounce(knob)) {
            due = (uint16_t)(fascia_input_debounce(knob) - gap);
            break;
        }
        travel = (int8_t)(clockwise ? travel - detent : travel + detent);
        if (state->phase <= TURNING && !state->closed) {
            report_detent(ui, state, clockwise, now);
        }
    }
    state->position = position & 3U;
    state->travel = (uint8_t)travel & 7U;
    return due;
}

uint16_t fascia_knob_decode(fascia_ui_t *ui, uint8_t pins, uint16_t now) {
    fascia_knob_state_t *state = fascia_input_state(ui);
    if (fascia_knob_transitions(fascia_input(ui)) == 1) { /* a step back may be waiting */
        (void)follow_turn(ui, state, (uint8_t)state->position, now);
    }
    const uint16_t elapsed = (uint16_t)(now - state->since);
    for (uint16_t lasts; (lasts = phase_ticks(fascia_input(ui), state)) != FASCIA_NEVER_TICKS &&
                         elapsed >= lasts;) {
        end_phase(ui, state);
    }
    const bool closed = (pins & FASCIA_PIN_SELECT) != 0;
    if (closed != state->closed) {
        if (state->phase == PRESSED) { /* so that a scratchy contact still comes to a hold */
            const uint16_t carried = state->since % (1U << HELD_SHIFT);
            lengthen_run(state, (uint16_t)(elapsed + carried) >> HELD_SHIFT);
        }
        state->closed = closed;
        state->since = now;
    }
    const uint16_t due = follow_turn(ui, state, position_of(pins), now);
    const uint16_t lasts = phase_ticks(fascia_input(ui), state);
    if (due != FASCIA_NEVER_TICKS || lasts == FASCIA_NEVER_TICKS) {
        return due;
    }
    return (uint16_t)(lasts - (uint16_t)(now - state->since));
}
