/* What the backpacks share: a 4-bit bus on any pins of a chip that sets all its pins at once. */
#ifndef FASCIA_INTERNAL_BACKPACK_H
#define FASCIA_INTERNAL_BACKPACK_H

#include <fascia/internal/buses.h>

/* fascia_queue_t.pins holds these, and not the pins, which may be sixteen. */
enum {
    FASCIA_BACKPACK_STEP = 0x07, /* how many writes of the set-up were made */
    FASCIA_BACKPACK_RS = 0x08,
    FASCIA_BACKPACK_SENT_DARK = 0x10,
    FASCIA_BACKPACK_COLOR_SHIFT = 5, /* from here up: red, green and blue are off */
};

/* The set-up may end a pulse of E, and so start the slowest instruction. */
enum { FASCIA_BACKPACK_SETTLE_US = 4100 };

/* The RGB shield's pins beside the bus, with port B in the high byte. */
enum { FASCIA_SHIELD_KEYS = 0x001F, FASCIA_SHIELD_RED_PIN = 6 };

enum { FASCIA_MCP23017_POLARITY = 0x02, FASCIA_MCP23017_PULL_UPS = 0x0C };
enum { FASCIA_MCP23017_PORT = 0x12 };

/* A chip on I2C. `set_up` fills the queue with one of the writes that bring it from any state. */
typedef struct {
    void (*set_up)(const fascia_display_t *display, fascia_queue_t *queue, uint8_t step);
    uint8_t set_up_count;
    uint8_t port_register; /* 0 if it has no registers */
    uint8_t port_bytes;
} fascia_expander_t;

FASCIA_INLINE fascia_queue_t *fascia_backpack_queue(fascia_display_t *display) {
    return fascia_state_at(display, fascia_config(display)->bus.state_at);
}

FASCIA_INLINE uint8_t fascia_backpack_light(const fascia_display_t *display) {
    return fascia_config(display)->bus.options[FASCIA_OPTION_LIGHT];
}

FASCIA_INLINE bool fascia_is_shield(const fascia_display_t *display) {
    return fascia_backpack_light(display) == FASCIA_LIGHT_SHIELD;
}

/* The mask of a FASCIA_MAP_ line. */
FASCIA_INLINE uint16_t fascia_backpack_pin(const fascia_display_t *display, uint8_t line) {
    uint8_t pair = fascia_config(display)->bus.options[line / 2];
    return (uint16_t)(1U << (line % 2 != 0 ? pair >> 4 : pair & 0x0F));
}

/* Start-up and healing begin with a run of single strobes, and the chip is set up before it. */
FASCIA_INLINE bool fascia_backpack_needs_set_up(const fascia_queue_t *queue, fascia_op_t op,
                                                uint8_t set_up_count) {
    return fascia_op_is(op, FASCIA_OP_NIBBLE) &&
           (queue->pins & FASCIA_BACKPACK_STEP) < set_up_count;
}

/* The pins that are not the module's, on a chip with two ports. */
FASCIA_PRIVATE uint16_t fascia_backpack_spare_pins(const fascia_display_t *display);

/* Adds one state of the pins, with the backlight as it is wanted. */
FASCIA_PRIVATE void fascia_backpack_add(const fascia_display_t *display, fascia_queue_t *queue,
                                        uint16_t pins, uint8_t port_bytes);

/* Whether RS needs a state of its own before an operation's first strobe. */
FASCIA_PRIVATE bool fascia_backpack_rs_first(const fascia_queue_t *queue, fascia_op_t op);

/* Adds an operation: `lead` states with E low, then its strobes. */
FASCIA_PRIVATE void fascia_backpack_add_op(const fascia_display_t *display, fascia_queue_t *queue,
                                           fascia_op_t op, uint8_t lead, uint8_t port_bytes);

/* A bus's work, for a chip on I2C. */
FASCIA_PRIVATE uint16_t fascia_expander_send(fascia_display_t *display, uint16_t deadline_us,
                                             const FASCIA_FLASH fascia_expander_t *expander);

#endif
