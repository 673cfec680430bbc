/* A bar needs no slot when it ends on a cell's edge, nor a blinking icon while it is dark. A letter
 * that took the slot for those moments would flicker, so what has given way stays so for a while.
 */
#include "widgets/display/hysteresis.h"

#include <fascia/internal/features.h>
#include <fascia/internal/hysteresis_state.h>

enum { HOLD_MS = 5000 };

static uint8_t count_of_rank(fascia_display_t *display, uint8_t rank) {
    const fascia_glyph_request_t *request = fascia_arbiter(display)->requests;
    uint8_t count = 0;
    for (uint8_t left = fascia_arbiter(display)->count; left != 0; left--, request++) {
        if (fascia_glyph_rank(request->importance) == rank) {
            count++;
        }
    }
    return count;
}

static void ease(fascia_ui_t *ui, fascia_hysteresis_state_t *hysteresis) {
    const uint32_t now_ms = fascia_clock(ui)->now_ms;
    if (!hysteresis->eased) {
        hysteresis->eased = true;
        hysteresis->eased_ms = now_ms;
    }
    const uint32_t held_ms = now_ms - hysteresis->eased_ms;
    if (held_ms < HOLD_MS) {
        fascia_redraw_in(ui, HOLD_MS - held_ms);
    } else {
        hysteresis->rank = 0;
    }
}

void fascia_hysteresis_draw(fascia_ui_t *ui, fascia_widget_ref_t widget) {
    fascia_display_t *display = &ui->display;
    fascia_hysteresis_state_t *hysteresis =
        fascia_ui_state(ui, fascia_hysteresis_state_offset(widget));
    const bool crowded = fascia_slots(display)->overflowed;
    if (crowded) {
        hysteresis->eased = false;
    } else if (hysteresis->rank != 0) {
        ease(ui, hysteresis);
    }
    for (bool tightens = crowded; fascia_arbiter(display)->count != 0; tightens = false) {
        const fascia_glyph_request_t *weakest = fascia_arbiter_weakest(display);
        const uint8_t rank = fascia_glyph_rank(weakest->importance);
        const uint8_t count = count_of_rank(display, rank);
        if (rank > hysteresis->rank || (rank == hysteresis->rank && count <= hysteresis->most)) {
            /* The limit becomes what a crowded frame has left for its least important glyphs. */
            if (tightens) {
                hysteresis->rank = rank;
                hysteresis->most = count;
            }
            return;
        }
        fascia_slots(display)->overflowed = true;
        fascia_arbiter_evict(display, weakest);
    }
}
