/* Every key of the YAML, one to a line; read/schema.h explains the lines. A mapping is loaded into
 * a spec_NAME_t, in which each scalar is still a string. */
#ifndef LAYOUTS_COMPILER_MODEL_SPEC_H
#define LAYOUTS_COMPILER_MODEL_SPEC_H

#include "layouts/compiler/read/schema.h"

/* The keys that say what an item, a key or a button does. */
#define COMMAND_KEYS(KEY)                                                                          \
    KEY(SCALAR, edit, "A value to edit")                                                           \
    KEY(SCALAR, action, "An id: calls NAME_on_ID")                                                 \
    KEY(SCALAR, go, "The page to go to", .offers = "back home")                                    \
    KEY(SCALAR, set, "A value and its setting, as in mode = Grill")                                \
    KEY(SCALAR, builtin, "Something that Fascia does itself", .words = builtin_names,              \
        .name = "do")                                                                              \
    KEY(SCALAR, confirm, "A question to ask first, or true")                                       \
    KEY(SCALAR, pin, "Digits, or a number that holds them, to ask for first")                      \
    KEY(SCALAR, then, "Where to go afterwards", .offers = "back home")                             \
    KEY(SCALAR, toast, "A toast's id, or a text, to show afterwards")
SCHEMA_STRUCT(spec_command, COMMAND_KEYS);

#define HOOK_KEYS(KEY)                                                                             \
    KEY(SCALAR, set, "A value and its setting, as in mode = Grill")                                \
    KEY(SCALAR, action, "An id: calls NAME_on_ID")
SCHEMA_STRUCT(spec_hook, HOOK_KEYS);

/* The keys that any page has. */
#define FLOW_KEYS(KEY)                                                                             \
    KEY(MAPPING, on_enter, spec_hook, "What happens when the page opens")                          \
    KEY(MAPPING, on_leave, spec_hook, "What happens when the page closes, by any way")             \
    KEY(FLAG, modal, "Neither back nor idleness closes it")                                        \
    KEY(FLAG, idle, "Off: no idle time runs while it shows")
SCHEMA_STRUCT(spec_flow, FLOW_KEYS);

#define ICON_KEYS(KEY)                                                                             \
    KEY(SCALAR, name, "What an indicator's icon calls it", .required = true)                       \
    KEY(SCALAR, address, "Its address in icon RAM", .required = true)                              \
    KEY(SCALAR, mask, "Its bits at that address", .required = true)                                \
    KEY(SCALAR, level, "0 is lit with the icon; 1 and up fill a level icon")
SCHEMA_STRUCT(spec_icon, ICON_KEYS);

#define PINS_KEYS(KEY)                                                                             \
    KEY(SCALAR, rs, "The backpack's pin for RS", .required = true)                                 \
    KEY(SCALAR, rw, "Its pin for R/W, unless that is grounded")                                    \
    KEY(SCALAR, e, "Its pin for E", .required = true)                                              \
    KEY(SCALAR, d4, "Its pin for DB4", .required = true)                                           \
    KEY(SCALAR, d5, "Its pin for DB5", .required = true)                                           \
    KEY(SCALAR, d6, "Its pin for DB6", .required = true)                                           \
    KEY(SCALAR, d7, "Its pin for DB7", .required = true)                                           \
    KEY(SCALAR, backlight, "Its pin for the backlight, if it switches that")                       \
    KEY(SCALAR, backlight_on, "The level that lights the backlight", .offers = "high low")
SCHEMA_STRUCT(spec_pins, PINS_KEYS);

