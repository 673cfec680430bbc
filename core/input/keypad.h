/* A matrix of keys, read one row in each call. */
#ifndef CORE_INPUT_KEYPAD_H
#define CORE_INPUT_KEYPAD_H

#include "core/input/input.h"

/* A button of the scheme closes its pin, so that it repeats and can be held. Any other key sends
 * its event. A gap has neither. */
FASCIA_TABLE(keypad_key, (NUMBER, uint8_t, pin), (NUMBER, uint8_t, event))

FASCIA_TABLE(keypad, (LINK, keypad_key, keys), /* row by row */
             (NUMBER, uint8_t, rows), (NUMBER, uint8_t, columns), (OFFSET, uint16_t, state_offset),
             (OFFSET, uint16_t, rows_offset)) /* a byte for each as it counts, then as last read */

FASCIA_INLINE volatile uint8_t *fascia_keypad_steady(fascia_ui_t *ui) {
    return fascia_ui_state(ui, fascia_keypad_rows_offset(fascia_input_keypad(fascia_input(ui))));
}

/* NAME_scan_keypad, and NAME_input for a UI with a keypad. */
FASCIA_PRIVATE uint8_t fascia_keypad_scan(fascia_ui_t *ui, uint8_t columns);
FASCIA_PRIVATE void fascia_keypad_feed(fascia_ui_t *ui, uint8_t pins);

#endif
