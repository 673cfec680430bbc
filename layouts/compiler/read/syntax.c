#include "layouts/compiler/read/syntax.h"

#include "layouts/compiler/read/pitfalls.h"
#include "layouts/compiler/read/unquoted.h"

#include <string.h>
#include <utf8proc.h>

typedef enum { AT_PROBLEM, AT_CONTEXT, AT_LINE } where_t;

static size_t line_start(const char *text, size_t offset) {
    while (offset > 0 && text[offset - 1] != '\n') {
        offset--;
    }
    return offset;
}

static unquoted_t find_unquoted(const char *text, const syntax_fault_t *fault) {
    const size_t last_line = line_start(text, fault->last_read);
    const size_t problem_line = line_start(text, fault->offset);
    const size_t context_line = line_start(text, fault->context_offset);
    unquoted_t found = unquoted_find(text + last_line, fault->brackets_before_last_line);
    if (found.start == NULL && context_line > last_line) {
        found = unquoted_find(text + context_line, fault->brackets_open);
    }
    if (found.start == NULL && problem_line > last_line) {
        found = unquoted_find(text + problem_line, fault->brackets_open);
    }
    return found;
}

/* Text that starts its line may hide a key, so nothing read after it could be trusted. */
static bool explain_and_repair(report_t *report, const source_t *source, char *text,
                               unquoted_t found) {
    const size_t offset = (size_t)(found.start - text);
    pitfall_report_unquoted(report, (location_t){source, (uint32_t)offset, (uint32_t)found.length},
                            found.cause);
    for (char *c = text + offset; c < text + offset + found.length; c++) {
        *c = (char)((uint8_t)*c < 0x80 ? 'x' : *c);
    }
    const size_t line = line_start(text, offset);
    return offset > line + strspn(text + line, " ");
}

static void explain_character(report_t *report, location_t location) {
    int32_t code = 0;
    utf8proc_iterate((const uint8_t *)location.source->text + location.offset, -1, &code);
    report_error(report, location, "YAML does not allow the control character U+%04X; remove it",
                 (unsigned)code);
}

/* Spaces that are not spaces come with text pasted from a web page. */
static bool explain_indentation(report_t *report, const source_t *source, const char *text,
                                size_t offset) {
    const char *line = text + line_start(text, offset);
    const char *stray = line + strspn(line, " -");
    const bool is_tab = *stray == '\t';
    if (!is_tab && strncmp(stray, "\u00A0", 2) != 0) {
        return false;
    }
    report_error(report, (location_t){source, (uint32_t)(stray - text), is_tab ? 1 : 2},
                 "a %s cannot indent YAML; use plain spaces", is_tab ? "tab" : "no-break space");
    return true;
}

static void explain_otherwise(report_t *report, const source_t *source,
                              const syntax_fault_t *fault) {
    static const struct {
        const char *problem;
        where_t where;
        const char *message;
    } explanations[] = {
        {"mapping values are not allowed", AT_LINE,
         "a key cannot stand here; line it up with the keys beside it, and see that the line "
         "above has a space after its ':'"},
        {"could not find expected ':'", AT_CONTEXT,
         "this line has no key; write 'key: value', with a space after the ':'"},
        {"did not find expected key", AT_PROBLEM,
         "this is not lined up with the keys above it; check its indentation"},
        {"did not find expected '-'", AT_PROBLEM,
         "this is not lined up with the list above it; check its indentation and its '- '"},
        {"did not find expected ',' or '}'", AT_CONTEXT,
         "this '{' is not closed; add the '}', or a ',' that is missing inside"},
        {"did not find expected ',' or ']'", AT_CONTEXT,
         "this '[' is not closed; add the ']' or a missing ',', or if it is text, put it in "
         "quotes"},
        {"did not find expected node content", AT_PROBLEM,
         "a value is missing here; look for a ',' too many, or a bracket left open"},
        {"found unexpected end of stream", AT_CONTEXT, "this quote is never closed"},
        {"found unexpected document indicator", AT_CONTEXT, "this quote is never closed"},
        {"found unknown escape", AT_PROBLEM,
         "YAML does not know this escape; write a backslash as \\\\, or use single quotes"},
        {"invalid Unicode character escape", AT_PROBLEM,
         "this escape is no character; write the character itself, or \\U and eight hex digits"},
        {"did not find expected hexdecimal", AT_PROBLEM,
         "this escape lacks its hex digits; write a backslash as \\\\, or use single quotes"},
    };
    const size_t line = line_start(source->text, fault->offset);
    const uint32_t offsets[] = {
        [AT_PROBLEM] = fault->offset,
        [AT_CONTEXT] = fault->context_offset,
        [AT_LINE] = (uint32_t)(line + strspn(source->text + line, " ")),
    };
    for (size_t i = 0; i < sizeof explanations / sizeof *explanations; i++) {
        if (strstr(fault->problem, explanations[i].problem) != NULL) {
            report_error(report, (location_t){source, offsets[explanations[i].where], 1}, "%s",
                         explanations[i].message);
            return;
        }
    }
    report_error(report, (location_t){source, fault->offset, 1}, "this is not valid YAML: %s",
                 fault->problem);
}

bool syntax_explain(report_t *report, const source_t *source, char *text,
                    const syntax_fault_t *fault) {
    if (fault->is_bad_character) {
        explain_character(report, (location_t){source, fault->offset, 1});
        return false;
    }
    if (fault->brackets_open == 0 &&
        (explain_indentation(report, source, text, fault->offset) ||
         explain_indentation(report, source, text, fault->context_offset))) {
        return false;
    }
    const unquoted_t found = find_unquoted(text, fault);
    if (found.start != NULL) {
        return explain_and_repair(report, source, text, found);
    }
    const char stray = text[fault->offset];
    if (fault->brackets_open == 0 && (stray == '}' || stray == ']')) {
        report_error(report, (location_t){source, fault->offset, 1},
                     "this '%c' closes nothing; remove it", stray);
    } else {
        explain_otherwise(report, source, fault);
    }
    return false;
}
