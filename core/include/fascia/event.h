/* What the person at the panel did.
 *
 * NAME_post, NAME_input and NAME_scan_keypad are the only input calls for an interrupt, another
 * task or another core. They may overlap any call but NAME_init. They must not overlap each other
 * or themselves: make them from one place, or hold a lock around them. */
#ifndef FASCIA_EVENT_H
#define FASCIA_EVENT_H

#include <fascia/internal/portable.h>

/* C++ lets an enum hold more than its enumerators only if it is given a type. */
#if defined(__GNUC__) && defined(__cplusplus) && __cplusplus >= 201103L
typedef enum : unsigned char {
#else
typedef FASCIA_BYTE_ENUM{
#endif
    FASCIA_EVENT_NONE,
    FASCIA_EVENT_CW,
    FASCIA_EVENT_CCW,
    FASCIA_EVENT_UP,
    FASCIA_EVENT_DOWN,
    FASCIA_EVENT_LEFT,
    FASCIA_EVENT_RIGHT,
    FASCIA_EVENT_SELECT,
    FASCIA_EVENT_BACK,
} fascia_event_t;

/* Only for a UI with `input.keypad`. Each of `input.keys` has a NAME_KEY_ID in the UI's header. */
#define FASCIA_EVENT_DIGIT(digit) ((fascia_event_t)(FASCIA_EVENT_BACK + 1 + (digit)))
#define FASCIA_EVENT_POINT FASCIA_EVENT_DIGIT(10)
#define FASCIA_EVENT_MINUS FASCIA_EVENT_DIGIT(11)

#endif
