/* The address counter, and the stage that sends the cells that differ from the glass. Cells are
 * stored in address order, so a lap from where the counter stands sets the fewest addresses. */
#include <fascia/internal/drivers.h>

enum { SECOND_LINE_ADDRESS = 0x40 };

fascia_op_t fascia_seek_cell(fascia_display_t *display, uint8_t cell) {
    if (cell == display->scan && (display->flags & FASCIA_COUNTER_AT_SCAN)) {
        return FASCIA_OP_NONE;
    }
    display->scan = cell;
    display->flags |= FASCIA_COUNTER_AT_SCAN;
    uint8_t line_cells = fascia_config(display)->line_cells;
    if (cell >= line_cells) {
        cell = (uint8_t)(cell - line_cells + SECOND_LINE_ADDRESS);
    }
    return fascia_op(FASCIA_DDRAM_ADDRESS, cell);
}

fascia_op_t fascia_write_cell(fascia_display_t *display, uint8_t cell, uint8_t code) {
    fascia_op_t op = fascia_seek_cell(display, cell);
    if (op != FASCIA_OP_NONE) {
        return op;
    }
    uint8_t count = fascia_cell_count(display);
    fascia_cells(display)[(uint8_t)(count + cell)] = code;
    if (++cell == count) {
        cell = 0;
    }
    display->scan = cell;
    if (count != FASCIA_DDRAM_CELLS && (cell == 0 || cell == fascia_config(display)->line_cells)) {
        fascia_clear_flags(display, FASCIA_COUNTER_AT_SCAN);
    }
    return fascia_op(FASCIA_OP_DATA, code);
}

uint8_t fascia_next_change(fascia_display_t *display, uint8_t cell) {
    uint8_t count = fascia_cell_count(display);
    uint8_t left = (uint8_t)(count - display->progress);
    while (left != 0) {
        if (cell == count) {
            cell = 0;
        }
        if (display->flags & FASCIA_REFRESHING) {
            return cell;
        }
        /* Most of a lap's time goes here, so the loop has nothing else in it. */
        const uint8_t *screen = fascia_cells(display) + cell;
        const uint8_t *glass = screen + count;
        do {
            uint8_t wanted = *screen++;
            if (wanted != *glass++) {
                display->progress = (uint8_t)(count - left);
                return cell;
            }
        } while (--left != 0 && ++cell != count);
    }
    return FASCIA_NO_CELL;
}

fascia_op_t fascia_stage_text(fascia_display_t *display) {
    uint8_t cell = fascia_next_change(display, display->scan);
    if (cell == FASCIA_NO_CELL) {
        return FASCIA_OP_NONE;
    }
    fascia_op_t op = fascia_write_cell(display, cell, fascia_cells(display)[cell]);
    if (fascia_op_is(op, FASCIA_OP_DATA)) {
        display->progress++;
    }
    return op;
}
