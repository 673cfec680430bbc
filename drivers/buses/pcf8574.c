/* A 4-bit bus on the pins of a PCF8574. Each byte sets all eight pins at once. */
#include <fascia/internal/drivers.h>

/* One character costs four bytes, and a jump costs six with the two changes of RS. */
enum { BRIDGE_CELLS = 1, STROBE_BYTES = 2 };

static uint8_t backlight_pin(const fascia_display_t *display, const fascia_queue_t *queue) {
    uint8_t dark = display->config->pins_inverted;
    return queue->dark ? dark : dark ^ display->config->pin_backlight;
}

static void add(fascia_queue_t *queue, uint8_t pins) {
    queue->bytes[queue->count++] = pins;
    queue->pins = pins;
}

static void add_strobe(const fascia_display_t *display, fascia_queue_t *queue, uint8_t lines,
                       uint8_t nibble) {
    uint8_t pins = (uint8_t)(lines | nibble * display->config->pin_db4);
    add(queue, pins | display->config->pin_enable);
    add(queue, pins);
}

/* The bytes that must go before an operation's strobes. RS has to change before E rises, and the
 * instruction before has to end before E falls. Within a transfer, only bytes make time pass. */
static uint8_t lead_bytes(const fascia_display_t *display, const fascia_queue_t *queue,
                          fascia_op_t op) {
    const FASCIA_FLASH fascia_display_config_t *config = display->config;
    bool rs = (queue->pins & config->pin_rs) != 0;
    /* A wake-up strobe cannot trust the pins to be as they were left. */
    uint8_t count = rs != fascia_op_is(op, FASCIA_OP_DATA) || fascia_op_is(op, FASCIA_OP_NIBBLE);
    uint8_t free_bytes = queue->count == 0 ? STROBE_BYTES + 1 : STROBE_BYTES;
    while ((uint16_t)((uint8_t)(count + free_bytes) * config->byte_us) <
           (rs ? config->data_us : config->command_us)) {
        count++;
    }
    return count;
}

static void add_op(const fascia_display_t *display, fascia_queue_t *queue, fascia_op_t op) {
    uint8_t lines = backlight_pin(display, queue);
    if (fascia_op_is(op, FASCIA_OP_LINES)) {
        add(queue, lines | (queue->pins & display->config->pin_rs));
        return;
    }
    if (fascia_op_is(op, FASCIA_OP_DATA)) {
        lines |= display->config->pin_rs;
    }
    for (uint8_t count = lead_bytes(display, queue, op); count != 0; count--) {
        add(queue, lines);
    }
    add_strobe(display, queue, lines, op >> 4 & 0x0F);
    if (!fascia_op_is(op, FASCIA_OP_NIBBLE)) {
        add_strobe(display, queue, lines, op & 0x0F);
    }
}

static bool fits(fascia_display_t *display, const fascia_queue_t *queue, fascia_op_t op,
                 uint16_t deadline_us) {
    if (op == FASCIA_OP_NONE || fascia_op_is(op, FASCIA_OP_PAUSE) || fascia_op_goes_alone(op)) {
        return false;
    }
    uint8_t strobe_bytes = fascia_op_is(op, FASCIA_OP_NIBBLE) ? STROBE_BYTES : 2 * STROBE_BYTES;
    return lead_bytes(display, queue, op) + strobe_bytes <=
           fascia_queue_room(display, queue, deadline_us);
}

uint16_t fascia_bus_pcf8574(fascia_display_t *display, uint16_t deadline_us) {
    fascia_queue_t *queue = fascia_state_at(display, display->config->queue_at);
    if (display->op != FASCIA_OP_RESEND) {
        queue->count = 0;
        queue->bridge_cells = BRIDGE_CELLS;
        do {
            add_op(display, queue, display->op);
            display->op = FASCIA_OP_NONE;
        } while (fits(display, queue, fascia_display_next_op(display), deadline_us));
    }
    return fascia_queue_send(display, queue);
}

fascia_op_t fascia_stage_backpack(fascia_display_t *display) {
    const fascia_queue_t *queue = fascia_state_at(display, display->config->queue_at);
    bool as_wanted =
        (queue->pins & display->config->pin_backlight) == backlight_pin(display, queue);
    return display->progress++ != 0 || as_wanted ? FASCIA_OP_NONE : FASCIA_OP_LINES;
}
