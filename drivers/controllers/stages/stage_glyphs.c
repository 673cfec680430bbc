/* The stage that sends the stale rows of the slots in use. */
#include <fascia/internal/drivers.h>

enum { COUNTER_ELSEWHERE = 0xFF, EVERY_ROW = 0xFF };

/* Redefining a slot changes every cell that shows it, so first the cells that are to show something
 * else get that, or its stand-in if it is not yet sent. */
static fascia_op_t vacate_slot(fascia_display_t *display, const fascia_slots_t *slots,
                               uint8_t slot) {
    uint8_t reachable = fascia_reachable_cells(display);
    const uint8_t *glass = fascia_cells(display) + fascia_cell_count(display);
    for (uint8_t cell = 0; cell != reachable; cell++) {
        if (*glass++ == slot && fascia_cells(display)[cell] != slot) {
            uint8_t code = fascia_cells(display)[cell];
            return fascia_write_cell(
                display, cell,
                fascia_code_ready(display, code) ? code : slots->requests[code].fallback);
        }
    }
    return FASCIA_OP_NONE;
}

static fascia_op_t send_glyph_row(fascia_display_t *display, fascia_slots_t *slots,
                                  uint8_t address) {
    uint8_t slot = address / FASCIA_GLYPH_ROWS;
    uint8_t row = address % FASCIA_GLYPH_ROWS;
    fascia_op_t op = vacate_slot(display, slots, slot);
    if (op != FASCIA_OP_NONE) {
        slots->counter = COUNTER_ELSEWHERE;
        return op;
    }
    if (slots->counter != address) {
        slots->counter = address;
        fascia_clear_flags(display, FASCIA_COUNTER_AT_SCAN);
        return fascia_op(FASCIA_CGRAM_ADDRESS, address);
    }
    slots->counter++;
    display->progress++;
    slots->slots[slot].stale_rows &= (uint8_t)~fascia_bit(row);
    return fascia_op(FASCIA_OP_DATA, slots->slots[slot].rows[row]);
}

/* `progress` is one more than the CGRAM address that the pass has reached. */
fascia_op_t fascia_stage_glyphs(fascia_display_t *display) {
    fascia_slots_t *slots = fascia_state_at(display, fascia_config(display)->slots_at);
    if (display->progress == 0) {
        display->progress = 1;
        slots->counter = COUNTER_ELSEWHERE;
        if (display->flags & FASCIA_RESTORING) {
            for (uint8_t slot = 0; slot < (uint8_t)FASCIA_MAX_SLOTS; slot++) {
                slots->slots[slot].stale_rows = EVERY_ROW;
            }
        }
    }
    uint8_t address = (uint8_t)(display->progress - 1);
    while (address < FASCIA_MAX_SLOTS * FASCIA_GLYPH_ROWS) {
        uint8_t slot = address / FASCIA_GLYPH_ROWS;
        uint8_t stale = (uint8_t)(slots->slots[slot].stale_rows >> address % FASCIA_GLYPH_ROWS);
        if (stale == 0 || !(slots->in_use >> slot & 1)) {
            address = (uint8_t)((slot + 1) * FASCIA_GLYPH_ROWS);
        } else if (stale & 1) {
            display->progress = (uint8_t)(address + 1);
            return send_glyph_row(display, slots, address);
        } else {
            address++;
        }
    }
    return FASCIA_OP_NONE;
}
