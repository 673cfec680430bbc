/* A PCF8574 with any pin map. It has no registers, and needs no set-up. */
#include <fascia/internal/backpack.h>

static const FASCIA_FLASH fascia_expander_t pcf8574_expander = {.port_bytes = 1};

uint16_t fascia_bus_pcf8574_mapped(fascia_display_t *display, uint16_t deadline_us) {
    return fascia_expander_send(display, deadline_us, &pcf8574_expander);
}
