/* A `graph` widget's samples, which are taken whichever page is showing. */
#include <fascia/internal/meter.h>

void fascia_history_tick(fascia_ui_t *ui, fascia_service_ref_t service) {
    const FASCIA_FLASH fascia_history_t *history = (const FASCIA_FLASH fascia_history_t *)service;
    const fascia_graph_ref_t graph = (fascia_graph_ref_t)history->graph;
    uint32_t *due_ms = fascia_ui_state(ui, graph->due_offset);
    const uint32_t now_ms = fascia_clock(ui)->now_ms;
    const uint32_t late_ms = now_ms - *due_ms;
    if (late_ms <= INT32_MAX) {
        const uint32_t fresh = late_ms / history->every_ms + 1;
        const uint8_t count = history->count;
        const uint8_t kept = fresh < count ? (uint8_t)(count - fresh) : 0;
        const uint8_t level =
            fascia_meter_level(&graph->meter, fascia_value_get(ui, graph->meter.value));
        uint8_t *samples = fascia_ui_state(ui, graph->samples_offset);
        for (uint8_t i = 0; i < count; i++) {
            samples[i] = i < kept ? samples[i + count - kept] : (uint8_t)(level + 1);
        }
        *due_ms += fresh * history->every_ms;
    }
    fascia_poll_in(ui, *due_ms - now_ms);
}

const uint8_t *fascia_graph_samples(fascia_ui_t *ui, fascia_graph_ref_t graph) {
    const uint32_t *due_ms = fascia_ui_state(ui, graph->due_offset);
    fascia_redraw_in(ui, *due_ms - fascia_clock(ui)->now_ms);
    return fascia_ui_state(ui, graph->samples_offset);
}
