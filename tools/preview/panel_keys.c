#include "tools/preview/panel_keys.h"

#include "drivers/terminal/controls.h"

#include <ctype.h>

enum { LETTERS = 26 };

static bool is_for_typing(fascia_event_t event) {
    return event > FASCIA_EVENT_BACK && event <= FASCIA_EVENT_MINUS;
}

/* A further key has a capital, as small letters are the preview's own: its initial, or the next
 * that is free. The scheme's buttons need none. */
keypress_t panel_keys_stand_in(const input_t *input, const panel_key_t *wanted) {
    if (is_for_typing(wanted->event)) {
        return (keypress_t) "0123456789.-"[wanted->event - FASCIA_EVENT_DIGIT(0)];
    }
    bool taken[LETTERS] = {0};
    size_t given = 0;
    for (const panel_key_t *key = input->keys.at; key <= wanted && given < LETTERS; key++) {
        if (!is_for_typing(key->event) && input_scheme_pin(input, key->event) == 0) {
            int letter = key->name[0] != '_' ? toupper((unsigned char)key->name[0]) - 'A' : 0;
            while (taken[letter]) {
                letter = (letter + 1) % LETTERS;
            }
            taken[letter] = true;
            given++;
            if (key == wanted) {
                return (keypress_t)('A' + letter);
            }
        }
    }
    return KEY_NONE;
}

const char *panel_keys_step(arena_t *arena, const input_t *input, keypress_t key) {
    for (size_t i = 0; key != KEY_NONE && i < input->keys.count; i++) {
        if (panel_keys_stand_in(input, &input->keys.at[i]) == key) {
            return arena_format(arena, "key %s", input->keys.at[i].name);
        }
    }
    if (input->reverses_lists && (key == KEY_ARROW_UP || key == KEY_ARROW_DOWN)) {
        return key == KEY_ARROW_UP ? "cw" : "ccw"; /* so that the cursor follows the arrow */
    }
    const fascia_event_t event = controls_event(controls_of(scheme_names[input->scheme]), key);
    return event != FASCIA_EVENT_NONE && input_sends(input, event) ? controls_event_name(event)
                                                                   : NULL;
}

const char *panel_keys_help(arena_t *arena, const input_t *input, bool utf8) {
    const char *further = input_types(input) ? "  0-9 . -: type" : "";
    for (size_t i = 0; i < input->keys.count; i++) {
        const panel_key_t *key = &input->keys.at[i];
        if (!is_for_typing(key->event) && panel_keys_stand_in(input, key) != KEY_NONE) {
            further = arena_format(arena, "%s  %c: %s", further,
                                   (char)panel_keys_stand_in(input, key), key->name);
        }
    }
    if (input->double_click_ms == 0) {
        return arena_format(arena, "%s or wheel: click  Enter: hold%s", utf8 ? "↓→" : "Down",
                            further);
    }
    const controls_t *controls = controls_of(scheme_names[input->scheme]);
    if (*further != '\0') {
        return arena_format(arena, "Arrows  Enter  Esc%s", further);
    }
    return utf8 ? controls->help : controls->ascii_help;
}
