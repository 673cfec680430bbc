/* A bar needs no slot when it ends on a cell's edge, nor a blinking icon while it is dark. A letter
 * that took the slot for those moments would flicker, so what has given way stays so for a while.
 */
#include "widgets/display/hysteresis.h"

#include <fascia/internal/features.h>
#include <fascia/internal/hysteresis_state.h>

enum { HOLD_MS = 5000 };

static uint8_t rank_at(const fascia_slots_t *slots, uint8_t place) {
    return slots->requests[slots->order[place]].importance & (uint8_t)~FASCIA_GLYPH_ANIMATED;
}

static uint8_t lowest_rank(const fascia_slots_t *slots) {
    uint8_t lowest = UINT8_MAX;
    for (uint8_t i = 0; i < slots->count; i++) {
        lowest = rank_at(slots, i) < lowest ? rank_at(slots, i) : lowest;
    }
    return lowest;
}

static uint8_t count_of_rank(const fascia_slots_t *slots, uint8_t rank) {
    uint8_t count = 0;
    for (uint8_t i = 0; i < slots->count; i++) {
        count = (uint8_t)(count + (rank_at(slots, i) == rank));
    }
    return count;
}

/* To what this frame has left for its least important glyphs. */
static void tighten(fascia_hysteresis_state_t *hysteresis, const fascia_slots_t *slots) {
    const uint8_t rank = lowest_rank(slots);
    const uint8_t most = count_of_rank(slots, rank);
    if (rank > hysteresis->rank || (rank == hysteresis->rank && most < hysteresis->most)) {
        hysteresis->rank = rank;
        hysteresis->most = most;
    }
    hysteresis->eased = false;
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
    fascia_slots_t *slots = fascia_state_at(display, fascia_config(display)->slots_at);
    fascia_hysteresis_state_t *hysteresis =
        fascia_ui_state(ui, fascia_hysteresis_state_offset(widget));
    if (slots->overflowed) {
        tighten(hysteresis, slots);
    } else if (hysteresis->rank != 0) {
        ease(ui, hysteresis);
    }
    while (lowest_rank(slots) < hysteresis->rank ||
           count_of_rank(slots, hysteresis->rank) > hysteresis->most) {
        slots->overflowed = true;
        (void)fascia_slots_evict(display, slots, (uint8_t)(hysteresis->rank + 1));
    }
}
