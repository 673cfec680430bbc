/* A 74HC595 on SPI, with chip select as its latch: each state of the pins is a transfer. The queue
 * holds one operation's states, and its `next` counts those that were sent. */
#include <fascia/internal/backpack.h>

static uint16_t hc595_write(fascia_display_t *display, const uint8_t *pins) {
    uint32_t start_us = fascia_now_us(display);
    fascia_status_t status = display->board->write(display->board->context, 0, pins, 1);
    if (status != FASCIA_OK) {
        return fascia_bus_refusal(status);
    }
    return fascia_wire_left_us(display, start_us, fascia_config(display)->bus.transfer_us);
}

/* Its outputs come up in any state. */
static uint16_t hc595_set_up(fascia_display_t *display, fascia_queue_t *queue) {
    queue->count = 0;
    fascia_backpack_add(display, queue, 0, 1);
    uint16_t hold_us = hc595_write(display, queue->bytes);
    if (hold_us >= FASCIA_BUS_BUSY) {
        return hold_us;
    }
    queue->pins++;
    return hold_us + FASCIA_BACKPACK_SETTLE_US;
}

uint16_t fascia_bus_74hc595(fascia_display_t *display, uint16_t deadline_us) {
    (void)deadline_us;
    fascia_queue_t *queue = fascia_backpack_queue(display);
    fascia_op_t op = display->op;
    if (fascia_backpack_needs_set_up(queue, op, 1)) {
        return hc595_set_up(display, queue);
    }
    if (op != FASCIA_OP_RESEND) {
        queue->count = 0;
        queue->next = 0;
        fascia_backpack_add_op(display, queue, op, fascia_backpack_rs_first(queue, op), 1);
        display->op = FASCIA_OP_RESEND;
    }
    uint16_t hold_us = hc595_write(display, &queue->bytes[queue->next]);
    if (hold_us == FASCIA_BUS_FAILED) {
        queue->pins &= (uint8_t)~FASCIA_BACKPACK_STEP;
    }
    if (hold_us >= FASCIA_BUS_BUSY || ++queue->next != queue->count) {
        return hold_us;
    }
    display->op = FASCIA_OP_NONE;
    const FASCIA_FLASH fascia_display_config_t *config = fascia_config(display);
    return (uint16_t)(hold_us + (queue->pins & FASCIA_BACKPACK_RS ? config->controller.data_us
                                                                  : config->controller.command_us));
}
