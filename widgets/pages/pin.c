/* The page that asks for a PIN. frame->cursor is the place, and top its digit. */
#include <fascia/internal/flow.h>

typedef const FASCIA_FLASH fascia_pin_t *pin_ref_t;

enum { FREE_TRIES = 2, SHORT_DELAY_S = 2, LONG_DELAY_S = 30, MAX_DOUBLINGS = 5, MS_PER_S = 1000 };

/* Returns the seconds for which it is still locked. */
static uint16_t settle(fascia_ui_t *ui, fascia_nav_entry_t *frame) {
    fascia_pin_state_t *state = fascia_ui_state(ui, ((pin_ref_t)frame->page)->state_offset);
    if (frame->cursor == FASCIA_NOWHERE || frame->cursor == 0) {
        frame->cursor = 0;
        state->entered = 0;
    }
    const uint32_t passed_s = (fascia_clock(ui)->now_ms - state->failed_ms) / MS_PER_S;
    if (passed_s >= state->delay_s) {
        state->delay_s = 0;
        return 0;
    }
    return (uint16_t)(state->delay_s - passed_s);
}

static void judge(fascia_ui_t *ui, pin_ref_t pin, fascia_pin_state_t *state) {
    const int32_t code = pin->value != FASCIA_NULL ? fascia_value_get(ui, pin->value) : pin->code;
    if (state->entered == (uint32_t)code) {
        state->failures = 0;
        fascia_page_back(ui);
        fascia_command_run(ui, &pin->command);
        return;
    }
    fascia_stamp(ui, &state->failed_ms);
    state->delay_s = SHORT_DELAY_S;
    if (state->failures >= FREE_TRIES) {
        state->delay_s = (uint16_t)(LONG_DELAY_S << (state->failures - FREE_TRIES));
    }
    if (state->failures < FREE_TRIES + MAX_DOUBLINGS) {
        state->failures++;
    }
}

void fascia_pin_handle(fascia_ui_t *ui, fascia_nav_entry_t *frame, fascia_event_t event) {
    const pin_ref_t pin = (pin_ref_t)frame->page;
    fascia_pin_state_t *state = fascia_ui_state(ui, pin->state_offset);
    const bool locked = settle(ui, frame) > 0;
    const int8_t direction = fascia_event_raise(event);
    if (event == FASCIA_EVENT_LEFT && frame->cursor > 0) {
        frame->cursor--;
        frame->top = 0;
        state->entered /= 10;
    } else if (fascia_event_leaves(event)) {
        fascia_page_back(ui);
    } else if (!locked && direction != 0) {
        frame->top = (uint16_t)((frame->top + (direction > 0 ? 1U : 9U)) % 10U);
    } else if (!locked) {
        state->entered = state->entered * 10 + frame->top;
        frame->top = 0;
        if (++frame->cursor == pin->digits) {
            frame->cursor = 0;
            judge(ui, pin, state);
        }
    }
}

static void print_entry(fascia_pen_t *pen, const fascia_nav_entry_t *frame, uint16_t locked_s) {
    if (locked_s > 0) {
        fascia_pen_digits(pen, locked_s, 1, 0);
        fascia_pen_put(pen, 's');
        return;
    }
    for (uint8_t place = 0; place < ((pin_ref_t)frame->page)->digits; place++) {
        if (place == frame->cursor) {
            fascia_pen_put(pen, '[');
            fascia_pen_put(pen, (uint8_t)('0' + frame->top));
            fascia_pen_put(pen, ']');
        } else {
            fascia_pen_put(pen, place < frame->cursor ? '*' : '-');
        }
    }
}

void fascia_pin_draw(fascia_ui_t *ui, fascia_nav_entry_t *frame) {
    if (!fascia_piece_due(ui)) {
        return;
    }
    const pin_ref_t pin = (pin_ref_t)frame->page;
    const uint16_t locked_s = settle(ui, frame);
    const fascia_text_t heading = locked_s > 0 ? pin->wrong : pin->prompt;
    if (locked_s > 0) {
        const fascia_pin_state_t *state = fascia_ui_state(ui, pin->state_offset);
        (void)fascia_animation_tick(ui, state->failed_ms, MS_PER_S);
    }
    fascia_pen_t ruler = {.ui = ui};
    print_entry(&ruler, frame, locked_s);
    const uint8_t row = ui->display.rows / 2;
    fascia_pen_t pen;
    fascia_pen_on_row(&pen, ui, row);
    const int16_t spare = (int16_t)(pen.width - ruler.column);
    pen.column = (int16_t)(row > 0 ? spare / 2 : spare);
    print_entry(&pen, frame, locked_s);
    if (row > 0) {
        fascia_pen_on_row(&pen, ui, (uint8_t)(row - 1));
    } else {
        pen.width = (uint8_t)(spare > 0 ? spare - 1 : 0);
        pen.column = 0;
    }
    (void)fascia_pen_aligned(&pen, heading, row > 0 ? FASCIA_ALIGN_CENTRE : FASCIA_ALIGN_LEFT);
}
