/* A parallel bus that asks the controller when it is ready, in place of waiting for the slowest. */
#include <fascia/internal/buses.h>

/* The time-out is well over the slowest instruction that noise could start. */
enum { BUSY_FLAG_RETRY_US = 4, BUSY_FLAG_TIME_OUT_US = 10000 };

static uint16_t still_busy(const fascia_display_t *display, fascia_busy_t *busy) {
    uint32_t now_us = fascia_now_us(display);
    if (!busy->seen) {
        busy->seen = true;
        busy->since_us = now_us;
    }
    if (now_us - busy->since_us < BUSY_FLAG_TIME_OUT_US) {
        return BUSY_FLAG_RETRY_US;
    }
    return FASCIA_BUS_FAILED;
}

/* The time until the next write after `last`, which is forgotten once that is known. */
static uint16_t await_last_op(const fascia_display_t *display, fascia_busy_t *busy, bool by_flag) {
    const FASCIA_FLASH fascia_display_config_t *config = fascia_config(display);
    if (by_flag && display->board->read_busy(display->board->context)) {
        return still_busy(display, busy);
    }
    uint8_t whole_us = fascia_op_is(busy->last, FASCIA_OP_DATA) ? config->controller.data_us
                                                                : config->controller.command_us;
    busy->last = FASCIA_OP_NONE;
    busy->seen = false;
    /* After a data write, the counter moves when the flag has already fallen. */
    return by_flag ? (uint8_t)(whole_us - config->controller.command_us) : whole_us;
}

/* Only the flag can tell that the module answers again. If it seems stuck, the nibbles may be out
 * of phase, so each try makes an odd number of strobes: on 4 bits, with the first step's. */
static uint16_t probe_busy_flag(fascia_display_t *display, uint16_t deadline_us) {
    if (!display->board->read_busy(display->board->context)) {
        return 0;
    }
    if (!(fascia_config(display)->function_set & FASCIA_FUNCTION_8_BIT)) {
        fascia_bus_nibbles(display, deadline_us);
    }
    return FASCIA_BUS_FAILED;
}

uint16_t fascia_bus_busy_flag(fascia_display_t *display, uint16_t deadline_us) {
    const fascia_board_t *board = display->board;
    fascia_busy_t *busy = fascia_state_at(display, fascia_config(display)->bus.state_at);
    fascia_bus_t *write = fascia_config(display)->function_set & FASCIA_FUNCTION_8_BIT
                              ? fascia_bus_bytes
                              : fascia_bus_nibbles;
    if (board->read_busy == NULL) {
        return write(display, deadline_us);
    }
    if (display->back_off != 0) {
        return probe_busy_flag(display, deadline_us);
    }
    /* The flag means nothing until the steps have set the width of the bus. */
    bool by_flag = display->stage > FASCIA_STAGE_MODES;
    uint16_t hold_us = busy->last == FASCIA_OP_NONE ? 0 : await_last_op(display, busy, by_flag);
    if (hold_us != 0) {
        return hold_us;
    }
    fascia_op_t op = display->op;
    hold_us = write(display, deadline_us);
    if (!by_flag || hold_us >= FASCIA_BUS_BUSY) {
        return hold_us;
    }
    busy->last = op;
    return 0;
}
