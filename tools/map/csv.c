#include "tools/map/csv.h"

#include "core/text/utf8.h"

#include <string.h>
#include <utf8proc.h>

static utf8proc_category_t category_of(uint32_t character) {
    return utf8proc_category((utf8proc_int32_t)character);
}

/* The categories cover the minus sign, the full-width forms, and spaces that an import may trim.
 * '#' starts an error value, and an apostrophe of the text's own must not pass for the guard. */
static bool may_start_formula(const char *text) {
    enum { FULL_WIDTH_AT = 0xFF20 };
    const uint32_t first = *text != '\0' ? fascia_utf8_next(&text) : 'a';
    const utf8proc_category_t category = category_of(first);
    return category == UTF8PROC_CATEGORY_SM || category == UTF8PROC_CATEGORY_PD ||
           category == UTF8PROC_CATEGORY_ZS || category == UTF8PROC_CATEGORY_CC ||
           first == FULL_WIDTH_AT || (first < 0x80 && strchr("@#'\"", (int)first) != NULL);
}

/* Months and currencies differ by language, so any text with a digit may be a date or a number,
 * unless it has a mark that neither has. */
static bool may_be_number(const char *text) {
    bool has_digit = false;
    for (const char *at = text; *at != '\0';) {
        has_digit |= category_of(fascia_utf8_next(&at)) == UTF8PROC_CATEGORY_ND;
    }
    return has_digit && strpbrk(text, "=[_") == NULL;
}

static bool equals_in_any_case(const char *text, const char *lower) {
    while (*text != '\0' && *lower != '\0') {
        const uint32_t character = fascia_utf8_next(&text);
        if ((uint32_t)utf8proc_tolower((utf8proc_int32_t)character) != fascia_utf8_next(&lower)) {
            return false;
        }
    }
    return *text == *lower;
}

static bool is_truth_value(const char *text) {
    static const char *const words[] = {
        "true", "false", "wahr", "falsch", "vrai",   "faux",  "verdadero", "verdadeiro",
        "vero", "falso", "waar", "onwaar", "prawda", "fałsz", "истина",    "ложь"};
    for (size_t i = 0; i < sizeof words / sizeof *words; i++) {
        if (equals_in_any_case(text, words[i])) {
            return true;
        }
    }
    return false;
}

void csv_write_text(FILE *out, const char *text) {
    const bool needs_guard = may_start_formula(text) || may_be_number(text) || is_truth_value(text);
    fputs(needs_guard ? "\"'" : "\"", out);
    for (const char *at = text; *at != '\0'; at++) {
        fputc((unsigned char)*at < ' ' ? ' ' : *at, out);
        if (*at == '"') {
            fputc('"', out);
        }
        /* Where the list separator is a semicolon, a new cell starts here, quotes or not. */
        if (*at == ';' && may_start_formula(at + 1 + strspn(at + 1, " "))) {
            fputc('\'', out);
        }
    }
    fputc('"', out);
}
