#include "tools/size/features.h"

#include "layouts/compiler/model/widget_type.h"

#include <string.h>

static const location_t nowhere;

/* Whether one of the words begins the text. */
static bool begins_with_any(const char *text, const char *words) {
    for (size_t length; *words != '\0'; words += length + (words[length] == ' ')) {
        length = strcspn(words, " ");
        if (strncmp(text, words, length) == 0) {
            return true;
        }
    }
    return false;
}

static location_t earlier(location_t found, location_t place) {
    const bool is_earlier =
        found.source == NULL || (place.source == found.source && place.offset < found.offset);
    return is_earlier ? place : found;
}

static location_t key_place(const void *mapping) {
    return mapping != NULL ? location_of_collection(mapping) : nowhere;
}

static location_t display_key(const model_t *model, const feature_t *feature) {
    (void)feature;
    return key_place(model->spec->display);
}

static location_t input_key(const model_t *model, const feature_t *feature) {
    (void)feature;
    return key_place(model->spec->input);
}

static location_t remote_key(const model_t *model, const feature_t *feature) {
    (void)feature;
    const remote_t *remote = &model->remote;
    return model->spec->remote == NULL && remote->entries.count > 0
               ? remote->entries.at[0].place
               : key_place(model->spec->remote);
}

/* Besides its type's name, a value answers to the words below. */
static bool value_is(const value_t *value, const char *types) {
    if (strcmp(types, "persist") == 0) {
        return value->persist;
    }
    if (strcmp(types, "follows") == 0) {
        return value->at_least != NULL || value->at_most != NULL;
    }
    if (strcmp(types, "units") == 0) {
        return value->units.count > 0;
    }
    if (strcmp(types, "notify") == 0) {
        return value->notify;
    }
    if (strcmp(types, "edited text") == 0) {
        return value->edited && value->type->is_text;
    }
    if (strcmp(types, "fields") == 0) {
        return value_edits_fields(value) && !value->type->is_flag;
    }
    return begins_with_any(value->type->name, types);
}

static location_t first_value(const model_t *model, const feature_t *feature) {
    for (size_t i = 0; i < model->values.count; i++) {
        if (feature->types == NULL || value_is(model->values.at[i], feature->types)) {
            return model->values.at[i]->place;
        }
    }
    return nowhere;
}

static bool has_chosen_marks(const page_t *page) {
    bool chosen = false;
    for (size_t i = 0; i < FASCIA_MARK_COUNT; i++) {
        chosen |= page->style.marks[i] != NULL;
    }
    return chosen;
}

/* Besides its kind, a page answers to the words below. */
static bool page_is(const page_t *page, const char *types) {
    static const char *const kinds[] = {[PAGE_MENU] = "menu",
                                        [PAGE_SCREEN] = "screen",
                                        [PAGE_DIALOG] = "dialog",
                                        [PAGE_LIST] = "list",
                                        [PAGE_PIN] = "pin"};
    if (strcmp(types, "editor") == 0) {
        return page->is_editor;
    }
    if (strcmp(types, "hooks") == 0) {
        return page->on_enter.count + page->on_leave.count > 0;
    }
    if (strcmp(types, "marks") == 0) {
        return has_chosen_marks(page);
    }
    if (strcmp(types, "after") == 0) {
        return page->after_ms != 0;
    }
    if (strcmp(types, "keys") == 0) {
        return page->keys.count > 0;
    }
    return begins_with_any(page->is_alert ? "alert" : kinds[page->kind], types);
}

static location_t first_page(const model_t *model, const feature_t *feature) {
    location_t found = nowhere;
    for (size_t i = 0; i < model->pages.count; i++) {
        const page_t *page = model->pages.at[i];
        found = page_is(page, feature->types) ? earlier(found, page->place) : found;
    }
    return found;
}

/* Or else a page moves on by itself. */
static location_t idle_or_time_out(const model_t *model, const feature_t *feature) {
    return model->spec->idle != NULL ? key_place(model->spec->idle) : first_page(model, feature);
}

static location_t first_key(const model_t *model, const feature_t *feature) {
    const location_t found = first_page(model, feature);
    if (model->keys.count > 0) {
        return earlier(found, model->keys.at[0].place);
    }
    return found.source != NULL ? found : key_place(model->spec->input);
}

static location_t first_color(const model_t *model, const feature_t *feature) {
    (void)feature;
    return key_place(model->spec->backlight_colors);
}

static location_t first_widget(const model_t *model, const feature_t *feature) {
    location_t found = nowhere;
    for (size_t i = 0; i < model->pages.count; i++) {
        const layout_t *layout = model->pages.at[i]->layout;
        for (size_t k = 0; layout != NULL && k < layout->widgets.count; k++) {
            if (begins_with_any(layout->widgets.at[k].type->name, feature->types)) {
                found = earlier(found, layout->widgets.at[k].place);
            }
        }
    }
    return found;
}

static location_t first_condition(const model_t *model, const feature_t *feature) {
    (void)feature;
    location_t found = nowhere;
    for (size_t i = 0; i < model->conditions.count; i++) {
        found = earlier(found, model->conditions.at[i]->place);
    }
    return found;
}

static location_t first_toast(const model_t *model, const feature_t *feature) {
    (void)feature;
    location_t found = nowhere;
    for (size_t i = 0; i < model->toasts.count; i++) {
        found = earlier(found, model->toasts.at[i]->place);
    }
    return found;
}

/* Or else a row of a menu or a list scrolls. */
static location_t first_scroll(const model_t *model, const feature_t *feature) {
    const location_t found = first_widget(model, feature);
    return found.source != NULL ? found : first_page(model, &(feature_t){.types = "menu list"});
}

