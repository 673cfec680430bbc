/* The events as the YAML and scripts write them. */
#ifndef DRIVERS_CATALOGUE_EVENT_NAMES_H
#define DRIVERS_CATALOGUE_EVENT_NAMES_H

#include <fascia/event.h>

#include <stddef.h>

/* In the order of fascia_event_t, from FASCIA_EVENT_CW. */
static const char *const controls_event_names[] = {"cw",    "ccw",    "up",   "down", "left",
                                                   "right", "select", "back", NULL};

static inline const char *controls_event_name(fascia_event_t event) {
    return controls_event_names[event - FASCIA_EVENT_CW];
}

#endif
