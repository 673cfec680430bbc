/* Errors and warnings, each with its location in a user's file. */
#ifndef LAYOUTS_COMPILER_READ_REPORT_H
#define LAYOUTS_COMPILER_READ_REPORT_H

#include "layouts/compiler/read/location.h"

#include <stdbool.h>
#include <stdio.h>

typedef struct report report_t;

/* So many errors are printed, and so many warnings. The rest are only counted. */
enum { REPORT_MAX_SHOWN = 100 };

/* Messages go to `out`: in colour if that is a terminal and NO_COLOR is not set. A message that
 * repeats an earlier one, at the same location, is dropped, and its notes with it.
 * With no `out`, they are kept for report_merge. */
report_t *report_new(arena_t *arena, FILE *out);
arena_t *report_arena(const report_t *report);
size_t report_errors(const report_t *report);
size_t report_warnings(const report_t *report);

/* The location must have a source. */
position_t report_position(report_t *report, location_t location);

void report_error(report_t *report, location_t location, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
void report_warning(report_t *report, location_t location, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Adds to the last message: a second location, or with no source just a line of text. */
void report_note(report_t *report, location_t location, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* False if a note would be dropped, so it need not be made. */
bool report_takes_notes(const report_t *report);

/* The messages of one module, or of one language. */
typedef struct {
    const report_t *report;
    const char *name;
} report_case_t;

/* Says each message of the cases once. One that does not hold for all `total` cases that there are
 * gets the names of its own, as in "(in de, ru)". */
void report_merge(report_t *into, const report_case_t *cases, size_t count, size_t total,
                  const char *preposition);

/* Returns "; did you mean 'NAME'?" for the name nearest to `word`, or "" if none is near. */
const char *report_suggestion(report_t *report, const char *word, const char *const *names,
                              size_t count);

#endif
