#include "tools/play/script.h"

#include "drivers/terminal/controls.h"
#include "layouts/compiler/read/scalar.h"
#include "tools/play/expected_text.h"

#include <fascia/input.h>

#include <string.h>
#include <strings.h>

enum { MAX_EVENTS = 1000000, MAX_ENTRIES = 60000, PAST_THE_HOLD_MS = 10 };

typedef struct {
    const char *text;
    location_t place;
    bool quoted;
} word_t;

typedef struct {
    report_t *report;
    const model_t *model;
    word_t *words;
    size_t count, room;
} reader_t;

/* Returns where the text ends, after its closing quote, or NULL. */
static const char *read_quoted(arena_t *arena, const char *start, const char *end, word_t *word) {
    char *text = ARENA_NEW(arena, char, (size_t)(end - start) + 1);
    size_t length = 0;
    const char *at = start + 1;
    for (; at < end && *at != *start; at++) {
        at += *at == '\\' && at + 1 < end && (at[1] == '\\' || at[1] == *start);
        text[length++] = *at;
    }
    word->text = text;
    word->quoted = true;
    return at < end ? at + 1 : NULL;
}

static bool split(reader_t *r, const source_t *source, const char *at, const char *end) {
    arena_t *arena = report_arena(r->report);
    for (r->count = 0;; r->count++) {
        at += strspn(at, " \t");
        if (at >= end || *at == '#') {
            return true;
        }
        const size_t plain = *at == '=' || *at == '!' ? strspn(at, "=!") : strcspn(at, " \t\n=!");
        word_t word = {.text = arena_copy(arena, at, plain)};
        const char *after =
            *at == '"' || *at == '\'' ? read_quoted(arena, at, end, &word) : at + plain;
        word.place = (location_t){source, (uint32_t)(at - source->text),
                                  (uint32_t)((after != NULL ? after : end) - at)};
        if (after == NULL) {
            report_error(r->report, word.place, "this quote is never closed");
            return false;
        }
        word.text = located_copy(arena, word.text, word.place);
        if (r->count == r->room) {
            r->words = arena_grow(arena, r->words, r->room++, sizeof word);
        }
        r->words[r->count] = word;
        at = after;
    }
}

static bool is(const reader_t *r, size_t index, const char *keyword) {
    return index < r->count && !r->words[index].quoted &&
           strcasecmp(r->words[index].text, keyword) == 0;
}

static bool has_words(reader_t *r, size_t least, size_t most, const char *form) {
    if (r->count < least || r->count > most) {
        report_error(r->report, r->words[r->count > most ? most : 0].place,
                     "this step is written as %s", form);
    }
    return r->count >= least && r->count <= most;
}

static bool read_time(reader_t *r, script_line_t *line, const word_t *word) {
    uint32_t ms = 0;
    if (word->text[strspn(word->text, "-0123456789")] == '\0') {
        return scalar_integer(r->report, word->place, word->text, 0, INT32_MAX, &line->number);
    }
    const bool read = scalar_time_ms(r->report, word->place, word->text, &ms);
    line->number = (int32_t)ms;
    return read;
}

static bool read_setting(reader_t *r, script_line_t *line, const word_t *setting) {
    if (!value_named(r->report, r->model, r->words[1].place, r->words[1].text, &line->value)) {
        return false;
    }
    line->text = setting->text;
    return line->value.value->type->is_text ||
           value_literal(r->report, line->value.value, setting->place, setting->text,
                         &line->number);
}

/* No error, since a text may show such braces; but `expect not` would hide a slip of the pen. */
static void warn_of_unknown_glyphs(reader_t *r, const word_t *word) {
    for (const char *at = word->text; (at = strchr(at, '{')) != NULL; at += at[1] == '{' ? 2 : 1) {
        const size_t length = strcspn(at, "}");
        if (at[1] == ':' && at[length] == '}' && expected_text_glyph(r->model, at) == NULL) {
            report_warning(r->report, word->place, "there is no glyph '%.*s'", (int)length - 2,
                           at + 2);
        }
    }
}

static bool read_expect(reader_t *r, script_line_t *line) {
    line->negated = is(r, 1, "not") || is(r, 2, "!=");
    const size_t text = is(r, 1, "not") ? 2 : 1;
    if (r->count == text + 1 && r->words[text].quoted) {
        line->kind = LINE_EXPECT_TEXT;
        line->text = r->words[text].text;
        warn_of_unknown_glyphs(r, &r->words[text]);
        return true;
    }
    if (r->count == text + 2 && is(r, text, "action")) {
        const word_t *name = &r->words[text + 1];
        line->kind = LINE_EXPECT_ACTION;
        line->action = name_find(r->report, &r->model->actions, name->place, name->text, "action");
        return line->action != NULL;
    }
    if (r->count == 4 && text == 1 && (is(r, 2, "==") || is(r, 2, "!="))) {
        line->kind = LINE_EXPECT_VALUE;
        return read_setting(r, line, &r->words[3]);
    }
    report_error(
        r->report, r->words[r->count > 1].place,
        "this step is written as 'expect ID == VALUE', 'expect \"TEXT\"' or 'expect not \"TEXT\"'");
    report_note(r->report, (location_t){0},
                "or as 'expect action NAME' or 'expect not action NAME'");
    return false;
}

