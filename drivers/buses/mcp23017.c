/* The MCP23017. Its register number alternates between ports A and B, so a stream is of pairs. */
#include <fascia/internal/backpack.h>

enum { MCP23017_DIRECTION = 0x00, MCP23017_CONFIGURATION = 0x0A, MCP23017_ALTERNATE = 0x20 };

/* Where the configuration is if noise has renumbered the registers; otherwise, 0 is harmless. */
enum { MCP23017_RENUMBERED_CONFIGURATION = 0x05 };

enum {
    MCP23017_RENUMBER,
    MCP23017_CONFIGURE,
    MCP23017_SET_PINS,
    MCP23017_DRIVE,
    MCP23017_PLAIN_INPUTS,
    MCP23017_PULL_UP_KEYS,
    MCP23017_STEPS,
};

/* The port that has E is first, so that E is low before the other lines move. */
static void mcp23017_drive(const fascia_display_t *display, fascia_queue_t *queue) {
    uint16_t inputs = fascia_backpack_spare_pins(display);
    bool b_first = fascia_backpack_pin(display, FASCIA_MAP_ENABLE) > UINT8_MAX;
    queue->bytes[0] = (uint8_t)(MCP23017_DIRECTION + b_first);
    queue->bytes[1 + b_first] = (uint8_t)inputs;
    queue->bytes[2 - b_first] = (uint8_t)(inputs >> 8);
    queue->count = 3;
}

static void mcp23017_set_up(const fascia_display_t *display, fascia_queue_t *queue, uint8_t step) {
    static const FASCIA_FLASH uint8_t writes[MCP23017_STEPS][2] = {
        [MCP23017_RENUMBER] = {MCP23017_RENUMBERED_CONFIGURATION, 0},
        [MCP23017_CONFIGURE] = {MCP23017_CONFIGURATION, MCP23017_ALTERNATE},
        [MCP23017_SET_PINS] = {FASCIA_MCP23017_PORT},
        [MCP23017_PLAIN_INPUTS] = {FASCIA_MCP23017_POLARITY, 0},
        [MCP23017_PULL_UP_KEYS] = {FASCIA_MCP23017_PULL_UPS, FASCIA_SHIELD_KEYS},
    };
    queue->bytes[queue->count++] = writes[step][0];
    if (step == MCP23017_SET_PINS) {
        fascia_backpack_add(display, queue, 0, 2);
    } else if (step == MCP23017_DRIVE) {
        mcp23017_drive(display, queue);
    } else {
        queue->bytes[queue->count++] = writes[step][1];
    }
}

static const FASCIA_FLASH fascia_expander_t mcp23017_expander = {
    mcp23017_set_up, MCP23017_PLAIN_INPUTS, FASCIA_MCP23017_PORT, 2};
static const FASCIA_FLASH fascia_expander_t mcp23017_with_keys = {mcp23017_set_up, MCP23017_STEPS,
                                                                  FASCIA_MCP23017_PORT, 2};

uint16_t fascia_bus_mcp23017(fascia_display_t *display, uint16_t deadline_us) {
    return fascia_expander_send(display, deadline_us, &mcp23017_expander);
}

uint16_t fascia_bus_shield(fascia_display_t *display, uint16_t deadline_us) {
    return fascia_expander_send(display, deadline_us, &mcp23017_with_keys);
}
