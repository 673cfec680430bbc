/* What the two I2C buses share: a transfer that is filled up to the deadline, then sent. */
#include <fascia/internal/buses.h>

/* Beside the queue's bytes go the address, and a start and stop of one clock each. */
static uint16_t queue_wire_us(const fascia_display_t *display, uint8_t count) {
    uint16_t byte_us = (uint16_t)(fascia_config(display)->bus.byte_us + 1);
    return (uint16_t)((uint8_t)(count + 1) * byte_us + byte_us / 4);
}

uint8_t fascia_queue_room(fascia_display_t *display, const fascia_queue_t *queue,
                          uint16_t deadline_us) {
    enum { MAX_ASKED = 12 }; /* no bus needs to know of more room than this */
    uint16_t left_us = (uint16_t)(deadline_us - (uint16_t)fascia_now_us(display));
    uint16_t byte_us = (uint16_t)(fascia_config(display)->bus.byte_us + 1);
    uint16_t need_us = queue_wire_us(display, queue->count);
    uint8_t room = 0;
    while (left_us <= INT16_MAX && room < MAX_ASKED &&
           queue->count + room < FASCIA_LONGEST_TRANSFER && (need_us += byte_us) <= left_us) {
        room++;
    }
    return room;
}

uint16_t fascia_queue_send(fascia_display_t *display, fascia_queue_t *queue) {
    const fascia_board_t *board = display->board;
    if (display->op != FASCIA_OP_RESEND) {
        queue->next = display->op;
    }
    uint32_t start_us = fascia_now_us(display);
    fascia_status_t status = board->write(board->context, fascia_config(display)->bus.address,
                                          queue->bytes, queue->count);
    if (status != FASCIA_OK) {
        display->op = FASCIA_OP_RESEND;
        return fascia_bus_refusal(status);
    }
    display->op = queue->next;
    /* There is nothing else to wait for: the next transfer's first bytes outlast an instruction. */
    return fascia_wire_left_us(display, start_us, queue_wire_us(display, queue->count));
}
