/* A UI with every name resolved and every scalar parsed. Whatever is `lowered` is filled in later,
 * with the table that was made from it. */
#ifndef LAYOUTS_COMPILER_MODEL_MODEL_H
#define LAYOUTS_COMPILER_MODEL_MODEL_H

#include "core/text/charset.h"
#include "core/text/marks.h"
#include "drivers/catalogue/panel.h"
#include "layouts/compiler/model/spec.h"
#include "layouts/compiler/model/value_type.h"
#include "layouts/compiler/read/names.h"
#include "layouts/compiler/read/po.h"

#include <fascia/event.h>

typedef struct page page_t;
typedef struct scope scope_t;
typedef LIST_OF(uint32_t) characters_t;

/* A value, or one element of an array. */
typedef struct {
    value_t *value; /* NULL for none */
    bool fixed;     /* else an array's index picks the element at run time */
    uint8_t element;
} value_ref_t;

/* What follows the colon of {id:format}. */
typedef struct {
    uint8_t width, digits;
    bool left, bare, hex, sign;
    bool numeral; /* with no label and no group mark, as big digits need it */
} format_t;

typedef enum { PART_CHARACTER, PART_GLYPH, PART_VALUE, PART_NEWLINE } part_kind_t;

typedef struct {
    value_ref_t ref;
    format_t format;
} placeholder_t;

typedef struct {
    part_kind_t kind;
    uint32_t character;
    union {
        const font_glyph_t *glyph;
        const placeholder_t *placeholder;
    };
} part_t;

/* Of a character or a glyph. */
static inline uint32_t part_code_point(const part_t *part) {
    return part->kind == PART_GLYPH ? part->glyph->code_point : part->character;
}

/* A text in one language. */
typedef struct {
    const char *written; /* fit for location_of */
    LIST_OF(part_t) parts;
    bool missing; /* there is no translation, so this is the source text */
} phrase_t;

typedef struct {
    const char *context;
    phrase_t *phrases; /* one for each language */
    bool has_words;    /* so it belongs in the template for translators */
    bool is_unit;      /* which may well stay as it is */
} text_t;

typedef struct {
    int32_t number;
    const text_t *label;
} special_t;

/* Another way to show a value; see fascia_unit_t. */
typedef struct {
    location_t place;
    const struct condition *when;
    const value_t *view; /* the value, with the range, decimals, step and texts of this unit */
    uint32_t numerator, denominator, bias;
} unit_t;

struct value {
    const char *id;
    location_t place;
    const spec_value_t *spec;
    const void *own_keys; /* the struct that its type declares */
    const scope_t *scope;
    const value_type_t *type;
    int32_t min, max, step, initial;
    const int32_t *initials; /* of each element, or NULL if all start at `initial` */
    value_t *step_value;     /* holds the step, which is then at most `step` */
    uint8_t decimals;
    format_t format;
    char group; /* between each three digits, or 0 */
    LIST_OF(special_t) specials;
    LIST_OF(unit_t) units;
    bool has_seconds, by_steps; /* of a time or a duration */
    bool optional, notify;
    const text_t *unit;
    const text_t *noon_labels[2]; /* AM and PM, of a 12-hour time */
    uint8_t order;                /* of the parts of a date */
    bool to_the_minute;           /* the map rounds its max down */

    LIST_OF(const char *) options; /* of a choice or a toggle; each fit for location_of */
    names_t option_names;          /* in lower case, to their places in `options` */
    LIST_OF(const text_t *) labels;

    uint8_t length; /* of a text */
    const char *initial_text, *written_charset, *written_alphabet;
    characters_t charset, alphabet;
    const text_t *tools[4]; /* what its editor offers beside the alphabet */

