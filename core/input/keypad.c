/* The rows are read at different times. So the matrix counts only as a whole, once it has been
 * still for the debounce time and for a whole pass. */
#include "core/input/keypad.h"

FASCIA_INLINE fascia_keypad_ref_t keypad_of(fascia_ui_t *ui) {
    return fascia_input_keypad(fascia_input(ui));
}

FASCIA_INLINE fascia_keypad_state_t *keypad_state(fascia_ui_t *ui) {
    return fascia_ui_state(ui, fascia_keypad_state_offset(keypad_of(ui)));
}

FASCIA_INLINE volatile uint8_t *rows_as_read(fascia_ui_t *ui) {
    return fascia_keypad_steady(ui) + fascia_keypad_rows(keypad_of(ui));
}

void fascia_keypad_feed(fascia_ui_t *ui, uint8_t pins) {
    fascia_keypad_state_t *state = keypad_state(ui);
    state->wired_pins = pins;
    fascia_input_feed(ui, pins | state->pins);
}

/* Keys on three corners of a rectangle also close the fourth, and any of the four may be that. */
static bool may_hold_a_ghost(const volatile uint8_t *read, uint8_t rows) {
    for (uint8_t row = 1; row < rows; row++) {
        for (uint8_t other = 0; other < row; other++) {
            const uint8_t shared = read[row] & read[other];
            if ((shared & (shared - 1)) != 0) {
                return true;
            }
        }
    }
    return false;
}

static void report_key(fascia_ui_t *ui, fascia_keypad_key_ref_t key, bool closed) {
    fascia_keypad_state_t *state = keypad_state(ui);
    const uint8_t pin = fascia_keypad_key_pin(key);
    state->pins = (uint8_t)(closed ? state->pins | pin : state->pins & ~pin);
    if (closed && fascia_keypad_key_event(key) != FASCIA_EVENT_NONE) {
        (void)fascia_input_post(ui, (fascia_event_t)fascia_keypad_key_event(key));
    }
}

/* What is down at power-on is no press. */
static void accept_matrix(fascia_ui_t *ui, fascia_keypad_state_t *state) {
    const fascia_keypad_ref_t keypad = keypad_of(ui);
    const uint8_t rows = fascia_keypad_rows(keypad);
    volatile uint8_t *steady = fascia_keypad_steady(ui);
    const volatile uint8_t *read = rows_as_read(ui);
    const bool only_releases = state->started && may_hold_a_ghost(read, rows);
    fascia_keypad_key_ref_t key = fascia_keypad_keys(keypad);
    for (uint8_t row = 0; row < rows; row++) {
        const uint8_t before = steady[row];
        uint8_t closed = only_releases ? read[row] & before : read[row];
        uint8_t changed = state->started ? before ^ closed : 0;
        fascia_shared_release(&steady[row], closed);
        for (uint8_t left = fascia_keypad_columns(keypad); left > 0; left--, key++) {
            if ((changed & 1) != 0) {
                report_key(ui, key, (closed & 1) != 0);
            }
            changed >>= 1;
            closed >>= 1;
        }
    }
    state->started = true;
    state->unsettled = false;
    fascia_keypad_feed(ui, state->wired_pins);
}

uint8_t fascia_keypad_scan(fascia_ui_t *ui, uint8_t columns) {
    const fascia_keypad_ref_t keypad = keypad_of(ui);
    fascia_keypad_state_t *state = keypad_state(ui);
    const uint16_t now = (uint16_t)(fascia_now_us(&ui->display) >> FASCIA_TICK_SHIFT);
    columns &= (uint8_t)((1U << fascia_keypad_columns(keypad)) - 1);
    if (state->row == 0 || rows_as_read(ui)[state->row - 1] != columns) {
        if (state->row != 0) {
            rows_as_read(ui)[state->row - 1] = columns;
        }
        state->edge = now;
        state->unsettled = true;
        state->still_rows = 0;
    } else if (state->still_rows < fascia_keypad_rows(keypad)) {
        state->still_rows++;
    } else if (state->unsettled &&
               (uint16_t)(now - state->edge) >= fascia_input_debounce(fascia_input(ui))) {
        accept_matrix(ui, state);
    }
    const uint8_t next = state->row < fascia_keypad_rows(keypad) ? state->row : 0;
    state->row = (uint8_t)(next + 1);
    return next;
}
