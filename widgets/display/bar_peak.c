/* A bar that marks its value's highest point for a while. */
#include <fascia/internal/meter.h>

void fascia_peak_tick(fascia_ui_t *ui, fascia_service_ref_t service) {
    const FASCIA_FLASH fascia_peak_t *peak = (const FASCIA_FLASH fascia_peak_t *)service;
    fascia_peak_state_t *state = fascia_ui_state(ui, peak->state_offset);
    const uint32_t above_min =
        (uint32_t)fascia_value_get(ui, peak->value) - (uint32_t)peak->value->min;
    if (above_min < state->above_min) {
        if (!state->held) {
            state->held = true;
            fascia_stamp(ui, &state->left_ms);
        }
        if (!fascia_has_passed(ui, &state->left_ms, &peak->hold_ms)) {
            return;
        }
        fascia_ui_redraw(ui);
    }
    state->above_min = above_min;
    state->held = false;
}

void fascia_peak_bar_draw(fascia_ui_t *ui, fascia_widget_ref_t widget) {
    const FASCIA_FLASH fascia_peak_bar_t *peaked = (const FASCIA_FLASH fascia_peak_bar_t *)widget;
    const fascia_meter_ref_t meter = &peaked->bar.meter;
    const fascia_peak_state_t *state = fascia_ui_state(ui, peaked->state_offset);
    const fascia_fill_t fill = {
        .end = fascia_meter_level(meter, fascia_value_get(ui, meter->value)),
        .peak =
            fascia_meter_level(meter, (int32_t)(state->above_min + (uint32_t)meter->value->min)),
    };
    fascia_bar_paint(ui, &peaked->bar, fill);
}
