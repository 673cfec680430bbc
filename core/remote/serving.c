#include "core/remote/serving.h"

#include "core/input/input.h"

FASCIA_INLINE uint16_t poll_protocols(fascia_ui_t *ui) {
    uint16_t due_us = fascia_modbus(ui) != 0 ? fascia_modbus_poll(ui) : FASCIA_NOTHING_DUE;
    if (fascia_console(ui) != 0 && due_us != 0) {
        const uint16_t console_us = fascia_console_poll(ui);
        due_us = console_us < due_us ? console_us : due_us;
    }
    return due_us;
}

/* A protocol's work gets a call to itself, but not two in a row. */
uint32_t fascia_serving_poll(fascia_ui_t *ui) {
    const fascia_registry_ref_t registry = fascia_registry(ui);
    uint16_t due_us = FASCIA_NOTHING_DUE;
    if (registry != 0 && fascia_registry_served_offset(registry) != 0) {
        bool *served = fascia_ui_state(ui, fascia_registry_served_offset(registry));
        due_us = 0;
        if (!*served && (due_us = poll_protocols(ui)) == 0) {
            *served = true;
            return 0;
        }
        *served = false;
    }
    const uint32_t sleep_us = fascia_input_poll(ui);
    return due_us != FASCIA_NOTHING_DUE && due_us < sleep_us ? due_us : sleep_us;
}
