#include "layouts/compiler/read/report.h"

#include "layouts/compiler/read/excerpt.h"
#include "layouts/compiler/read/names.h"
#include "layouts/compiler/read/spelling.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* A message that quotes a huge text keeps this much of each end. */
enum { MESSAGE_END_BYTES = 300 };

/* What all of one run's suggestions may cost, in steps of edit distance. */
enum { SPELLING_STEPS = 20 * 1000 * 1000 };

typedef struct {
    const char *name, *colour;
} severity_t;

static const severity_t ERROR = {"error", "\033[1;31m"};
static const severity_t WARNING = {"warning", "\033[1;35m"};
static const severity_t NOTE = {"note", "\033[1;36m"};

typedef struct {
    const source_t *source;
    const position_t *line_index;
} indexed_source_t;

typedef struct message {
    const severity_t *severity;
    location_t location;
    const char *text, *identity;
    struct message *note; /* the next one */
} message_t;

struct report {
    arena_t *arena;
    FILE *out;
    bool in_colour, last_was_shown;
    size_t errors, warnings, spelling_steps_left;
    names_t said;
    LIST_OF(message_t *) kept;
    message_t *last_kept;
    LIST_OF(indexed_source_t) sources;
};

report_t *report_new(arena_t *arena, FILE *out) {
    const char *no_colour = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    report_t *report = ARENA_NEW(arena, report_t, 1);
    report->arena = arena;
    report->out = out;
    report->in_colour = out != NULL && isatty(fileno(out)) &&
                        (no_colour == NULL || *no_colour == '\0') &&
                        (terminal == NULL || strcmp(terminal, "dumb") != 0);
    report->spelling_steps_left = SPELLING_STEPS;
    return report;
}

arena_t *report_arena(const report_t *report) {
    return report->arena;
}

size_t report_errors(const report_t *report) {
    return report->errors;
}

size_t report_warnings(const report_t *report) {
    return report->warnings;
}

position_t report_position(report_t *report, location_t location) {
    for (size_t i = 0; i < report->sources.count; i++) {
        if (report->sources.at[i].source == location.source) {
            return excerpt_position(report->sources.at[i].line_index, location);
        }
    }
    const position_t *line_index = excerpt_index(report->arena, location.source);
    LIST_ADD(report->arena, report->sources, (indexed_source_t){location.source, line_index});
    return excerpt_position(line_index, location);
}

static const char *compose(report_t *report, const char *format, va_list arguments) {
    arena_t *scratch = arena_new();
    const char *whole = arena_vformat(scratch, format, arguments);
    const size_t length = strlen(whole);
    const char *message = length <= (size_t)3 * MESSAGE_END_BYTES
                              ? arena_copy(report->arena, whole, length)
                              : arena_format(report->arena, "%.*s...%s", MESSAGE_END_BYTES, whole,
                                             whole + length - MESSAGE_END_BYTES);
    arena_free(scratch);
    return message;
}

static void print(report_t *report, const severity_t *severity, location_t location,
                  const char *message) {
    FILE *out = report->out;
    const char *bold = report->in_colour ? "\033[1m" : "";
    const char *colour = report->in_colour ? severity->colour : "";
    const char *plain = report->in_colour ? "\033[0m" : "";
    position_t position = {0, 0};
    fputs(bold, out);
    if (location.source != NULL) {
        position = report_position(report, location);
        excerpt_print_text(out, location.source->path, strlen(location.source->path));
        fprintf(out, ":%u:%u: ", position.line, position.column);
    } else {
        fputs(severity == &NOTE ? "  " : "fascia: ", out);
    }
    fprintf(out, "%s%s:%s ", colour, severity->name, plain);
    excerpt_print_text(out, message, strlen(message));
    fputc('\n', out);
    if (location.source != NULL && location.source->length > 0) {
        excerpt_print(out, location, position.line, colour, plain);
    }
}

static message_t *keep(report_t *report, message_t message) {
    report->last_kept = ARENA_NEW(report->arena, message_t, 1);
    *report->last_kept = message;
    return report->last_kept;
}

static void add_note(report_t *report, location_t location, const char *text) {
    if (report->out != NULL) {
        print(report, &NOTE, location, text);
    } else {
        message_t *last = report->last_kept;
        last->note = keep(report, (message_t){.location = location, .text = text});
    }
}

static void say(report_t *report, const severity_t *severity, size_t *count, location_t location,
                const char *message) {
    const char *identity = arena_format(report->arena, "%c%s:%u:%s", severity->name[0],
                                        location.source == NULL ? "" : location.source->path,
                                        location.offset, message);
    report->last_was_shown = false;
    if (names_add(report->arena, &report->said, identity, report) != NULL) {
        return;
    }
    report->last_was_shown = ++*count <= REPORT_MAX_SHOWN;
    if (report->out == NULL) {
        LIST_ADD(report->arena, report->kept,
                 keep(report, (message_t){severity, location, message, identity, NULL}));
    } else if (report->last_was_shown) {
        print(report, severity, location, message);
    } else if (*count == REPORT_MAX_SHOWN + 1) {
        fprintf(report->out, "fascia: note: only the first %d %ss are shown\n", REPORT_MAX_SHOWN,
                severity->name);
    }
}

void report_error(report_t *report, location_t location, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    say(report, &ERROR, &report->errors, location, compose(report, format, arguments));
    va_end(arguments);
}

void report_warning(report_t *report, location_t location, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    say(report, &WARNING, &report->warnings, location, compose(report, format, arguments));
    va_end(arguments);
}

void report_note(report_t *report, location_t location, const char *format, ...) {
    if (report->last_was_shown) {
        va_list arguments;
        va_start(arguments, format);
        add_note(report, location, compose(report, format, arguments));
        va_end(arguments);
    }
}

bool report_takes_notes(const report_t *report) {
    return report->last_was_shown;
}

/* Where a message holds; NULL if an earlier case than `first` has it too. */
static const char *cases_with(report_t *into, const message_t *message, const report_case_t *cases,
                              size_t first, size_t count, size_t *found) {
    const char *names = "";
    for (size_t i = 0; i < count; i++) {
        if (names_find(&cases[i].report->said, message->identity) == NULL) {
            continue;
        }
        if (i < first) {
            return NULL;
        }
        names = arena_format(into->arena, "%s%s%s", names, ++*found > 1 ? ", " : "", cases[i].name);
    }
    return names;
}

void report_merge(report_t *into, const report_case_t *cases, size_t count, size_t total,
                  const char *preposition) {
    for (size_t first = 0; first < count; first++) {
        for (size_t i = 0; i < cases[first].report->kept.count; i++) {
            const message_t *message = cases[first].report->kept.at[i];
            size_t found = 0;
            const char *names = cases_with(into, message, cases, first, count, &found);
            if (names == NULL) {
                continue;
            }
            say(into, message->severity,
                message->severity == &ERROR ? &into->errors : &into->warnings, message->location,
                found == total
                    ? message->text
                    : arena_format(into->arena, "%s (%s %s)", message->text, preposition, names));
            for (const message_t *note = message->note; note != NULL && into->last_was_shown;
                 note = note->note) {
                add_note(into, note->location, note->text);
            }
        }
    }
}

const char *report_suggestion(report_t *report, const char *word, const char *const *names,
                              size_t count) {
    const char *nearest = spelling_nearest(word, names, count, &report->spelling_steps_left);
    return nearest == NULL ? "" : arena_format(report->arena, "; did you mean '%s'?", nearest);
}
