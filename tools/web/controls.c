/* The UI's knob, buttons and keypad as HTML. A key tells the page's script what it does:
 *
 *   data-pin                 it closes that pin;
 *   data-row, data-column    or that key of the keypad, with rows from 1;
 *   data-event               or it posts that, as the UI has no decoder;
 *   data-transitions         or it turns the knob by a detent, with B before A if negative.
 *   data-press-ms, data-release-ms   the least that the decoder takes notice of
 *   data-back-taps, data-back-ms     the presses of this key that mean `back`
 *   data-turn                1 or -1, if it turns the knob
 *   data-keys                the keys of the keyboard that stand for it */
#include "tools/preview/panel_keys.h"
#include "tools/web/web.h"

#include <fascia/input.h>

#include <string.h>

/* A keypad is read twice over before a key counts, and a knob ignores turns after a press. */
enum { MARGIN_MS = 20, KNOB_RECOVERY_MS = 80 };

static bool is_for_typing(fascia_event_t event) {
    return event > FASCIA_EVENT_BACK && event <= FASCIA_EVENT_MINUS;
}

static uint32_t contact_ms(const input_t *input) {
    return input->debounce_ms + MARGIN_MS;
}

/* The scheme '5-button' may do without `back`, and a ladder tells whether it does. */
static bool has_button(const input_t *input, fascia_event_t event) {
    if (!input->decode) {
        return input_sends(input, event);
    }
    const uint8_t pin = input_scheme_pin(input, event);
    bool is_wired =
        input->scheme != SCHEME_5_BUTTON || event != FASCIA_EVENT_BACK || input->ladder.count == 0;
    for (size_t i = 0; i < input->ladder.count; i++) {
        is_wired |= input->ladder.at[i].pins == pin;
    }
    return (pin != 0 && is_wired) || input_further_key(input, event) != NULL;
}

static bool is_the_only_button(const input_t *input, fascia_event_t event) {
    return input->scheme == SCHEME_1_BUTTON && input->decode && event == FASCIA_EVENT_SELECT;
}

/* The preview's keys, as a browser names them. */
static const char *keyboard_keys(map_t *map, const panel_key_t *key) {
    static const struct {
        keypress_t key;
        const char *name;
    } names[] = {
        {KEY_ARROW_UP, "ArrowUp"},     {KEY_ARROW_DOWN, "ArrowDown"},
        {KEY_ARROW_LEFT, "ArrowLeft"}, {KEY_ARROW_RIGHT, "ArrowRight"},
        {KEY_WHEEL_UP, "WheelUp"},     {KEY_WHEEL_DOWN, "WheelDown"},
        {KEY_ENTER, "Enter"},          {KEY_ESCAPE, "Escape"},
    };
    const input_t *input = &map->model->input;
    const char *step = input_event_name(input, key->event);
    const char *keys = "";
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        const char *made = panel_keys_step(map->arena, input, names[i].key);
        if (made != NULL && (strcmp(made, step) == 0 ||
                             (is_the_only_button(input, key->event) && strcmp(made, "cw") == 0))) {
            keys = arena_format(map->arena, "%s %s", keys, names[i].name);
        }
    }
    const panel_key_t *further = input_further_key(input, key->event);
    return further != NULL && further->stand_in != 0
               ? arena_format(map->arena, "%s %c", keys, further->stand_in)
               : keys;
}

static void write_contact(map_t *map, const panel_key_t *key) {
    const input_t *input = &map->model->input;
    FILE *html = map->html;
    if (!input->decode) {
        fprintf(html, " data-event=%d", key->event);
    } else if (key->row != 0) {
        fprintf(html, " data-row=%d data-column=%d", key->row, key->column);
    } else if (key->pin != 0) {
        fprintf(html, " data-pin=%d", key->pin);
    } else {
        /* `reverse` makes up for a knob that is wired the other way round, so this one is. */
        const bool a_leads = (key->event == FASCIA_EVENT_CW) != input->reverse;
        fprintf(html, " data-transitions=%d", a_leads ? input->transitions : -input->transitions);
    }
    const bool is_select = key->event == FASCIA_EVENT_SELECT;
    const bool is_knob = is_select && input->scheme == SCHEME_ENCODER;
    fprintf(html, " data-press-ms=%u data-release-ms=%u", contact_ms(input),
            contact_ms(input) + (is_knob ? KNOB_RECOVERY_MS : 0));
    if (is_select && input->scheme != SCHEME_5_BUTTON && input_sends(input, FASCIA_EVENT_BACK) &&
        !has_button(input, FASCIA_EVENT_BACK)) {
        const bool clicks = input->scheme == SCHEME_1_BUTTON;
        fprintf(html, " data-back-taps=%d data-back-ms=%u", clicks ? 2 : 1,
                contact_ms(input) + (clicks ? 0 : input->hold_ms));
    }
}

