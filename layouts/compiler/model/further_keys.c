/* `input.keys` and `input.keypad`: the keys beyond the scheme's. */
#include "core/input/input.h"
#include "drivers/catalogue/event_names.h"
#include "layouts/compiler/model/builder.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { MAX_NAMED_KEYS = 64, MAX_KEYPAD_SIDE = 8 };

/* In the order of their events. */
static const char *const typing_names[] = {"0", "1", "2", "3",     "4",     "5", "6",
                                           "7", "8", "9", "point", "minus", NULL};

static int place_among(const char *const *words, const char *word) {
    for (int i = 0; words[i] != NULL; i++) {
        if (strcasecmp(words[i], word) == 0) {
            return i;
        }
    }
    return -1;
}

static panel_key_t *key_named(const input_t *input, const char *name) {
    for (size_t i = 0; i < input->keys.count; i++) {
        if (strcasecmp(input->keys.at[i].name, name) == 0) {
            return &input->keys.at[i];
        }
    }
    return NULL;
}

uint8_t input_scheme_pin(const input_t *input, fascia_event_t event) {
    static const uint8_t pins[] = {
        [FASCIA_EVENT_UP] = FASCIA_PIN_UP,         [FASCIA_EVENT_DOWN] = FASCIA_PIN_DOWN,
        [FASCIA_EVENT_LEFT] = FASCIA_PIN_LEFT,     [FASCIA_EVENT_RIGHT] = FASCIA_PIN_RIGHT,
        [FASCIA_EVENT_SELECT] = FASCIA_PIN_SELECT, [FASCIA_EVENT_BACK] = FASCIA_PIN_BACK,
    };
    if (input->scheme == SCHEME_2_BUTTON && event != FASCIA_EVENT_SELECT) {
        return event == FASCIA_EVENT_CW ? FASCIA_PIN_NEXT : 0;
    }
    return event < sizeof pins ? pins[event] & input->pins : 0;
}

const panel_key_t *input_further_key(const input_t *input, fascia_event_t event) {
    for (size_t i = 0; i < input->keys.count; i++) {
        if (input->keys.at[i].event == event) {
            return &input->keys.at[i];
        }
    }
    return NULL;
}

bool input_types(const input_t *input) {
    bool any = false;
    for (int digit = 0; digit < 10; digit++) {
        any |= input_further_key(input, FASCIA_EVENT_DIGIT(digit)) != NULL;
    }
    return any;
}

const char *input_event_name(const input_t *input, fascia_event_t event) {
    return event <= FASCIA_EVENT_BACK ? controls_event_name(event)
                                      : input_further_key(input, event)->name;
}

bool input_event_named(report_t *report, const input_t *input, location_t place, const char *name,
                       fascia_event_t *event) {
    const char *names[FASCIA_FIRST_NAMED_EVENT + MAX_NAMED_KEYS] = {0};
    fascia_event_t events[FASCIA_FIRST_NAMED_EVENT + MAX_NAMED_KEYS];
    size_t count = 0;
    for (unsigned each = FASCIA_EVENT_CW; each < sizeof events / sizeof *events; each++) {
        if (each <= FASCIA_EVENT_BACK || input_further_key(input, (fascia_event_t)each) != NULL) {
            events[count] = (fascia_event_t)each;
            names[count++] = input_event_name(input, (fascia_event_t)each);
        }
    }
    size_t found = 0;
    if (!scalar_keyword(report, place, name, "key", names, &found)) {
        report_note(report, (location_t){0}, "any other key must be in %s",
                    place_among(typing_names, name) >= 0 ? "'input.keypad'" : "'input.keys'");
        return false;
    }
    *event = events[found];
    return true;
}

/* One that Fascia knows, as a button can send it; or none. */
static fascia_event_t known_event(const char *name) {
    const int control = place_among(controls_event_names, name);
    const int typing = place_among(typing_names, name);
    if (control >= 0) {
        return (fascia_event_t)(FASCIA_EVENT_CW + control);
    }
    return typing >= 0 ? FASCIA_EVENT_DIGIT(typing) : FASCIA_EVENT_NONE;
}

static bool is_a_word_of_the_scheme(const input_t *input, const char *name) {
    return input_scheme_pin(input, known_event(name)) != 0 || strcasecmp(name, "next") == 0;
}

static void read_named_key(builder_t *b, input_t *input, const char *name) {
    panel_key_t key = {.name = name, .place = location_of(name), .event = known_event(name)};
    if (is_a_word_of_the_scheme(input, name) || strcasecmp(name, "none") == 0) {
        report_error(b->report, key.place,
                     "'%s' already has a meaning under the scheme '%s'; give this key another name",
                     name, scheme_names[input->scheme]);
    } else if (key.event > FASCIA_EVENT_BACK) {
        report_error(b->report, key.place, "'%s' is a key for typing; put it in 'input.keypad'",
                     name);
    } else if (key_named(input, name) != NULL) {
        report_error(b->report, key.place, "there is already a key '%s'; remove one", name);
    } else if (scalar_identifier(b->report, key.place, name)) {
        if (key.event == FASCIA_EVENT_NONE) {
            key.event = (fascia_event_t)(FASCIA_FIRST_NAMED_EVENT + input->keys.count);
        }
        LIST_ADD(b->arena, input->keys, key);
    }
}

