/* A careless application, which makes any call at any time, from its callbacks too. */
#ifndef TESTS_SOAK_APPLICATION_H
#define TESTS_SOAK_APPLICATION_H

#include "tests/soak/run.h"

/* Forgets the last run, and returns the callbacks. */
const host_hooks_t *application_start(void);

/* Makes one random call. */
void application_meddle(void);

void application_set(value_ref_t ref, int32_t number);
void application_post(uint8_t event_and_speed);
void application_post_any(void);

#endif
