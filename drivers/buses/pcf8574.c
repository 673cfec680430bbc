/* A 4-bit bus on the pins of a PCF8574. Each byte sets all eight pins at once. */
#include <fascia/internal/buses.h>

/* One character costs four bytes, and a jump costs six with the two changes of RS. */
enum { PCF8574_BRIDGE_CELLS = 1, PCF8574_STROBE_BYTES = 2 };
#define PCF8574_PIN(line) (fascia_config(display)->bus.options[FASCIA_PCF8574_##line])

static uint8_t pcf8574_backlight(const fascia_display_t *display, const fascia_queue_t *queue) {
    uint8_t dark = PCF8574_PIN(INVERTED);
    return queue->dark ? dark : dark ^ PCF8574_PIN(BACKLIGHT);
}

static void pcf8574_add(fascia_queue_t *queue, uint8_t pins) {
    queue->bytes[queue->count++] = pins;
    queue->pins = pins;
}

static void pcf8574_add_strobe(const fascia_display_t *display, fascia_queue_t *queue,
                               uint8_t lines, uint8_t nibble) {
    uint8_t pins = (uint8_t)(lines | nibble * PCF8574_PIN(DB4));
    pcf8574_add(queue, pins | PCF8574_PIN(ENABLE));
    pcf8574_add(queue, pins);
}

/* The bytes that must go before an operation's strobes. RS has to change before E rises, and the
 * instruction before has to end before E falls. Within a transfer, only bytes make time pass. */
static uint8_t pcf8574_lead_bytes(const fascia_display_t *display, const fascia_queue_t *queue,
                                  fascia_op_t op) {
    const FASCIA_FLASH fascia_display_config_t *config = fascia_config(display);
    bool rs = (queue->pins & PCF8574_PIN(RS)) != 0;
    /* A wake-up strobe cannot trust the pins to be as they were left. */
    uint8_t count = rs != fascia_op_is(op, FASCIA_OP_DATA) || fascia_op_is(op, FASCIA_OP_NIBBLE);
    uint8_t free_bytes = queue->count == 0 ? PCF8574_STROBE_BYTES + 1 : PCF8574_STROBE_BYTES;
    while ((uint16_t)((uint8_t)(count + free_bytes) * config->bus.byte_us) <
           (rs ? config->controller.data_us : config->controller.command_us)) {
        count++;
    }
    return count;
}

static void pcf8574_add_op(const fascia_display_t *display, fascia_queue_t *queue, fascia_op_t op) {
    uint8_t lines = pcf8574_backlight(display, queue);
    if (fascia_op_is(op, FASCIA_OP_LINES)) {
        pcf8574_add(queue, lines | (queue->pins & PCF8574_PIN(RS)));
        return;
    }
    if (fascia_op_is(op, FASCIA_OP_DATA)) {
        lines |= PCF8574_PIN(RS);
    }
    for (uint8_t count = pcf8574_lead_bytes(display, queue, op); count != 0; count--) {
        pcf8574_add(queue, lines);
    }
    pcf8574_add_strobe(display, queue, lines, op >> 4 & 0x0F);
    if (!fascia_op_is(op, FASCIA_OP_NIBBLE)) {
        pcf8574_add_strobe(display, queue, lines, op & 0x0F);
    }
}

static bool pcf8574_fits(fascia_display_t *display, const fascia_queue_t *queue, fascia_op_t op,
                         uint16_t deadline_us) {
    if (op == FASCIA_OP_NONE || fascia_op_is(op, FASCIA_OP_PAUSE) || fascia_op_goes_alone(op)) {
        return false;
    }
    uint8_t strobe_bytes =
        fascia_op_is(op, FASCIA_OP_NIBBLE) ? PCF8574_STROBE_BYTES : 2 * PCF8574_STROBE_BYTES;
    return pcf8574_lead_bytes(display, queue, op) + strobe_bytes <=
           fascia_queue_room(display, queue, deadline_us);
}

uint16_t fascia_bus_pcf8574(fascia_display_t *display, uint16_t deadline_us) {
    fascia_queue_t *queue = fascia_state_at(display, fascia_config(display)->bus.state_at);
    if (display->op != FASCIA_OP_RESEND) {
        queue->count = 0;
        queue->bridge_cells = PCF8574_BRIDGE_CELLS;
        do {
            pcf8574_add_op(display, queue, display->op);
            display->op = FASCIA_OP_NONE;
        } while (pcf8574_fits(display, queue, fascia_flush_next_op(display), deadline_us));
    }
    return fascia_queue_send(display, queue);
}

fascia_op_t fascia_stage_pcf8574(fascia_display_t *display) {
    const fascia_queue_t *queue = fascia_state_at(display, fascia_config(display)->bus.state_at);
    bool as_wanted = (queue->pins & PCF8574_PIN(BACKLIGHT)) == pcf8574_backlight(display, queue);
    return display->progress++ != 0 || as_wanted ? FASCIA_OP_NONE : FASCIA_OP_LINES;
}
