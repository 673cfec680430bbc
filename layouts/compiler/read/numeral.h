/* The digits and words that the readers of scalar.h are made of. */
#ifndef LAYOUTS_COMPILER_READ_NUMERAL_H
#define LAYOUTS_COMPILER_READ_NUMERAL_H

#include "layouts/compiler/read/report.h"

typedef struct {
    bool has_digits;
    int64_t scaled;   /* stops growing far beyond 32 bits; excess decimals are dropped */
    size_t decimals;  /* as written, less trailing zeros */
    const char *rest; /* what follows the number */
} numeral_t;

numeral_t numeral_read(const char *text, uint8_t decimals);

/* Reports a comma between digits, and returns whether there was one. */
bool numeral_refuse_comma(report_t *report, location_t location, const char *text,
                          const numeral_t *numeral);

/* Each moves *at past what it matches: up to so many digits, or a word in any letter case with the
 * spaces around it. */
bool numeral_field(const char **at, int max_digits, int32_t *number);
bool numeral_word(const char **at, const char *word);

/* 1 for an exponent below 1. */
static inline int64_t power_of_ten(int exponent) {
    int64_t power = 1;
    for (; exponent > 0; exponent--) {
        power *= 10;
    }
    return power;
}

#endif
