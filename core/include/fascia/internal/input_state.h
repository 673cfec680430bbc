/* The RAM of the input decoders. Compiles as C++. */
#ifndef FASCIA_INTERNAL_INPUT_STATE_H
#define FASCIA_INTERNAL_INPUT_STATE_H

#include <fascia/internal/portable.h>

#include <stdbool.h>
#include <stdint.h>

/* The first member of each decoder's state: where the feeder and the loop meet. */
typedef struct {
    /* Set by the first feed, so that a program which never feeds links no decoder. */
    uint32_t (*decode)(void *ui);
    volatile uint8_t pins;   /* the latest */
    volatile uint8_t timing; /* something is due even if no pin changes */
    volatile uint8_t
        inside[2]; /* whether the feeder, and the loop, is in the decoder, or about to be */
    volatile uint8_t left_event; /* posted while the loop was in the decoder */
} fascia_feed_t;

typedef struct {
    fascia_feed_t feed;
    uint16_t since;        /* the last detent, or the switch's last edge */
    unsigned position : 2; /* in the cycle of the contacts */
    unsigned travel : 3;   /* transitions from the detent last reported, in two's complement */
    unsigned phase : 3;
    unsigned run : 6; /* how long it has been spun fast, or held down */
    unsigned closed : 1;
    unsigned clockwise : 1;
} fascia_knob_state_t;

typedef struct {
    fascia_feed_t feed;
    uint16_t edge;  /* when `raw` last changed */
    uint16_t since; /* when the gesture under way last moved on */
    uint8_t raw, steady;
    uint8_t gesture; /* 0 for none */
    uint8_t repeats;
} fascia_keys_state_t;

typedef struct {
    uint16_t edge; /* when `raw` last changed */
    uint8_t raw, steady;
} fascia_named_keys_state_t;

typedef struct {
    uint16_t edge;            /* when a row last read differently */
    uint8_t row;              /* that is driven, from 1; 0 for none yet */
    uint8_t still_rows;       /* read since that edge */
    uint8_t pins, wired_pins; /* of the scheme's buttons on the keypad, and off it */
    bool unsettled, started;
} fascia_keypad_state_t;

typedef struct {
    uint32_t began_ms, closed_ms; /* when the contact was first and last seen closed */
    uint16_t place;               /* of its binding, from 1; 0 while no key is held */
} fascia_hold_state_t;

typedef struct {
    int32_t number; /* as far as it is typed, in the unit that shows */
    uint8_t part;   /* of a value that has parts */
    uint8_t digits; /* typed into that part; of a number, its point and what follows it */
    bool minus, under_way;
} fascia_typing_state_t;

#endif