    value_t *index; /* of an array */
    value_t *at_least, *at_most;
    bool leads; /* another value's limit follows it */
    bool persist, keep_on_reset, live, on_change, wrap, by_digit;
    bool cycles, slides; /* its `editor` */
    bool edited;         /* by some item */
    bool picks_an_edit;  /* it is the index of an array that is edited */
    bool broken;         /* an error has been reported, so say no more about it */

    uint16_t offset, size; /* where it is stored, and the bytes of one element */
    uint16_t known_offset; /* with `notify`: where its copy is */
    uint16_t callback;     /* its number among those with on_change */
    void *lowered;
};

typedef enum { TEST_NUMBER, TEST_VALUE, TEST_TEXT } test_kind_t;

/* As fascia_test_t: `left` is compared with `number`, with `right` times `number`, or with `text`.
 * The next test always has a higher index. */
typedef struct {
    test_kind_t kind;
    value_ref_t left, right;
    int32_t number;
    const char *text;
    uint8_t passes, if_passed, if_failed;
    bool asks_unset;
} test_t;

/* One that always holds has no condition_t at all. One with no tests never holds. */
typedef struct condition {
    location_t place;
    LIST_OF(test_t) tests;
} condition_t;

bool condition_mentions(const condition_t *condition, const value_t *value);

/* A function that the application supplies, numbered within its kind. */
typedef struct {
    const char *id;
    location_t place;
    uint16_t number;
} callback_t;

typedef struct {
    const char *id; /* NULL for one written in an item */
    location_t place;
    const text_t *text;
    uint32_t duration_ms;
    void *lowered;
} toast_t;

typedef enum {
    STEP_ACTION,
    STEP_EDIT,
    STEP_SET,
    STEP_ADJUST,  /* `number` is the event */
    STEP_OPEN,    /* a page that nothing else leads to */
    STEP_GO,      /* back to the page, if it is open */
    STEP_REPLACE, /* in place of the current page */
    STEP_BACK,
    STEP_CLOSE, /* the modal dialog whose button this is; the command goes on */
    STEP_HOME,
    STEP_TOAST,
    STEP_FACTORY_RESET,
    STEP_SAVE,
} step_kind_t;

typedef struct {
    step_kind_t kind;
    location_t place;
    const callback_t *action;
    page_t *page;
    toast_t *toast;
    value_ref_t value;
    int32_t number;
} step_t;

typedef struct {
    step_t *at;
    size_t count;
    const condition_t *provided; /* is checked again after a confirmation or a PIN */
} command_t;

/* Also a dialog's button, which has only a label and a command. */
typedef struct {
    location_t place;
    const text_t *label, *brief;
    const condition_t *visible_if, *enabled_if;
    value_ref_t value; /* shown on the right */
    bool editable;
    bool opens; /* a page, so it shows an arrow */
    bool is_heading;
    bool label_above; /* its value, in the two-line layout */
    bool is_alone;    /* on an editor's page */
    bool stays;       /* a button whose command closes the dialog, once its edit is confirmed */
    command_t command;
    command_t after_edit; /* the steps of that which wait for the edit to be confirmed */
} item_t;

typedef struct {
    bool two_line;
    const part_t *marks[FASCIA_MARK_COUNT]; /* NULL for a usual one */
} menu_style_t;

typedef struct {
    const char *id;
    location_t place;
    const char *icon;
    const font_glyph_t *glyph; /* NULL if only the glass has it */
    bool on_glass;
    const condition_t *visible_if;
    bool blink;
    value_ref_t level;
    LIST_OF(const font_glyph_t *) levels; /* what a cell shows for that value, from empty to full */
} indicator_t;

typedef struct widget_type widget_type_t;

typedef struct {
    int row, column, width, height;
} region_t;

typedef struct {
    location_t place;
    const spec_widget_t *spec;
    const void *own_keys; /* the struct that its type declares */
    const widget_type_t *type;
    region_t asked;  /* as written; a size of 0 was left out */
    region_t region; /* on the display, once lowered; empty if it takes no cell */
    const condition_t *visible_if;
    bool blink;
    const text_t *text;
    value_ref_t value;
    const indicator_t *indicator;
    bool edits;                    /* its value */
    LIST_OF(const text_t *) turns; /* texts that each show for `turn_ms` */
    uint32_t turn_ms;
    void *detail; /* the type's own */
} widget_t;

