#include "layouts/compiler/read/po_token.h"

#include "layouts/compiler/read/numeral.h"
#include "layouts/compiler/read/source.h"

#include <stdlib.h>
#include <string.h>

static const char BLANKS[] = " \t\n\f\v";
static const char *const KEYWORDS[] = {"msgctxt", "msgid", "msgid_plural", "msgstr", "domain"};

enum { KEYWORD_COUNT = sizeof KEYWORDS / sizeof *KEYWORDS };

/* A backslash before a newline joins two lines, wherever it stands. */
static const char *past_joins(const char *at) {
    while (at[0] == '\\' && at[1] == '\n') {
        at += 2;
    }
    return at;
}

static const char *past_blanks(const char *at) {
    for (at = past_joins(at); *at != '\0' && strchr(BLANKS, *at) != NULL;) {
        at = past_joins(at + 1);
    }
    return at;
}

/* Returns the end of `word` if the whole of it stands at `at`, or else NULL. */
static const char *past_word(const char *at, const char *word) {
    for (; *word != '\0'; word++) {
        at = past_joins(at);
        if (*at++ != *word) {
            return NULL;
        }
    }
    const char next = *past_joins(at);
    return (next >= 'a' && next <= 'z') || next == '_' ? NULL : at;
}

static location_t location_from(const po_scanner_t *scanner, const char *start, size_t length) {
    return (location_t){scanner->source, (uint32_t)(start - scanner->source->text),
                        (uint32_t)length};
}

static void skip_paragraph(po_scanner_t *scanner) {
    do {
        scanner->at += strcspn(scanner->at, "\n");
        scanner->at += *scanner->at == '\n';
        scanner->at += strspn(scanner->at, " \t");
    } while (*scanner->at != '\0' && *scanner->at != '\n');
}

/* A remark that happens to end in a backslash does not swallow an entry or its flags. */
static const char *comment_end(const char *at) {
    for (;; at++) {
        at += strcspn(at, "\n");
        if (*at == '\0' || at[-1] != '\\') {
            return at;
        }
        const char *next = past_blanks(at);
        if (*next == '#' || past_word(next, "msgid") != NULL ||
            past_word(next, "msgctxt") != NULL) {
            return at;
        }
    }
}

static bool lists_fuzzy(const char *flags, const char *end) {
    for (; flags < end; flags++) {
        const char *after = strchr("!, \t", *flags) != NULL ? past_word(flags + 1, "fuzzy") : NULL;
        if (after != NULL && strchr(", \t\n\\", *after) != NULL) {
            return true;
        }
    }
    return false;
}

/* Returns whether they mark the next entry fuzzy. An obsolete entry takes its own flags away. */
static bool skip_comments(po_scanner_t *scanner) {
    bool is_fuzzy = false;
    for (scanner->at = past_blanks(scanner->at); *scanner->at == '#';) {
        const char *kind = scanner->at + 1;
        const char *end = comment_end(scanner->at);
        if (*kind == '~' && kind + 1 < end) {
            is_fuzzy = false;
        } else if (*kind == ',' || *kind == '!') {
            is_fuzzy |= lists_fuzzy(kind, end);
        }
        scanner->at = past_blanks(end);
    }
    return is_fuzzy;
}

/* Reads what follows a backslash. Returns the byte, or 0 if there is none. */
static char unescape(const char **at) {
    static const char letters[] = "abfnrtv\\\"'?";
    static const char meanings[] = "\a\b\f\n\r\t\v\\\"'?";
    *at = past_joins(*at);
    const char *letter = strchr(letters, **at);
    if (letter != NULL) {
        *at += **at != '\0';
        return meanings[letter - letters];
    }
    const bool is_hex = **at == 'x';
    const char *first = *at + is_hex;
    while (is_hex && strncmp(first, "00", 2) == 0) {
        first += 2;
    }
    char digits[4] = "";
    for (size_t i = 0; i < (is_hex ? 2U : 3U) && first[i] != '\0' &&
                       strchr(is_hex ? "0123456789abcdefABCDEF" : "01234567", first[i]) != NULL;
         i++) {
        digits[i] = first[i];
    }
    *at = first + strlen(digits);
    return (char)strtoul(digits, NULL, is_hex ? 16 : 8);
}

