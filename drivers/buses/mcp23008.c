/* The MCP23008. With its register number held, a stream of bytes sets the pins. */
#include <fascia/internal/backpack.h>

enum { MCP23008_DIRECTION = 0x00, MCP23008_CONFIGURATION = 0x05, MCP23008_PORT = 0x09 };
enum { MCP23008_HOLD_REGISTER = 0x20, MCP23008_ALL_OUTPUTS = 0x00 };

/* The first write is a spare, in case it is lost. The pins are set before they are driven. */
enum { MCP23008_SPARE, MCP23008_CONFIGURE, MCP23008_SET_PINS, MCP23008_DRIVE, MCP23008_STEPS };

static void mcp23008_set_up(const fascia_display_t *display, fascia_queue_t *queue, uint8_t step) {
    if (step == MCP23008_SET_PINS) {
        queue->bytes[queue->count++] = MCP23008_PORT;
        fascia_backpack_add(display, queue, 0, 1);
        return;
    }
    queue->bytes[0] = step == MCP23008_DRIVE ? MCP23008_DIRECTION : MCP23008_CONFIGURATION;
    queue->bytes[1] = step == MCP23008_DRIVE ? MCP23008_ALL_OUTPUTS : MCP23008_HOLD_REGISTER;
    queue->count = 2;
}

static const FASCIA_FLASH fascia_expander_t mcp23008_expander = {mcp23008_set_up, MCP23008_STEPS,
                                                                 MCP23008_PORT, 1};

uint16_t fascia_bus_mcp23008(fascia_display_t *display, uint16_t deadline_us) {
    return fascia_expander_send(display, deadline_us, &mcp23008_expander);
}
