/* The address counter, and the stage that sends the cells that differ from the glass. Cells are
 * stored in address order, so a lap from where the counter stands sets the fewest addresses. */
#include <fascia/internal/drivers.h>

enum { SECOND_LINE_ADDRESS = 0x40, TEXT_NO_CELL = 0xFF };

fascia_op_t fascia_seek_cell(fascia_display_t *display, uint8_t cell) {
    if (cell == display->scan && (display->flags & FASCIA_COUNTER_AT_SCAN)) {
        return FASCIA_OP_NONE;
    }
    display->scan = cell;
    display->flags |= FASCIA_COUNTER_AT_SCAN;
    uint8_t line_cells = fascia_config(display)->line_cells;
    if (fascia_has_line_stride(display)) {
        cell = fascia_strided_address(display, cell);
    } else if (cell >= line_cells) {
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
    if (fascia_has_line_stride(display)) {
        if (!fascia_strided_runs(display, (uint8_t)(cell - 1), cell)) {
            fascia_clear_flags(display, FASCIA_COUNTER_AT_SCAN);
        }
    } else if (count != FASCIA_DDRAM_CELLS &&
               (cell == 0 || cell == fascia_config(display)->line_cells)) {
        fascia_clear_flags(display, FASCIA_COUNTER_AT_SCAN);
    }
    return fascia_op(FASCIA_OP_DATA, code);
}

uint8_t fascia_reachable_cells(const fascia_display_t *display) {
    return !fascia_lines_can_change(display) ||
                   fascia_function_set(display) & FASCIA_FUNCTION_TWO_LINES
               ? fascia_cell_count(display)
               : fascia_config(display)->line_cells;
}

bool fascia_code_ready(fascia_display_t *display, uint8_t code) {
    if (code >= fascia_config(display)->slots) {
        return true;
    }
    const uint8_t *row = fascia_slots(display)->slots[code].rows;
    uint8_t marks = 0;
    for (uint8_t left = FASCIA_GLYPH_ROWS; left != 0; left--) {
        marks |= *row++;
    }
    return marks < FASCIA_ROW_STALE;
}

static bool worth_bridging(fascia_display_t *display, uint8_t cell, uint8_t gap) {
    const FASCIA_FLASH fascia_display_config_t *config = fascia_config(display);
    if (!config->bridges || config->bus.byte_us == 0 ||
        !(display->flags & FASCIA_COUNTER_AT_SCAN)) {
        return false;
    }
    const fascia_queue_t *queue = fascia_state_at(display, config->bus.state_at);
    bool same_line = (cell < config->line_cells) == (display->scan < config->line_cells);
    bool runs_there = (same_line && cell > display->scan) ||
                      fascia_reachable_cells(display) == FASCIA_DDRAM_CELLS;
    if (fascia_has_line_stride(display)) {
        runs_there = fascia_strided_runs(display, display->scan, cell);
    }
    return gap <= queue->bridge_cells && runs_there;
}

/* The first cell that the lap has to send, or TEXT_NO_CELL. `progress` counts the cells that the
 * lap has passed. A cell waits until its glyph is wholly in CGRAM: a later round comes back to it.
 */
static uint8_t next_changed_cell(fascia_display_t *display) {
    uint8_t count = fascia_cell_count(display);
    uint8_t refreshing = display->flags & FASCIA_REFRESHING;
    uint8_t cell = display->scan;
    const uint8_t *screen = fascia_cells(display) + cell;
    for (uint8_t passed = display->progress; passed != count; passed++) {
        uint8_t shown = screen[count];
        uint8_t wanted = *screen++;
        if ((refreshing || (wanted != shown && fascia_code_ready(display, wanted))) &&
            (!fascia_lines_can_change(display) || cell < fascia_reachable_cells(display))) {
            display->progress = passed;
            return cell;
        }
        if (++cell == count) {
            cell = 0;
            screen -= count;
        }
    }
    return TEXT_NO_CELL;
}

fascia_op_t fascia_stage_text(fascia_display_t *display) {
    uint8_t passed = display->progress;
    uint8_t cell = next_changed_cell(display);
    if (cell == TEXT_NO_CELL) {
        return FASCIA_OP_NONE;
    }
    if (worth_bridging(display, cell, (uint8_t)(display->progress - passed))) {
        cell = display->scan;
        display->progress = passed;
    }
    uint8_t code = fascia_cells(display)[cell];
    if (!fascia_code_ready(display, code)) {
        code = fascia_glass(display)[cell];
    }
    fascia_op_t op = fascia_write_cell(display, cell, code);
    if (fascia_op_is(op, FASCIA_OP_DATA)) {
        display->progress++;
    }
    return op;
}
