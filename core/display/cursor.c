/* The stage that leaves the address counter where the cursor belongs, and then shows it. */
#include <fascia/internal/features.h>

enum { PLACE, STYLE, DONE };

fascia_op_t fascia_stage_cursor(fascia_display_t *display) {
    const fascia_cursor_state_t *cursor = fascia_state_at(display, display->config->cursor_at);
    uint8_t style = cursor->cell < fascia_reachable_cells(display)
                        ? cursor->style & FASCIA_CONTROL_CURSOR
                        : FASCIA_CURSOR_NONE;
    if (display->progress == PLACE) {
        display->progress = STYLE;
        fascia_op_t op =
            style == FASCIA_CURSOR_NONE ? FASCIA_OP_NONE : fascia_seek_cell(display, cursor->cell);
        if (op != FASCIA_OP_NONE) {
            return op;
        }
    }
    if (display->progress == DONE || style == (display->modes & FASCIA_CONTROL_CURSOR)) {
        return FASCIA_OP_NONE;
    }
    display->progress = DONE;
    display->modes = (uint8_t)((display->modes & ~FASCIA_CONTROL_CURSOR) | style);
    return fascia_display_control(display);
}
