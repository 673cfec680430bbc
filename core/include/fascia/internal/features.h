/* A display's optional features: the state of each, and the functions that a config points at. */
#ifndef FASCIA_INTERNAL_FEATURES_H
#define FASCIA_INTERNAL_FEATURES_H

#include <fascia/internal/display.h>

enum { FASCIA_MAX_SLOTS = 8, FASCIA_ICON_ADDRESSES = 16, FASCIA_DOT_MASK = 0x1F };

/* Puts a letter above an icon. */
enum { FASCIA_FAVOUR = 15 };

/* It is a space, so a cell that is given it is blank. */
enum { FASCIA_NO_SLOT = ' ' };

/* Above a row's dots: CGRAM does not have them yet. */
enum { FASCIA_ROW_STALE = 0x80 };

typedef struct {
    uint8_t rows[FASCIA_GLYPH_ROWS];
    uint8_t fallback;
    uint8_t age; /* how many other slots were taken since this one */
} fascia_slot_t;

typedef struct {
    uint8_t in_use; /* a bit for each code that the frame has taken */
    bool overflowed;
    uint8_t counter; /* the CGRAM address that the next data goes to */
    fascia_slot_t slots[FASCIA_MAX_SLOTS];
} fascia_slots_t;

/* The 40 dots of a glyph: five rows, with the other three in their spare bits. */
enum { FASCIA_PACKED_ROWS = 5 };

typedef struct {
    uint8_t dots[FASCIA_PACKED_ROWS];
    uint8_t fallback;
    uint8_t importance;
    uint8_t code; /* in the cells that are to show it */
} fascia_glyph_request_t;

typedef struct {
    uint8_t count;
    uint8_t favour; /* is added to the importance of the glyphs now asked for */
    fascia_glyph_request_t requests[FASCIA_MAX_SLOTS]; /* in order of first asking */
} fascia_arbiter_t;

typedef struct {
    uint8_t rows;
    bool hides_row; /* the one that was last asked for */
} fascia_cover_t;

typedef struct {
    uint8_t cell;
    fascia_cursor_t style;
} fascia_cursor_state_t;

typedef struct {
    uint8_t wanted[FASCIA_ICON_ADDRESSES];
    uint8_t sent[FASCIA_ICON_ADDRESSES];
    uint8_t counter;
} fascia_icons_t;

/* A controller's own contrast and double height. */
typedef struct {
    uint8_t contrast, sent_contrast;
    bool contrast_chosen;
    bool tall;
} fascia_extended_t;

typedef struct {
    uint32_t healed_us;
    bool under_way;
} fascia_heal_t;

FASCIA_INLINE uint8_t fascia_bit(uint8_t index) {
    return (uint8_t)(1U << index);
}

FASCIA_PRIVATE fascia_slots_t *fascia_slots(fascia_display_t *display);

FASCIA_PRIVATE fascia_arbiter_t *fascia_arbiter(fascia_display_t *display);

FASCIA_INLINE uint8_t fascia_glyph_rank(uint8_t importance) {
    return importance & (uint8_t)~FASCIA_GLYPH_ANIMATED;
}

/* A fallback that is the code of a slot would show some other glyph. */
FASCIA_INLINE uint8_t fascia_rom_fallback(const fascia_display_t *display, uint8_t fallback) {
    return fallback < fascia_config(display)->slots ? (uint8_t)' ' : fallback;
}

FASCIA_PRIVATE void fascia_features_begin(fascia_display_t *display);
FASCIA_PRIVATE uint32_t fascia_heal_poll(fascia_display_t *display);

/* A bit for each slot that the screen or the glass has in a cell. */
FASCIA_PRIVATE uint8_t fascia_slots_among(const fascia_display_t *display, const uint8_t *cells);

/* The slot that holds these rows, and the best that the frame has not taken; or FASCIA_NO_SLOT. */
FASCIA_PRIVATE uint8_t fascia_slots_find(fascia_display_t *display, const uint8_t *rows);
FASCIA_PRIVATE uint8_t fascia_slots_spare(fascia_display_t *display);

/* Gives a slot to a glyph for this frame. Does nothing if the frame has taken it already. */
FASCIA_PRIVATE void fascia_slots_take(fascia_display_t *display, uint8_t code, const uint8_t *rows,
                                      uint8_t fallback);

/* A config's `glyph` where every frame fits: the first to ask get the slots. */
FASCIA_PRIVATE uint8_t fascia_slots_request(fascia_display_t *display, const uint8_t *rows,
                                            uint8_t fallback, uint8_t importance);

/* A config's `glyph` and `commit` where a frame may not fit. */
FASCIA_PRIVATE uint8_t fascia_arbiter_request(fascia_display_t *display, const uint8_t *rows,
                                              uint8_t fallback, uint8_t importance);
FASCIA_PRIVATE void fascia_arbiter_commit(fascia_display_t *display);

/* The least important glyph, and the last asked for among equals. The frame must have one. */
FASCIA_PRIVATE const fascia_glyph_request_t *fascia_arbiter_weakest(fascia_display_t *display);

/* Puts a glyph's fallback in its cells, and frees its code. */
FASCIA_PRIVATE void fascia_arbiter_evict(fascia_display_t *display,
                                         const fascia_glyph_request_t *loser);

/* Of the last frame: how many slots it takes, and whether a glyph had to go without one. */
FASCIA_PRIVATE uint8_t fascia_slots_in_use(fascia_display_t *display);
FASCIA_PRIVATE bool fascia_slots_overflowed(fascia_display_t *display);

#endif
