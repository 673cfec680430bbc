#include "layouts/compiler/read/unquoted.h"

#include <stdbool.h>
#include <string.h>

/* A bracket whose partner is further off than this is no part of a label. */
enum { MAX_BRACKETED_LENGTH = 200 };

static const char NAME_CHARACTERS[] =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-";

typedef struct {
    const char *at;
    size_t brackets;
    bool is_after_key;
    unquoted_t found;
} scanner_t;

static bool is_in(char c, const char *set) {
    return c != '\0' && strchr(set, c) != NULL;
}

static bool ends_line(char c) {
    return c == '\0' || c == '\n';
}

static bool ends_word(char c) {
    return ends_line(c) || c == ' ' || c == '\t';
}

static bool is_key_colon(const char *at) {
    return *at == ':' && ends_word(at[1]);
}

static bool is_before_comment(const char *at) {
    return is_in(*at, " \t") && at[1] == '#';
}

static bool ends_value(const scanner_t *scanner, const char *at) {
    const char *next = at + strspn(at, " \t");
    return ends_line(*next) || (*next == '#' && next > at) ||
           (scanner->brackets > 0 && is_in(*next, ",]}"));
}

/* Takes the text from the scanner's location to where its writer meant it to end. */
static void find(scanner_t *scanner, unquoted_cause_t cause) {
    const char *end = scanner->at;
    for (size_t inner = 0; !ends_line(*end); end++) {
        const bool is_outer = scanner->brackets > 0 && inner == 0 && end > scanner->at;
        if ((cause != UNQUOTED_HASH && is_before_comment(end)) ||
            (is_outer && is_in(*end, ",]}"))) {
            break;
        }
        inner += is_in(*end, "[{");
        inner -= inner > 0 && is_in(*end, "]}");
    }
    while (end > scanner->at + 1 && ends_word(end[-1])) {
        end--;
    }
    scanner->found = (unquoted_t){scanner->at, (size_t)(end - scanner->at), cause};
}

static void skip_line(scanner_t *scanner) {
    scanner->at += strcspn(scanner->at, "\n");
}

static void scan_quoted(scanner_t *scanner) {
    const char quote = *scanner->at;
    const char *at = scanner->at + 1;
    for (; !ends_line(*at); at++) {
        if (quote == '"' ? *at == '\\' && !ends_line(at[1]) : *at == quote && at[1] == quote) {
            at++;
        } else if (*at == quote) {
            break;
        }
    }
    if (ends_line(*at)) {
        if (scanner->is_after_key) {
            find(scanner, UNQUOTED_QUOTE);
        }
        skip_line(scanner);
    } else if (ends_value(scanner, at + 1) ||
               (!scanner->is_after_key && at[1 + strspn(at + 1, " ")] == ':')) {
        scanner->at = at + 1;
    } else {
        find(scanner, UNQUOTED_QUOTE);
    }
}

/* `{name}`, `{:glyph}` and `{{` are text, and so is `[this] and more`. */
static bool bracket_starts_text(const scanner_t *scanner) {
    const char *start = scanner->at;
    for (const char *at = start + 1; !ends_line(*at) && at < start + MAX_BRACKETED_LENGTH; at++) {
        if (is_key_colon(at) || is_in(*at, "\"'[") || (*at == ',' && *start == '{')) {
            return false;
        }
        if (is_in(*at, "]}")) {
            return (*start == '{' && at > start + 1) ||
                   !(ends_value(scanner, at + 1) || is_in(at[1], "]}"));
        }
    }
    return *start == '{' && start[1] == '{';
}

static void scan_bracket(scanner_t *scanner) {
    if (bracket_starts_text(scanner)) {
        find(scanner, UNQUOTED_START);
    } else {
        scanner->brackets++;
        scanner->is_after_key = false;
        scanner->at++;
    }
}

