/* The I2C of the RW1063 and ST7032. Each byte follows a control byte, except that the last control
 * byte of a transfer may open a stream of data, where the clock is slow enough for the chip. */
#include <fascia/internal/buses.h>

enum { I2C_MORE_CONTROL = 0x80, I2C_IS_DATA = 0x40 };

/* The longest gap that costs no more to rewrite than to jump. From a stream, a jump costs a new
 * transfer: the bus address, a control byte, the DDRAM address and another control byte. A lone
 * character needs no stream, which saves one of those; a fresh transfer has two of them anyway. */
enum { BRIDGE_FRESH = 1, BRIDGE_AFTER_ONE = 2, BRIDGE_IN_STREAM = 3 };

static fascia_op_t i2c_take_next(fascia_display_t *display, fascia_queue_t *queue,
                                 uint8_t bridge_cells, uint8_t room) {
    queue->bridge_cells = bridge_cells < room ? bridge_cells : 0;
    display->op = FASCIA_OP_NONE;
    return room != 0 ? fascia_flush_next_op(display) : FASCIA_OP_NONE;
}

static void i2c_fill(fascia_display_t *display, fascia_queue_t *queue, uint16_t deadline_us) {
    bool may_stream =
        fascia_config(display)->bus.byte_us >= fascia_config(display)->controller.data_us;
    bool streaming = false;
    uint8_t *control = queue->bytes;
    fascia_op_t op = display->op;
    queue->count = 0;
    for (;;) {
        bool data = fascia_op_is(op, FASCIA_OP_DATA);
        if (!streaming) {
            control = &queue->bytes[queue->count++];
            *control = data ? I2C_MORE_CONTROL | I2C_IS_DATA : I2C_MORE_CONTROL;
        }
        queue->bytes[queue->count++] = (uint8_t)op;
        uint8_t room = fascia_queue_room(display, queue, deadline_us);
        uint8_t bridge_cells = streaming ? BRIDGE_IN_STREAM : BRIDGE_AFTER_ONE;
        op = i2c_take_next(display, queue, may_stream && data ? bridge_cells : 0, room);
        bool more_data = fascia_op_is(op, FASCIA_OP_DATA);
        bool may_follow =
            more_data || (fascia_op_is(op, FASCIA_OP_COMMAND) && !fascia_op_goes_alone(op));
        if (may_stream && data && more_data && room >= 1) {
            streaming = true;
        } else if (streaming || room < 2 || !may_follow) {
            break;
        }
    }
    *control &= (uint8_t)~I2C_MORE_CONTROL;
    queue->bridge_cells = may_stream ? BRIDGE_FRESH : 0;
}

uint16_t fascia_bus_i2c(fascia_display_t *display, uint16_t deadline_us) {
    fascia_queue_t *queue = fascia_state_at(display, fascia_config(display)->bus.state_at);
    if (display->op != FASCIA_OP_RESEND) {
        i2c_fill(display, queue, deadline_us);
    }
    return fascia_queue_send(display, queue);
}
