/* A UI's YAML as libcyaml loads it: every scalar a string, and NULL where the file is silent. */
#ifndef LAYOUTS_COMPILER_MODEL_SPEC_H
#define LAYOUTS_COMPILER_MODEL_SPEC_H

#include "layouts/compiler/read/document.h"

/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define SPEC_LIST(type, name)                                                                      \
    type *name;                                                                                    \
    uint32_t name##_count
/* NOLINTEND(bugprone-macro-parentheses) */

/* The keys that say what an item, a key or a button does. */
typedef struct {
    char *action, *go, *set, *builtin, *then, *toast, *confirm, *pin;
} spec_command_t;

typedef struct {
    location_t place;
    char *name, *address, *mask, *level;
} spec_icon_t;

typedef struct {
    location_t place;
    char *module, *size, *controller, *bus, *rom, *clock, *address, *voltage, *wiring, *icons;
    char *heal, *slots, *busy_flag, *backpack;
    SPEC_LIST(spec_icon_t, icon_map);
} spec_display_t;

typedef struct {
    location_t place;
    char *key, *level;
} spec_rung_t;

typedef struct {
    location_t place;
    char *scheme, *decode, *debounce, *hold, *acceleration, *transitions, *reverse, *repeat;
    char *double_click;
    SPEC_LIST(spec_rung_t, ladder);
} spec_input_t;

typedef struct {
    location_t place;
    char *delay, *longest_delay;
} spec_settings_t;

typedef struct {
    location_t place;
    char *value, *page, *action, *to, *text;
} spec_bind_t;

typedef struct {
    location_t place;
    char *file, *prefix;
    SPEC_LIST(spec_bind_t, bind);
} spec_include_t;

typedef struct {
    location_t place;
    char *id, *type, *initial, *persist, *per, *live, *on_change, *controls, *context;
    char *min, *max, *decimals, *step, *unit, *wrap, *editor, *hex, *digits, *sign;
    char *length, *charset, *alphabet, *hours, *seconds, *order;
    SPEC_LIST(char *, options);
    SPEC_LIST(char *, labels);
} spec_value_t;

typedef struct spec_item {
    location_t place;
    char *label, *id, *brief, *context, *visible_if, *enabled_if, *edit, *show, *repeat;
    char *title, *wrap;
    spec_command_t command;
    SPEC_LIST(struct spec_item, items);
} spec_item_t;

typedef struct {
    location_t place;
    char *id, *title, *wrap, *by_application;
    SPEC_LIST(spec_item_t, items);
} spec_menu_t;

typedef struct {
    location_t place;
    char *key;
    spec_command_t command;
} spec_key_t;

typedef struct {
    location_t place;
    char *type, *row, *col, *width, *height, *visible_if, *blink;
    char *text, *context, *align, *wrap, *style, *speed, *pause;
    char *value, *indicator, *id, *charset;
    char *min, *max, *direction, *origin, *frame, *peak, *every, *steps, *seconds;
    SPEC_LIST(char *, frames);
} spec_widget_t;

typedef struct {
    location_t place;
    char *size, *double_height;
    SPEC_LIST(spec_widget_t, widgets);
} spec_layout_t;

typedef struct {
    location_t place;
    char *id, *by_application, *after, *then;
    SPEC_LIST(spec_key_t, keys);
    SPEC_LIST(spec_layout_t, layouts);
} spec_screen_t;

typedef struct {
    location_t place;
    char *id, *icon, *visible_if, *blink, *value;
} spec_indicator_t;

typedef struct {
    location_t place;
    char *id, *po, *label;
} spec_language_t;

typedef struct {
    location_t place;
    char *id, *art, *fallback, *character;
} spec_glyph_t;

typedef struct {
    location_t place;
    char *label;
    spec_command_t command;
} spec_button_t;

/* Also an alert, which has `when` and `priority`. */
typedef struct {
    location_t place;
    char *id, *text, *when, *priority;
    SPEC_LIST(spec_button_t, buttons);
} spec_dialog_t;

typedef struct {
    location_t place;
    char *id, *text, *duration;
} spec_toast_t;

typedef struct {
    location_t place;
    char *id, *title, *empty, *back, *charset, *into, *wrap, *by_application;
    spec_command_t command;
    SPEC_LIST(char *, samples);
} spec_list_t;

typedef struct {
    location_t place;
    char *home, *backlight, *saver, *screen;
} spec_idle_t;

/* NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): each list stands beside its count */
typedef struct {
    location_t place;
    char *fascia, *name, *home, *start;
    spec_display_t *display;
    spec_input_t *input;
    spec_idle_t *idle;
    spec_settings_t *settings;
    SPEC_LIST(spec_language_t, languages);
    SPEC_LIST(spec_include_t, include);
    SPEC_LIST(spec_value_t, values);
    SPEC_LIST(spec_menu_t, menus);
    SPEC_LIST(spec_screen_t, screens);
    SPEC_LIST(spec_indicator_t, indicators);
    SPEC_LIST(spec_glyph_t, glyphs);
    SPEC_LIST(spec_dialog_t, dialogs);
    SPEC_LIST(spec_dialog_t, alerts);
    SPEC_LIST(spec_toast_t, toasts);
    SPEC_LIST(spec_list_t, lists);
} spec_file_t;

/* One schema serves the main file and those that it includes. */
extern const cyaml_schema_value_t spec_file_schema;

extern const cyaml_schema_field_t spec_file_fields[], spec_value_fields[], spec_widget_fields[];
extern const cyaml_schema_field_t spec_input_fields[];

/* Reports each key of `mapping` that is in neither list of words. `what` is such as "a toggle". */
void spec_allow_only(report_t *report, const void *mapping, const cyaml_schema_field_t *fields,
                     const char *common_keys, const char *own_keys, const char *what);

#endif