static const char *key_label(map_t *map, const panel_key_t *key) {
    const input_t *input = &map->model->input;
    if (is_the_only_button(input, key->event)) {
        return "press";
    }
    if (key->event == FASCIA_EVENT_CW || key->event == FASCIA_EVENT_CCW) {
        return input->scheme != SCHEME_ENCODER ? key->event == FASCIA_EVENT_CW ? "next" : "previous"
               : key->event == FASCIA_EVENT_CW ? "turn right"
                                               : "turn left";
    }
    char *label = arena_format(map->arena, "%s", input_event_name(input, key->event));
    for (char *gap = label; (gap = strchr(gap, '_')) != NULL;) {
        *gap = ' ';
    }
    return html_escaped(map, label);
}

/* NULL for a key that bears its label. */
static const char *key_symbol(map_t *map, fascia_event_t event) {
    static const char *const paths[] = {
        [FASCIA_EVENT_CW] = "M19 14a7.5 7.5 0 1 1-1-6M19 3v6h-6",
        [FASCIA_EVENT_CCW] = "M5 14a7.5 7.5 0 1 0 1-6M5 3v6h6",
        [FASCIA_EVENT_UP] = "M5 15l7-7 7 7",
        [FASCIA_EVENT_DOWN] = "M5 9l7 7 7-7",
        [FASCIA_EVENT_LEFT] = "M15 5l-7 7 7 7",
        [FASCIA_EVENT_RIGHT] = "M9 5l7 7-7 7",
    };
    if (event <= FASCIA_EVENT_RIGHT &&
        (event >= FASCIA_EVENT_UP || map->model->input.scheme == SCHEME_ENCODER)) {
        return arena_format(map->arena, "<svg viewBox=\"0 0 24 24\"><path d=\"%s\"/></svg>",
                            paths[event]);
    }
    return event == FASCIA_EVENT_POINT ? "." : event == FASCIA_EVENT_MINUS ? "−" : NULL;
}

static void write_key(map_t *map, const panel_key_t *key, const char *attributes) {
    const char *label = key_label(map, key);
    const char *symbol = key_symbol(map, key->event);
    fprintf(map->html, "<button class=\"%s\" aria-label=\"%s\" data-keys=\"%s\"%s",
            key->event == FASCIA_EVENT_SELECT ? "select"
            : is_for_typing(key->event)       ? "typing"
            : key->event > FASCIA_EVENT_BACK  ? "named"
                                              : "",
            label, keyboard_keys(map, key), attributes);
    write_contact(map, key);
    fprintf(map->html, ">%s</button>\n", symbol != NULL ? symbol : label);
}

/* One of the scheme's own, which is not on the keypad. */
static bool is_wired_alone(const input_t *input, fascia_event_t event) {
    return has_button(input, event) && input_further_key(input, event) == NULL;
}

static void write_button(map_t *map, fascia_event_t event, const char *attributes) {
    const panel_key_t key = {.event = event, .pin = input_scheme_pin(&map->model->input, event)};
    write_key(map, &key, attributes);
}

static void write_knob(map_t *map) {
    fputs("<div class=keys>", map->html);
    write_button(map, FASCIA_EVENT_CCW, " data-turn=-1");
    fputs("<div id=knob><div id=ring></div>", map->html);
    if (is_wired_alone(&map->model->input, FASCIA_EVENT_SELECT)) {
        write_button(map, FASCIA_EVENT_SELECT, "");
    }
    fputs("</div>", map->html);
    write_button(map, FASCIA_EVENT_CW, " data-turn=1");
    fputs("</div>\n", map->html);
}

static const char *grid_place(map_t *map, int row, int column) {
    return arena_format(map->arena, " style=\"grid-area:%d/%d\"", row, column);
}

