#include "layouts/compiler/model/spec.h"

#include <string.h>

#define KEY_AS(type, key, member, flags)                                                           \
    CYAML_FIELD_STRING_PTR(key, CYAML_FLAG_POINTER | (flags), type, member, 0, CYAML_UNLIMITED)
#define NEEDS(type, key) KEY_AS(type, #key, key, 0)
#define MAY(type, key) KEY_AS(type, #key, key, CYAML_FLAG_OPTIONAL)
#define MAY_AS(type, key, member) KEY_AS(type, key, member, CYAML_FLAG_OPTIONAL)
#define LIST(type, key, entry, flags)                                                              \
    CYAML_FIELD_SEQUENCE(#key, CYAML_FLAG_POINTER | (flags), type, key, &(entry), 0,               \
                         CYAML_UNLIMITED)
#define NEEDS_LIST(type, key, entry) LIST(type, key, entry, 0)
#define MAY_LIST(type, key, entry) LIST(type, key, entry, CYAML_FLAG_OPTIONAL)
#define MAY_MAP(type, key, fields)                                                                 \
    CYAML_FIELD_MAPPING_PTR(#key, CYAML_FLAG_POINTER | CYAML_FLAG_OPTIONAL, type, key, fields)
#define ENTRY(name, type, fields)                                                                  \
    static const cyaml_schema_value_t name = {CYAML_VALUE_MAPPING(CYAML_FLAG_DEFAULT, type, fields)}
#define AFTERWARDS(type) MAY_AS(type, "then", command.then), MAY_AS(type, "toast", command.toast)
#define COMMAND(type)                                                                              \
    MAY_AS(type, "action", command.action), MAY_AS(type, "go", command.go),                        \
        MAY_AS(type, "set", command.set), MAY_AS(type, "do", command.builtin),                     \
        MAY_AS(type, "confirm", command.confirm), MAY_AS(type, "pin", command.pin),                \
        AFTERWARDS(type)

/* NOLINTBEGIN(bugprone-sizeof-expression): libcyaml's macros take the size of each member. */
static const cyaml_schema_value_t word = {
    CYAML_VALUE_STRING(CYAML_FLAG_POINTER, char, 0, CYAML_UNLIMITED)};

static const cyaml_schema_field_t icon_fields[] = {
    NEEDS(spec_icon_t, name), NEEDS(spec_icon_t, address),
    NEEDS(spec_icon_t, mask), MAY(spec_icon_t, level),
    CYAML_FIELD_END,
};
ENTRY(icon, spec_icon_t, icon_fields);

static const cyaml_schema_field_t display_fields[] = {
    MAY(spec_display_t, module),
    MAY(spec_display_t, size),
    MAY(spec_display_t, controller),
    MAY(spec_display_t, bus),
    MAY(spec_display_t, rom),
    MAY(spec_display_t, clock),
    MAY(spec_display_t, address),
    MAY(spec_display_t, voltage),
    MAY(spec_display_t, wiring),
    MAY(spec_display_t, icons),
    MAY_LIST(spec_display_t, icon_map, icon),
    MAY(spec_display_t, heal),
    MAY(spec_display_t, slots),
    MAY(spec_display_t, busy_flag),
    MAY(spec_display_t, backpack),
    CYAML_FIELD_END,
};

static const cyaml_schema_field_t rung_fields[] = {
    NEEDS(spec_rung_t, key),
    NEEDS(spec_rung_t, level),
    CYAML_FIELD_END,
};
ENTRY(rung, spec_rung_t, rung_fields);

static const cyaml_schema_field_t settings_fields[] = {
    MAY(spec_settings_t, delay),
    MAY(spec_settings_t, longest_delay),
    CYAML_FIELD_END,
};

const cyaml_schema_field_t spec_input_fields[] = {
    NEEDS(spec_input_t, scheme),
    MAY(spec_input_t, decode),
    MAY(spec_input_t, debounce),
    MAY(spec_input_t, hold),
    MAY(spec_input_t, acceleration),
    MAY(spec_input_t, transitions),
    MAY(spec_input_t, reverse),
    MAY(spec_input_t, repeat),
    MAY(spec_input_t, double_click),
    MAY_LIST(spec_input_t, ladder, rung),
    CYAML_FIELD_END,
};

static const cyaml_schema_field_t bind_fields[] = {
    MAY(spec_bind_t, value), MAY(spec_bind_t, page), MAY(spec_bind_t, action),
    MAY(spec_bind_t, to),    MAY(spec_bind_t, text), CYAML_FIELD_END,
};
ENTRY(bind, spec_bind_t, bind_fields);

static const cyaml_schema_field_t include_fields[] = {
    NEEDS(spec_include_t, file),
    MAY(spec_include_t, prefix),
    MAY_LIST(spec_include_t, bind, bind),
    CYAML_FIELD_END,
};
ENTRY(include, spec_include_t, include_fields);

const cyaml_schema_field_t spec_value_fields[] = {
    NEEDS(spec_value_t, id),
    NEEDS(spec_value_t, type),
    MAY_AS(spec_value_t, "default", initial),
    MAY(spec_value_t, persist),
    MAY(spec_value_t, per),
    MAY(spec_value_t, live),
    MAY(spec_value_t, on_change),
    MAY(spec_value_t, controls),
    MAY(spec_value_t, context),
    MAY(spec_value_t, min),
    MAY(spec_value_t, max),
    MAY(spec_value_t, decimals),
    MAY(spec_value_t, step),
    MAY(spec_value_t, unit),
    MAY(spec_value_t, wrap),
    MAY(spec_value_t, editor),
    MAY(spec_value_t, hex),
    MAY(spec_value_t, digits),
    MAY(spec_value_t, sign),
    MAY(spec_value_t, length),
    MAY(spec_value_t, charset),
    MAY(spec_value_t, alphabet),
    MAY(spec_value_t, hours),
    MAY(spec_value_t, seconds),
    MAY(spec_value_t, order),
    MAY_LIST(spec_value_t, options, word),
    MAY_LIST(spec_value_t, labels, word),
    CYAML_FIELD_END,
};
ENTRY(value, spec_value_t, spec_value_fields);

static const cyaml_schema_value_t item;
static const cyaml_schema_field_t item_fields[] = {
    NEEDS(spec_item_t, label),
    MAY(spec_item_t, id),
    MAY_AS(spec_item_t, "short", brief),
    MAY(spec_item_t, context),
    MAY(spec_item_t, visible_if),
    MAY(spec_item_t, enabled_if),
    MAY(spec_item_t, edit),
    MAY(spec_item_t, show),
    MAY(spec_item_t, repeat),
    MAY(spec_item_t, title),
    MAY(spec_item_t, wrap),
    MAY_LIST(spec_item_t, items, item),
    COMMAND(spec_item_t),
    CYAML_FIELD_END,
};
ENTRY(item, spec_item_t, item_fields);

static const cyaml_schema_field_t menu_fields[] = {
    NEEDS(spec_menu_t, id), MAY(spec_menu_t, by_application),     MAY(spec_menu_t, title),
    MAY(spec_menu_t, wrap), NEEDS_LIST(spec_menu_t, items, item), CYAML_FIELD_END,
};
ENTRY(menu, spec_menu_t, menu_fields);

static const cyaml_schema_field_t key_fields[] = {
    NEEDS(spec_key_t, key),
    COMMAND(spec_key_t),
    CYAML_FIELD_END,
};
ENTRY(key, spec_key_t, key_fields);

const cyaml_schema_field_t spec_widget_fields[] = {
    NEEDS(spec_widget_t, type),
    MAY(spec_widget_t, row),
    MAY(spec_widget_t, col),
    MAY(spec_widget_t, width),
    MAY(spec_widget_t, height),
    MAY(spec_widget_t, visible_if),
    MAY(spec_widget_t, blink),
    MAY(spec_widget_t, text),
    MAY(spec_widget_t, context),
    MAY(spec_widget_t, align),
    MAY(spec_widget_t, wrap),
    MAY(spec_widget_t, style),
    MAY(spec_widget_t, speed),
    MAY(spec_widget_t, pause),
    MAY(spec_widget_t, value),
    MAY(spec_widget_t, indicator),
    MAY(spec_widget_t, id),
    MAY(spec_widget_t, charset),
    MAY(spec_widget_t, min),
    MAY(spec_widget_t, max),
    MAY(spec_widget_t, direction),
    MAY(spec_widget_t, origin),
    MAY(spec_widget_t, frame),
    MAY(spec_widget_t, peak),
    MAY(spec_widget_t, every),
    MAY(spec_widget_t, steps),
    MAY(spec_widget_t, seconds),
    MAY_LIST(spec_widget_t, frames, word),
    CYAML_FIELD_END,
};
ENTRY(widget, spec_widget_t, spec_widget_fields);

static const cyaml_schema_field_t layout_fields[] = {
    NEEDS(spec_layout_t, size),
    MAY(spec_layout_t, double_height),
    NEEDS_LIST(spec_layout_t, widgets, widget),
    CYAML_FIELD_END,
};
ENTRY(layout, spec_layout_t, layout_fields);

static const cyaml_schema_field_t screen_fields[] = {
    NEEDS(spec_screen_t, id),
    MAY(spec_screen_t, by_application),
    MAY(spec_screen_t, after),
    MAY(spec_screen_t, then),
    MAY_LIST(spec_screen_t, keys, key),
    NEEDS_LIST(spec_screen_t, layouts, layout),
    CYAML_FIELD_END,
};
ENTRY(screen, spec_screen_t, screen_fields);

static const cyaml_schema_field_t indicator_fields[] = {
    NEEDS(spec_indicator_t, id),  NEEDS(spec_indicator_t, icon), MAY(spec_indicator_t, visible_if),
    MAY(spec_indicator_t, blink), MAY(spec_indicator_t, value),  CYAML_FIELD_END,
};
ENTRY(indicator, spec_indicator_t, indicator_fields);

static const cyaml_schema_field_t language_fields[] = {
    NEEDS(spec_language_t, id),
    MAY(spec_language_t, po),
    MAY(spec_language_t, label),
    CYAML_FIELD_END,
};
ENTRY(language, spec_language_t, language_fields);

static const cyaml_schema_field_t glyph_fields[] = {
    NEEDS(spec_glyph_t, id),      NEEDS(spec_glyph_t, art), MAY(spec_glyph_t, fallback),
    MAY(spec_glyph_t, character), CYAML_FIELD_END,
};
ENTRY(glyph, spec_glyph_t, glyph_fields);

static const cyaml_schema_field_t button_fields[] = {
    NEEDS(spec_button_t, label),
    COMMAND(spec_button_t),
    CYAML_FIELD_END,
};
ENTRY(button, spec_button_t, button_fields);

static const cyaml_schema_field_t dialog_fields[] = {
    NEEDS(spec_dialog_t, id),
    NEEDS(spec_dialog_t, text),
    MAY_LIST(spec_dialog_t, buttons, button),
    CYAML_FIELD_END,
};
ENTRY(dialog, spec_dialog_t, dialog_fields);

static const cyaml_schema_field_t alert_fields[] = {
    MAY(spec_dialog_t, id),
    NEEDS(spec_dialog_t, when),
    NEEDS(spec_dialog_t, text),
    MAY(spec_dialog_t, priority),
    MAY_LIST(spec_dialog_t, buttons, button),
    CYAML_FIELD_END,
};
ENTRY(alert, spec_dialog_t, alert_fields);

static const cyaml_schema_field_t toast_fields[] = {
    NEEDS(spec_toast_t, id),
    NEEDS(spec_toast_t, text),
    MAY_AS(spec_toast_t, "for", duration),
    CYAML_FIELD_END,
};
ENTRY(toast, spec_toast_t, toast_fields);

static const cyaml_schema_field_t list_fields[] = {
    NEEDS(spec_list_t, id),
    MAY(spec_list_t, by_application),
    MAY(spec_list_t, title),
    MAY(spec_list_t, empty),
    MAY(spec_list_t, back),
    MAY(spec_list_t, charset),
    MAY(spec_list_t, into),
    MAY(spec_list_t, wrap),
    MAY_LIST(spec_list_t, samples, word),
    AFTERWARDS(spec_list_t),
    CYAML_FIELD_END,
};
ENTRY(list, spec_list_t, list_fields);

static const cyaml_schema_field_t idle_fields[] = {
    MAY(spec_idle_t, home),  MAY(spec_idle_t, backlight),
    MAY(spec_idle_t, saver), MAY(spec_idle_t, screen),
    CYAML_FIELD_END,
};

const cyaml_schema_field_t spec_file_fields[] = {
    MAY(spec_file_t, fascia),
    MAY(spec_file_t, name),
    MAY_MAP(spec_file_t, display, display_fields),
    MAY_MAP(spec_file_t, input, spec_input_fields),
    MAY(spec_file_t, home),
    MAY(spec_file_t, start),
    MAY_MAP(spec_file_t, idle, idle_fields),
    MAY_MAP(spec_file_t, settings, settings_fields),
    MAY_LIST(spec_file_t, languages, language),
    MAY_LIST(spec_file_t, include, include),
    MAY_LIST(spec_file_t, values, value),
    MAY_LIST(spec_file_t, menus, menu),
    MAY_LIST(spec_file_t, screens, screen),
    MAY_LIST(spec_file_t, indicators, indicator),
    MAY_LIST(spec_file_t, glyphs, glyph),
    MAY_LIST(spec_file_t, dialogs, dialog),
    MAY_LIST(spec_file_t, alerts, alert),
    MAY_LIST(spec_file_t, toasts, toast),
    MAY_LIST(spec_file_t, lists, list),
    CYAML_FIELD_END,
};

const cyaml_schema_value_t spec_file_schema = {
    CYAML_VALUE_MAPPING(CYAML_FLAG_POINTER, spec_file_t, spec_file_fields)};
/* NOLINTEND(bugprone-sizeof-expression) */

static bool lists_word(const char *words, const char *wanted) {
    const size_t length = strlen(wanted);
    for (const char *at = strstr(words, wanted); at != NULL; at = strstr(at + 1, wanted)) {
        if ((at == words || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0')) {
            return true;
        }
    }
    return false;
}

void spec_allow_only(report_t *report, const void *mapping, const cyaml_schema_field_t *fields,
                     const char *common_keys, const char *own_keys, const char *what) {
    for (const cyaml_schema_field_t *field = fields; field->key != NULL; field++) {
        const char *given;
        memcpy(&given, (const char *)mapping + field->data_offset, sizeof given);
        if (given != NULL && !lists_word(common_keys, field->key) &&
            !lists_word(own_keys, field->key)) {
            const bool scalar = field->value.type == CYAML_STRING;
            report_error(report, scalar ? location_of_key(given) : location_of_collection(given),
                         "'%s' does not apply to %s", field->key, what);
        }
    }
}
