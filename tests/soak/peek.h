/* All that the soak test knows of the runtime's private state. */
#ifndef TESTS_SOAK_PEEK_H
#define TESTS_SOAK_PEEK_H

#include "tests/soak/run.h"

const page_t *peek_page(void);
bool peek_pin_is_locked(void);
unsigned peek_depth(void);
bool peek_stack_is_full(void);
bool peek_alert_shows(void);
bool peek_frame_is_paused(void);
uint32_t peek_clock_ms(void); /* 0 if the UI has no clock */

/* Counts the events that have left the queue, and wraps. */
uint8_t peek_events_taken(void);

/* The element that a confirmed draft would now go to. Its value is NULL if there is no edit. */
value_ref_t peek_edited(void);

#endif
