/* ui->nav.cursor is the place, and `top` its digit. */
#include "widgets/pages/pin.h"

#include "widgets/editors/typing.h"

enum { FREE_TRIES = 2, SHORT_DELAY_S = 2, LONG_DELAY_S = 30, MAX_DOUBLINGS = 5, MS_PER_S = 1000 };

FASCIA_INLINE fascia_pin_state_t *pin_state(fascia_ui_t *ui, fascia_page_ref_t pin) {
    return fascia_ui_state(ui, fascia_pin_state_offset(pin));
}

/* Also starts a new entry. */
static uint16_t seconds_locked(fascia_ui_t *ui, fascia_pin_state_t *state) {
    if (ui->nav.cursor == FASCIA_NOWHERE || ui->nav.cursor == 0) {
        ui->nav.cursor = 0;
        state->entered = 0;
    }
    const uint32_t passed_s = fascia_ms_since(ui, &state->failed_ms) / MS_PER_S;
    if (passed_s >= state->delay_s) {
        state->delay_s = 0;
        return 0;
    }
    return (uint16_t)(state->delay_s - passed_s);
}

static void judge_pin(fascia_ui_t *ui, fascia_page_ref_t pin, fascia_pin_state_t *state) {
    const fascia_value_ref_t value = fascia_pin_value(pin);
    const int32_t code = value != 0 ? fascia_value_get(ui, value) : fascia_pin_code(pin);
    if (state->entered == (uint32_t)code) {
        state->failures = 0;
        fascia_page_back(ui);
        fascia_command_run(ui, fascia_pin_command(pin));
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

void fascia_pin_handle(fascia_ui_t *ui, fascia_page_ref_t page, fascia_event_t event) {
    fascia_pin_state_t *state = pin_state(ui, page);
    const bool locked = seconds_locked(ui, state) > 0;
    const int8_t direction = fascia_event_raise(event);
    const uint8_t digit = (uint8_t)ui->nav.top;
    if (event == FASCIA_EVENT_LEFT && ui->nav.cursor > 0) {
        ui->nav.cursor--;
        ui->nav.top = 0;
        state->entered /= 10;
    } else if (fascia_event_leaves(event)) {
        fascia_page_back(ui);
    } else if (!locked && direction != 0) {
        const uint8_t next = (uint8_t)(digit + direction);
        ui->nav.top = next < 10 ? next : direction > 0 ? 0 : 9;
    } else if (!locked) {
        state->entered = state->entered * 10 + digit;
        ui->nav.top = 0;
        if (++ui->nav.cursor == fascia_pin_digits(page)) {
            ui->nav.cursor = 0;
            judge_pin(ui, page, state);
        }
    }
}

static void print_pin_entry(fascia_ui_t *ui, fascia_page_ref_t pin, uint16_t locked_s) {
    if (locked_s > 0) {
        fascia_pen_digits(ui, locked_s, 1, 0);
        fascia_pen_put(ui, 's');
        return;
    }
    const uint8_t cursor = (uint8_t)ui->nav.cursor;
    for (uint8_t place = 0; place < fascia_pin_digits(pin); place++) {
        if (place == cursor) {
            fascia_pen_put(ui, fascia_rom_mark(ui, '['));
            fascia_pen_put(ui, (uint8_t)('0' + ui->nav.top));
        }
        fascia_pen_put(ui, place == cursor ? fascia_rom_mark(ui, ']') : place < cursor ? '*' : '-');
    }
}

void fascia_pin_draw(fascia_ui_t *ui, fascia_page_ref_t page) {
    if (!fascia_piece_due(ui)) {
        return;
    }
    fascia_pin_state_t *state = pin_state(ui, page);
    const uint16_t locked_s = seconds_locked(ui, state);
    fascia_text_t heading = fascia_pin_prompt(page);
    if (locked_s > 0) {
        heading = fascia_pin_wrong(page);
        (void)fascia_animation_tick(ui, &state->failed_ms, MS_PER_S);
    }
    fascia_pen_lift(ui);
    print_pin_entry(ui, page, locked_s);
    const int8_t spare = (int8_t)(fascia_ui_columns(ui) - ui->pen.column);
    const uint8_t row = fascia_ui_rows(ui) / 2;
    fascia_pen_clear_row(ui, row);
    ui->pen.column = (int16_t)(row > 0 ? spare / 2 : spare);
    print_pin_entry(ui, page, locked_s);
    if (row > 0) {
        (void)fascia_line_centred(ui, heading, (uint8_t)(row - 1));
    } else {
        fascia_pen_aim(ui, 0, 0, (uint8_t)(spare > 0 ? spare - 1 : 0));
        (void)fascia_pen_line(ui, heading);
    }
}

/* A digit is as good as turning to it and pressing select; but the last one waits for select. */
fascia_event_t fascia_type_into_pin(fascia_ui_t *ui, fascia_event_t event) {
    const fascia_page_ref_t pin = ui->nav.page;
    if (event <= FASCIA_EVENT_BACK || event >= FASCIA_EVENT_POINT) {
        return event;
    }
    ui->nav.top = fascia_digit_of_event(event);
    const fascia_index_t place = ui->nav.cursor != FASCIA_NOWHERE ? ui->nav.cursor : 0;
    if (place + 1U < fascia_pin_digits(pin)) {
        fascia_pin_handle(ui, pin, FASCIA_EVENT_SELECT);
        ui->nav.top = 0; /* also if it is locked, and took no notice */
    }
    return FASCIA_EVENT_NONE;
}
