/* The stage that sends the stale rows of the slots in use. */
#include <fascia/internal/drivers.h>

enum { COUNTER_ELSEWHERE = 0xFF };

/* Redefining a slot changes every cell that shows it, so first the cells that are to show something
 * else get that, or its stand-in if it is not yet sent. */
static fascia_op_t vacate_slot(fascia_display_t *display, uint8_t slot) {
    uint8_t reachable = fascia_reachable_cells(display);
    const uint8_t *glass = fascia_glass(display);
    uint8_t cell = 0;
    do {
        if (*glass++ == slot) {
            uint8_t code = fascia_cells(display)[cell];
            if (code != slot) {
                return fascia_write_cell(display, cell,
                                         fascia_code_ready(display, code)
                                             ? code
                                             : fascia_slots(display)->slots[code].fallback);
            }
        }
    } while (++cell != reachable);
    return FASCIA_OP_NONE;
}

static fascia_op_t send_glyph_row(fascia_display_t *display, uint8_t address, uint8_t *row) {
    fascia_slots_t *slots = fascia_slots(display);
    uint8_t counter = slots->counter;
    slots->counter = COUNTER_ELSEWHERE;
    display->progress = (uint8_t)(address + 1);
    fascia_op_t op = vacate_slot(display, address / FASCIA_GLYPH_ROWS);
    if (op != FASCIA_OP_NONE) {
        return op;
    }
    if (counter != address) {
        slots->counter = address;
        fascia_clear_flags(display, FASCIA_COUNTER_AT_SCAN);
        return fascia_op(FASCIA_CGRAM_ADDRESS, address);
    }
    slots->counter = display->progress++;
    *row &= FASCIA_DOT_MASK;
    return fascia_op(FASCIA_OP_DATA, *row);
}

static void begin_glyph_pass(fascia_display_t *display) {
    fascia_slots(display)->counter = COUNTER_ELSEWHERE;
    if (display->flags & FASCIA_RESTORING) {
        fascia_slot_t *slot = fascia_slots(display)->slots;
        for (uint8_t left = FASCIA_MAX_SLOTS; left != 0; left--, slot++) {
            uint8_t *row = slot->rows;
            for (uint8_t rows = FASCIA_GLYPH_ROWS; rows != 0; rows--) {
                *row++ |= FASCIA_ROW_STALE;
            }
        }
    }
}

/* `progress` is one more than the CGRAM address that the pass has reached. */
fascia_op_t fascia_stage_glyphs(fascia_display_t *display) {
    uint8_t reached = display->progress;
    if (reached == 0) {
        begin_glyph_pass(display);
    }
    fascia_slot_t *slot = fascia_slots(display)->slots;
    uint8_t address = 0;
    for (uint8_t in_use = fascia_slots(display)->in_use; in_use != 0; in_use >>= 1, slot++) {
        uint8_t end = (uint8_t)(address + FASCIA_GLYPH_ROWS);
        if (in_use & 1 && end >= reached) {
            for (uint8_t *row = slot->rows; address != end; address++, row++) {
                if (*row & FASCIA_ROW_STALE && (uint8_t)(address + 1) >= reached) {
                    return send_glyph_row(display, address, row);
                }
            }
        }
        address = end;
    }
    return FASCIA_OP_NONE;
}
