/* The `scroll` widget, and the motion that list rows share with it. */
#include <fascia/internal/widget.h>

enum { LOOP_GAP = 3 };

static uint16_t step_of(fascia_ui_t *ui, const FASCIA_FLASH fascia_pace_t *pace, uint16_t steps) {
    const fascia_clock_t *clock = fascia_clock(ui);
    const uint32_t beat = fascia_animation_tick(ui, clock->scroll_ms, pace->step_ms);
    if (pace->state_offset == 0) {
        return (uint16_t)(beat % steps);
    }
    fascia_scroll_state_t *state = fascia_ui_state(ui, pace->state_offset);
    if (state->restarts != clock->scroll_restarts || state->step >= steps) {
        state->step = 0;
    } else if (state->beat != (uint8_t)beat && beat != 0) {
        state->step = (uint16_t)((state->step + 1U) % steps);
    }
    state->beat = (uint8_t)beat;
    state->restarts = clock->scroll_restarts;
    return state->step;
}

static int16_t after_pause(const FASCIA_FLASH fascia_pace_t *pace, uint16_t step) {
    return (int16_t)(step > pace->pause_steps ? step - pace->pause_steps : 0);
}

int16_t fascia_bounce(fascia_ui_t *ui, const FASCIA_FLASH fascia_pace_t *pace, int16_t excess) {
    if (excess <= 0) {
        return 0;
    }
    const uint16_t one_way = (uint16_t)(pace->pause_steps + excess);
    const uint16_t step = step_of(ui, pace, (uint16_t)(2 * one_way));
    if (step < one_way) {
        return after_pause(pace, step);
    }
    return (int16_t)(excess - after_pause(pace, (uint16_t)(step - one_way)));
}

void fascia_scroll_draw(fascia_ui_t *ui, fascia_widget_ref_t widget) {
    const FASCIA_FLASH fascia_scroll_t *scroll = (const FASCIA_FLASH fascia_scroll_t *)widget;
    const fascia_text_t text = scroll->label.text;
    const int16_t length = fascia_line_width(ui, text);
    fascia_pen_t pen;
    fascia_pen_on_widget(&pen, ui, widget, 0);
    if (length <= pen.width) {
        pen.column = (int16_t)((pen.width - length) * scroll->label.align / 2);
    } else if (!scroll->loop) {
        pen.column = (int16_t)-fascia_bounce(ui, &scroll->pace, (int16_t)(length - pen.width));
    } else {
        const uint16_t steps = (uint16_t)(scroll->pace.pause_steps + length + LOOP_GAP);
        pen.column = (int16_t)-after_pause(&scroll->pace, step_of(ui, &scroll->pace, steps));
        (void)fascia_pen_line(&pen, text);
        pen.column = (int16_t)(pen.column + LOOP_GAP);
    }
    if (pen.column < pen.width) {
        (void)fascia_pen_line(&pen, text);
    }
}
