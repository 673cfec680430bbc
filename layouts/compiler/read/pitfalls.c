#include "layouts/compiler/read/pitfalls.h"

#include <ctype.h>
#include <string.h>

enum { MAX_QUOTED_LENGTH = 80 };

static const char *text_at(location_t location) {
    return location.source->text + location.offset;
}

static location_t span(const source_t *source, const node_t *first, const node_t *last) {
    return (location_t){source, first->offset, last->offset + last->length - first->offset};
}

/* ": " and the text in quotes, or nothing if that would be unwieldy. */
static const char *quoted(report_t *report, location_t location) {
    const char *text = text_at(location);
    if (location.length > MAX_QUOTED_LENGTH || memchr(text, '\n', location.length) != NULL) {
        return "";
    }
    char inside[2 * MAX_QUOTED_LENGTH + 1] = "";
    for (size_t i = 0, length = 0; i < location.length; i++) {
        if (text[i] == '"' || text[i] == '\\') {
            inside[length++] = '\\';
        }
        inside[length++] = text[i];
    }
    return arena_format(report_arena(report), ": \"%s\"", inside);
}

void pitfall_report_unquoted(report_t *report, location_t location, unquoted_cause_t cause) {
    static const char *const causes[] = {
        [UNQUOTED_COLON] = "YAML takes the ':' in this text for the end of a key",
        [UNQUOTED_KEY] = "either a ',' is missing before a key here, or this text holds a ':'",
        [UNQUOTED_BRACKET] = "inside braces or brackets, YAML takes a '{' or '[' for more of them",
        [UNQUOTED_HASH] = "YAML takes ' #' for the start of a comment",
        [UNQUOTED_COMMA] = "inside braces, a comma splits this text",
    };
    if (cause == UNQUOTED_QUOTE) {
        report_error(report, location,
                     "this text starts with a quote but does not end with it; close the quote at "
                     "its end, or if the quote is part of the text, write%s",
                     *quoted(report, location) != '\0' ? quoted(report, location) + 1
                                                       : " it in quotes");
    } else if (cause == UNQUOTED_START) {
        report_error(report, location, "text that starts with '%c' needs quotes in YAML%s",
                     *text_at(location), quoted(report, location));
    } else {
        report_error(report, location, "%s; %sput the text in quotes%s", causes[cause],
                     cause == UNQUOTED_KEY ? "add the ',' or " : "", quoted(report, location));
    }
}

bool pitfall_in_tag(report_t *report, location_t location, const char *tag) {
    static const char prefix[] = "tag:yaml.org,2002:";
    static const char *const standard[] = {"str", "int", "float", "bool", "seq", "map", "merge"};
    if (tag == NULL) {
        return false;
    }
    for (size_t i = 0; i < sizeof standard / sizeof *standard; i++) {
        if (strncmp(tag, prefix, sizeof prefix - 1) == 0 &&
            strcmp(tag + sizeof prefix - 1, standard[i]) == 0) {
            return false;
        }
    }
    pitfall_report_unquoted(report, location, UNQUOTED_START);
    return true;
}

bool pitfall_in_scalar(report_t *report, location_t location, const node_t *scalar, size_t length) {
    if (strlen(scalar->text) < length) {
        report_error(report, location, "text cannot hold a NUL character; remove the escape");
        return true;
    }
    if (length == 0 && location.length > 0 && strchr("|>", *text_at(location)) != NULL) {
        location.length = (uint32_t)strcspn(text_at(location), " \n");
        pitfall_report_unquoted(report, location, UNQUOTED_START);
        return true;
    }
    return false;
}

void pitfall_in_unused_anchor(report_t *report, location_t location, node_t *node) {
    if (node->kind != NODE_SCALAR || !node->is_plain || node->is_faulty) {
        return;
    }
    if (node_is_blank(node)) {
        pitfall_report_unquoted(report, location, UNQUOTED_START);
        node->is_faulty = true;
    } else {
        report_warning(report, location,
                       "'%.*s' is an anchor that no alias uses, so the text is only '%s'; remove "
                       "it, or put the text in quotes%s",
                       (int)strcspn(text_at(location), " \t\n"), text_at(location), node->text,
                       quoted(report, location));
    }
}

bool pitfall_in_line(report_t *report, location_t line) {
    const char *text = text_at(line);
    const size_t indent = strspn(text, " -");
    const size_t key_end = indent + strspn(text + indent, "abcdefghijklmnopqrstuvwxyz_");
    if (strncmp(text, "<<<<<<<", strlen("<<<<<<<")) == 0) {
        report_error(report, line, "this is a merge conflict; resolve it");
    } else if (strncmp(text, "```", strlen("```")) == 0) {
        report_error(report, line, "this is a Markdown fence, not YAML; remove it and its partner");
    } else if (strncmp(text + key_end, ":\u00A0", strlen(":\u00A0")) == 0) {
        line.offset += (uint32_t)key_end + 1;
        report_error(report, line, "a no-break space cannot follow a key; use a plain space");
    } else {
        return false;
    }
    return true;
}

static bool has_letter(const char *text) {
    while (*text != '\0' && !isalpha((unsigned char)*text) && (uint8_t)*text < 0x80) {
        text++;
    }
    return *text != '\0';
}

