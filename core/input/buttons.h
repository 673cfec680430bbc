/* Push buttons: debouncing, and the gestures of one button or of several. */
#ifndef CORE_INPUT_BUTTONS_H
#define CORE_INPUT_BUTTONS_H

#include "core/input/input.h"

FASCIA_TABLE(button_role, (NUMBER, uint8_t, pin), (NUMBER, uint8_t, tap), /* an event */
             (NUMBER, uint8_t, hold)) /* the same as `tap` for a key that repeats */

FASCIA_SUBTABLE(buttons, input,
                (FUNCTION, fascia_decoder_t,
                 gesture), /* is given debounced pins, before `steady` changes */
                (LINK, button_role, roles), (NUMBER, uint8_t, count), (NUMBER, uint16_t, repeat),
                (NUMBER, uint16_t, double_click))

FASCIA_PRIVATE fascia_decoder_starter_t fascia_debounce_start;
FASCIA_PRIVATE fascia_decoder_t fascia_debounce_decode;

FASCIA_PRIVATE fascia_decoder_t fascia_buttons_decode;
FASCIA_PRIVATE fascia_decoder_t fascia_one_button_decode;

#endif
