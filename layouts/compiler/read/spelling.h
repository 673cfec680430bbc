/* Finds the name that a misspelt word stands for. */
#ifndef LAYOUTS_COMPILER_READ_SPELLING_H
#define LAYOUTS_COMPILER_READ_SPELLING_H

#include <stddef.h>

/* NULL if no name is near, ignoring case. The work is taken from *steps_left, and ends with it. */
const char *spelling_nearest(const char *word, const char *const *names, size_t count,
                             size_t *steps_left);

#endif
