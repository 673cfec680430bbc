/* The events that wait for a poll call. */
#ifndef CORE_UI_QUEUE_H
#define CORE_UI_QUEUE_H

#include "core/tables/root.h"
#include "core/ui/shared.h"

/* A queued event carries a speed above this many bits: it may count for 2^speed steps. */
#define FASCIA_SPEED_SHIFT 4
#define FASCIA_TOP_SPEED (0xFF >> FASCIA_SPEED_SHIFT)

/* For one caller at a time, which may overlap a poll. False if the queue is full. */
FASCIA_PRIVATE bool fascia_ui_post(fascia_ui_t *ui, uint8_t event_and_speed);

FASCIA_INLINE bool fascia_ui_has_events(const fascia_ui_t *ui) {
    return fascia_shared_acquire(&ui->posted) != ui->handled;
}

/* Takes the oldest event from the queue, which must hold one. */
FASCIA_PRIVATE fascia_event_t fascia_ui_take_event(fascia_ui_t *ui);

#endif
