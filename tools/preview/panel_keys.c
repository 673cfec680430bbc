#include "tools/preview/panel_keys.h"

#include "drivers/terminal/controls.h"

static bool is_for_typing(fascia_event_t event) {
    return event > FASCIA_EVENT_BACK && event <= FASCIA_EVENT_MINUS;
}

const char *panel_keys_step(arena_t *arena, const input_t *input, keypress_t key) {
    for (size_t i = 0; key != KEY_NONE && i < input->keys.count; i++) {
        if ((keypress_t)input->keys.at[i].stand_in == key) {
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
        if (!is_for_typing(key->event) && key->stand_in != 0) {
            further = arena_format(arena, "%s  %c: %s", further, key->stand_in, key->name);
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
