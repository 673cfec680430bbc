/* The keys that stand in for a product's knob or buttons. */
#ifndef DRIVERS_TERMINAL_CONTROLS_H
#define DRIVERS_TERMINAL_CONTROLS_H

#include "drivers/catalogue/event_names.h"
#include "drivers/terminal/keys.h"

typedef struct {
    const char *scheme;
    fascia_event_t up, down, left, right, escape;
    const char *help, *ascii_help;
} controls_t;

/* By the scheme's name in the YAML; NULL if there is none. */
const controls_t *controls_of(const char *scheme);

/* Only ever an event that the scheme can make; FASCIA_EVENT_NONE for any other key. */
fascia_event_t controls_event(const controls_t *controls, keypress_t key);

#endif