typedef struct {
    location_t place;
    uint8_t rows, columns;
    bool double_height;
    LIST_OF(widget_t) widgets;
} layout_t;

typedef struct {
    location_t place;
    fascia_event_t event;
    const condition_t *enabled_if;
    uint32_t hold_ms; /* 0 for a press */
    /* The event that the decoder sends for it, and how long after that a hold counts. */
    fascia_event_t sent;
    uint32_t wait_ms;
    uint8_t row, contact; /* of a hold: a bit of that row of the keypad, or with 0 of the pins */
    command_t command;
} binding_t;

typedef LIST_OF(binding_t) bindings_t;

enum { MAX_PAGE_DEPTH = 64 };

typedef enum { PAGE_MENU, PAGE_SCREEN, PAGE_DIALOG, PAGE_LIST, PAGE_PIN } page_kind_t;

struct page {
    page_kind_t kind;
    const char *id;   /* NULL if it has none */
    const char *name; /* for people: its id, or the label that leads to it */
    location_t place;
    size_t number; /* its place in model.pages */
    bool wrap;
    bool by_application; /* which opens and closes it */
    const text_t *title; /* of a menu or a list; a PIN's prompt */
    const text_t *text;  /* of a dialog; what an empty menu or list, or a wrong PIN, says */
    LIST_OF(item_t) items;
    menu_style_t style;
    bool is_editor; /* a menu of one item; its `command` follows a confirmed edit */

    layout_t *layout; /* the one for this display */
    bindings_t keys;
    uint32_t after_ms;
    command_t command; /* after that time; after a pick from a list; after the right PIN */

    command_t on_enter, on_leave; /* a set, an action, or both */
    bool modal, stays_awake;
    location_t modal_place;

    bool is_alert, latches;
    const condition_t *when;
    int32_t priority;

    const text_t *back; /* of a list */
    bool on_back;
    characters_t charset;
    const callback_t *callback;
    LIST_OF(const char *) samples;
    value_ref_t value; /* that takes a list's pick; that holds a PIN */

    int32_t code;
    uint8_t digits;

    void *lowered;
};

const widget_t *screen_field(const page_t *page, size_t number); /* NULL past the last */

typedef enum {
    SCHEME_ENCODER,
    SCHEME_1_BUTTON,
    SCHEME_2_BUTTON,
    SCHEME_3_BUTTON,
    SCHEME_4_BUTTON,
    SCHEME_5_BUTTON,
} scheme_t;

typedef struct {
    location_t place;
    uint16_t level;
    uint8_t pins;
} rung_t;

/* One of `input.keys` or `input.keypad`. */
typedef struct {
    const char *name;
    location_t place;
    fascia_event_t event;
    uint8_t pin;         /* 0 for none */
    uint8_t row, column; /* on the keypad; the row is from 1, and 0 for a key off it */
    char stand_in;       /* on a computer's keyboard; 0 for none */
} panel_key_t;

typedef struct {
    scheme_t scheme;
    bool decode; /* else the program posts events itself */
    bool accelerates, reverse, reverses_lists, on_event;
    LIST_OF(panel_key_t) keys;
    uint8_t named_pins, keypad_rows, keypad_columns;
    uint8_t pins, transitions;
    uint32_t debounce_ms, hold_ms, repeat_ms;
    uint32_t double_click_ms; /* 0 if a double click is two clicks */
    LIST_OF(rung_t) ladder;   /* by rising level */
} input_t;

typedef struct {
    uint32_t delay_ms, longest_delay_ms;
} settings_t;

