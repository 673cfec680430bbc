/* A bar that grows both ways from zero. */
#include <fascia/internal/meter.h>

void fascia_bar_draw_from_zero(fascia_ui_t *ui, fascia_widget_ref_t widget) {
    const fascia_bar_ref_t bar = (fascia_bar_ref_t)widget;
    const int32_t number = fascia_value_get(ui, bar->meter.value);
    const uint8_t zero = bar->zero;
    const uint8_t dots_above = (uint8_t)(bar->meter.steps - 1 - zero);
    const fascia_fill_t fill = {
        .first = (uint8_t)fascia_scaled(number, bar->meter.min, 0, zero),
        .end = (uint8_t)(zero + 1U + fascia_scaled(number, 0, bar->meter.max, dots_above)),
    };
    fascia_bar_paint(ui, bar, fill);
}
