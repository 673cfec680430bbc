/* The application's own record of each value that has `on_change`: what it last accepted or set.
 * The value must agree with it. */
#ifndef TESTS_SOAK_LEDGER_H
#define TESTS_SOAK_LEDGER_H

#include "tests/soak/run.h"

/* At power-on. The first time, the values must be at their defaults. */
void ledger_open(bool first_time);

/* At the start and the end of on_change. */
void ledger_asked(value_ref_t ref, int32_t number);
void ledger_answered(value_ref_t ref, int32_t number, bool accepted);

/* After a setter, a load and a factory reset. */
void ledger_set(value_ref_t ref);
void ledger_reloaded(void);
void ledger_reset(void);

/* After a poll call, and after any call of the application's from outside one. */
void ledger_check(void);

#endif
