/* Keys of `input.keys` on the pins that the scheme leaves free. Their decoder goes round the
 * scheme's own. */
#ifndef CORE_INPUT_NAMED_KEYS_H
#define CORE_INPUT_NAMED_KEYS_H

#include "core/input/input.h"

FASCIA_TABLE(named_key, (NUMBER, uint8_t, pin), (NUMBER, uint8_t, event))

FASCIA_TABLE(named_keys, (LINK, named_key, list), (NUMBER, uint8_t, count), (NUMBER, uint8_t, pins),
             (FUNCTION, fascia_decoder_starter_t, starter), /* the scheme's */
             (FUNCTION, fascia_decoder_t, decoder), (OFFSET, uint16_t, state_offset))

FASCIA_PRIVATE fascia_decoder_starter_t fascia_named_keys_start;
FASCIA_PRIVATE fascia_decoder_t fascia_named_keys_decode;

#endif