#define USUAL_SIZES "1x16 2x16 2x20 4x20"
#define DISPLAY_KEYS(KEY)                                                                          \
    KEY(SCALAR, module, "A module of the catalogue", .word_at = module_at)                         \
    KEY(SCALAR, size, "Rows x columns", .offers = USUAL_SIZES)                                     \
    KEY(SCALAR, controller, "The controller chip", .words = panel_controller_names)                \
    KEY(SCALAR, bus, "How the module is wired", .words = panel_bus_names)                          \
    KEY(SCALAR, rom, "The character ROM", .words = panel_rom_names)                                \
    KEY(SCALAR, clock, "The bus clock, such as 400kHz")                                            \
    KEY(SCALAR, address, "The I2C address, such as 0x3C")                                          \
    KEY(SCALAR, voltage, "The supply in volts", .offers = "3 5")                                   \
    KEY(SCALAR, wiring, "How a 1x16 is wired", .offers = "split straight")                         \
    KEY(SCALAR, icons, "A known display with icons", .words = panel_glass_names)                   \
    KEY(LIST, icon_map, spec_icon, "The segments of any other display with icons")                 \
    KEY(SCALAR, heal, "The time within which the whole display is restored")                       \
    KEY(SCALAR, slots, "The custom glyphs that the display has", .offers = "6 8")                  \
    KEY(FLAG, busy_flag, "Read the busy flag of a parallel bus")                                   \
    KEY(SCALAR, backpack, "A known pin map of a backpack", .words = panel_backpack_names)          \
    KEY(SCALAR, color_chip, "The chip of a colour backlight", .words = panel_color_chip_names)     \
    KEY(MAPPING, pins, spec_pins, "Any other pin map of a backpack")
SCHEMA_STRUCT(spec_display, DISPLAY_KEYS);

#define RUNG_KEYS(KEY)                                                                             \
    KEY(SCALAR, key, "The key", .offers = "none select up down left right back next",              \
        .required = true)                                                                          \
    KEY(SCALAR, level, "The reading while it is pressed", .required = true)
SCHEMA_STRUCT(spec_rung, RUNG_KEYS);

#define KEYPADS "2-button 3-button 4-button 5-button"
#define ANY_SCHEME "encoder 1-button " KEYPADS
#define INPUT_KEYS(KEY)                                                                            \
    KEY(SCALAR, scheme, "The controls that the panel has", .words = scheme_names,                  \
        .required = true)                                                                          \
    KEY(FLAG, decode, "Decode raw pins; off if the program posts events itself")                   \
    KEY(SCALAR, debounce, "The time for which a key must be steady", .only_for = ANY_SCHEME)       \
    KEY(SCALAR, hold, "The time after which a press is a hold", .only_for = ANY_SCHEME)            \
    KEY(FLAG, acceleration, "Take larger steps on a fast turn or a long press",                    \
        .only_for = "encoder " KEYPADS)                                                            \
    KEY(SCALAR, transitions, "The encoder's changes of state in one detent",                       \
        .words = transition_names, .only_for = "encoder")                                          \
    KEY(SCALAR, reverse, "Swap the encoder's directions, everywhere or in lists",                  \
        .offers = "true false lists", .only_for = "encoder")                                       \
    KEY(SCALAR, repeat, "The time between the repeats of a held key", .only_for = KEYPADS)         \
    KEY(SCALAR, double_click, "The time within which two clicks are one double click, or off",     \
        .offers = "off", .only_for = "1-button")                                                   \
    KEY(SCALARS, keys, "Further keys by name, to which entries of keys give a meaning")            \
    KEY(SCALARS, keypad, "The rows of a matrix, each as in 1 2 3 up")                              \
    KEY(FLAG, on_event, "Tell NAME_on_event of each event first")                                  \
    KEY(LIST, ladder, spec_rung, "Keys on one analogue pin", .only_for = "1-button " KEYPADS)
SCHEMA_STRUCT(spec_input, INPUT_KEYS);

#define SETTINGS_KEYS(KEY)                                                                         \
    KEY(SCALAR, delay, "The time from the last change to saving")                                  \
    KEY(SCALAR, longest_delay, "The time from the first change to saving, even if changes go on")
SCHEMA_STRUCT(spec_settings, SETTINGS_KEYS);

#define BIND_KEYS(KEY)                                                                             \
    KEY(SCALAR, value, "A value of the included file")                                             \
    KEY(SCALAR, page, "A page that the included file goes to")                                     \
    KEY(SCALAR, action, "An action of the included file")                                          \
    KEY(SCALAR, to, "What this file calls it")                                                     \
    KEY(SCALAR, text, "A fixed text for the value's placeholder")
SCHEMA_STRUCT(spec_bind, BIND_KEYS);

#define INCLUDE_KEYS(KEY)                                                                          \
    KEY(SCALAR, file, "A path from this file, or the name of a stock layout",                      \
        .word_at = stock_name_at, .required = true)                                                \
    KEY(SCALAR, prefix, "Goes before each id that the file declares")                              \
    KEY(LIST, bind, spec_bind, "Ties the file's names to this one's")
SCHEMA_STRUCT(spec_include, INCLUDE_KEYS);

