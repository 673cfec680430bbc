/* The stage that pulses a controller's reset pin at start-up. */
#include <fascia/internal/drivers.h>

#define RESET_PIN_PULSE_US 101U

/* Waits for the supply, with the reset pin low. A stage is asked for its next operation as soon as
 * a pause begins, so each change of the pin follows an empty pause, which begins only when the wait
 * before it is over. */
fascia_op_t fascia_stage_reset_pin(fascia_display_t *display) {
    enum { AWAIT_LOW, GO_LOW, STAY_LOW, AWAIT_HIGH, GO_HIGH };
    const fascia_board_t *board = display->board;
    if ((display->flags & (FASCIA_RESTORING | FASCIA_REFRESHING)) != FASCIA_RESTORING) {
        return FASCIA_OP_NONE;
    }
    uint8_t step = display->progress++;
    if (step == AWAIT_LOW || step == AWAIT_HIGH) {
        return FASCIA_OP_PAUSE;
    }
    if (board->set_line != NULL) {
        board->set_line(board->context, FASCIA_LINE_RESET, step == GO_HIGH);
    }
    return step == GO_HIGH ? FASCIA_OP_NONE
                           : FASCIA_PAUSE_US((FASCIA_SUPPLY_RISE_US + RESET_PIN_PULSE_US) / 2);
}