typedef struct {
    const char *id;
    const po_t *po; /* NULL for the source language */
    location_t place;
} language_t;

typedef struct {
    uint32_t home_ms, backlight_ms,
        saver_ms; /* 0 is never; with a value, for each of its seconds */
    value_ref_t home_value, backlight_value, saver_value;
    const condition_t *awake_if;
    bool keep_edits;
    page_t *screen;
} idle_t;

typedef struct {
    const condition_t *when;
    uint32_t rgb;
} backlight_color_t;

/* A value or an action that can be reached from outside. */
typedef struct {
    value_t *value; /* NULL for an action */
    const callback_t *action;
    const char *name;
    location_t place;
    bool writable;
    /* Each element of an array has `width` registers, 1 or 2, after those of the one before it. */
    uint8_t width; /* 0 if it has no register */
    uint16_t first_register;
    location_t register_place;
} remote_entry_t;

typedef struct {
    LIST_OF(remote_entry_t) entries; /* the values, then the actions, each as written */
    bool console, keys, modbus;
    uint8_t station;
    value_t *station_value; /* holds it instead */
    const condition_t *enabled_if;
} remote_t;

typedef struct {
    const char *name;
    const spec_file_t *spec; /* of the main file */
    const widget_type_t *const *widget_types;
    panel_t panel;
    uint32_t heal_ms;
    input_t input;
    bindings_t keys; /* of the top level */
    page_t *home, *start;
    size_t page_depth; /* 0 if the compiler decides */
    idle_t idle;
    menu_style_t menu_style;
    settings_t settings;
    remote_t remote;
    LIST_OF(language_t) languages; /* at least one */
    value_t *language;             /* NULL if the UI lists none */
    value_t *backlight, *contrast;
    LIST_OF(backlight_color_t) colors; /* the last has no condition */

    LIST_OF(value_t *) values;
    LIST_OF(page_t *) pages;
    LIST_OF(indicator_t *) indicators;
    LIST_OF(toast_t *) toasts;
    LIST_OF(text_t *) texts;
    LIST_OF(const condition_t *) conditions;
    LIST_OF(font_glyph_t) glyphs; /* the user's own */
    names_t value_names, page_names, indicator_names, toast_names, glyph_names;
    names_t actions, lists, customs; /* of callback_t, numbered in the order of `all` */
    characters_t characters;         /* every one beyond ASCII in its texts, in rising order */
} model_t;

typedef LIST_OF(const char *) paths_t;

typedef struct {
    const char *module;   /* in place of `display`; may be NULL */
    const char *language; /* to start in; may be NULL */
    bool untranslated;    /* read no PO file */
    bool warnings;        /* of the check, whose errors are always looked for */
    bool one_language;    /* check only `language`, if that is given */
    bool alone;           /* read no file at all but the stock layouts */
    const value_type_t *const
        *value_types; /* compiler.c fills in both lists, which end with NULL */
    const widget_type_t *const *widget_types;
} model_options_t;

/* NULL after errors. Either way, adds each other file that it read, or looked for, to `paths`. */
model_t *model_build(report_t *report, const source_t *source, const model_options_t *options,
                     paths_t *paths);

/* The message for a name that is not in the catalogue. */
const char *module_refusal(report_t *report, const char *name);

/* The keys of spec.h, with those of each type. Both lists end with NULL. */
schema_t *spec_schema(report_t *report, const value_type_t *const *values,
                      const widget_type_t *const *widgets);

static inline bool scheme_wraps(scheme_t scheme) {
    return scheme == SCHEME_1_BUTTON || scheme == SCHEME_2_BUTTON;
}

