/* Reads the frames of a small UI, as a user would, and fails on one that cannot be right. */
#ifndef TESTS_SOAK_FRAMES_H
#define TESTS_SOAK_FRAMES_H

#include "tests/soak/run.h"

/* At power-on, and before the application sets an alarm. */
void frames_open(void);
void frames_alarm_set(int number, bool raised);

/* After any poll call. */
void frames_check_committed(void);

/* When the glass is up to date. */
void frames_check_settled(void);

/* The label under a menu's cursor, or NULL if no cursor shows. */
const uint8_t *frames_selected_label(void);

/* The label beside an edit, or NULL. */
const uint8_t *frames_edited_label(void);

#endif
