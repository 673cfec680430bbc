/* Which of a frame's glyphs get a slot. Nothing here looks at CGRAM or at an earlier frame. */
#include <fascia/internal/features.h>

static uint8_t glyph_rank(uint8_t importance) {
    return importance & (uint8_t)~FASCIA_GLYPH_ANIMATED;
}

static bool same_glyph_rows(const fascia_glyph_request_t *request, const uint8_t *rows) {
    for (uint8_t row = 0; row < FASCIA_GLYPH_ROWS; row++) {
        if (request->rows[row] != (rows[row] & FASCIA_DOT_MASK)) {
            return false;
        }
    }
    return true;
}

static uint8_t taken_codes(const fascia_slots_t *slots) {
    uint8_t taken = 0;
    for (uint8_t i = 0; i < slots->count; i++) {
        taken |= fascia_bit(slots->order[i]);
    }
    return taken;
}

static void forget_glyphs(fascia_slots_t *slots, uint8_t codes) {
    uint8_t kept = 0;
    for (uint8_t i = 0; i < slots->count; i++) {
        if (!(codes >> slots->order[i] & 1)) {
            slots->order[kept++] = slots->order[i];
        }
    }
    slots->count = kept;
}

void fascia_slots_sweep(fascia_display_t *display, fascia_slots_t *slots) {
    uint8_t unseen = taken_codes(slots);
    const uint8_t *cell = fascia_cells(display);
    for (uint8_t left = fascia_cell_count(display); left != 0; left--) {
        uint8_t code = *cell++;
        if (code < FASCIA_MAX_SLOTS) {
            unseen &= (uint8_t)~fascia_bit(code);
            if (unseen == 0) {
                return;
            }
        }
    }
    forget_glyphs(slots, unseen);
}

bool fascia_slots_evict(fascia_display_t *display, fascia_slots_t *slots, uint8_t importance) {
    uint8_t loser = slots->order[0];
    for (uint8_t i = 1; i < slots->count; i++) {
        uint8_t code = slots->order[i];
        if (glyph_rank(slots->requests[code].importance) <=
            glyph_rank(slots->requests[loser].importance)) {
            loser = code;
        }
    }
    if (glyph_rank(slots->requests[loser].importance) >= glyph_rank(importance)) {
        return false;
    }
    uint8_t *cell = fascia_cells(display);
    for (uint8_t left = fascia_cell_count(display); left != 0; left--, cell++) {
        if (*cell == loser) {
            *cell = slots->requests[loser].fallback;
        }
    }
    forget_glyphs(slots, fascia_bit(loser));
    return true;
}

static uint8_t lowest_free_code(const fascia_slots_t *slots) {
    uint8_t code = 0;
    for (uint8_t taken = taken_codes(slots); taken & 1; taken >>= 1) {
        code++;
    }
    return code;
}

uint8_t fascia_slots_request(fascia_display_t *display, const uint8_t *rows, uint8_t fallback,
                             uint8_t importance) {
    fascia_slots_t *slots = fascia_state_at(display, fascia_config(display)->slots_at);
    uint8_t slot_count = fascia_config(display)->slots;
    if (slots->favoured) {
        importance = (uint8_t)(importance + FASCIA_FAVOUR);
    }
    for (uint8_t i = 0; i < slots->count; i++) {
        fascia_glyph_request_t *request = &slots->requests[slots->order[i]];
        if (same_glyph_rows(request, rows)) {
            if (glyph_rank(importance) > glyph_rank(request->importance)) {
                request->importance = importance;
            }
            return slots->order[i];
        }
    }
    if (fallback < slot_count) {
        fallback = ' ';
    }
    if (slots->count == slot_count) {
        fascia_slots_sweep(display, slots);
    }
    if (slots->count == slot_count) {
        slots->overflowed = true;
        if (!fascia_slots_evict(display, slots, importance)) {
            return fallback;
        }
    }
    uint8_t code = lowest_free_code(slots);
    slots->order[slots->count++] = code;
    fascia_glyph_request_t *request = &slots->requests[code];
    for (uint8_t row = 0; row < FASCIA_GLYPH_ROWS; row++) {
        request->rows[row] = rows[row] & FASCIA_DOT_MASK;
    }
    request->fallback = fallback;
    request->importance = importance;
    return code;
}

uint8_t fascia_slots_in_use(fascia_display_t *display) {
    const FASCIA_FLASH fascia_display_config_t *config = fascia_config(display);
    if (config->slots_at == 0) {
        return config->preset_count;
    }
    const fascia_slots_t *slots = fascia_state_at(display, config->slots_at);
    return slots->count;
}

bool fascia_slots_overflowed(fascia_display_t *display) {
    if (fascia_config(display)->slots_at == 0) {
        return false;
    }
    const fascia_slots_t *slots = fascia_state_at(display, fascia_config(display)->slots_at);
    return slots->overflowed;
}
