/* Decoders, which turn the levels of contacts into events. */
#ifndef CORE_INPUT_INPUT_H
#define CORE_INPUT_INPUT_H

#include "core/ui/poll.h"

#include <fascia/input.h>
#include <fascia/internal/input_state.h>

/* Decoders count ticks of 256 microseconds, which wrap when the board's clock does. */
#define FASCIA_TICK_SHIFT 8
#define FASCIA_TICKS(ms) ((uint16_t)(UINT32_C(1000) * (ms) >> FASCIA_TICK_SHIFT))
#define FASCIA_NEVER_TICKS UINT16_MAX
#define FASCIA_LONGEST_HOLD_MS 2000

/* The pins were as last given until `now`, and are `pins` from then on. Returns the ticks until
 * something is due. */
typedef uint16_t fascia_decoder_t(fascia_ui_t *ui, uint8_t pins, uint16_t now);
typedef void fascia_decoder_starter_t(fascia_ui_t *ui, uint8_t pins);

FASCIA_DECLARE_TABLE(named_keys)
FASCIA_DECLARE_TABLE(keypad)

/* The base of each decoder. Times are in ticks. */
FASCIA_TABLE(input, (FUNCTION, fascia_decoder_starter_t, starter),
             (FUNCTION, fascia_decoder_t, decoder),
             (OFFSET, uint16_t, state_offset), /* its state starts with a fascia_feed_t */
             (NUMBER, uint16_t, debounce), (NUMBER, uint16_t, hold),
             (NUMBER, uint8_t, pins), /* those that the scheme uses */
             (NUMBER, bool, accelerates), (NUMBER, bool, reverses_lists),
             (LINK, named_keys, named_keys), (LINK, keypad, keypad))

FASCIA_INLINE fascia_input_ref_t fascia_input(const fascia_ui_t *ui) {
    return fascia_root_input(fascia_root(ui));
}

FASCIA_INLINE void *fascia_input_state(fascia_ui_t *ui) {
    return fascia_ui_struct(ui, fascia_input_state_offset(fascia_input(ui)));
}

/* As fascia_event_along, for the cursor of a list. */
FASCIA_INLINE int8_t fascia_input_along_list(const fascia_ui_t *ui, fascia_event_t event) {
    const int8_t direction = fascia_event_along(event);
    const bool reversed = fascia_input(ui) != 0 && fascia_input_reverses_lists(fascia_input(ui)) &&
                          event <= FASCIA_EVENT_CCW;
    return (int8_t)(reversed ? -direction : direction);
}

/* NAME_input, NAME_post and NAME_poll. The last two also serve a UI that decodes nothing. */
FASCIA_PRIVATE void fascia_input_feed(fascia_ui_t *ui, uint8_t pins);
FASCIA_PRIVATE bool fascia_input_post(fascia_ui_t *ui, fascia_event_t sent);
FASCIA_PRIVATE uint32_t fascia_input_poll(fascia_ui_t *ui);

/* For a decoder. `speed` is 0 to 15. */
FASCIA_INLINE void fascia_input_emit(fascia_ui_t *ui, fascia_event_t event, uint8_t speed) {
    const bool accelerates = fascia_input_accelerates(fascia_input(ui));
    (void)fascia_ui_post(ui, (uint8_t)(event | (accelerates ? speed << FASCIA_SPEED_SHIFT : 0)));
}

#endif
