/* The on_enter and on_leave of a small UI's pages, whose actions are `in_PAGE` and `out_PAGE`. */
#ifndef TESTS_SOAK_VISITS_H
#define TESTS_SOAK_VISITS_H

#include "tests/soak/run.h"

/* At power-on. */
void visits_open(void);

/* Returns whether the action is one of those. */
bool visits_note(const char *action);

/* Just the pages that are open have been entered and not left. */
void visits_check_settled(void);

#endif
