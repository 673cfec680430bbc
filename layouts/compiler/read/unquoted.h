/* Finds, in a line that libyaml refused, the text that needs quotes. */
#ifndef LAYOUTS_COMPILER_READ_UNQUOTED_H
#define LAYOUTS_COMPILER_READ_UNQUOTED_H

#include <stddef.h>

typedef enum {
    UNQUOTED_START,   /* its first character means something to YAML */
    UNQUOTED_COLON,   /* it holds ": " */
    UNQUOTED_KEY,     /* it holds ": ", and stands in braces, so a comma may be missing */
    UNQUOTED_BRACKET, /* it holds a bracket, and stands in brackets */
    UNQUOTED_HASH,    /* it holds " #", which hides the closing bracket */
    UNQUOTED_COMMA,   /* it holds a comma, and stands in braces */
    UNQUOTED_QUOTE,   /* it goes on after a closing quote */
} unquoted_cause_t;

typedef struct {
    const char *start; /* NULL if there is none */
    size_t length;
    unquoted_cause_t cause;
} unquoted_t;

/* `brackets` is how many are open where the line starts. */
unquoted_t unquoted_find(const char *line, size_t brackets);

#endif