/* An anchor, an alias or a tag. */
static void scan_property(scanner_t *scanner) {
    const char *at = scanner->at;
    const char *name = at + (strncmp(at, "!!", 2) == 0 ? 2 : 1);
    const char *end = name + strspn(name, NAME_CHARACTERS);
    const bool is_sound =
        *at == '*' ? ends_value(scanner, end) : ends_word(*end) && (*at == '&' || name == at + 2);
    if (end > name && is_sound) {
        scanner->at = end;
    } else {
        find(scanner, UNQUOTED_START);
    }
}

static void scan_block_header(scanner_t *scanner) {
    const char *end = scanner->at + 1 + strspn(scanner->at + 1, "+-123456789");
    if (scanner->brackets == 0 && end <= scanner->at + 3 && ends_value(scanner, end)) {
        skip_line(scanner);
    } else {
        find(scanner, UNQUOTED_START);
    }
}

static bool comment_hides_bracket(const char *comment) {
    const size_t length = strcspn(comment, "\n");
    const size_t first = strcspn(comment, "[]{}\n");
    return first < length && is_in(comment[first], "]}");
}

static void scan_plain(scanner_t *scanner) {
    const bool is_bracketed = scanner->brackets > 0;
    const char *at = scanner->at;
    while (!ends_line(*at) && !is_key_colon(at) && !is_before_comment(at) &&
           !(is_bracketed && (is_in(*at, ",[]{}") || (*at == ':' && is_in(at[1], ",?[]{}"))))) {
        at++;
    }
    if (*at == ':' && (scanner->is_after_key || !is_key_colon(at))) {
        const bool may_lack_comma =
            is_bracketed && memchr(scanner->at, ' ', (size_t)(at - scanner->at)) != NULL;
        find(scanner, may_lack_comma ? UNQUOTED_KEY : UNQUOTED_COLON);
    } else if (is_in(*at, "[{")) {
        find(scanner, UNQUOTED_BRACKET);
    } else if (is_bracketed && is_before_comment(at) && comment_hides_bracket(at)) {
        find(scanner, UNQUOTED_HASH);
    } else {
        scanner->at = at;
    }
}

static void scan_token(scanner_t *scanner) {
    const char c = *scanner->at;
    const bool is_alone = ends_word(scanner->at[1]);
    if (c == '#' && scanner->brackets > 0 && scanner->is_after_key &&
        comment_hides_bracket(scanner->at)) {
        find(scanner, UNQUOTED_HASH);
    } else if (c == '#' || (is_in(c, "]},") && scanner->brackets == 0 && !scanner->is_after_key)) {
        skip_line(scanner); /* neither a comment nor one bracket too many is text */
    } else if (c == ':' && !scanner->is_after_key) {
        scanner->is_after_key = true;
        scanner->at++;
    } else if (is_in(c, " \t") || (is_in(c, "-?") && is_alone && !scanner->is_after_key)) {
        scanner->at++;
    } else if (scanner->brackets > 0 && is_in(c, ",]}")) {
        scanner->brackets -= c != ',';
        scanner->is_after_key = false;
        scanner->at++;
    } else if (is_in(c, "%@`,]}") || (is_in(c, "-?:") && is_alone) ||
               (is_in(c, "?:") && scanner->brackets > 0)) {
        find(scanner, UNQUOTED_START);
    } else if (is_in(c, "\"'")) {
        scan_quoted(scanner);
    } else if (is_in(c, "[{")) {
        scan_bracket(scanner);
    } else if (is_in(c, "&*!")) {
        scan_property(scanner);
    } else if (is_in(c, "|>")) {
        scan_block_header(scanner);
    } else {
        scan_plain(scanner);
    }
}

unquoted_t unquoted_find(const char *line, size_t brackets) {
    scanner_t scanner = {.at = line, .brackets = brackets};
    while (*line != '%' && scanner.found.start == NULL && !ends_line(*scanner.at)) {
        scan_token(&scanner);
    }
    return scanner.found;
}
