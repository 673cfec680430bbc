/* A rotary encoder with a push switch. */
#ifndef CORE_INPUT_KNOB_H
#define CORE_INPUT_KNOB_H

#include "core/input/input.h"

FASCIA_SUBTABLE(knob, input, (NUMBER, uint8_t, transitions), /* a detent: 1, 2 or 4 */
                (NUMBER, bool, reverse))

FASCIA_PRIVATE fascia_decoder_starter_t fascia_knob_start;
FASCIA_PRIVATE fascia_decoder_t fascia_knob_decode;

#endif
