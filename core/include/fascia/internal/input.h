/* Decoders, which turn the levels of contacts into events. */
#ifndef FASCIA_INTERNAL_INPUT_H
#define FASCIA_INTERNAL_INPUT_H

#include <fascia/input.h>
#include <fascia/internal/input_state.h>
#include <fascia/internal/ui.h>

/* Decoders count ticks of 256 microseconds, which wrap when the board's clock does. */
#define FASCIA_TICK_SHIFT 8
#define FASCIA_TICKS(ms) ((uint16_t)(UINT32_C(1000) * (ms) >> FASCIA_TICK_SHIFT))
#define FASCIA_NEVER_TICKS UINT16_MAX
#define FASCIA_LONGEST_HOLD_MS 2000

typedef const FASCIA_FLASH fascia_input_t *fascia_input_ref_t;

/* The pins were as last given until `now`, and are `pins` from then on. Returns the ticks until
 * something is due. */
typedef uint16_t fascia_decoder_t(fascia_ui_t *ui, fascia_feed_t *feed, uint8_t pins, uint16_t now);
typedef void fascia_decoder_start_t(fascia_feed_t *feed, uint8_t pins);

/* The first member of each decoder's table. Times are in ticks. */
struct fascia_input {
    uint32_t (*poll)(fascia_ui_t *ui, fascia_feed_t *feed); /* fascia_input_poll */
    fascia_decoder_start_t *start;
    fascia_decoder_t *decode;
    uint16_t debounce, hold;
    uint8_t pins; /* those that the scheme uses */
    bool accelerates;
};

void fascia_input_feed(fascia_ui_t *ui, fascia_feed_t *feed, fascia_input_ref_t input,
                       uint8_t pins);
uint32_t fascia_input_poll(fascia_ui_t *ui, fascia_feed_t *feed);

/* Takes the place of fascia_ui_poll in a UI that may be fed pins. */
static inline uint32_t fascia_feed_poll(fascia_ui_t *ui, fascia_feed_t *feed) {
    return fascia_shared_acquire(&feed->timing) ? feed->input->poll(ui, feed) : fascia_ui_poll(ui);
}

/* Takes the place of fascia_ui_post there. */
bool fascia_feed_post(fascia_ui_t *ui, fascia_feed_t *feed, fascia_event_t event);

/* `speed` is 0 to 15. */
void fascia_input_post(fascia_ui_t *ui, const fascia_feed_t *feed, fascia_event_t event,
                       uint8_t speed);

typedef struct {
    fascia_input_t input;
    uint8_t transitions; /* a detent: 1, 2 or 4 */
    bool reverse;
} fascia_knob_t;

fascia_decoder_start_t fascia_knob_start;
fascia_decoder_t fascia_knob_decode;

typedef struct {
    uint8_t pin; /* 0 ends a list */
    fascia_event_t tap;
    fascia_event_t hold; /* the same as `tap` for a key that repeats */
} fascia_key_role_t;

typedef struct {
    fascia_input_t input;
    fascia_decoder_t *gesture; /* is given debounced pins, before state->steady changes */
    const FASCIA_FLASH fascia_key_role_t *keys;
    uint16_t repeat, double_click;
} fascia_keys_t;

fascia_decoder_start_t fascia_keys_start;
fascia_decoder_t fascia_keys_decode;

fascia_decoder_t fascia_buttons_gesture;
fascia_decoder_t fascia_one_button_gesture;

extern const FASCIA_FLASH fascia_key_role_t fascia_two_buttons[];
extern const FASCIA_FLASH fascia_key_role_t fascia_three_buttons[];
extern const FASCIA_FLASH fascia_key_role_t
    fascia_five_buttons[]; /* with `back`; four are a subset */

/* The readings that stand for a key of a resistor ladder. They rise, and end at UINT16_MAX. */
typedef struct {
    uint16_t up_to;
    uint8_t pins;
} fascia_rung_t;

uint8_t fascia_ladder_pins(const FASCIA_FLASH fascia_rung_t *rungs, uint16_t reading);

#endif
