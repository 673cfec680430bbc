/* The stage that leaves the address counter where the cursor belongs, and then shows it. */
#include <fascia/internal/drivers.h>

enum { CURSOR_SEND_ADDRESS, CURSOR_SEND_STYLE, CURSOR_SENT };

fascia_op_t fascia_stage_cursor(fascia_display_t *display) {
    const fascia_cursor_state_t *cursor =
        fascia_state_at(display, fascia_config(display)->cursor_at);
    uint8_t style = cursor->cell < fascia_reachable_cells(display)
                        ? cursor->style & FASCIA_MODE_CURSOR
                        : FASCIA_CURSOR_NONE;
    if (display->progress == CURSOR_SEND_ADDRESS) {
        display->progress = CURSOR_SEND_STYLE;
        fascia_op_t op =
            style == FASCIA_CURSOR_NONE ? FASCIA_OP_NONE : fascia_seek_cell(display, cursor->cell);
        if (op != FASCIA_OP_NONE) {
            return op;
        }
    }
    if (display->progress == CURSOR_SENT || style == (display->modes & FASCIA_MODE_CURSOR)) {
        return FASCIA_OP_NONE;
    }
    display->progress = CURSOR_SENT;
    display->modes = (uint8_t)((display->modes & ~FASCIA_MODE_CURSOR) | style);
    return fascia_control_op(display);
}
