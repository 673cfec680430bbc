/* The `input` key. */
#include "core/input/input.h"
#include "layouts/compiler/model/builder.h"

#include <limits.h>
#include <stdlib.h>
#include <strings.h>

enum {
    THREE_KEYS = FASCIA_PIN_UP | FASCIA_PIN_DOWN | FASCIA_PIN_SELECT,
    SIDEWAYS = FASCIA_PIN_LEFT | FASCIA_PIN_RIGHT,
};

static const uint8_t scheme_pins[] = {
    [SCHEME_ENCODER] = FASCIA_PIN_A | FASCIA_PIN_B | FASCIA_PIN_SELECT,
    [SCHEME_1_BUTTON] = FASCIA_PIN_SELECT,
    [SCHEME_2_BUTTON] = FASCIA_PIN_NEXT | FASCIA_PIN_SELECT,
    [SCHEME_3_BUTTON] = THREE_KEYS,
    [SCHEME_4_BUTTON] = THREE_KEYS | FASCIA_PIN_BACK,
    [SCHEME_5_BUTTON] = THREE_KEYS | FASCIA_PIN_BACK | SIDEWAYS,
};

#define EVENT(name) (1U << FASCIA_EVENT_##name)

/* The scheme '5-button' may have a sixth key for `back`. */
bool input_sends(const input_t *input, fascia_event_t event) {
    static const unsigned own[] = {
        [SCHEME_ENCODER] = EVENT(CW) | EVENT(CCW),
        [SCHEME_1_BUTTON] = EVENT(CW),
        [SCHEME_2_BUTTON] = EVENT(CW),
        [SCHEME_3_BUTTON] = EVENT(UP) | EVENT(DOWN),
        [SCHEME_4_BUTTON] = EVENT(UP) | EVENT(DOWN),
        [SCHEME_5_BUTTON] = EVENT(UP) | EVENT(DOWN) | EVENT(LEFT) | EVENT(RIGHT),
    };
    const unsigned back = input->double_click_ms != 0 ? EVENT(BACK) : 0;
    return input_further_key(input, event) != NULL ||
           (event <= FASCIA_EVENT_BACK &&
            ((own[input->scheme] | EVENT(SELECT) | back) >> event & 1U) != 0);
}

enum { KEY_NAMES = 6, DOUBLE_CLICK_MS = 250 };

/* The name of the key on each pin, from the lowest. */
static const char *key_name(scheme_t scheme, int bit) {
    static const char *const names[KEY_NAMES] = {"select", "up", "down", "left", "right", "back"};
    return scheme == SCHEME_2_BUTTON && 1 << bit == FASCIA_PIN_NEXT ? "next" : names[bit];
}

static uint8_t read_pin(builder_t *b, const input_t *input, const char *scalar) {
    const char *names[CHAR_BIT + 2] = {"none"};
    uint8_t pins[CHAR_BIT + 1] = {0};
    size_t count = 1;
    for (int bit = 0; bit < KEY_NAMES; bit++) {
        if ((input->pins & 1 << bit) != 0) {
            pins[count] = (uint8_t)(1 << bit);
            names[count++] = key_name(input->scheme, bit);
        }
    }
    for (size_t i = 0; i < input->keys.count; i++) {
        if ((input->keys.at[i].pin & input->named_pins) != 0) {
            pins[count] = input->keys.at[i].pin;
            names[count++] = input->keys.at[i].name;
        }
    }
    const char *what = arena_format(b->arena, "key of '%s'", scheme_names[input->scheme]);
    return pins[key_word(b, scalar, what, names, 0)];
}

static int by_level(const void *left, const void *right) {
    const rung_t *a = left;
    const rung_t *b = right;
    return a->level != b->level ? a->level - b->level : (int)(a->place.offset - b->place.offset);
}

static void read_ladder(builder_t *b, input_t *input, const spec_input_t *spec) {
    const size_t errors = report_errors(b->report);
    bool has_rest = false;
    for (uint32_t i = 0; i < spec->ladder_count; i++) {
        const spec_rung_t *written = &spec->ladder[i];
        const rung_t rung = {location_of(written->level),
                             (uint16_t)key_integer(b, written->level, 0, UINT16_MAX, 0),
                             read_pin(b, input, written->key)};
        has_rest |= rung.pins == 0;
        LIST_ADD(b->arena, input->ladder, rung);
    }
    if (report_errors(b->report) > errors) {
        return;
    }
    if (!has_rest) {
        report_error(b->report, spec->ladder[0].place,
                     "a ladder needs the reading with no key pressed, such as "
                     "{key: none, level: 1023}");
    }
    qsort(input->ladder.at, input->ladder.count, sizeof(rung_t), by_level);
    for (size_t i = 1; i < input->ladder.count; i++) {
        const rung_t *rung = &input->ladder.at[i];
        if (rung->level == rung[-1].level) {
            report_error(b->report, rung->place, "two keys of the ladder have the level %d",
                         rung->level);
            report_note(b->report, rung[-1].place, "the other is here");
        }
    }
}

static void read_reverse(builder_t *b, input_t *input, const char *scalar) {
    if (scalar == NULL || scalar_is_flag(scalar, &input->reverse)) {
        return;
    }
    input->reverses_lists = strcasecmp(scalar, "lists") == 0;
    if (!input->reverses_lists) {
        report_error(b->report, location_of(scalar), "'%s' is not true, false or lists", scalar);
    }
}

void input_build(builder_t *b, const spec_input_t *written) {
    static const spec_input_t absent;
    const spec_input_t *spec = written != NULL ? written : &absent;
    const size_t errors = report_errors(b->report);
    input_t *input = &b->model->input;
    input->scheme = (scheme_t)key_word(b, spec->scheme, "scheme", scheme_names, SCHEME_ENCODER);
    input->pins = scheme_pins[input->scheme];
    input->decode = key_flag(b, spec->decode, true);
    if (written != NULL && report_errors(b->report) == errors) {
        const char *scheme = input->decode ? scheme_names[input->scheme] : "none";
        (void)schema_apply_type(b->schema, spec_input_keys, spec, scheme,
                                input->decode ? arena_format(b->arena, "the scheme '%s'", scheme)
                                              : "input with 'decode: off'");
    }
    if (report_errors(b->report) > errors) {
        return;
    }
    input->debounce_ms = key_time_ms(b, spec->debounce, 1, 100, 10);
    input->hold_ms = key_time_ms(b, spec->hold, 200, FASCIA_LONGEST_HOLD_MS, 500);
    input->repeat_ms = key_time_ms(b, spec->repeat, 40, 2000, 120);
    bool double_clicks = true;
    if (spec->double_click == NULL || !scalar_is_flag(spec->double_click, &double_clicks)) {
        input->double_click_ms = key_time_ms(b, spec->double_click, 100, 1000, DOUBLE_CLICK_MS);
    } else {
        input->double_click_ms = double_clicks ? DOUBLE_CLICK_MS : 0;
    }
    input->accelerates = key_flag(b, spec->acceleration, true);
    read_reverse(b, input, spec->reverse);
    input->on_event = key_flag(b, spec->on_event, false);
    further_keys_build(b, spec);
    input->transitions = (uint8_t)(1 << key_word(b, spec->transitions, "number of transitions",
                                                 transition_names, 2));
    if (spec->ladder_count > 0) {
        read_ladder(b, input, spec);
    }
}