static bool read_event(reader_t *r, script_line_t *line) {
    line->number = 1;
    return r->count == 1 || scalar_integer(r->report, r->words[1].place, r->words[1].text, 0,
                                           MAX_EVENTS, &line->number);
}

static bool read_key(reader_t *r, script_line_t *line) {
    line->number = 1;
    return input_event_named(r->report, &r->model->input, r->words[1].place, r->words[1].text,
                             &line->event) &&
           (r->count == 2 || scalar_integer(r->report, r->words[2].place, r->words[2].text, 0,
                                            MAX_EVENTS, &line->number));
}

fascia_event_t script_typed_event(char character) {
    static const char characters[] = "0123456789.-";
    const char *found = strchr(characters, character);
    return found != NULL ? FASCIA_EVENT_DIGIT(found - characters) : FASCIA_EVENT_NONE;
}

static bool read_type(reader_t *r, script_line_t *line) {
    line->text = r->words[1].text;
    for (const char *at = line->text; *at != '\0'; at++) {
        const fascia_event_t event = script_typed_event(*at);
        if (event == FASCIA_EVENT_NONE) {
            report_error(r->report, r->words[1].place,
                         "'type' takes only digits, . and -; write a time as 0215");
            return false;
        }
        if (input_further_key(&r->model->input, event) == NULL) {
            report_error(r->report, r->words[1].place,
                         "this UI has no key for '%c'; add it to 'input.keypad'", *at);
            return false;
        }
    }
    return true;
}

static bool read_pause(reader_t *r, script_line_t *line) {
    return read_time(r, line, &r->words[1]);
}

static bool read_set(reader_t *r, script_line_t *line) {
    return read_setting(r, line, &r->words[2]);
}

/* Only the keys that the panel has, each named for the event that a tap on it makes. */
static bool read_hold(reader_t *r, script_line_t *line) {
    static const fascia_event_t buttons[] = {
        FASCIA_EVENT_SELECT, FASCIA_EVENT_CW,    FASCIA_EVENT_UP,  FASCIA_EVENT_DOWN,
        FASCIA_EVENT_LEFT,   FASCIA_EVENT_RIGHT, FASCIA_EVENT_BACK};
    const input_t *input = &r->model->input;
    arena_t *arena = report_arena(r->report);
    if (!input->decode) {
        report_error(r->report, r->words[0].place,
                     "'hold' needs the pin decoder, and this UI has 'decode: off'");
        return false;
    }
    LIST_OF(const char *) names = {0};
    LIST_OF(const panel_key_t *) keys = {0};
    for (size_t i = 0; i < sizeof buttons / sizeof *buttons; i++) {
        if (input_scheme_pin(input, buttons[i]) != 0) {
            panel_key_t *button = ARENA_NEW(arena, panel_key_t, 1);
            button->pin = input_scheme_pin(input, buttons[i]);
            LIST_ADD(arena, names, controls_event_name(buttons[i]));
            LIST_ADD(arena, keys, button);
        }
    }
    for (size_t i = 0; i < input->keys.count; i++) {
        if (input_scheme_pin(input, input->keys.at[i].event) == 0) {
            LIST_ADD(arena, names, input->keys.at[i].name);
            LIST_ADD(arena, keys, &input->keys.at[i]);
        }
    }
    LIST_ADD(arena, names, NULL);
    size_t key = 0;
    if (!scalar_keyword(r->report, r->words[1].place, r->words[1].text, "key", names.at, &key) ||
        key >= keys.count) {
        return false;
    }
    line->pins = keys.at[key]->pin;
    line->key = line->pins == 0 ? keys.at[key] : NULL;
    line->number = (int32_t)(input->debounce_ms + input->hold_ms + PAST_THE_HOLD_MS);
    return r->count == 2 || read_time(r, line, &r->words[2]);
}

static void *find_named(reader_t *r, const names_t *names, const char *what) {
    return name_find(r->report, names, r->words[1].place, r->words[1].text, what);
}

static bool read_list(reader_t *r, script_line_t *line) {
    if (find_named(r, &r->model->lists, "list") == NULL) {
        return false;
    }
    line->page = names_find(&r->model->page_names, r->words[1].text);
    for (size_t i = 2; i < r->count; i++) {
        LIST_ADD(report_arena(r->report), line->entries, r->words[i].text);
    }
    return true;
}

