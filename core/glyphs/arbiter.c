/* Which of a frame's glyphs get a slot, where they may not all fit. Until the commit, their codes
 * have nothing to do with CGRAM, so that the winners depend on that frame alone. */
#include <fascia/internal/features.h>

/* The ways to a slot. Every glyph tries one before any glyph tries the next. */
enum { ARBITER_HELD, ARBITER_IN_PLACE, ARBITER_SPARE, ARBITER_WAYS };

/* The bit that each byte of packed dots has for these rows. */
enum { SIXTH_ROW = 0x20, SEVENTH_ROW = 0x40, EIGHTH_ROW = 0x80 };

static FASCIA_NOINLINE void copy_glyph_bytes(void *to, const void *from, uint8_t count) {
    uint8_t *next = to;
    const uint8_t *source = from;
    do {
        *next++ = *source++;
    } while (--count != 0);
}

static void pack_rows(uint8_t *dots, const uint8_t *rows) {
    uint8_t sixth = rows[5];
    uint8_t seventh = rows[6];
    uint8_t eighth = rows[7];
    for (uint8_t left = FASCIA_PACKED_ROWS; left != 0; left--) {
        uint8_t byte = *rows++ & FASCIA_DOT_MASK;
        if (sixth & 1) {
            byte |= SIXTH_ROW;
        }
        if (seventh & 1) {
            byte |= SEVENTH_ROW;
        }
        if (eighth & 1) {
            byte |= EIGHTH_ROW;
        }
        *dots++ = byte;
        sixth >>= 1;
        seventh >>= 1;
        eighth >>= 1;
    }
}

static void unpack_rows(uint8_t *rows, const uint8_t *dots) {
    uint8_t sixth = 0;
    uint8_t seventh = 0;
    uint8_t eighth = 0;
    for (uint8_t bit = 1; bit <= (uint8_t)FASCIA_DOT_MASK; bit = (uint8_t)(bit << 1)) {
        const uint8_t byte = *dots++;
        *rows++ = byte & FASCIA_DOT_MASK;
        if (byte & SIXTH_ROW) {
            sixth |= bit;
        }
        if (byte & SEVENTH_ROW) {
            seventh |= bit;
        }
        if (byte & EIGHTH_ROW) {
            eighth |= bit;
        }
    }
    rows[0] = sixth;
    rows[1] = seventh;
    rows[2] = eighth;
}

static bool same_dots(const uint8_t *one, const uint8_t *other) {
    for (uint8_t left = FASCIA_PACKED_ROWS; left != 0; left--) {
        if (*one++ != *other++) {
            return false;
        }
    }
    return true;
}

/* Forgets the glyphs that no cell shows any more. */
static void forget_overwritten(fascia_display_t *display) {
    uint8_t seen = fascia_slots(display)->in_use &=
        fascia_slots_among(display, fascia_cells(display));
    fascia_arbiter_t *arbiter = fascia_arbiter(display);
    fascia_glyph_request_t *kept = arbiter->requests;
    const fascia_glyph_request_t *request = kept;
    for (uint8_t left = arbiter->count; left != 0; left--, request++) {
        if (seen & fascia_bit(request->code)) {
            copy_glyph_bytes(kept++, request, sizeof *request);
        } else {
            arbiter->count--;
        }
    }
}

const fascia_glyph_request_t *fascia_arbiter_weakest(fascia_display_t *display) {
    const fascia_glyph_request_t *request = fascia_arbiter(display)->requests;
    const fascia_glyph_request_t *weakest = request;
    for (uint8_t left = fascia_arbiter(display)->count; left != 0; left--, request++) {
        if (fascia_glyph_rank(request->importance) <= fascia_glyph_rank(weakest->importance)) {
            weakest = request;
        }
    }
    return weakest;
}

void fascia_arbiter_evict(fascia_display_t *display, const fascia_glyph_request_t *loser) {
    uint8_t code = loser->code;
    uint8_t *cell = fascia_cells(display);
    uint8_t left = fascia_cell_count(display);
    do {
        if (*cell == code) {
            *cell = loser->fallback;
        }
        cell++;
    } while (--left != 0);
    forget_overwritten(display);
}

static bool arbiter_is_full(fascia_display_t *display) {
    return fascia_arbiter(display)->count == fascia_config(display)->slots;
}

