/* The lap of the cells for a display on which some must wait, or on which a short gap costs less to
 * rewrite than to jump. */
#include <fascia/internal/drivers.h>

bool fascia_code_ready(fascia_display_t *display, uint8_t code) {
    if (code >= fascia_config(display)->slots) {
        return true;
    }
    const fascia_slots_t *slots = fascia_state_at(display, fascia_config(display)->slots_at);
    return slots->slots[code].stale_rows == 0;
}

uint8_t fascia_reachable_cells(const fascia_display_t *display) {
    return fascia_function_set(display) & FASCIA_FUNCTION_TWO_LINES
               ? fascia_cell_count(display)
               : fascia_config(display)->line_cells;
}

/* A cell keeps what it shows until its glyph is wholly in CGRAM. A later round comes back to it. */
static uint8_t code_to_show(fascia_display_t *display, uint8_t cell) {
    const uint8_t *screen = &fascia_cells(display)[cell];
    return fascia_code_ready(display, *screen) ? *screen : screen[fascia_cell_count(display)];
}

static bool worth_bridging(fascia_display_t *display, uint8_t cell, uint8_t gap) {
    const FASCIA_FLASH fascia_display_config_t *config = fascia_config(display);
    if (config->bus.byte_us == 0 || !(display->flags & FASCIA_COUNTER_AT_SCAN)) {
        return false;
    }
    const fascia_queue_t *queue = fascia_state_at(display, config->bus.state_at);
    bool same_line = (cell < config->line_cells) == (display->scan < config->line_cells);
    bool runs_there = (same_line && cell > display->scan) ||
                      fascia_reachable_cells(display) == FASCIA_DDRAM_CELLS;
    return gap <= queue->bridge_cells && runs_there;
}

static bool cell_must_wait(fascia_display_t *display, uint8_t cell) {
    return cell >= fascia_reachable_cells(display) ||
           !((display->flags & FASCIA_REFRESHING) ||
             fascia_code_ready(display, fascia_cells(display)[cell]));
}

fascia_op_t fascia_stage_text_ordered(fascia_display_t *display) {
    uint8_t passed = display->progress;
    uint8_t cell = fascia_next_change(display, display->scan);
    while (cell != FASCIA_NO_CELL && cell_must_wait(display, cell)) {
        display->progress++;
        cell = fascia_next_change(display, (uint8_t)(cell + 1));
    }
    if (cell == FASCIA_NO_CELL) {
        return FASCIA_OP_NONE;
    }
    if (worth_bridging(display, cell, (uint8_t)(display->progress - passed))) {
        cell = display->scan;
        display->progress = passed;
    }
    fascia_op_t op = fascia_write_cell(display, cell, code_to_show(display, cell));
    if (fascia_op_is(op, FASCIA_OP_DATA)) {
        display->progress++;
    }
    return op;
}
