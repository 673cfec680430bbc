/* I2C at a clock where even a control byte before each byte would outrun the controller. Each byte
 * gets a transfer of its own. */
#include <fascia/internal/buses.h>

enum { I2C_PACED_DATA = 0x40, I2C_PACED_BYTES = 3 }; /* with the address */

uint16_t fascia_bus_i2c_paced(fascia_display_t *display, uint16_t deadline_us) {
    (void)deadline_us;
    const FASCIA_FLASH fascia_display_config_t *config = fascia_config(display);
    fascia_queue_t *queue = fascia_state_at(display, config->bus.state_at);
    if (display->op != FASCIA_OP_RESEND) {
        queue->bytes[0] = fascia_op_is(display->op, FASCIA_OP_DATA) ? I2C_PACED_DATA : 0;
        queue->bytes[1] = (uint8_t)display->op;
        queue->count = I2C_PACED_BYTES - 1;
        display->op = FASCIA_OP_NONE;
    }
    uint16_t hold_us = fascia_queue_send(display, queue);
    /* The next transfer's own time on the wire counts towards the wait. */
    uint16_t next_us = (uint16_t)(I2C_PACED_BYTES * config->bus.byte_us);
    if (hold_us < FASCIA_BUS_BUSY && next_us < config->controller.data_us) {
        hold_us = (uint16_t)(hold_us + config->controller.data_us - next_us);
    }
    return hold_us;
}
