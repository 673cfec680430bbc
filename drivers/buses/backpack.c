/* Turns operations into states of a backpack's pins, by its pin map. */
#include <fascia/internal/backpack.h>

/* One character costs four states, and a jump costs six with the two changes of RS. */
enum { BACKPACK_BRIDGE_CELLS = 1, BACKPACK_ALL_COLORS = 7 };

static uint16_t backpack_light_pins(const fascia_display_t *display, const fascia_queue_t *queue) {
    uint8_t light = fascia_backpack_light(display);
    if (light == FASCIA_LIGHT_SHIELD) {
        unsigned off =
            queue->dark ? BACKPACK_ALL_COLORS : queue->pins >> FASCIA_BACKPACK_COLOR_SHIFT;
        return (uint16_t)(off << FASCIA_SHIELD_RED_PIN);
    }
    return light == (queue->dark ? FASCIA_LIGHT_LOW : FASCIA_LIGHT_HIGH)
               ? fascia_backpack_pin(display, FASCIA_MAP_BACKLIGHT)
               : 0;
}

static uint16_t backpack_data_pins(const fascia_display_t *display, uint8_t nibble) {
    return (uint16_t)((nibble & 1 ? fascia_backpack_pin(display, FASCIA_MAP_DB4) : 0) |
                      (nibble & 2 ? fascia_backpack_pin(display, FASCIA_MAP_DB5) : 0) |
                      (nibble & 4 ? fascia_backpack_pin(display, FASCIA_MAP_DB6) : 0) |
                      (nibble & 8 ? fascia_backpack_pin(display, FASCIA_MAP_DB7) : 0));
}

uint16_t fascia_backpack_spare_pins(const fascia_display_t *display) {
    if (fascia_is_shield(display)) {
        return FASCIA_SHIELD_KEYS;
    }
    return (uint16_t) ~(
        fascia_backpack_pin(display, FASCIA_MAP_RS) | fascia_backpack_pin(display, FASCIA_MAP_RW) |
        fascia_backpack_pin(display, FASCIA_MAP_ENABLE) |
        fascia_backpack_pin(display, FASCIA_MAP_BACKLIGHT) | backpack_data_pins(display, 0x0F));
}

void fascia_backpack_add(const fascia_display_t *display, fascia_queue_t *queue, uint16_t pins,
                         uint8_t port_bytes) {
    pins |= backpack_light_pins(display, queue);
    if (port_bytes == 2) {
        /* After a reset a stream runs on into the direction register, where 1 is an input. */
        pins |= fascia_backpack_spare_pins(display);
        queue->bytes[queue->count++] = (uint8_t)pins;
        pins >>= 8;
    }
    queue->bytes[queue->count++] = (uint8_t)pins;
    queue->pins &= (uint8_t)~FASCIA_BACKPACK_SENT_DARK;
    if (queue->dark) {
        queue->pins |= FASCIA_BACKPACK_SENT_DARK;
    }
}

/* A wake-up strobe cannot trust the pins to be as they were left. */
bool fascia_backpack_rs_first(const fascia_queue_t *queue, fascia_op_t op) {
    return ((queue->pins & FASCIA_BACKPACK_RS) != 0) != fascia_op_is(op, FASCIA_OP_DATA) ||
           fascia_op_is(op, FASCIA_OP_NIBBLE);
}

static void backpack_add_strobe(const fascia_display_t *display, fascia_queue_t *queue, uint16_t rs,
                                uint8_t nibble, uint8_t port_bytes) {
    uint16_t pins = rs | backpack_data_pins(display, nibble);
    fascia_backpack_add(display, queue, pins | fascia_backpack_pin(display, FASCIA_MAP_ENABLE),
                        port_bytes);
    fascia_backpack_add(display, queue, pins, port_bytes);
}

void fascia_backpack_add_op(const fascia_display_t *display, fascia_queue_t *queue, fascia_op_t op,
                            uint8_t lead, uint8_t port_bytes) {
    bool strobes = !fascia_op_is(op, FASCIA_OP_LINES);
    queue->bridge_cells = BACKPACK_BRIDGE_CELLS;
    if (strobes) {
        queue->pins &= (uint8_t) ~(FASCIA_BACKPACK_RS | FASCIA_BACKPACK_STEP);
        if (fascia_op_is(op, FASCIA_OP_DATA)) {
            queue->pins |= FASCIA_BACKPACK_RS;
        } else if (fascia_op_is(op, FASCIA_OP_NIBBLE)) {
            queue->pins |= FASCIA_BACKPACK_STEP;
        }
    } else {
        lead = 1;
    }
    uint16_t rs =
        queue->pins & FASCIA_BACKPACK_RS ? fascia_backpack_pin(display, FASCIA_MAP_RS) : 0;
    for (; lead != 0; lead--) {
        fascia_backpack_add(display, queue, rs, port_bytes);
    }
    if (strobes) {
        backpack_add_strobe(display, queue, rs, op >> 4 & 0x0F, port_bytes);
        if (!fascia_op_is(op, FASCIA_OP_NIBBLE)) {
            backpack_add_strobe(display, queue, rs, (uint8_t)op, port_bytes);
        }
    }
}

fascia_op_t fascia_stage_backpack(fascia_display_t *display) {
    const fascia_queue_t *queue = fascia_backpack_queue(display);
    bool as_wanted = ((queue->pins & FASCIA_BACKPACK_SENT_DARK) != 0) == queue->dark;
    return display->progress++ != 0 || as_wanted ? FASCIA_OP_NONE : FASCIA_OP_LINES;
}
