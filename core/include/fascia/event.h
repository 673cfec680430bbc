/* What the person at the panel did.
 *
 * NAME_post and NAME_input are the only calls for an interrupt, another task or another core. They
 * may overlap any call but NAME_init. They must not overlap each other or themselves: make them
 * from one place, or hold a lock around them. */
#ifndef FASCIA_EVENT_H
#define FASCIA_EVENT_H

#include <fascia/internal/portable.h>

typedef FASCIA_BYTE_ENUM{
    FASCIA_EVENT_NONE,  FASCIA_EVENT_CW,     FASCIA_EVENT_CCW,
    FASCIA_EVENT_UP,    FASCIA_EVENT_DOWN,   FASCIA_EVENT_LEFT,
    FASCIA_EVENT_RIGHT, FASCIA_EVENT_SELECT, FASCIA_EVENT_BACK,
} fascia_event_t;

#endif
