/* The tables of spec.h, and the words that they offer. */
#include "layouts/compiler/model/spec.h"

#include "drivers/catalogue/event_names.h"
#include "layouts/compiler/model/stock.h"
#include "layouts/compiler/model/widget_type.h"

const char *const builtin_names[] = {"factory_reset", "save", NULL};
const char *const remote_access_names[] = {"read", "write", NULL};
const char *const transition_names[] = {"1", "2", "4", NULL};
const char *const controlled_names[] = {"backlight", "contrast", NULL};
const char *const menu_layout_names[] = {"list", "two_line", NULL};
const char *const scheme_names[] = {"encoder",  "1-button", "2-button", "3-button",
                                    "4-button", "5-button", NULL};

static const char *module_at(size_t index) {
    return panel_listed_at(index) != NULL ? panel_listed_at(index)->name : NULL;
}

static const char *stock_name_at(size_t index) {
    return stock_layout_at(index).name;
}

static const char *icon_at(size_t index) {
    const font_glyph_t *glyph = font_glyph_at(index);
    if (glyph == NULL) {
        return NULL;
    }
    return glyph->name != NULL ? glyph->name : "";
}

SCHEMA_TABLE(spec_command, COMMAND_KEYS)
SCHEMA_TABLE(spec_hook, HOOK_KEYS)
SCHEMA_TABLE(spec_flow, FLOW_KEYS)
SCHEMA_TABLE(spec_icon, ICON_KEYS)
SCHEMA_TABLE(spec_pins, PINS_KEYS)
SCHEMA_TABLE(spec_display, DISPLAY_KEYS)
SCHEMA_TABLE(spec_rung, RUNG_KEYS)
SCHEMA_TABLE(spec_input, INPUT_KEYS)
SCHEMA_TABLE(spec_settings, SETTINGS_KEYS)
SCHEMA_TABLE(spec_bind, BIND_KEYS)
SCHEMA_TABLE(spec_include, INCLUDE_KEYS)
SCHEMA_TABLE(spec_value, VALUE_KEYS)
SCHEMA_TABLE(spec_menu_style, MENU_STYLE_KEYS)
SCHEMA_TABLE(spec_item, ITEM_KEYS)
SCHEMA_TABLE(spec_menu, MENU_KEYS)
SCHEMA_TABLE(spec_key, KEY_KEYS)
SCHEMA_TABLE(spec_widget, WIDGET_KEYS)
SCHEMA_TABLE(spec_layout, LAYOUT_KEYS)
SCHEMA_TABLE(spec_screen, SCREEN_KEYS)
SCHEMA_TABLE(spec_indicator, INDICATOR_KEYS)
SCHEMA_TABLE(spec_language, LANGUAGE_KEYS)
SCHEMA_TABLE(spec_glyph, GLYPH_KEYS)
SCHEMA_TABLE(spec_button, BUTTON_KEYS)
SCHEMA_TABLE(spec_dialog, DIALOG_KEYS)
SCHEMA_TABLE(spec_alert, ALERT_KEYS)
SCHEMA_TABLE(spec_toast, TOAST_KEYS)
SCHEMA_TABLE(spec_list, LIST_KEYS)
SCHEMA_TABLE(spec_idle, IDLE_KEYS)
SCHEMA_TABLE(spec_remote_action, REMOTE_ACTION_KEYS)
SCHEMA_TABLE(spec_remote, REMOTE_KEYS)
SCHEMA_TABLE(spec_color, COLOR_KEYS)
SCHEMA_TABLE(spec_file, FILE_KEYS)

schema_t *spec_schema(report_t *report, const value_type_t *const *values,
                      const widget_type_t *const *widgets) {
    schema_t *schema = schema_new(report);
    for (; *values != NULL; values++) {
        schema_add_type(schema, spec_value_keys, (*values)->name, (*values)->keys);
    }
    for (; *widgets != NULL; widgets++) {
        schema_add_type(schema, spec_widget_keys, (*widgets)->name, (*widgets)->keys);
    }
    return schema;
}
