#include "widgets/services/notify.h"

void fascia_notifier_tick(fascia_ui_t *ui, fascia_service_ref_t service) {
    const fascia_link_ref_t first = fascia_notifier_values(service);
    fascia_value_ref_t value;
    for (fascia_link_ref_t each = first;
         (value = (fascia_value_ref_t)fascia_link_target(each)) != 0; each++) {
        bool changed = false;
        uint8_t element = fascia_value_last_element(value);
        do {
            const uint8_t current = fascia_value_swap_element(ui, value, element);
            changed |= fascia_value_make_known(ui, value);
            (void)fascia_value_swap_element(ui, value, current);
        } while (element-- > 0);
        if (changed) {
            FASCIA_CALL(notifier_callback, service, ui, (uint16_t)(each - first));
        }
    }
}
