/* The RAM of the input decoders. Compiles as C++. */
#ifndef FASCIA_INTERNAL_INPUT_STATE_H
#define FASCIA_INTERNAL_INPUT_STATE_H

#include <fascia/internal/portable.h>

#include <stdint.h>

/* The first member of each decoder's state: where the feeder and the loop meet. */
typedef struct {
    /* Set by the first feed, so that a program which never feeds links no decoder. */
    uint32_t (*poll)(void *ui);
    volatile uint8_t pins;             /* the latest */
    volatile uint8_t timing;           /* something is due even if no pin changes */
    volatile uint8_t feeding, polling; /* who is in the decoder, or about to be */
    volatile uint8_t left_event;       /* posted while the loop was in the decoder */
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

#endif
