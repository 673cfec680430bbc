#include "widgets/display/scroll.h"

enum { LOOP_GAP = 3 };

static uint16_t scroll_step(fascia_ui_t *ui, fascia_pace_ref_t pace, uint16_t steps) {
    const fascia_clock_t *clock = fascia_clock(ui);
    const uint16_t step_ms = fascia_pace_step_ms(pace);
    if (fascia_pace_state_offset(pace) == 0) {
        return fascia_animation_step(ui, &clock->scroll_ms, step_ms, steps);
    }
    const uint32_t tick = fascia_animation_tick(ui, &clock->scroll_ms, step_ms);
    fascia_scroll_state_t *state = fascia_ui_state(ui, fascia_pace_state_offset(pace));
    if (state->tick != (uint8_t)tick && tick != 0) {
        state->step++;
    }
    if (state->restarts != *fascia_scroll_restarts(ui) || state->step >= steps) {
        state->step = 0;
    }
    state->tick = (uint8_t)tick;
    state->restarts = *fascia_scroll_restarts(ui);
    return state->step;
}

/* The column at which a text starts after so many steps to the left. */
static int16_t after_pause(fascia_pace_ref_t pace, uint16_t step) {
    const uint8_t pause = fascia_pace_pause_steps(pace);
    return (int16_t)(step > pause ? pause - step : 0);
}

void fascia_pen_bounce(fascia_ui_t *ui, fascia_pace_ref_t pace, int16_t length) {
    const int16_t excess = (int16_t)(length - ui->pen.width);
    if (excess > 0) {
        const uint16_t one_way = (uint16_t)(fascia_pace_pause_steps(pace) + excess);
        const uint16_t step = scroll_step(ui, pace, (uint16_t)(2 * one_way));
        const bool returns = step >= one_way;
        const int16_t column = after_pause(pace, returns ? (uint16_t)(step - one_way) : step);
        ui->pen.column = (int16_t)(returns ? -excess - column : column);
    }
}

void fascia_scroll_draw(fascia_ui_t *ui, fascia_widget_ref_t widget) {
    const fascia_pace_ref_t pace = fascia_scroll_pace(widget);
    const fascia_text_t text = fascia_label_text(widget);
    const uint8_t width = ui->pen.width;
    const int16_t length = fascia_line_width(ui, text);
    ui->pen.width = width;
    if (length <= width) {
        ui->pen.column = (uint8_t)((uint8_t)(width - length) * fascia_label_align(widget) / 2);
    } else if (!fascia_scroll_loops(widget)) {
        fascia_pen_bounce(ui, pace, length);
    } else {
        const uint16_t steps = (uint16_t)(fascia_pace_pause_steps(pace) + length + LOOP_GAP);
        ui->pen.column = after_pause(pace, scroll_step(ui, pace, steps));
        (void)fascia_pen_line(ui, text);
        ui->pen.column = (int16_t)(ui->pen.column + LOOP_GAP);
    }
    if (ui->pen.column < width) {
        (void)fascia_pen_line(ui, text);
    }
}
