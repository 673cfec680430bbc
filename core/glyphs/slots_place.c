/* Which slot each of a frame's glyphs goes to. */
#include <fascia/internal/features.h>

enum { SLOT_NONE = 0xFF, SLOT_SHARED = 0xFE, SLOT_FRESHEST = 0xFF };

/* The reasons to choose a slot, best first. A slot that is off the glass comes before a redraw in
 * place, so that glyphs which come back, as a bar's do, are still there. */
typedef FASCIA_BYTE_ENUM{
    HOLDS_IT, ANIMATES_IN_PLACE, OFF_THE_GLASS, REDRAWS_IN_PLACE, IS_LEFT_OVER,
} slot_reason_t;

typedef struct {
    fascia_slots_t *slots;
    uint8_t slot_count;
    uint8_t unplaced;
    uint8_t slot_of[FASCIA_MAX_SLOTS]; /* by code */
    uint8_t
        next_owner[FASCIA_MAX_SLOTS]; /* by slot: what the cells that show it are to show next */
} slot_placing_t;

static uint8_t differing_rows(const fascia_slot_t *slot, const fascia_glyph_request_t *request) {
    uint8_t rows = 0;
    for (uint8_t row = FASCIA_GLYPH_ROWS; row-- != 0;) {
        rows = (uint8_t)(rows << 1 | (slot->rows[row] != request->rows[row]));
    }
    return rows;
}

static bool slot_holds(const fascia_slot_t *slot, const fascia_glyph_request_t *request) {
    uint8_t row = 0;
    while (row < FASCIA_GLYPH_ROWS && slot->rows[row] == request->rows[row]) {
        row++;
    }
    return row == FASCIA_GLYPH_ROWS;
}

static void find_next_owners(fascia_display_t *display, slot_placing_t *placing) {
    uint8_t count = fascia_cell_count(display);
    const uint8_t *screen = fascia_cells(display);
    for (uint8_t left = count; left != 0; left--, screen++) {
        uint8_t slot = screen[count];
        if (slot < placing->slot_count) {
            uint8_t *next_owner = &placing->next_owner[slot];
            bool sole = *screen < placing->slot_count &&
                        (*next_owner == SLOT_NONE || *next_owner == *screen);
            *next_owner = sole ? *screen : SLOT_SHARED;
        }
    }
}

static bool slot_suits(const slot_placing_t *placing, slot_reason_t reason, uint8_t code,
                       uint8_t slot) {
    const fascia_glyph_request_t *request = &placing->slots->requests[code];
    switch (reason) {
    case HOLDS_IT:
        return slot_holds(&placing->slots->slots[slot], request);
    case ANIMATES_IN_PLACE:
        return placing->next_owner[slot] == code && (request->importance & FASCIA_GLYPH_ANIMATED);
    case OFF_THE_GLASS:
        return placing->next_owner[slot] == SLOT_NONE;
    case REDRAWS_IN_PLACE:
        return placing->next_owner[slot] == code;
    default:
        return true;
    }
}

/* Of the free slots that suit, the least fresh. */
static uint8_t best_slot(const slot_placing_t *placing, slot_reason_t reason, uint8_t code) {
    const fascia_slot_t *slots = placing->slots->slots;
    uint8_t best = SLOT_NONE;
    uint8_t taken = placing->slots->in_use;
    for (uint8_t slot = 0; slot < placing->slot_count; slot++, taken >>= 1) {
        if (!(taken & 1) && slot_suits(placing, reason, code, slot) &&
            (best == SLOT_NONE || slots[slot].freshness < slots[best].freshness)) {
            best = slot;
            if (reason == HOLDS_IT) {
                break;
            }
        }
    }
    return best;
}

static void fill_slot(fascia_slots_t *slots, fascia_slot_t *slot,
                      const fascia_glyph_request_t *request) {
    slot->stale_rows |= differing_rows(slot, request);
    for (uint8_t row = 0; row < FASCIA_GLYPH_ROWS; row++) {
        slot->rows[row] = request->rows[row];
    }
    for (uint8_t other = 0; other < (uint8_t)FASCIA_MAX_SLOTS; other++) {
        /* One that was ever used stays fresher than one that never was. */
        if (slots->slots[other].freshness > 1) {
            slots->slots[other].freshness--;
        }
    }
}

static void place_glyph(slot_placing_t *placing, slot_reason_t reason, uint8_t code) {
    fascia_slots_t *slots = placing->slots;
    uint8_t slot = best_slot(placing, reason, code);
    if (slot == SLOT_NONE) {
        return;
    }
    if (reason != HOLDS_IT) {
        fill_slot(slots, &slots->slots[slot], &slots->requests[code]);
    }
    slots->slots[slot].freshness = SLOT_FRESHEST;
    slots->in_use |= fascia_bit(slot);
    placing->slot_of[code] = slot;
    placing->unplaced--;
}

static void renumber_cells(fascia_display_t *display, const slot_placing_t *placing) {
    uint8_t *cell = fascia_cells(display);
    for (uint8_t left = fascia_cell_count(display); left != 0; left--, cell++) {
        if (*cell < placing->slot_count) {
            uint8_t slot = placing->slot_of[*cell];
            *cell = slot == SLOT_NONE ? (uint8_t)' ' : slot;
        }
    }
}

/* Leaves each request under its slot's number, so that the frame can be drawn over. */
static void renumber_requests(slot_placing_t *placing) {
    fascia_slots_t *slots = placing->slots;
    uint8_t *slot_of = placing->slot_of;
    for (uint8_t i = 0; i < slots->count; i++) {
        slots->order[i] = slot_of[slots->order[i]];
    }
    for (uint8_t code = 0; code < placing->slot_count; code++) {
        while (slot_of[code] != SLOT_NONE && slot_of[code] != code) {
            uint8_t slot = slot_of[code];
            fascia_glyph_request_t displaced = slots->requests[slot];
            slots->requests[slot] = slots->requests[code];
            slots->requests[code] = displaced;
            slot_of[code] = slot_of[slot];
            slot_of[slot] = slot;
        }
    }
}

void fascia_slots_commit(fascia_display_t *display) {
    fascia_slots_t *slots = fascia_state_at(display, fascia_config(display)->slots_at);
    slot_placing_t placing;
    placing.slots = slots;
    placing.slot_count = fascia_config(display)->slots;
    for (uint8_t i = 0; i < (uint8_t)FASCIA_MAX_SLOTS; i++) {
        placing.slot_of[i] = SLOT_NONE;
        placing.next_owner[i] = SLOT_NONE;
    }
    fascia_slots_sweep(display, slots);
    slots->in_use = 0;
    placing.unplaced = slots->count;
    for (slot_reason_t reason = HOLDS_IT; placing.unplaced != 0; reason++) {
        if (reason == ANIMATES_IN_PLACE) {
            find_next_owners(display, &placing);
        }
        for (uint8_t i = 0; i < slots->count; i++) {
            if (placing.slot_of[slots->order[i]] == SLOT_NONE) {
                place_glyph(&placing, reason, slots->order[i]);
            }
        }
    }
    renumber_cells(display, &placing);
    renumber_requests(&placing);
}
