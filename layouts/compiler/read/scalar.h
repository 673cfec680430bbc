/* Strict readers for the words and numbers in a user's file. Each reports its own error at
 * `location`, naming the cause and the cure, and then returns false. */
#ifndef LAYOUTS_COMPILER_READ_SCALAR_H
#define LAYOUTS_COMPILER_READ_SCALAR_H

#include "layouts/compiler/read/report.h"

/* A decimal, or hex after 0x, scaled by ten to the power of `decimals`. */
bool scalar_number(report_t *report, location_t location, const char *text, uint8_t decimals,
                   int32_t *number);
bool scalar_integer(report_t *report, location_t location, const char *text, int32_t min,
                    int32_t max, int32_t *number);

/* true, false, on, off, yes or no, in any letter case. */
bool scalar_flag(report_t *report, location_t location, const char *text, bool *flag);

/* The same test, with no error for any other word. */
bool scalar_is_flag(const char *text, bool *flag);

/* One of `words`, which ends with NULL, in any letter case. `what` is such as "bus". */
bool scalar_keyword(report_t *report, location_t location, const char *text, const char *what,
                    const char *const *words, size_t *index);

/* 250ms, 1.5s, 5min or 2h, up to 24 days. */
bool scalar_time_ms(report_t *report, location_t location, const char *text, uint32_t *ms);

/* 2x16, 16x2 or 16×2. */
bool scalar_size(report_t *report, location_t location, const char *text, uint8_t *rows,
                 uint8_t *columns);

/* ASCII letters, digits and underscores, not starting with a digit. */
bool scalar_identifier(report_t *report, location_t location, const char *text);

/* 07:30, 07:30:15 or 7:30pm, as seconds since midnight. */
bool scalar_time_of_day(report_t *report, location_t location, const char *text, int32_t *seconds);

/* 90s, 5min, 2h, m:ss or h:mm:ss. */
bool scalar_duration(report_t *report, location_t location, const char *text, int32_t *seconds);

/* 2031-02-28, as the number 20310228. The day must exist. */
bool scalar_date(report_t *report, location_t location, const char *text, int32_t *date);

#endif