static bool read_refuse(reader_t *r, script_line_t *line) {
    line->negated = is(r, 0, "accept");
    line->value.value = find_named(r, &r->model->value_names, "value");
    if (line->value.value != NULL && !line->value.value->on_change) {
        report_error(r->report, r->words[1].place,
                     "'%s' has no 'on_change: true', so the application is never asked",
                     line->value.value->id);
        return false;
    }
    return line->value.value != NULL;
}

static bool read_open(reader_t *r, script_line_t *line) {
    line->page = find_named(r, &r->model->page_names, "page");
    return line->page != NULL;
}

static bool read_toast(reader_t *r, script_line_t *line) {
    line->toast = find_named(r, &r->model->toast_names, "toast");
    return line->toast != NULL;
}

typedef struct {
    const char *word;
    line_kind_t kind;
    size_t least_words, most_words;
    const char *form;
    bool (*read)(reader_t *r, script_line_t *line); /* NULL if the word is all */
} step_form_t;

static const step_form_t event_form = {
    NULL, LINE_EVENT, 1, 2, "the event, and perhaps a count", read_event};

static const step_form_t forms[] = {
    {"pace", LINE_PACE, 2, 2, "'pace MS'", read_pause},
    {"wait", LINE_WAIT, 2, 2, "'wait MS'", read_pause},
    {"set", LINE_SET, 3, 3, "'set ID VALUE', with a text in double quotes", read_set},
    {"expect", LINE_EXPECT_TEXT, 1, SIZE_MAX, NULL, read_expect},
    {"show", LINE_SHOW, 1, 1, "'show' alone", NULL},
    {"hold", LINE_HOLD, 2, 3, "'hold KEY' or 'hold KEY MS'", read_hold},
    {"key", LINE_EVENT, 2, 3, "'key NAME', perhaps with a count", read_key},
    {"type", LINE_TYPE, 2, 2, "'type DIGITS'", read_type},
    {"restart", LINE_RESTART, 1, 1, "'restart' alone", NULL},
    {"list", LINE_LIST, 2, 2 + MAX_ENTRIES, "'list ID', then up to 60000 entries", read_list},
    {"refuse", LINE_REFUSE, 2, 2, "'refuse ID'", read_refuse},
    {"accept", LINE_REFUSE, 2, 2, "'accept ID'", read_refuse},
    {"open", LINE_OPEN, 2, 2, "'open PAGE'", read_open},
    {"toast", LINE_TOAST, 2, 2, "'toast ID'", read_toast},
};

enum {
    EVENT_COUNT = FASCIA_EVENT_BACK - FASCIA_EVENT_CW + 1,
    STEP_COUNT = EVENT_COUNT + sizeof forms / sizeof *forms,
};

static bool read_line(reader_t *r, script_line_t *line) {
    const char *steps[STEP_COUNT + 1] = {0};
    for (size_t i = 0; i < STEP_COUNT; i++) {
        steps[i] = i < EVENT_COUNT ? controls_event_names[i] : forms[i - EVENT_COUNT].word;
    }
    size_t step = 0;
    if (!scalar_keyword(r->report, r->words[0].place, r->words[0].text, "step", steps, &step)) {
        return false;
    }
    const step_form_t *form = step < EVENT_COUNT ? &event_form : &forms[step - EVENT_COUNT];
    line->kind = form->kind;
    line->event = step < EVENT_COUNT ? (fascia_event_t)(FASCIA_EVENT_CW + step) : FASCIA_EVENT_NONE;
    return has_words(r, form->least_words, form->most_words, form->form) &&
           (form->read == NULL || form->read(r, line));
}

const char *script_quoted(arena_t *arena, const char *text) {
    char *quoted = ARENA_NEW(arena, char, 2 * strlen(text) + 3);
    char *end = quoted;
    *end++ = '"';
    for (; *text != '\0'; text++) {
        if (*text == '"' || *text == '\\') {
            *end++ = '\\';
        }
        *end++ = *text;
    }
    *end = '"';
    return quoted;
}

const script_t *script_read(report_t *report, const source_t *source, const model_t *model) {
    script_t *script = ARENA_NEW(report_arena(report), script_t, 1);
    script->start = (location_t){source, 0, 0};
    reader_t r = {.report = report, .model = model};
    const size_t errors = report_errors(report);
    for (const char *at = source->text;
         *at != '\0' && report_errors(report) - errors <= REPORT_MAX_SHOWN;) {
        const char *end = at + strcspn(at, "\n");
        if (split(&r, source, at, end) && r.count > 0) {
            const location_t last = r.words[r.count - 1].place;
            script_line_t line = {.place = r.words[0].place};
            line.place.length = last.offset + last.length - line.place.offset;
            if (read_line(&r, &line)) {
                LIST_ADD(report_arena(report), script->lines, line);
            }
        }
        at = end + (*end != '\0');
    }
    return report_errors(report) == errors ? script : NULL;
}
