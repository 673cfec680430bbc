/* The RAM of a crowded screen's hysteresis. Compiles as C++. */
#ifndef FASCIA_INTERNAL_HYSTERESIS_STATE_H
#define FASCIA_INTERNAL_HYSTERESIS_STATE_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint32_t eased_ms; /* since when every frame has had enough slots */
    bool eased;        /* eased_ms holds */
    uint8_t rank;      /* glyphs below it get no slot; 0 while there is no hysteresis */
    uint8_t most;      /* slots for glyphs of that rank */
} fascia_hysteresis_state_t;

#endif
