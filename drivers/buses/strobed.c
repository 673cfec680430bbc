/* The buses that carry one instruction a transfer, with RS on a wire of its own. */
#include <fascia/internal/buses.h>

static inline uint16_t write_op(fascia_display_t *display, const uint8_t *bytes, uint8_t count) {
    const fascia_board_t *board = display->board;
    bool is_data = fascia_op_is(display->op, FASCIA_OP_DATA);
    fascia_status_t status = board->write(board->context, is_data, bytes, count);
    if (status != FASCIA_OK) {
        return fascia_bus_refusal(status);
    }
    display->op = FASCIA_OP_NONE;
    return is_data ? fascia_config(display)->controller.data_us
                   : fascia_config(display)->controller.command_us;
}

uint16_t fascia_bus_bytes(fascia_display_t *display, uint16_t deadline_us) {
    (void)deadline_us;
    uint8_t byte = (uint8_t)display->op;
    return write_op(display, &byte, 1);
}

uint16_t fascia_bus_nibbles(fascia_display_t *display, uint16_t deadline_us) {
    (void)deadline_us;
    uint8_t byte = (uint8_t)display->op;
    uint8_t nibbles[] = {byte >> 4, byte & 0x0F};
    return write_op(display, nibbles, fascia_op_is(display->op, FASCIA_OP_NIBBLE) ? 1 : 2);
}

uint16_t fascia_bus_spi(fascia_display_t *display, uint16_t deadline_us) {
    uint32_t start_us = fascia_now_us(display);
    uint16_t hold_us = fascia_bus_bytes(display, deadline_us);
    if (hold_us >= FASCIA_BUS_BUSY) {
        return hold_us;
    }
    return (uint16_t)(hold_us + fascia_wire_left_us(display, start_us,
                                                    fascia_config(display)->bus.transfer_us));
}