/* A comment is taken for the tail of a text if it is `#`, `# 1`, or starts like `#1` or `#A1`. */
static bool looks_like_tail(const char *comment, size_t length) {
    char start[MAX_QUOTED_LENGTH + 1] = "";
    memcpy(start, comment, length);
    return strspn(start, " 0123456789") == length ||
           strcspn(start, "0123456789") < strcspn(start, " ");
}

bool pitfall_in_comment(report_t *report, const source_t *source, const node_t *scalar) {
    const char *after = source->text + scalar->offset + scalar->length;
    if (!scalar->is_plain || after[0] != ' ' || after[1] != '#') {
        return false;
    }
    size_t length = 2;
    while (length <= MAX_QUOTED_LENGTH && after[length] != '\n' && after[length] != '\0') {
        length++;
    }
    while (after[length - 1] == ' ' || after[length - 1] == '\t') {
        length--;
    }
    if (node_is_blank(scalar)) {
        if (length > 2 && after[2] == ' ') {
            return false;
        }
        pitfall_report_unquoted(
            report, (location_t){source, scalar->offset + 1, (uint32_t)length - 1}, UNQUOTED_START);
        return true;
    }
    if (has_letter(scalar->text) && looks_like_tail(after + 2, length - 2)) {
        const location_t whole = {source, scalar->offset, scalar->length + (uint32_t)length};
        report_warning(
            report, (location_t){source, whole.offset + scalar->length + 1, (uint32_t)length - 1},
            "' #' starts a comment, so the text is only '%s'; to keep its tail, put it "
            "in quotes%s",
            scalar->text, quoted(report, whole));
    }
    return false;
}

bool pitfall_in_collection(report_t *report, const source_t *source, const node_t *collection) {
    location_t location = node_location(source, collection);
    const char opening = *text_at(location);
    const node_t *first = collection->first;
    if (opening == '{' || opening == '[') {
        pitfall_report_unquoted(report, location, UNQUOTED_START);
        return true;
    }
    /* A key on a line of its own, under another key, is more likely meant as one. */
    const char *before = text_at(location);
    while (before > source->text && before[-1] == ' ') {
        before--;
    }
    if (collection->kind == NODE_MAPPING && first != NULL && first->next->next == NULL &&
        before > source->text && before[-1] != '\n') {
        location.length = (uint32_t)strcspn(text_at(location), collection->is_flow ? ",]\n" : "\n");
        pitfall_report_unquoted(report, location, UNQUOTED_COLON);
        return true;
    }
    return false;
}

static bool is_decimal_comma(const source_t *source, const node_t *before, const node_t *after) {
    const uint32_t comma = before->offset + before->length;
    return before->kind == NODE_SCALAR && before->is_plain && before->length > 0 &&
           after->offset == comma + 1 && isdigit((unsigned char)source->text[comma - 1]) &&
           isdigit((unsigned char)source->text[comma + 1]);
}

/* In braces, a key with no colon after it, and not one such as `go:back`, which lacks a space. */
static bool is_lone_key(const source_t *source, const node_t *key) {
    if (!node_is_blank(key->next) ||
        (key->kind == NODE_SCALAR && islower((unsigned char)*key->text) &&
         strchr(key->text, ':') != NULL)) {
        return false;
    }
    const char *after = source->text + key->offset + key->length;
    return after[strspn(after, " \t")] != ':';
}

const node_t *pitfall_in_braces(report_t *report, const source_t *source, const node_t *value) {
    if (value->kind != NODE_SCALAR || !value->is_plain || node_is_blank(value)) {
        return NULL;
    }
    const node_t *last = value;
    const node_t *last_value = NULL;
    for (const node_t *key = value->next; key != NULL; key = key->next->next) {
        const char *between = source->text + last->offset + last->length;
        if (!is_lone_key(source, key) ||
            between + strspn(between, ", \t\n") != source->text + key->offset) {
            break;
        }
        last = key;
        last_value = key->next;
    }
    if (last_value == NULL) {
        return NULL;
    }
    const location_t location = span(source, value, last);
    if (last == value->next && is_decimal_comma(source, value, last) && !has_letter(value->text)) {
        report_error(report, location, "'%s,%s' has a decimal comma; write %s.%s", value->text,
                     last->text, value->text, last->text);
    } else {
        pitfall_report_unquoted(report, location, UNQUOTED_COMMA);
    }
    return last_value;
}

void pitfall_in_brackets(report_t *report, const source_t *source, const node_t *list) {
    const node_t *split = NULL;
    bool has_spaced_comma = false;
    for (const node_t *entry = list->first; entry != NULL && entry->next != NULL;
         entry = entry->next) {
        has_spaced_comma |= strncmp(source->text + entry->offset + entry->length, ", ", 2) == 0;
        split = split == NULL && is_decimal_comma(source, entry, entry->next) ? entry : split;
    }
    if (split != NULL && has_spaced_comma) {
        const location_t location = span(source, split, split->next);
        report_warning(report, location,
                       "this comma makes two entries; if it is a decimal comma, write a point, or "
                       "put the text in quotes%s",
                       quoted(report, location));
    }
}