static bool read_string(po_scanner_t *scanner, char **out) {
    const char *start = scanner->at++;
    while (*(scanner->at = past_joins(scanner->at)) != '"') {
        const char *character = scanner->at;
        if (*character == '\n' || *character == '\0') {
            report_error(scanner->report,
                         location_from(scanner, start, (size_t)(character - start)),
                         "this string is not closed; end each of its lines with '\"'");
            return false;
        }
        scanner->at++;
        **out = (char)(*character == '\\' ? unescape(&scanner->at) : *character);
        if (*(*out)++ == '\0') {
            report_error(scanner->report, location_from(scanner, character, 2),
                         "this escape stands for no character; write a backslash as \\\\");
            return false;
        }
    }
    scanner->at++;
    return true;
}

/* What is written out is UTF-8 by now, so only a string without any can be converted again. */
static const char *as_utf8(const po_scanner_t *scanner, location_t written) {
    const char *text = scanner->unescaped;
    if (source_utf8_length(text, strlen(text)) == strlen(text)) {
        return text;
    }
    for (uint32_t i = 0; i < written.length; i++) {
        if ((uint8_t)scanner->source->text[written.offset + i] >= 0x80) {
            return NULL;
        }
    }
    return scanner->charset != NULL
               ? source_convert_text(report_arena(scanner->report), text, scanner->charset)
               : NULL;
}

static const char *read_strings(po_scanner_t *scanner, location_t keyword) {
    char *out = scanner->unescaped;
    location_t location = {0};
    for (const char *start = scanner->at;;) {
        const char *next = past_blanks(scanner->at);
        if (*next != '"') {
            break;
        }
        scanner->at = next;
        start = out == scanner->unescaped ? next : start;
        if (!read_string(scanner, &out)) {
            return NULL;
        }
        location = location_from(scanner, start, (size_t)(scanner->at - start));
    }
    *out = '\0';
    if (location.source == NULL) {
        report_error(scanner->report, keyword,
                     "'%.*s' needs a string after it, in straight double quotes",
                     (int)keyword.length, scanner->source->text + keyword.offset);
        return NULL;
    }
    const char *text = as_utf8(scanner, location);
    if (text == NULL) {
        report_error(scanner->report, location,
                     "the escapes in this string are not UTF-8; write the characters themselves");
        return NULL;
    }
    return located_copy(report_arena(scanner->report), text, location);
}

static void refuse_word(po_scanner_t *scanner) {
    const char *at = scanner->at;
    const size_t length = *at == '"' ? 1 : strcspn(at, " \t\n\"");
    const char *word = arena_copy(report_arena(scanner->report), at, length);
    const location_t location = location_from(scanner, at, length);
    if (*at == '"') {
        report_error(scanner->report, location, "this string has no msgid or msgstr before it");
    } else if (at > scanner->source->text && at[-1] == '"') {
        report_error(scanner->report, location,
                     "the string ends before '%s'; write a quote inside it as \\\"", word);
    } else if (strcmp(word, "<<<<<<<") == 0) {
        report_error(scanner->report, location, "this is a merge conflict; resolve it");
    } else {
        report_error(scanner->report, location, "'%s' is not a keyword of PO files%s", word,
                     report_suggestion(scanner->report, word, KEYWORDS, KEYWORD_COUNT));
    }
}

static bool read_plural_form(po_scanner_t *scanner, int32_t *plural_form) {
    const char *at = past_blanks(scanner->at);
    if (*at != '[') {
        return false;
    }
    at = past_blanks(at + 1);
    if (!numeral_field(&at, 9, plural_form)) {
        return false;
    }
    at = past_blanks(at);
    scanner->at = *at == ']' ? at + 1 : scanner->at;
    return *at == ']';
}

static po_keyword_t read_keyword(po_scanner_t *scanner, int32_t *plural_form) {
    for (size_t i = 0; i < KEYWORD_COUNT; i++) {
        const char *after = past_word(scanner->at, KEYWORDS[i]);
        if (after != NULL) {
            const po_keyword_t keyword = (po_keyword_t)(PO_CONTEXT + i);
            scanner->at = after;
            return keyword == PO_TRANSLATION && read_plural_form(scanner, plural_form)
                       ? PO_PLURAL_TRANSLATION
                       : keyword;
        }
    }
    refuse_word(scanner);
    return PO_FAULT;
}

po_token_t po_next_token(po_scanner_t *scanner) {
    po_token_t token = {.is_fuzzy = skip_comments(scanner)};
    const char *start = scanner->at;
    if (*start == '\0') {
        return token;
    }
    token.keyword = read_keyword(scanner, &token.plural_form);
    token.keyword_location = location_from(scanner, start, (size_t)(scanner->at - start));
    token.text = token.keyword == PO_FAULT ? NULL : read_strings(scanner, token.keyword_location);
    if (token.text == NULL) {
        token.keyword = PO_FAULT;
        skip_paragraph(scanner);
    }
    return token;
}