uint8_t fascia_arbiter_request(fascia_display_t *display, const uint8_t *rows, uint8_t fallback,
                               uint8_t importance) {
    fascia_arbiter_t *arbiter = fascia_arbiter(display);
    uint8_t dots[FASCIA_PACKED_ROWS];
    pack_rows(dots, rows);
    importance = (uint8_t)(importance + arbiter->favour);
    fascia_glyph_request_t *request = arbiter->requests;
    for (uint8_t left = arbiter->count; left != 0; left--, request++) {
        if (same_dots(request->dots, dots)) {
            if (fascia_glyph_rank(importance) > fascia_glyph_rank(request->importance)) {
                request->importance = importance;
            }
            return request->code;
        }
    }
    fallback = fascia_rom_fallback(display, fallback);
    if (arbiter_is_full(display)) {
        forget_overwritten(display);
    }
    if (arbiter_is_full(display)) {
        fascia_slots(display)->overflowed = true;
        const fascia_glyph_request_t *weakest = fascia_arbiter_weakest(display);
        if (fascia_glyph_rank(weakest->importance) >= fascia_glyph_rank(importance)) {
            return fallback;
        }
        fascia_arbiter_evict(display, weakest);
    }
    uint8_t taken = fascia_slots(display)->in_use;
    fascia_slots(display)->in_use = (uint8_t)(taken | (taken + 1)); /* the lowest free code */
    uint8_t code = 0;
    for (; taken & 1; taken >>= 1) {
        code++;
    }
    request = &arbiter->requests[arbiter->count++];
    request->code = code;
    request->fallback = fallback;
    request->importance = importance;
    copy_glyph_bytes(request->dots, dots, FASCIA_PACKED_ROWS);
    return code;
}

/* The slot that the glass shows where the screen first has `code`, if that slot is free. */
static uint8_t slot_in_place(fascia_display_t *display, uint8_t code) {
    const uint8_t *cell = fascia_cells(display);
    while (*cell != code) {
        cell++;
    }
    uint8_t slot = cell[fascia_cell_count(display)];
    return slot < fascia_config(display)->slots &&
                   !(fascia_slots(display)->in_use & fascia_bit(slot))
               ? slot
               : FASCIA_NO_SLOT;
}

static uint8_t slot_by_way(fascia_display_t *display, const fascia_glyph_request_t *request,
                           const uint8_t *rows, uint8_t way) {
    if (way == ARBITER_HELD) {
        return fascia_slots_find(display, rows);
    }
    if (way == ARBITER_SPARE) {
        return fascia_slots_spare(display);
    }
    return request->importance & FASCIA_GLYPH_ANIMATED ? slot_in_place(display, request->code)
                                                       : FASCIA_NO_SLOT;
}

/* Cells and requests are both renumbered, so that the frame can be drawn over. */
void fascia_arbiter_commit(fascia_display_t *display) {
    fascia_arbiter_t *arbiter = fascia_arbiter(display);
    uint8_t slot_of[FASCIA_MAX_SLOTS];
    fascia_blank(slot_of, FASCIA_MAX_SLOTS);
    forget_overwritten(display);
    fascia_slots(display)->in_use = 0;
    for (uint8_t way = ARBITER_HELD; way != ARBITER_WAYS; way++) {
        fascia_glyph_request_t *request = arbiter->requests;
        for (uint8_t left = arbiter->count; left != 0; left--, request++) {
            uint8_t *slot = &slot_of[request->code];
            if (*slot == FASCIA_NO_SLOT) {
                uint8_t rows[FASCIA_GLYPH_ROWS];
                unpack_rows(rows, request->dots);
                if ((*slot = slot_by_way(display, request, rows, way)) != FASCIA_NO_SLOT) {
                    fascia_slots_take(display, *slot, rows, request->fallback);
                }
            }
            if (way == ARBITER_SPARE) {
                request->code = *slot;
            }
        }
    }
    uint8_t slot_count = fascia_config(display)->slots;
    uint8_t *cell = fascia_cells(display);
    uint8_t left = fascia_cell_count(display);
    do {
        if (*cell < slot_count) {
            *cell = slot_of[*cell];
        }
        cell++;
    } while (--left != 0);
}
