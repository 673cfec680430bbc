/* A display's optional features: the state of each, and the functions that a config points at. */
#ifndef FASCIA_INTERNAL_FEATURES_H
#define FASCIA_INTERNAL_FEATURES_H

#include <fascia/internal/display.h>

enum { FASCIA_MAX_SLOTS = 8, FASCIA_ICON_ADDRESSES = 16, FASCIA_DOT_MASK = 0x1F };

/* Puts a letter above an icon. */
enum { FASCIA_FAVOUR = 15 };

typedef struct {
    uint8_t rows[FASCIA_GLYPH_ROWS];
    uint8_t fallback;
    uint8_t importance;
} fascia_glyph_request_t;

typedef struct {
    uint8_t rows[FASCIA_GLYPH_ROWS]; /* what it holds once its stale rows are sent */
    uint8_t stale_rows;              /* a bit for each */
    uint8_t freshness;               /* the least fresh is reused first */
} fascia_slot_t;

/* A frame's glyphs get codes with no regard to CGRAM, so that which of them win depends on that
 * frame alone. The commit then renumbers them to the slots that suit them best. */
typedef struct {
    fascia_glyph_request_t requests[FASCIA_MAX_SLOTS]; /* by code */
    uint8_t order[FASCIA_MAX_SLOTS]; /* the codes in use, in order of first asking */
    uint8_t count;
    bool overflowed;
    bool favoured; /* the glyphs now asked for count for FASCIA_FAVOUR more */
    fascia_slot_t slots[FASCIA_MAX_SLOTS];
    uint8_t in_use;  /* a bit for each slot of the committed frame */
    uint8_t counter; /* the CGRAM address that the next data goes to */
} fascia_slots_t;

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

FASCIA_PRIVATE void fascia_features_begin(fascia_display_t *display);
FASCIA_PRIVATE uint8_t fascia_slots_request(fascia_display_t *display, const uint8_t *rows,
                                            uint8_t fallback, uint8_t importance);
FASCIA_PRIVATE void fascia_slots_commit(fascia_display_t *display);
FASCIA_PRIVATE uint32_t fascia_heal_poll(fascia_display_t *display);

/* Forgets the glyphs that no cell shows any more. */
FASCIA_PRIVATE void fascia_slots_sweep(fascia_display_t *display, fascia_slots_t *slots);

/* The least important glyph, and the last asked for among equals, gives way to a more important. */
FASCIA_PRIVATE bool fascia_slots_evict(fascia_display_t *display, fascia_slots_t *slots,
                                       uint8_t importance);

/* Of the last frame: how many slots it takes, and whether a glyph had to go without one. */
FASCIA_PRIVATE uint8_t fascia_slots_in_use(fascia_display_t *display);
FASCIA_PRIVATE bool fascia_slots_overflowed(fascia_display_t *display);

#endif
