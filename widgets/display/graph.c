#include "widgets/display/graph.h"

void fascia_history_tick(fascia_ui_t *ui, fascia_service_ref_t service) {
    const fascia_widget_ref_t graph = fascia_history_graph(service);
    uint32_t *due_ms = fascia_ui_state(ui, fascia_graph_due_offset(graph));
    const uint32_t late_ms = fascia_ms_since(ui, due_ms);
    if (late_ms <= INT32_MAX) {
        const uint32_t every_ms = fascia_history_every_ms(service);
        const uint32_t fresh = late_ms / every_ms + 1;
        const uint8_t count = fascia_history_count(service);
        const uint8_t kept = fresh < count ? (uint8_t)(count - fresh) : 0;
        const fascia_value_ref_t value = fascia_meter_value(graph);
        const fascia_number_t number = fascia_value_get(ui, value);
        const uint8_t sample = (uint8_t)(fascia_value_is_unset(value, number)
                                             ? 0
                                             : fascia_meter_level_of(graph, number) + 1);
        uint8_t *samples = fascia_ui_state(ui, fascia_graph_samples_offset(graph));
        for (uint8_t i = 0; i < count; i++) {
            samples[i] = i < kept ? samples[i + count - kept] : sample;
        }
        *due_ms += fresh * every_ms;
    }
    fascia_poll_in(ui, 0 - fascia_ms_since(ui, due_ms));
}

const uint8_t *fascia_graph_samples(fascia_ui_t *ui, fascia_widget_ref_t graph) {
    fascia_redraw_in(ui,
                     0 - fascia_ms_since(ui, fascia_ui_state(ui, fascia_graph_due_offset(graph))));
    return fascia_ui_state(ui, fascia_graph_samples_offset(graph));
}
