#include "layouts/compiler/read/numeral.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

static const int64_t HUGE_NUMBER = INT64_C(1) << 50;

static bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static void append(numeral_t *numeral, int base, int digit) {
    if (numeral->scaled < HUGE_NUMBER) {
        numeral->scaled = numeral->scaled * base + digit;
    }
}

static const char *read_whole(numeral_t *numeral, const char *at) {
    const bool is_hex = strncasecmp(at, "0x", 2) == 0 && isxdigit((unsigned char)at[2]);
    for (at += is_hex ? 2 : 0; is_hex ? isxdigit((unsigned char)*at) : is_digit(*at); at++) {
        append(numeral, is_hex ? 16 : 10,
               is_digit(*at) ? *at - '0' : tolower((unsigned char)*at) - 'a' + 10);
        numeral->has_digits = true;
    }
    return at;
}

numeral_t numeral_read(const char *text, uint8_t decimals) {
    numeral_t numeral = {0};
    const char *at = text;
    /* Word processors and datasheets give a minus sign or an en dash. */
    const bool is_negative =
        numeral_word(&at, "-") || numeral_word(&at, "\u2212") || numeral_word(&at, "\u2013");
    if (!is_negative) {
        numeral_word(&at, "+");
    }
    at += strspn(at, " ");
    const bool is_hex = strncasecmp(at, "0x", 2) == 0;
    at = read_whole(&numeral, at);
    size_t written = 0;
    if (*at == '.' && !is_hex) {
        for (at++; is_digit(*at); at++) {
            numeral.has_digits = true;
            if (++written <= decimals) {
                append(&numeral, 10, *at - '0');
            }
            numeral.decimals = *at == '0' ? numeral.decimals : written;
        }
    }
    for (; written < decimals; written++) {
        append(&numeral, 10, 0);
    }
    numeral.scaled = is_negative ? -numeral.scaled : numeral.scaled;
    numeral.rest = at + strspn(at, " ");
    return numeral;
}

bool numeral_refuse_comma(report_t *report, location_t location, const char *text,
                          const numeral_t *numeral) {
    const char *comma = numeral->rest;
    if (*comma != ',' || !is_digit(comma[1])) {
        return false;
    }
    const int before = (int)(comma - text);
    const bool may_group_thousands = strspn(comma + 1, "0123456789") == 3 && *text != '0';
    if (may_group_thousands || strpbrk(comma + 1, ",.") != NULL || strchr(text, '.') != NULL) {
        report_error(report, location,
                     "'%s' has a decimal comma or a thousands separator; write decimals after a "
                     "point, and thousands with nothing between",
                     text);
    } else {
        report_error(report, location, "'%s' has a decimal comma; write %.*s.%s", text, before,
                     text, comma + 1);
    }
    return true;
}

bool numeral_field(const char **at, int max_digits, int32_t *number) {
    int digits = 0;
    for (*number = 0; digits < max_digits && is_digit(**at); digits++) {
        *number = *number * 10 + (*(*at)++ - '0');
    }
    return digits > 0;
}

bool numeral_word(const char **at, const char *word) {
    const char *start = *at + strspn(*at, " ");
    const size_t length = strlen(word);
    if (strncasecmp(start, word, length) != 0) {
        return false;
    }
    *at = start + length + strspn(start + length, " ");
    return true;
}