#define SPECIAL_KEYS(KEY)                                                                          \
    KEY(SCALAR, value, "The setting", .required = true)                                            \
    KEY(SCALAR, label, "The text that shows in its place", .required = true)
SCHEMA_STRUCT(spec_special, SPECIAL_KEYS);

/* A key that only one type of value reads is in that type's file. */
#define VALUE_KEYS(KEY)                                                                            \
    KEY(SCALAR, id, "Its name, in ASCII letters, digits and _", .required = true)                  \
    KEY(SCALAR, type, "What it holds", .required = true)                                           \
    KEY(SCALAR, initial, "Its setting at power-on", .name = "default")                             \
    KEY(SCALARS, defaults, "The default of each element of an array")                              \
    KEY(FLAG, optional, "It may be unset, as when a sensor fails", .shared = true)                 \
    KEY(LIST, special, spec_special, "Settings that show as a word", .shared = true)               \
    KEY(FLAG, notify, "Tell the application after each change that it did not make")               \
    KEY(FLAG, persist, "Keep it in storage")                                                       \
    KEY(FLAG, keep_on_reset, "With persist: a factory reset leaves it")                            \
    KEY(SCALAR, remote, "What may be done to it from outside", .words = remote_access_names)       \
    KEY(SCALAR, holding, "Its Modbus holding register, from 0", .name = "register")                \
    KEY(SCALAR, per, "The id of an index, which makes this an array", .shared = true)              \
    KEY(FLAG, live, "Apply each step of an edit at once", .shared = true)                          \
    KEY(FLAG, on_change, "Ask the application before the user changes it")                         \
    KEY(SCALAR, controls, "What of the display it sets", .words = controlled_names,                \
        .shared = true)                                                                            \
    KEY(SCALAR, context, "The gettext context of its texts", .shared = true)                       \
    KEY(SCALAR, min, "The lowest setting, or a value that this limit follows", .shared = true)     \
    KEY(SCALAR, max, "The highest setting, or a value that this limit follows", .shared = true)    \
    KEY(FLAG, wrap, "Go on from one end at the other", .shared = true)
SCHEMA_STRUCT(spec_value, VALUE_KEYS);

#define MENU_STYLE_KEYS(KEY)                                                                       \
    KEY(SCALAR, layout, "A row for each item, or one item on two", .words = menu_layout_names)     \
    KEY(SCALAR, cursor, "The mark before the selected item")                                       \
    KEY(SCALAR, submenu, "The mark after an item that opens a page")                               \
    KEY(SCALAR, more_above, "The mark for more items above")                                       \
    KEY(SCALAR, more_below, "The mark for more items below")                                       \
    KEY(SCALAR, brackets, "The two marks round a value that is being edited")
SCHEMA_STRUCT(spec_menu_style, MENU_STYLE_KEYS);

#define ITEM_KEYS(KEY)                                                                             \
    KEY(SCALAR, label, "The text that is shown", .required = true)                                 \
    KEY(SCALAR, id, "Its name, in ASCII letters, digits and _")                                    \
    KEY(SCALAR, brief, "A label for where the full one does not fit", .name = "short")             \
    KEY(SCALAR, context, "The gettext context of its texts")                                       \
    KEY(SCALAR, visible_if, "A condition, without which it is hidden")                             \
    KEY(SCALAR, enabled_if, "A condition, without which it is marked and does nothing")            \
    KEY(SCALAR, show, "A value only to show")                                                      \
    KEY(SCALAR, repeat, "An index: the item appears once for each setting")                        \
    KEY(SCALAR, title, "A text for the top row, on a display with four")                           \
    KEY(FLAG, wrap, "Go on from one end at the other")                                             \
    KEY(MAPPING, menu_style, spec_menu_style, "How its submenu looks")                             \
    KEY(LIST, keys, spec_key, "What events do here")                                               \
    KEY(LIST, items, spec_item, "The rows of the menu")                                            \
    KEY(INLINE, flow, spec_flow)                                                                   \
    KEY(INLINE, command, spec_command)
SCHEMA_STRUCT(spec_item, ITEM_KEYS);