/* Five buttons form a cross, and fewer a row. */
static void write_buttons(map_t *map) {
    static const struct {
        fascia_event_t event;
        int row, column;
    } buttons[] = {
        {FASCIA_EVENT_BACK, 1, 1},   {FASCIA_EVENT_UP, 1, 2},   {FASCIA_EVENT_DOWN, 3, 2},
        {FASCIA_EVENT_CW, 0, 0},     {FASCIA_EVENT_LEFT, 2, 1}, {FASCIA_EVENT_RIGHT, 2, 3},
        {FASCIA_EVENT_SELECT, 2, 2},
    };
    const input_t *input = &map->model->input;
    const bool is_cross = input->scheme == SCHEME_5_BUTTON;
    fputs(is_cross ? "<div class=\"keys grid\" style=\"--columns:3\">" : "<div class=keys>",
          map->html);
    for (size_t i = 0; i < sizeof buttons / sizeof *buttons; i++) {
        const fascia_event_t event = buttons[i].event;
        if (is_wired_alone(input, event) &&
            (input->scheme != SCHEME_ENCODER || event == FASCIA_EVENT_BACK)) {
            write_button(map, event,
                         is_cross ? grid_place(map, buttons[i].row, buttons[i].column) : "");
        }
    }
    fputs("</div>\n", map->html);
}

/* In reading order, which is also that of the Tab key. Row 0 has the keys off the keypad. */
static void write_further_keys(map_t *map, int row) {
    const input_t *input = &map->model->input;
    for (int column = 0; column == 0 || column < input->keypad_columns; column++) {
        for (const panel_key_t *key = input->keys.at; key < input->keys.at + input->keys.count;
             key++) {
            if (key->row == row && key->column == column) {
                write_key(map, key, row > 0 ? grid_place(map, row, column + 1) : "");
            }
        }
    }
}

void web_write_controls(map_t *map) {
    const input_t *input = &map->model->input;
    fprintf(map->html,
            "<div id=controls role=application aria-label=Controls tabindex=0 data-rest-ms=%u>\n",
            contact_ms(input));
    if (input->scheme == SCHEME_ENCODER) {
        write_knob(map);
    }
    write_buttons(map);
    fprintf(map->html, "<div class=\"keys grid\" style=\"--columns:%d\">", input->keypad_columns);
    for (int row = 1; row <= input->keypad_rows; row++) {
        write_further_keys(map, row);
    }
    fputs("</div>\n<div class=keys>", map->html);
    write_further_keys(map, 0);
    fputs("</div>\n</div>\n", map->html);
}

static const char *gestures(const input_t *input) {
    if (input->scheme == SCHEME_ENCODER) {
        return input->decode ? "Drag the knob round to turn it. Hold its middle to go back."
                             : "Drag the knob round to turn it.";
    }
    if (is_the_only_button(input, FASCIA_EVENT_SELECT)) {
        return input->double_click_ms != 0
                   ? "Click to move on, hold to select, and click twice to go back."
                   : "Click to move on, and hold to select.";
    }
    return input->decode && input->scheme <= SCHEME_3_BUTTON ? "Hold Select to go back." : "";
}

void web_write_help(map_t *map) {
    const input_t *input = &map->model->input;
    FILE *html = map->html;
    const bool is_alone = is_the_only_button(input, FASCIA_EVENT_SELECT);
    fprintf(html, "<p id=help class=note>%s <span class=keyboard>", gestures(input));
    if (!is_alone) {
        fprintf(html, "<span>%s or wheel</span>",
                scheme_wraps(input->scheme) ? "<kbd>↓</kbd>"
                : input->scheme == SCHEME_5_BUTTON
                    ? "<kbd>←</kbd><kbd>↑</kbd><kbd>↓</kbd><kbd>→</kbd>"
                    : "<kbd>↑</kbd><kbd>↓</kbd>");
    }
    fprintf(html, "<span><kbd>Enter</kbd> %s</span>%s%s", is_alone ? "press" : "select",
            input_sends(input, FASCIA_EVENT_BACK) ? "<span><kbd>Esc</kbd> back</span>" : "",
            input_types(input) ? "<span><kbd>0</kbd>to <kbd>9</kbd> type</span>" : "");
    for (const panel_key_t *key = input->keys.at; key < input->keys.at + input->keys.count; key++) {
        if (key->stand_in != 0 && !is_for_typing(key->event)) {
            fprintf(html, "<span><kbd>%c</kbd> %s</span>", key->stand_in, key_label(map, key));
        }
    }
    fputs("</span></p>\n", html);
}
