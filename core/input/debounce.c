/* Debounces keys: they count once they have been still for the debounce time. */
#include <fascia/internal/input.h>

void fascia_keys_start(fascia_feed_t *feed, uint8_t pins) {
    fascia_keys_state_t *state = (fascia_keys_state_t *)feed;
    state->raw = state->steady = pins;
}

uint16_t fascia_keys_decode(fascia_ui_t *ui, fascia_feed_t *feed, uint8_t pins, uint16_t now) {
    fascia_keys_state_t *state = (fascia_keys_state_t *)feed;
    fascia_decoder_t *const gesture = ((const FASCIA_FLASH fascia_keys_t *)feed->input)->gesture;
    const uint16_t debounce = feed->input->debounce;
    if (state->raw != state->steady && (uint16_t)(now - state->edge) >= debounce) {
        (void)gesture(ui, feed, state->raw, state->edge);
        state->steady = state->raw;
    }
    if (pins != state->raw) {
        state->raw = pins;
        state->edge = now;
    }
    if (pins == state->steady) {
        return gesture(ui, feed, pins, now);
    }
    /* Gestures wait meanwhile, so that a key let go just in time does not become a hold. */
    return (uint16_t)(debounce - (uint16_t)(now - state->edge));
}