#define MENU_KEYS(KEY)                                                                             \
    KEY(SCALAR, id, "Its name, in ASCII letters, digits and _", .required = true)                  \
    KEY(FLAG, by_application, "The application opens and closes this page")                        \
    KEY(INLINE, flow, spec_flow)                                                                   \
    KEY(SCALAR, title, "A text for the top row, on a display with four")                           \
    KEY(FLAG, wrap, "Go on from one end at the other")                                             \
    KEY(MAPPING, menu_style, spec_menu_style, "How it and its submenus look")                      \
    KEY(LIST, keys, spec_key, "What events do here")                                               \
    KEY(LIST, items, spec_item, "The rows of the menu", .required = true)
SCHEMA_STRUCT(spec_menu, MENU_KEYS);

#define KEY_KEYS(KEY)                                                                              \
    KEY(SCALAR, key, "The event, or a key of input.keys or input.keypad",                          \
        .words = controls_event_names, .required = true)                                           \
    KEY(SCALAR, hold, "The time for which the key must be held, or true", .offers = "true")        \
    KEY(SCALAR, adjust, "A value that the key steps at once")                                      \
    KEY(SCALAR, enabled_if, "A condition, without which this entry is passed over")                \
    KEY(SCALAR, label, "What the editor that it opens is called")                                  \
    KEY(INLINE, command, spec_command)
SCHEMA_STRUCT(spec_key, KEY_KEYS);

/* A key that only one type of widget reads is in that widget's file. */
#define WIDGET_KEYS(KEY)                                                                           \
    KEY(SCALAR, type, "The kind of widget", .required = true)                                      \
    KEY(SCALAR, row, "From 0; negative counts from the bottom")                                    \
    KEY(SCALAR, col, "From 0; negative counts from the right")                                     \
    KEY(SCALAR, width, "In cells; negative is to the edge less so many")                           \
    KEY(SCALAR, height, "In rows; negative is to the bottom less so many", .shared = true)         \
    KEY(SCALAR, visible_if, "A condition, without which it is hidden")                             \
    KEY(FLAG, blink, "Make it blink")                                                              \
    KEY(SCALAR, text, "The text, with {value} and {:glyph}", .shared = true)                       \
    KEY(SCALAR, context, "The gettext context of its texts", .shared = true)                       \
    KEY(SCALAR, align, "Where it stands in its width", .offers = "left centre right",              \
        .shared = true)                                                                            \
    KEY(SCALAR, speed, "The time of one step", .shared = true)                                     \
    KEY(SCALAR, value, "The value that it shows", .shared = true)                                  \
    KEY(SCALAR, min, "The setting at which it is empty", .shared = true)                           \
    KEY(SCALAR, max, "The setting at which it is full", .shared = true)
SCHEMA_STRUCT(spec_widget, WIDGET_KEYS);

#define LAYOUT_KEYS(KEY)                                                                           \
    KEY(SCALAR, size, "The least display that it needs", .offers = USUAL_SIZES, .required = true)  \
    KEY(FLAG, double_height, "One row, twice as tall, if the LCD can")                             \
    KEY(TYPED_LIST, widgets, spec_widget, "What is drawn", .required = true)
SCHEMA_STRUCT(spec_layout, LAYOUT_KEYS);

#define SCREEN_KEYS(KEY)                                                                           \
    KEY(SCALAR, id, "Its name, in ASCII letters, digits and _", .required = true)                  \
    KEY(FLAG, by_application, "The application opens and closes this page")                        \
    KEY(INLINE, flow, spec_flow)                                                                   \
    KEY(SCALAR, after, "The time without events after which it moves on")                          \
    KEY(SCALAR, then, "The page that takes its place after that time", .offers = "back home")      \
    KEY(LIST, keys, spec_key, "What events do here")                                               \
    KEY(LIST, layouts, spec_layout, "Its widgets, for each size of display", .required = true)
SCHEMA_STRUCT(spec_screen, SCREEN_KEYS);

#define INDICATOR_KEYS(KEY)                                                                        \
    KEY(SCALAR, id, "Its name, in ASCII letters, digits and _", .required = true)                  \
    KEY(SCALAR, icon, "A name from the fonts, from glyphs or from the display",                    \
        .word_at = icon_at, .required = true)                                                      \
    KEY(SCALAR, visible_if, "A condition, without which it is hidden")                             \
    KEY(FLAG, blink, "Make it blink")                                                              \
    KEY(SCALAR, value, "A value that fills a level icon")
SCHEMA_STRUCT(spec_indicator, INDICATOR_KEYS);

