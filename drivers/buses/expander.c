/* A backpack on I2C: as many operations in a transfer as the deadline allows. */
#include <fascia/internal/backpack.h>

enum { EXPANDER_STROBE_STATES = 2 };

/* The states that must go before an operation's strobes, so that the instruction before has ended
 * when E falls. Within a transfer, only bytes make time pass. */
static uint8_t expander_lead(const fascia_display_t *display, const fascia_queue_t *queue,
                             fascia_op_t op, uint8_t port_bytes, uint8_t head_bytes) {
    const FASCIA_FLASH fascia_display_config_t *config = fascia_config(display);
    uint8_t need_us = queue->pins & FASCIA_BACKPACK_RS ? config->controller.data_us
                                                       : config->controller.command_us;
    uint8_t lead = fascia_backpack_rs_first(queue, op);
    while ((uint16_t)((uint8_t)((lead + EXPANDER_STROBE_STATES) * port_bytes + head_bytes) *
                      config->bus.byte_us) < need_us) {
        lead++;
    }
    return lead;
}

static void expander_fill(fascia_display_t *display, fascia_queue_t *queue, uint16_t deadline_us,
                          const FASCIA_FLASH fascia_expander_t *expander) {
    uint8_t port_bytes = expander->port_bytes;
    queue->bytes[0] = expander->port_register;
    queue->count = expander->port_register != 0;
    fascia_op_t op = display->op;
    uint8_t lead = expander_lead(display, queue, op, port_bytes, (uint8_t)(queue->count + 1));
    for (;;) {
        fascia_backpack_add_op(display, queue, op, lead, port_bytes);
        display->op = FASCIA_OP_NONE;
        op = fascia_flush_next_op(display);
        if (op == FASCIA_OP_NONE || fascia_op_is(op, FASCIA_OP_PAUSE) || fascia_op_goes_alone(op) ||
            fascia_backpack_needs_set_up(queue, op, expander->set_up_count)) {
            return;
        }
        lead = expander_lead(display, queue, op, port_bytes, 0);
        if ((lead + 2 * EXPANDER_STROBE_STATES) * port_bytes >
            fascia_queue_room(display, queue, deadline_us)) {
            return;
        }
    }
}

uint16_t fascia_expander_send(fascia_display_t *display, uint16_t deadline_us,
                              const FASCIA_FLASH fascia_expander_t *expander) {
    fascia_queue_t *queue = fascia_backpack_queue(display);
    if (fascia_backpack_needs_set_up(queue, display->op, expander->set_up_count)) {
        queue->count = 0;
        expander->set_up(display, queue, queue->pins++ & FASCIA_BACKPACK_STEP);
    } else if (display->op != FASCIA_OP_RESEND) {
        expander_fill(display, queue, deadline_us, expander);
    }
    uint16_t hold_us = fascia_queue_send(display, queue);
    uint8_t step = queue->pins & FASCIA_BACKPACK_STEP;
    if (hold_us == FASCIA_BUS_FAILED) {
        queue->pins &= (uint8_t)~FASCIA_BACKPACK_STEP;
    } else if (hold_us == FASCIA_BUS_BUSY) {
        return hold_us;
    } else if (step != 0 && step == expander->set_up_count) {
        hold_us += FASCIA_BACKPACK_SETTLE_US;
    } else if (hold_us != 0 && fascia_op_is(display->op, FASCIA_OP_PAUSE)) {
        /* A board that sends in the background may take four times as long as its clock says. */
        hold_us += (uint16_t)(3 * fascia_config(display)->bus.transfer_us);
    }
    return hold_us;
}
