#include "layouts/compiler/read/scalar.h"

#include "layouts/compiler/read/numeral.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { MAX_WORDS_LISTED = 16, MAX_SIDE = 255 };

/* What 32 bits hold at that scale, such as 214748364.7. */
static const char *largest_number(report_t *report, uint8_t decimals) {
    static const char digits[] = "2147483647";
    const int whole = decimals < 10 ? 10 - decimals : 0;
    return arena_format(report_arena(report), "%.*s%s%s", whole, digits, decimals > 0 ? "." : "",
                        digits + whole);
}

static bool read_number(report_t *report, location_t location, const char *text, uint8_t decimals,
                        numeral_t *numeral) {
    *numeral = numeral_read(text, decimals);
    if (numeral_refuse_comma(report, location, text, numeral)) {
        return false;
    }
    if (!numeral->has_digits) {
        report_error(report, location, "'%s' is not a number", text);
        return false;
    }
    if (*numeral->rest != '\0') {
        report_error(report, location,
                     "'%s' is not a number: '%s' follows it; write digits alone, with no unit, "
                     "exponent or separator",
                     text, numeral->rest);
        return false;
    }
    return true;
}

bool scalar_number(report_t *report, location_t location, const char *text, uint8_t decimals,
                   int32_t *number) {
    numeral_t numeral;
    if (!read_number(report, location, text, decimals, &numeral)) {
        return false;
    }
    if (numeral.decimals > decimals) {
        report_error(report, location,
                     "'%s' has %zu decimal%s, but 'decimals' is %u; round it, or raise 'decimals'",
                     text, numeral.decimals, numeral.decimals == 1 ? "" : "s", decimals);
        return false;
    }
    if (numeral.scaled < INT32_MIN || numeral.scaled > INT32_MAX) {
        const char *largest = largest_number(report, decimals);
        report_error(report, location,
                     "'%s' does not fit in 32 bits with a sign; keep it between -%s and %s%s", text,
                     largest, largest,
                     decimals == 0 && strpbrk(text, "xX") != NULL ? " (0x7FFFFFFF)" : "");
        return false;
    }
    *number = (int32_t)numeral.scaled;
    return true;
}

bool scalar_integer(report_t *report, location_t location, const char *text, int32_t min,
                    int32_t max, int32_t *number) {
    numeral_t numeral;
    if (!read_number(report, location, text, 0, &numeral)) {
        return false;
    }
    if (numeral.decimals > 0) {
        report_error(report, location, "'%s' is not a whole number", text);
        return false;
    }
    if (numeral.scaled < min || numeral.scaled > max) {
        report_error(report, location, "'%s' is out of range; it must be from %d to %d", text, min,
                     max);
        return false;
    }
    *number = (int32_t)numeral.scaled;
    return true;
}

static const char *const flag_words[] = {"false", "true", "off", "on", "no", "yes"};
enum { FLAG_WORDS = sizeof flag_words / sizeof *flag_words };

bool scalar_is_flag(const char *text, bool *flag) {
    for (size_t i = 0; i < FLAG_WORDS; i++) {
        if (strcasecmp(text, flag_words[i]) == 0) {
            *flag = i % 2 == 1;
            return true;
        }
    }
    return false;
}

bool scalar_flag(report_t *report, location_t location, const char *text, bool *flag) {
    if (scalar_is_flag(text, flag)) {
        return true;
    }
    report_error(report, location, "'%s' is not true, false, on, off, yes or no%s", text,
                 report_suggestion(report, text, flag_words, FLAG_WORDS));
    return false;
}

bool scalar_keyword(report_t *report, location_t location, const char *text, const char *what,
                    const char *const *words, size_t *index) {
    size_t count = 0;
    for (; words[count] != NULL; count++) {
        if (strcasecmp(text, words[count]) == 0) {
            *index = count;
            return true;
        }
    }
    const char *cure = report_suggestion(report, text, words, count);
    if (*cure == '\0' && count <= MAX_WORDS_LISTED) {
        for (size_t i = 0; i < count; i++) {
            const char *joint = i == 0 ? "; use " : i + 1 < count ? ", " : " or ";
            cure = arena_format(report_arena(report), "%s%s%s", cure, joint, words[i]);
        }
    }
    report_error(report, location, "unknown %s '%s'%s", what, text, cure);
    return false;
}

bool scalar_size(report_t *report, location_t location, const char *text, uint8_t *rows,
                 uint8_t *columns) {
    const char *at = text;
    int32_t first = 0;
    int32_t second = 0;
    if (!(numeral_field(&at, 3, &first) &&
          (numeral_word(&at, "x") || numeral_word(&at, "×") || numeral_word(&at, "*")) &&
          numeral_field(&at, 3, &second) && *at == '\0' && first > 0 && second > 0 &&
          first <= MAX_SIDE && second <= MAX_SIDE)) {
        report_error(report, location, "'%s' is not a size; write rows x columns, such as 2x16",
                     text);
        return false;
    }
    *rows = (uint8_t)(first < second ? first : second);
    *columns = (uint8_t)(first < second ? second : first);
    return true;
}

bool scalar_identifier(report_t *report, location_t location, const char *text) {
    const char *stray =
        text + strspn(text, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_");
    const char *cause = *text == '\0'                   ? "it is empty"
                        : isdigit((unsigned char)*text) ? "it starts with a digit"
                        : *stray == ' '                 ? "it holds a space"
                                                        : NULL;
    if (cause == NULL && *stray != '\0') {
        int length = 1;
        while (((uint8_t)stray[length] & 0xC0) == 0x80) {
            length++;
        }
        cause = arena_format(report_arena(report), "it holds '%.*s'", length, stray);
    }
    if (cause != NULL) {
        report_error(report, location,
                     "'%s' is not an identifier: %s; use ASCII letters, digits and underscores, "
                     "with no digit first",
                     text, cause);
    }
    return cause == NULL;
}