static void place_on_keypad(builder_t *b, input_t *input, panel_key_t key) {
    panel_key_t *named = key_named(input, key.name);
    const bool is_next = input->scheme == SCHEME_2_BUTTON && strcasecmp(key.name, "next") == 0;
    key.event = is_next ? FASCIA_EVENT_CW : known_event(key.name);
    key.pin = input_scheme_pin(input, key.event);
    const panel_key_t *earlier = named != NULL ? named : input_further_key(input, key.event);
    if (earlier != NULL && earlier->row != 0) {
        report_error(b->report, key.place, "'%s' is on the keypad twice; write 'none' for a gap",
                     key.name);
    } else if (named != NULL) {
        named->row = key.row;
        named->column = key.column;
    } else if (key.event == FASCIA_EVENT_NONE) {
        report_error(b->report, key.place,
                     "there is no key '%s'; add it to 'input.keys', or write a digit, point, "
                     "minus, an event such as select, or none for a gap",
                     key.name);
    } else {
        LIST_ADD(b->arena, input->keys, key);
    }
}

static void read_keypad_row(builder_t *b, input_t *input, const char *row) {
    size_t columns = 0;
    input->keypad_rows++;
    for (const char *at = row + strspn(row, " "); *at != '\0'; at += strspn(at, " "), columns++) {
        const size_t length = strcspn(at, " ");
        const panel_key_t key = {.name = arena_copy(b->arena, at, length),
                                 .place = location_within(row, (size_t)(at - row), length),
                                 .row = input->keypad_rows,
                                 .column = (uint8_t)columns};
        if (strcasecmp(key.name, "none") != 0 && columns < MAX_KEYPAD_SIDE) {
            place_on_keypad(b, input, key);
        }
        at += length;
    }
    if (columns == 0 || columns > MAX_KEYPAD_SIDE) {
        report_error(b->report, location_of(row), "a row has 1 to %d keys, as in \"1 2 3 up\"",
                     MAX_KEYPAD_SIDE);
    } else if (input->keypad_columns == 0) {
        input->keypad_columns = (uint8_t)columns;
    } else if (columns != input->keypad_columns) {
        report_error(b->report, location_of(row),
                     "this row has %zu key%s, and the first has %d; write 'none' for a gap",
                     columns, columns == 1 ? "" : "s", input->keypad_columns);
    }
}

/* The scheme's unused pins go to the keys that are not on the keypad. */
static void give_out_pins(builder_t *b, input_t *input) {
    for (size_t i = 0; i < input->keys.count; i++) {
        panel_key_t *key = &input->keys.at[i];
        const unsigned taken = input->pins | input->named_pins;
        if (key->row == 0 && taken == UINT8_MAX) {
            report_error(b->report, key->place,
                         "the scheme '%s' leaves pins for %d further keys; put the rest in "
                         "'input.keypad', which may have just one row",
                         scheme_names[input->scheme], __builtin_popcount(input->named_pins));
            return;
        }
        if (key->row == 0) {
            key->pin = (uint8_t)(~taken & (taken + 1));
            input->named_pins |= key->pin;
        }
    }
}

/* A named key has a capital, as small letters are the preview's own: its initial, or the next that
 * is free. The scheme's buttons need none. */
static void give_out_stand_ins(input_t *input) {
    enum { LETTERS = 26 };
    bool taken[LETTERS] = {0};
    size_t given = 0;
    for (size_t i = 0; i < input->keys.count; i++) {
        panel_key_t *key = &input->keys.at[i];
        if (key->event > FASCIA_EVENT_BACK && key->event <= FASCIA_EVENT_MINUS) {
            key->stand_in = "0123456789.-"[key->event - FASCIA_EVENT_DIGIT(0)];
        } else if (input_scheme_pin(input, key->event) == 0 && given++ < LETTERS) {
            const int initial = toupper((unsigned char)key->name[0]);
            int letter = initial >= 'A' && initial <= 'Z' ? initial - 'A' : 0;
            while (taken[letter]) {
                letter = (letter + 1) % LETTERS;
            }
            taken[letter] = true;
            key->stand_in = (char)('A' + letter);
        }
    }
}

void further_keys_build(builder_t *b, const spec_input_t *spec) {
    input_t *input = &b->model->input;
    if (spec->keys_count > MAX_NAMED_KEYS) {
        report_error(b->report, location_of(spec->keys[MAX_NAMED_KEYS]),
                     "there are at most %d named keys", MAX_NAMED_KEYS);
    }
    if (spec->keypad_count > MAX_KEYPAD_SIDE) {
        report_error(b->report, location_of(spec->keypad[MAX_KEYPAD_SIDE]),
                     "a keypad has at most %d rows", MAX_KEYPAD_SIDE);
    }
    for (size_t i = 0; i < spec->keys_count && i < MAX_NAMED_KEYS; i++) {
        read_named_key(b, input, spec->keys[i]);
    }
    for (size_t i = 0; i < spec->keypad_count && i < MAX_KEYPAD_SIDE; i++) {
        read_keypad_row(b, input, spec->keypad[i]);
    }
    if (input->decode) {
        give_out_pins(b, input);
    }
    give_out_stand_ins(input);
}
