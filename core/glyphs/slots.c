/* The slots as a cache of glyphs. A glyph's code is its slot. */
#include <fascia/internal/features.h>

static bool same_glyph(const uint8_t *one, const uint8_t *other) {
    for (uint8_t left = FASCIA_GLYPH_ROWS; left != 0; left--) {
        if (((*one++ ^ *other++) & FASCIA_DOT_MASK) != 0) {
            return false;
        }
    }
    return true;
}

FASCIA_NOINLINE uint8_t fascia_slots_among(const fascia_display_t *display, const uint8_t *cells) {
    uint8_t found = 0;
    uint8_t left = fascia_cell_count(display);
    do {
        uint8_t code = *cells++;
        if (code < FASCIA_MAX_SLOTS) {
            found |= fascia_bit(code);
        }
    } while (--left != 0);
    return found;
}

uint8_t fascia_slots_find(fascia_display_t *display, const uint8_t *rows) {
    const fascia_slot_t *slot = fascia_slots(display)->slots;
    for (uint8_t code = 0; code != fascia_config(display)->slots; code++, slot++) {
        if (same_glyph(slot->rows, rows)) {
            return code;
        }
    }
    return FASCIA_NO_SLOT;
}

/* The oldest that is off the glass, so that glyphs which come back, as a bar's do, are still there.
 * Else the one that the last frame asked for last: if this frame wants that glyph too, the others
 * have their slots by then, so only one is loaded again. */
uint8_t fascia_slots_spare(fascia_display_t *display) {
    uint8_t shown = fascia_slots_among(display, fascia_glass(display));
    uint8_t taken = fascia_slots(display)->in_use;
    const fascia_slot_t *slot = fascia_slots(display)->slots;
    uint8_t best = FASCIA_NO_SLOT;
    int8_t best_score = INT8_MIN;
    for (uint8_t code = 0; code != fascia_config(display)->slots; code++, slot++) {
        int8_t score = (int8_t)(shown & 1 ? ~slot->age : slot->age);
        if (!(taken & 1) && score > best_score) {
            best_score = score;
            best = code;
        }
        shown >>= 1;
        taken >>= 1;
    }
    return best;
}

void fascia_slots_take(fascia_display_t *display, uint8_t code, const uint8_t *rows,
                       uint8_t fallback) {
    fascia_slots_t *slots = fascia_slots(display);
    uint8_t in_use = slots->in_use | fascia_bit(code);
    if (in_use == slots->in_use) {
        return;
    }
    slots->in_use = in_use;
    fascia_slot_t *slot = &slots->slots[code];
    uint8_t age = slot->age;
    fascia_slot_t *other = slots->slots;
    for (uint8_t left = FASCIA_MAX_SLOTS; left != 0; left--, other++) {
        if (other->age <= age) {
            other->age++;
        }
    }
    slot->age = 0;
    slot->fallback = fallback;
    uint8_t *held = slot->rows;
    for (uint8_t left = FASCIA_GLYPH_ROWS; left != 0; left--, held++) {
        uint8_t row = *rows++;
        if (((row ^ *held) & FASCIA_DOT_MASK) != 0) {
            *held = row | FASCIA_ROW_STALE;
        }
    }
}

FASCIA_INLINE fascia_cover_t *cover_state(fascia_display_t *display) {
    return fascia_state_at(display, fascia_config(display)->cover_at);
}

void fascia_frame_cover(fascia_display_t *display, uint8_t rows) {
    if (fascia_config(display)->cover_at != 0) {
        cover_state(display)->rows = rows;
    }
}

void fascia_frame_note_row(fascia_display_t *display, uint8_t row) {
    if (fascia_config(display)->cover_at != 0) {
        fascia_cover_t *cover = cover_state(display);
        cover->hides_row = (uint8_t)(row + cover->rows) >= fascia_rows(display);
    }
}

uint8_t fascia_slots_request(fascia_display_t *display, const uint8_t *rows, uint8_t fallback,
                             uint8_t importance) {
    (void)importance;
    fallback = fascia_rom_fallback(display, fallback);
    if (fascia_config(display)->cover_at != 0 && cover_state(display)->hides_row) {
        return fallback;
    }
    uint8_t code = fascia_slots_find(display, rows);
    if (code == FASCIA_NO_SLOT && (code = fascia_slots_spare(display)) == FASCIA_NO_SLOT) {
        fascia_slots(display)->overflowed = true;
        return fallback;
    }
    fascia_slots_take(display, code, rows, fallback);
    return code;
}

uint8_t fascia_slots_in_use(fascia_display_t *display) {
    if (fascia_config(display)->slots == 0) {
        return fascia_config(display)->preset_count;
    }
    uint8_t count = 0;
    for (uint8_t in_use = fascia_slots(display)->in_use; in_use != 0; in_use >>= 1) {
        count = (uint8_t)(count + (in_use & 1));
    }
    return count;
}

bool fascia_slots_overflowed(fascia_display_t *display) {
    return fascia_config(display)->slots != 0 && fascia_slots(display)->overflowed;
}