#define LANGUAGE_KEYS(KEY)                                                                         \
    KEY(SCALAR, id, "Such as de or pt-BR", .required = true)                                       \
    KEY(SCALAR, po, "Its gettext file; the first language has none")                               \
    KEY(SCALAR, label, "Its name in a menu, which is never translated")
SCHEMA_STRUCT(spec_language, LANGUAGE_KEYS);

#define GLYPH_KEYS(KEY)                                                                            \
    KEY(SCALAR, id, "Its name, in ASCII letters, digits and _", .required = true)                  \
    KEY(SCALAR, art, "7 or 8 rows of five # or .", .required = true)                               \
    KEY(SCALAR, fallback, "The character to show when no slot is left")                            \
    KEY(SCALAR, character, "A character that it draws wherever a text has it")
SCHEMA_STRUCT(spec_glyph, GLYPH_KEYS);

#define BUTTON_KEYS(KEY)                                                                           \
    KEY(SCALAR, label, "The text that is shown", .required = true)                                 \
    KEY(INLINE, command, spec_command)
SCHEMA_STRUCT(spec_button, BUTTON_KEYS);

#define DIALOG_KEYS(KEY)                                                                           \
    KEY(SCALAR, id, "Its name, in ASCII letters, digits and _", .required = true)                  \
    KEY(SCALAR, text, "The text, with {value} and {:glyph}", .required = true)                     \
    KEY(INLINE, flow, spec_flow)                                                                   \
    KEY(LIST, buttons, spec_button, "Each closes the dialog; OK if absent")
SCHEMA_STRUCT(spec_dialog, DIALOG_KEYS);

#define ALERT_KEYS(KEY)                                                                            \
    KEY(SCALAR, id, "Its name, in ASCII letters, digits and _")                                    \
    KEY(SCALAR, when, "The condition that raises it", .required = true)                            \
    KEY(SCALAR, text, "The text, with {value} and {:glyph}", .required = true)                     \
    KEY(FLAG, modal, "Back does not dismiss it")                                                   \
    KEY(FLAG, latch, "It stays after its condition has ended, until it is dismissed")              \
    KEY(SCALAR, priority, "The highest shows first")                                               \
    KEY(LIST, buttons, spec_button, "Each closes the dialog; OK if absent")
SCHEMA_STRUCT(spec_alert, ALERT_KEYS);

#define TOAST_KEYS(KEY)                                                                            \
    KEY(SCALAR, id, "Its name, in ASCII letters, digits and _", .required = true)                  \
    KEY(SCALAR, text, "The text, with {value} and {:glyph}", .required = true)                     \
    KEY(SCALAR, duration, "The time for which it shows", .name = "for")
SCHEMA_STRUCT(spec_toast, TOAST_KEYS);

#define LIST_KEYS(KEY)                                                                             \
    KEY(SCALAR, id, "Its name, in ASCII letters, digits and _", .required = true)                  \
    KEY(FLAG, by_application, "The application opens and closes this page")                        \
    KEY(INLINE, flow, spec_flow)                                                                   \
    KEY(SCALAR, title, "A text for the top row, on a display with four")                           \
    KEY(SCALAR, empty, "The text for a list with no entries")                                      \
    KEY(SCALAR, back, "The label of a first row that leads back")                                  \
    KEY(SCALAR, charset, "What run-time text may hold beside ASCII and the UI's own characters",   \
        .words = font_charset_names)                                                               \
    KEY(SCALAR, into, "A text value that takes the name that was picked")                          \
    KEY(FLAG, wrap, "Go on from one end at the other")                                             \
    KEY(FLAG, on_back, "Offer each step back to the application, as to leave a folder")            \
    KEY(LIST, keys, spec_key, "What events do here")                                               \
    KEY(SCALARS, samples, "Entries for the preview and for scripts")                               \
    KEY(SCALAR, then, "Where to go afterwards", .offers = "back home")                             \
    KEY(SCALAR, toast, "A toast's id, or a text, to show afterwards")
SCHEMA_STRUCT(spec_list, LIST_KEYS);

#define IDLE_KEYS(KEY)                                                                             \
    KEY(SCALAR, home, "The time after which the UI goes home")                                     \
    KEY(SCALAR, backlight, "The time after which the backlight goes off")                          \
    KEY(SCALAR, saver, "The time after which the screen saver starts")                             \
    KEY(SCALAR, awake_if, "A condition under which no idle time runs")                             \
    KEY(FLAG, keep_edits, "Going home confirms a live edit in place of undoing it")                \
    KEY(SCALAR, screen, "The screen that the saver shows; otherwise the display goes off")
