/* A careless user, and the main loop that runs between their keys. */
#ifndef TESTS_SOAK_USER_H
#define TESTS_SOAK_USER_H

#include "tests/soak/run.h"

/* For the rig's on_poll. */
void user_watch(void *context, rig_t *rig);

/* Each is a key or a call of the application's, and then perhaps some poll calls. */
void user_take_steps(long count);

void user_settle(void);
void user_leap_ms(uint64_t ms);

/* By the scheme's way back alone. A screen that has taken home's place is waited out. */
void user_go_home(void);

#endif
