/* Catches what a report says. */
#ifndef TESTS_SUPPORT_HEARD_H
#define TESTS_SUPPORT_HEARD_H

#include "layouts/compiler/read/report.h"

/* A new report. The one before it is freed, with all that was in its arena. */
report_t *heard_report(void);

/* All that it has printed. */
const char *heard_text(void);

/* One line of `expected` for each message, source excerpts aside. A message must start as its line
 * does, and "..." stands for any text. */
#define assert_heard(expected) heard_compare(expected, __FILE__, __LINE__)
void heard_compare(const char *expected, const char *file, int line);

#endif