/* Whether the panel has a way to send that event. */
bool input_sends(const input_t *input, fascia_event_t event);
/* Of the scheme's button on which a tap sends it, or a hold with one button; 0 for none. */
uint8_t input_scheme_pin(const input_t *input, fascia_event_t event);
/* NULL if neither `input.keys` nor `input.keypad` has it. */
const panel_key_t *input_further_key(const input_t *input, fascia_event_t event);
bool input_types(const input_t *input); /* it has digits */
const char *input_event_name(const input_t *input, fascia_event_t event);
/* The reverse. Reports a name that is not there. */
bool input_event_named(report_t *report, const input_t *input, location_t place, const char *name,
                       fascia_event_t *event);

/* It closes before it acts, so it acts for the page under it. */
static inline bool page_is_prompt(const page_t *page) {
    return page->kind == PAGE_DIALOG || page->kind == PAGE_PIN || page->is_editor;
}

/* Else `select` changes it at once. */
static inline bool value_has_draft(const value_t *value) {
    return !value->type->is_flag && !value->cycles;
}

static inline bool item_has_draft(const item_t *item) {
    return item->editable && (item->is_alone || value_has_draft(item->value.value));
}

static inline size_t value_elements(const value_t *value) {
    return value->index != NULL ? (size_t)(value->index->max - value->index->min) + 1 : 1;
}

static inline bool remote_is_served(const remote_t *remote) {
    return remote->console || remote->modbus;
}

/* Its on_change may be asked about a text that is not the editor's. */
static inline bool value_hears_remote_text(const value_t *value) {
    return value->type->is_text && value->on_change && value->spec->remote != NULL;
}

static inline size_t remote_register_count(const remote_entry_t *entry) {
    return entry->width * (entry->value != NULL ? value_elements(entry->value) : 1);
}

static inline bool value_edits_fields(const value_t *value) {
    return value->by_digit || !(value->type->is_stepped || value->by_steps || value->type->is_text);
}

static inline int32_t value_initial(const value_t *value, size_t element) {
    return value->initials != NULL ? value->initials[element] : value->initial;
}

static inline const char *value_initial_text(const value_t *value, size_t element) {
    return value->spec->defaults != NULL ? value->spec->defaults[element] : value->initial_text;
}

/* An optional value is unset at one above its max. */
static inline int32_t value_highest(const value_t *value) {
    return value->max + value->optional;
}

static inline bool value_is_unset(const value_t *value, int32_t number) {
    return value->optional && number > value->max;
}

/* Where another value holds the step, an edit can reach whatever its settings add up to. */
uint32_t value_finest_step(const value_t *value);

/* Whether a literal is the word `unset`, and the value can be so. */
bool value_names_unset(const value_t *value, const char *text);

/* NULL if that setting shows as a number. */
static inline const text_t *value_special_label(const value_t *value, int32_t number) {
    for (size_t i = 0; i < value->specials.count; i++) {
        if (value->specials.at[i].number == number) {
            return value->specials.at[i].label;
        }
    }
    return NULL;
}

/* Every text that can show beside or in place of its digits. */
typedef LIST_OF(const text_t *) texts_t;
texts_t value_words(arena_t *arena, const value_t *value, format_t format);

/* Reads a literal of the value's type, as `default` takes it. Its range is not checked. */
bool value_literal(report_t *report, const value_t *value, location_t place, const char *text,
                   int32_t *number);

/* The same, and it must be in the range, or be `unset`. */
bool value_setting(report_t *report, const value_t *value, location_t place, const char *text,
                   int32_t *number);

/* The reverse. */
const char *value_spelled(arena_t *arena, const value_t *value, int32_t number);

/* Reports a name that is not there, and returns NULL. */
void *name_find(report_t *report, const names_t *names, location_t place, const char *id,
                const char *what);

/* Reads `id` or `id[index]`, with ids as the main file has them. */
bool value_named(report_t *report, const model_t *model, location_t place, const char *text,
                 value_ref_t *ref);

/* Adds a character, keeping the list in rising order and without repeats. */
void characters_add(arena_t *arena, characters_t *characters, uint32_t character);

const char *character_utf8(arena_t *arena, uint32_t character);

#endif
