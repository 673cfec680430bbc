/* What each key does. Whatever changes the UI is a line of a script, so that it can be recorded. */
#include "tools/preview/panel_keys.h"
#include "tools/preview/preview.h"

#include <string.h>

static void set_value(preview_t *preview, value_ref_t element, int32_t number) {
    arena_t *arena = preview->revision->arena;
    preview_step(preview, arena_format(arena, "set %s %s", element_name(arena, element),
                                       value_spelled(arena, element.value, number)));
}

static void step_value(preview_t *preview, value_ref_t element, int direction) {
    const value_t *value = element.value;
    if (!value->type->is_scalar) {
        preview_note(preview, "Enter sets '%s'", value->id);
        return;
    }
    const bool wraps = value->options.count > 0;
    const int32_t before = host_get(preview->revision->instances[0]->rig.ui, element);
    const int64_t number =
        before +
        (int64_t)direction * (value->step_value != NULL ? value->step_value->min : value->step);
    if (value_is_unset(value, before)) {
        set_value(preview, element, direction > 0 ? value->min : value->max);
    } else if (value->optional && before == (direction > 0 ? value->max : value->min)) {
        set_value(preview, element, value_highest(value));
    } else if (number > value->max) {
        set_value(preview, element, wraps ? value->min : value->max);
    } else if (number < value->min) {
        set_value(preview, element, wraps ? value->max : value->min);
    } else {
        set_value(preview, element, (int32_t)number);
    }
}

static void type(preview_t *preview, keypress_t key) {
    size_t length = strlen(preview->prompt);
    if (key == KEY_ENTER || key == KEY_ESCAPE) {
        preview->prompting = false;
        if (key == KEY_ENTER) {
            preview_step(preview, preview->prompt);
        }
    } else if (key == KEY_BACKSPACE) {
        while (length > 0 && (preview->prompt[--length] & 0xC0) == 0x80) {
        }
    } else if (key >= ' ' && key < KEY_ENTER && length + 4 < sizeof preview->prompt) {
        length += glass_encode_utf8(key, preview->prompt + length);
    }
    preview->prompt[length] = '\0';
}

static void press_in_values(preview_t *preview, keypress_t key) {
    const value_ref_t element = preview->elements.at[preview->chosen];
    const size_t count = preview->elements.count;
    if (key == KEY_ARROW_UP || key == KEY_ARROW_DOWN) {
        preview->chosen = (preview->chosen + (key == KEY_ARROW_UP ? count - 1 : 1)) % count;
    } else if (key == KEY_ARROW_LEFT || key == KEY_WHEEL_DOWN) {
        step_value(preview, element, -1);
    } else if (key == KEY_ARROW_RIGHT || key == KEY_WHEEL_UP ||
               (key == KEY_ENTER && element.value->type->is_flag)) {
        step_value(preview, element, 1);
    } else if (key == KEY_ENTER) {
        preview->prompting = true;
        (void)snprintf(preview->prompt, sizeof preview->prompt, "set %s ",
                       element_name(preview->revision->arena, element));
    } else if (key == KEY_ESCAPE) {
        preview->focus = FOCUS_PANEL;
    }
}

static bool is_simulated(preview_t *preview) {
    if (preview->wiring != NULL) {
        preview_note(preview, "that key is for a simulated module, not with --device");
    }
    return preview->wiring == NULL;
}

/* Through the catalogue, and then back to the display that the UI names. */
static const char *module_after(const char *module) {
    size_t index = 0;
    while (module != NULL && panel_at(index++) != panel_named(module)) {
    }
    return panel_at(index) != NULL ? panel_at(index)->name : NULL;
}

static void switch_modules(preview_t *preview, keypress_t key) {
    if (key == 'm' && !preview->request.every_size) {
        preview->request.options.module = module_after(preview->request.options.module);
    }
    preview->request.every_size = key == 'a' && !preview->request.every_size;
    const char *module =
        preview->request.options.module != NULL ? preview->request.options.module : "the UI's own";
    preview_note(preview, "module: %s", preview->request.every_size ? "every size" : module);
    (void)preview_load_visibly(preview);
}

static void switch_language(preview_t *preview) {
    value_t *language = revision_model(preview->revision)->language;
    if (language == NULL) {
        preview_note(preview, "this UI has no 'languages'");
    } else {
        step_value(preview, (value_ref_t){.value = language}, 1);
        const int32_t now =
            host_get(preview->revision->instances[0]->rig.ui, (value_ref_t){.value = language});
        preview_note(preview, "language: %s",
                     value_spelled(preview->revision->arena, language, now));
    }
}

static void corrupt(preview_t *preview) {
    revision_t *revision = preview->revision;
    for (size_t i = 0; i < revision->count; i++) {
        sim_inject(&revision->instances[i]->rig.sim, SIM_CORRUPT);
    }
    preview->corrupted = true;
    if (revision_model(revision)->heal_ms > 0) {
        preview_note(preview, "corrupted: it heals by itself");
    } else {
        preview_note(preview, "corrupted, and 'display' has no 'heal': press h to heal it");
    }
}

static void heal(preview_t *preview) {
    for (size_t i = 0; i < preview->revision->count; i++) {
        rig_heal(&preview->revision->instances[i]->rig);
    }
    revision_wake(preview->revision);
    preview_note(preview, "healed");
}

static void press_in_panel(preview_t *preview, keypress_t key) {
    const char *step =
        panel_keys_step(preview->revision->arena, &revision_model(preview->revision)->input, key);
    if (step != NULL) {
        preview_step(preview, step);
    }
}

static void press_while_running(preview_t *preview, keypress_t key) {
    switch (key) {
    case KEY_TAB:
    case KEY_BACK_TAB:
        if (preview->elements.count == 0) {
            preview_note(preview, "this UI has no 'values'");
        } else {
            preview->focus = preview->focus == FOCUS_VALUES ? FOCUS_PANEL : FOCUS_VALUES;
        }
        break;
    case ':':
        preview->prompting = true;
        preview->prompt[0] = '\0';
        break;
    case 'l':
        switch_language(preview);
        break;
    case 'v':
        preview->largest_style = (preview->style + 1) % VIEW_STYLE_COUNT;
        break;
    case 'w':
        preview->shows_warnings = !preview->shows_warnings;
        if (preview->revision->warnings == 0) {
            preview_note(preview, "there are no warnings");
        }
        break;
    case 'x':
        if (is_simulated(preview)) {
            corrupt(preview);
        }
        break;
    case 'h':
        heal(preview);
        break;
    default:
        (preview->focus == FOCUS_VALUES ? press_in_values : press_in_panel)(preview, key);
    }
}

bool preview_handle_key(preview_t *preview, keypress_t key) {
    if (key != KEY_NONE) {
        preview->step_error = NULL;
    }
    if (preview->prompting) {
        type(preview, key);
    } else if (key == 'q') {
        return false;
    } else if (key == 'm' || key == 'a') {
        if (is_simulated(preview)) {
            switch_modules(preview, key);
        }
    } else if (preview->revision != NULL) {
        press_while_running(preview, key);
    }
    return true;
}