/* A menu's marks need glyphs too, so that is the place if nothing else is. */
static location_t first_glyph(const model_t *model, const feature_t *feature) {
    location_t found = first_widget(model, feature);
    for (size_t i = 0; i < model->texts.count; i++) {
        const phrase_t *phrase = &model->texts.at[i]->phrases[0];
        for (size_t k = 0; k < phrase->parts.count; k++) {
            if (phrase->parts.at[k].kind == PART_GLYPH) {
                found = earlier(found, location_of(phrase->written));
            }
        }
    }
    return found.source != NULL ? found : first_page(model, &(feature_t){.types = "menu list"});
}

/* A part goes to the first that claims it. */
const feature_t features[] = {
    {"glyphs",
     "core/glyphs/ drivers/controllers/stage_glyphs widgets/display/hysteresis display_slots "
     "display_arbiter fascia_glyph_",
     first_glyph, "bar big graph spinner indicator"},
    {"backlight colours",
     "widgets/services/colors drivers/buses/color fascia_color_ fascia_palette_", first_color,
     NULL},
    {"display", "core/display/ drivers/ cells display_", display_key, NULL},
    {"keypad", "core/input/keypad keypad fascia_keypad_", input_key, NULL},
    {"typing", "widgets/editors/typing typing fascia_typing_ fascia_typed_value_ fascia_type_",
     input_key, NULL},
    {"named keys and key entries",
     "widgets/services/keys core/input/named_keys named_keys hold page_of_hold fascia_named_key "
     "fascia_binding_ fascia_prompt_ fascia_keys_",
     first_key, "keys"},
    {"input", "core/input/ input fascia_button_role_ fascia_rung_", input_key, NULL},
    {"console", "core/remote/console console fascia_console_ fascia_notation_", remote_key, NULL},
    {"Modbus", "core/remote/modbus modbus fascia_modbus_", remote_key, NULL},
    {"remote access", "core/remote/ remote_ fascia_exposed_ fascia_registry_ fascia_name_list_",
     remote_key, NULL},
    {"settings", "core/settings/ settings snapshot fascia_setting fascia_key_byte_", first_value,
     "persist"},
    {"conditions", "core/values/condition fascia_test_", first_condition, NULL},
    {"limits by other values", "core/values/followers followers_", first_value, "follows"},
    {"other units", "core/values/unit fascia_unit_", first_value, "units"},
    {"notice of changes", "widgets/services/notify fascia_notifier_", first_value, "notify"},
    {"text editor", "widgets/editors/text_editor fascia_keyboard_", first_value, "edited text"},
    {"run-time text", "core/values/text_value core/text/charset core/text/utf8 fascia_char",
     first_value, "text"},
    {"times, dates and digits", "widgets/editors/fields core/values/date field fascia_field",
     first_value, "fields"},
    {"values and edits",
     "core/values/ widgets/editors/ values edit_bytes change fascia_value_ fascia_rules_ "
     "fascia_number_ fascia_special_",
     first_value, NULL},
    {"run-time lists", "widgets/pages/picker list_count fascia_picker_", first_page, "list"},
    {"editor pages", "widgets/pages/editor_page", first_page, "editor"},
    {"chosen marks", "core/text/marks", first_page, "marks"},
    {"page hooks", "widgets/services/page_hooks entered fascia_page_hook", first_page, "hooks"},
    {"menus",
     "widgets/pages/list widgets/pages/menu fascia_slider_ fascia_item_ fascia_list_ fascia_menu_",
     first_page, "menu list"},
    {"dialogs", "widgets/pages/dialog fascia_dialog_ fascia_button_", first_page, "dialog alert"},
    {"PINs", "widgets/pages/pin pin fascia_pin_", first_page, "pin"},
    {"alerts", "widgets/services/alert alert fascia_alert", first_page, "alert"},
    {"toasts", "widgets/services/toast toast shown_toast fascia_toast", first_toast, NULL},
    {"idleness and time-outs", "widgets/services/idle idle fascia_timeout", idle_or_time_out,
     "after"},
    {"bars", "widgets/display/bar peak fascia_bar_", first_widget, "bar"},
    {"big digits", "widgets/display/big_digits fascia_big_", first_widget, "big"},
    {"graphs", "widgets/display/graph sample fascia_graph_ fascia_history_", first_widget, "graph"},
    {"scrolling", "widgets/display/scroll scroll fascia_scroll_ fascia_pace_", first_scroll,
     "scroll"},
    {"spinners", "widgets/display/spinner fascia_spinner_", first_widget, "spinner"},
    {"fields on screens", "widgets/pages/form fascia_form_", first_widget, "field"},
    {"texts that take turns", "widgets/display/turns fascia_turns_", first_widget, "turns"},
    {"screens",
     "widgets/pages/screen_page widgets/pages/key widgets/display/ fascia_widget_ fascia_screen_ "
     "fascia_label_ "
     "fascia_key_",
     first_page, "screen"},
    {"clock and pacing", "core/ui/clock core/ui/pacing clock pacing noted_page page_ms wake_us",
     NULL, NULL},
    {"texts and bitmaps",
     "core/text/ fascia_bytes fascia_more_bytes fascia_text_list_ fascia_reference_", NULL, NULL},
    {"events, pages and commands", "core core/ widgets/ stack fascia_", NULL, NULL},
    {"calls, start-up and arithmetic", "", NULL, NULL},
};

const size_t feature_count = sizeof features / sizeof *features;

size_t feature_of(const char *part) {
    size_t index = 0;
    while (index + 1 < feature_count && !begins_with_any(part, features[index].parts)) {
        index++;
    }
    return index;
}
