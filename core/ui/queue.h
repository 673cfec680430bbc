/* The events that wait for a poll call. */
#ifndef CORE_UI_QUEUE_H
#define CORE_UI_QUEUE_H

#include "core/tables/root.h"
#include "core/ui/shared.h"

/* A queued event carries a speed above this many bits: it may count for 2^speed steps. */
#define FASCIA_SPEED_SHIFT 4
#define FASCIA_TOP_SPEED (0xFF >> FASCIA_SPEED_SHIFT)

#define FASCIA_FIRST_NAMED_EVENT (FASCIA_EVENT_MINUS + 1)

/* Named keys or a keypad, whose events come after `back`. */
FASCIA_INLINE bool fascia_has_further_keys(const fascia_ui_t *ui) {
    return fascia_root_has_further_keys(fascia_root(ui));
}

/* Those events have no speed. They are queued as the bytes whose low bits are no other event. */
enum { FASCIA_FURTHER_EVENT_BIAS = (FASCIA_EVENT_BACK + 1) * ((1 << FASCIA_SPEED_SHIFT) - 1) };

FASCIA_INLINE uint8_t fascia_swap_halves(uint8_t byte) {
    return (uint8_t)(byte << FASCIA_SPEED_SHIFT | byte >> FASCIA_SPEED_SHIFT);
}

FASCIA_INLINE uint8_t fascia_queued_event(const fascia_ui_t *ui, fascia_event_t event) {
    return fascia_has_further_keys(ui) && event > FASCIA_EVENT_BACK
               ? fascia_swap_halves((uint8_t)(event + FASCIA_FURTHER_EVENT_BIAS))
               : (uint8_t)event;
}

/* For one caller at a time, which may overlap a poll. False if the queue is full. */
FASCIA_PRIVATE bool fascia_ui_post(fascia_ui_t *ui, uint8_t event_and_speed);

FASCIA_INLINE bool fascia_ui_has_events(const fascia_ui_t *ui) {
    return fascia_shared_acquire(&ui->posted) != ui->handled;
}

/* Takes the oldest event from the queue, which must hold one. */
FASCIA_PRIVATE fascia_event_t fascia_ui_take_event(fascia_ui_t *ui);

#endif
