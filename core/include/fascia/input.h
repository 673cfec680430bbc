/* Raw contacts, for a generated NAME_input(&ui, pins).
 *
 * `pins` is an or of these bits, each set while its contact is closed. Bits that the scheme does
 * not use are ignored. Feed the pins from one place: the loop, an interrupt or
 * a task. Calls are needed once after NAME_init, to tell what is held at power-on, and then
 * whenever a pin changes; more do no harm. NAME_poll completes debouncing, holds and repeats, and
 * the time that it returns allows for them.
 *
 * NAME_input calls the board's now_us and nothing else. <fascia/event.h> says who may call it. */
#ifndef FASCIA_INPUT_H
#define FASCIA_INPUT_H

enum {
    FASCIA_PIN_SELECT = 0x01, /* also the knob's switch, and the only key of `1-button` */
    FASCIA_PIN_UP = 0x02,
    FASCIA_PIN_DOWN = 0x04,
    FASCIA_PIN_NEXT = FASCIA_PIN_DOWN, /* the other key of `2-button` */
    FASCIA_PIN_LEFT = 0x08,
    FASCIA_PIN_RIGHT = 0x10,
    FASCIA_PIN_BACK = 0x20,
    FASCIA_PIN_A = 0x40, /* of a knob: turning clockwise, A changes before B */
    FASCIA_PIN_B = 0x80,
};

#endif
