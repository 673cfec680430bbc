/* A controller on I2C, with a second chip there for its backlight. That chip is written a register
 * at a time. An operation FASCIA_OP_LINES holds the place of a write in the chip's row of the
 * table.
 */
#include <fascia/internal/color.h>

enum { COLOR_SET_UP_WRITES = 3, COLOR_WRITES = COLOR_SET_UP_WRITES + FASCIA_COLORS };

/* A reset needs 200 us, and a PCA9633's oscillator 500. */
enum { COLOR_SET_UP_US = 500 };

typedef struct {
    uint8_t first_at_start, first_at_heal; /* a heal makes no reset, which would blink */
    uint8_t registers[COLOR_WRITES];       /* the set-up's, then those of red, green and blue */
    uint8_t values[COLOR_SET_UP_WRITES];
} color_chip_t;

/* Awake, with the outputs driven both ways, each by its own PWM. */
#define COLOR_PCA9633                                                                              \
    .registers = {0x00, 0x01, 0x08, 0x04, 0x03, 0x02}, .values = {0x00, 0x05, 0xAA}

static const FASCIA_FLASH color_chip_t color_chips[] = {
    [FASCIA_LIGHT_GROVE - FASCIA_LIGHT_CHIP] = {COLOR_PCA9633},
    [FASCIA_LIGHT_GROVE_V5 -
        FASCIA_LIGHT_CHIP] = {1, 2, {0, 0x00, 0x04, 0x06, 0x07, 0x08}, {0, 0x07, 0x15}},
    [FASCIA_LIGHT_DFROBOT - FASCIA_LIGHT_CHIP] = {COLOR_PCA9633},
    [FASCIA_LIGHT_DFROBOT_V2 - FASCIA_LIGHT_CHIP] = {3, 3, {0, 0, 0, 0x01, 0x02, 0x03}, {0}},
};

FASCIA_INLINE const FASCIA_FLASH color_chip_t *color_chip_of(const fascia_display_t *display) {
    return &color_chips[fascia_backpack_light(display) - FASCIA_LIGHT_CHIP];
}

fascia_op_t fascia_stage_color_chip(fascia_display_t *display) {
    fascia_queue_t *queue = fascia_backpack_queue(display);
    if (display->progress == 0) {
        uint8_t wanted = queue->dark ? FASCIA_COLOR_SENT_DARK : 0;
        if (display->flags & FASCIA_REFRESHING) {
            display->progress = color_chip_of(display)->first_at_heal;
        } else if (display->flags & FASCIA_RESTORING) {
            display->progress = color_chip_of(display)->first_at_start;
        } else {
            display->progress = queue->pins != wanted ? COLOR_SET_UP_WRITES : COLOR_WRITES;
        }
        queue->pins = wanted;
    }
    return display->progress < COLOR_WRITES ? fascia_op(FASCIA_OP_LINES, display->progress++)
                                            : FASCIA_OP_NONE;
}

/* A backlight that does not answer is no reason to give up the text. It is tried at the next frame.
 */
static uint16_t color_chip_write(fascia_display_t *display, uint8_t index) {
    const FASCIA_FLASH fascia_bus_config_t *bus = &fascia_config(display)->bus;
    fascia_color_queue_t *state = fascia_state_at(display, bus->state_at);
    uint8_t bytes[] = {color_chip_of(display)->registers[index], 0};
    if (index < COLOR_SET_UP_WRITES) {
        bytes[1] = color_chip_of(display)->values[index];
    } else if (!(state->queue.pins & FASCIA_COLOR_SENT_DARK)) {
        bytes[1] = (uint8_t)(UINT8_MAX - state->dimmed[index - COLOR_SET_UP_WRITES]);
    }
    uint32_t start_us = fascia_now_us(display);
    fascia_status_t status = display->board->write(
        display->board->context, bus->options[FASCIA_OPTION_COLOR_ADDRESS], bytes, sizeof bytes);
    if (status == FASCIA_BUSY) {
        return FASCIA_BUS_BUSY;
    }
    if (status != FASCIA_OK) {
        state->queue.pins |= FASCIA_COLOR_STALE;
    }
    display->op = FASCIA_OP_NONE;
    uint16_t hold_us = fascia_wire_left_us(display, start_us, (uint16_t)(4 * bus->byte_us));
    return index < COLOR_SET_UP_WRITES ? (uint16_t)(hold_us + COLOR_SET_UP_US) : hold_us;
}

uint16_t fascia_bus_color_chip(fascia_display_t *display, uint16_t deadline_us) {
    const FASCIA_FLASH fascia_display_config_t *config = fascia_config(display);
    if (fascia_op_is(display->op, FASCIA_OP_LINES)) {
        return color_chip_write(display, (uint8_t)display->op);
    }
    return 2 * config->bus.byte_us >= config->controller.data_us
               ? fascia_bus_i2c(display, deadline_us)
               : fascia_bus_i2c_paced(display, deadline_us);
}