SCHEMA_STRUCT(spec_idle, IDLE_KEYS);

#define REMOTE_ACTION_KEYS(KEY)                                                                    \
    KEY(SCALAR, action, "An id: calls NAME_on_ID", .required = true)                               \
    KEY(SCALAR, holding, "The Modbus holding register that runs it", .name = "register")
SCHEMA_STRUCT(spec_remote_action, REMOTE_ACTION_KEYS);

#define REMOTE_KEYS(KEY)                                                                           \
    KEY(FLAG, console, "Serve a text console")                                                     \
    KEY(SCALAR, modbus, "Serve Modbus RTU: the station address, or a value that holds it")         \
    KEY(SCALAR, enabled_if, "A condition, without which nothing is changed from outside")          \
    KEY(LIST, actions, spec_remote_action, "The actions that may be run from outside")             \
    KEY(FLAG, keys, "The console may send events")
SCHEMA_STRUCT(spec_remote, REMOTE_KEYS);

/* The top level, of the main file and of those that it includes. */
#define COLOR_KEYS(KEY)                                                                            \
    KEY(SCALAR, when, "A condition; without one, it always holds")                                 \
    KEY(SCALAR, color, "A name, or #RRGGBB in quotes", .required = true,                           \
        .offers = "white red green blue yellow cyan magenta orange")
SCHEMA_STRUCT(spec_color, COLOR_KEYS);

#define FILE_KEYS(KEY)                                                                             \
    KEY(SCALAR, fascia, "The format version", .offers = "1")                                       \
    KEY(SCALAR, name, "The prefix of the generated names and files", .only_for = "main")           \
    KEY(MAPPING, display, spec_display, "The module, by name or by its parts", .only_for = "main") \
    KEY(MAPPING, input, spec_input, "The keys or the knob; an encoder if absent",                  \
        .only_for = "main")                                                                        \
    KEY(SCALAR, home, "The first screen, menu or list", .only_for = "main")                        \
    KEY(SCALAR, start, "A page that opens over home at power-on", .only_for = "main")              \
    KEY(SCALAR, page_depth, "The least number of pages that can be open", .only_for = "main")      \
    KEY(MAPPING, menu_style, spec_menu_style, "How menus look", .only_for = "main")                \
    KEY(MAPPING, idle, spec_idle, "What happens when nobody touches the panel",                    \
        .only_for = "main")                                                                        \
    KEY(MAPPING, settings, spec_settings, "When persistent values are saved", .only_for = "main")  \
    KEY(MAPPING, remote, spec_remote, "Access from outside", .only_for = "main")                   \
    KEY(LIST, languages, spec_language, "The source language first, then its translations",        \
        .only_for = "main")                                                                        \
    KEY(LIST, backlight_colors, spec_color,                                                        \
        "The backlight's colours; the first that holds is lit", .only_for = "main")                \
    KEY(LIST, keys, spec_key, "What events do on any page", .only_for = "main")                    \
    KEY(LIST, include, spec_include, "More files, or stock layouts")                               \
    KEY(TYPED_LIST, values, spec_value, "What the UI shows and edits")                             \
    KEY(LIST, menus, spec_menu, "Pages that are lists of items")                                   \
    KEY(LIST, screens, spec_screen, "Pages that are made of widgets")                              \
    KEY(LIST, indicators, spec_indicator, "Icons that light on a condition")                       \
    KEY(LIST, glyphs, spec_glyph, "Your own 5x8 characters and icons")                             \
    KEY(LIST, dialogs, spec_dialog, "Pages of text, with buttons")                                 \
    KEY(LIST, alerts, spec_alert, "Dialogs that a condition raises")                               \
    KEY(LIST, toasts, spec_toast, "Short messages that leave by themselves")                       \
    KEY(LIST, lists, spec_list, "Pages whose entries the application supplies")
SCHEMA_STRUCT(spec_file, FILE_KEYS);

/* Words that a key both offers and accepts. Each list ends with NULL. */
extern const char *const builtin_names[], *const transition_names[], *const remote_access_names[];
extern const char *const controlled_names[], *const scheme_names[], *const menu_layout_names[];

#endif
