#include "widgets/display/bar.h"

#include <fascia/internal/meter_state.h>

void fascia_peak_tick(fascia_ui_t *ui, fascia_service_ref_t service) {
    const fascia_widget_ref_t bar = fascia_peak_bar(service);
    const fascia_value_ref_t value = fascia_meter_value(bar);
    fascia_peak_state_t *state = fascia_ui_state(ui, fascia_bar_peak_offset(bar));
    fascia_number_t number = fascia_value_get(ui, value);
    if (fascia_value_is_unset(value, number)) {
        number = fascia_value_min(value);
    }
    const fascia_magnitude_t above_min =
        (fascia_magnitude_t)((fascia_magnitude_t)number -
                             (fascia_magnitude_t)fascia_value_min(value));
    if (above_min < state->above_min) {
        if (!state->held) {
            state->held = true;
            fascia_stamp(ui, &state->left_ms);
        }
        if (!fascia_has_passed(ui, &state->left_ms, fascia_peak_hold_ms(service))) {
            return;
        }
        fascia_ui_redraw(ui);
    }
    state->above_min = above_min;
    state->held = false;
}
