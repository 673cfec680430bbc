/* What the parts that build the model share. Each reports its own errors and goes on as best it
 * can, so that one run finds several. */
#ifndef LAYOUTS_COMPILER_MODEL_BUILDER_H
#define LAYOUTS_COMPILER_MODEL_BUILDER_H

#include "layouts/compiler/model/model.h"
#include "layouts/compiler/read/scalar.h"

typedef enum { NAME_VALUE, NAME_PAGE, NAME_ACTION, NAME_INDICATOR, NAME_KINDS } name_kind_t;

/* What an include's `bind` ties one of the file's names to. */
typedef struct {
    const spec_bind_t *spec;
    const char *name;
    bool used;
} bound_t;

/* One file, as it was included. */
struct scope {
    const scope_t *parent;
    const spec_file_t *spec;
    const char *identity; /* the same for each way of naming one file */
    const char *prefix;
    names_t declared[NAME_KINDS], bound[NAME_KINDS];
};

struct builder {
    arena_t *arena;
    report_t *report;
    schema_t *schema;
    model_t *model;
    const model_options_t *options;
    paths_t *paths;
    LIST_OF(scope_t *) files; /* the main one first */
    const scope_t *scope;     /* of what is being built */
    names_t stock_texts, item_names;
    names_t declarations; /* from "WHAT ID" to the scalar that first gave the id */
    size_t included_bytes, item_count, part_count;
    bool panel_known;
    /* While the label of a repeated item is built: its index, and which setting of it. */
    value_t *repeated;
    uint8_t repetition;
};

/* Optional keys: each returns `otherwise` if the key is absent or wrong. */
bool key_flag(builder_t *b, const char *scalar, bool otherwise);
int32_t key_integer(builder_t *b, const char *scalar, int32_t min, int32_t max, int32_t otherwise);
uint32_t key_time_ms(builder_t *b, const char *scalar, uint32_t min_ms, uint32_t max_ms,
                     uint32_t otherwise);
size_t key_word(builder_t *b, const char *scalar, const char *what, const char *const *words,
                size_t otherwise);

/* files.c */
void files_load(builder_t *b, const source_t *main_source);
const char *file_beside(builder_t *b, const char *scalar);

/* scope.c */
void scope_declare(builder_t *b, scope_t *scope, const spec_include_t *include);
bool scope_binds(const scope_t *scope, name_kind_t kind, const char *id);
/* What the main file calls a name of the current one. */
const char *scope_resolve(builder_t *b, name_kind_t kind, const char *id);
/* The text that a value's name is bound to, with the scope that it belongs to; or NULL. */
const char *scope_bound_text(builder_t *b, const char *id, const scope_t **owner);
/* Enters a new id, and returns it with its file's prefix. */
const char *name_declare(builder_t *b, names_t *names, const char *scalar, const char *what,
                         void *thing);
const callback_t *callback_named(builder_t *b, names_t *callbacks, const char *id,
                                 location_t place);

/* bind_check.c */
void binds_check(builder_t *b, const scope_t *scope);

/* display.c, input.c, settings.c, language.c, glyph.c */
void display_build(builder_t *b, const spec_display_t *spec);
void input_build(builder_t *b, const spec_input_t *written);
void settings_build(builder_t *b, const spec_settings_t *written);
void languages_build(builder_t *b);
void language_value_fill(builder_t *b, value_t *value);
void glyphs_build(builder_t *b);
const font_glyph_t *glyph_named(builder_t *b, const char *name);
const char *glyph_suggestion(builder_t *b, const char *name);

/* value.c, range.c, default.c, special.c, literal.c */
void values_build(builder_t *b);
void ranges_finish(builder_t *b);
void defaults_read(builder_t *b);
void specials_read(builder_t *b, value_t *value);
/* Whether a scalar is an id, and not a number or a time. */
bool scalar_names_a_value(const char *scalar);
/* Reads a `step` that names a value of that type, once the ranges are known. */
void step_value_read(builder_t *b, value_t *value, const char *scalar, const value_type_t *type);
/* In the current scope and repetition. Has no value after an error. */
value_ref_t value_find(builder_t *b, location_t place, const char *text);
/* The same for a key that needs a number, a toggle, a choice, a time or a duration. */
value_ref_t value_find_scalar(builder_t *b, const char *scalar);
/* Reports a value that can be unset. `use` is such as "a limit". */
void value_refuse_optional(builder_t *b, location_t place, const value_t *value, const char *use);
bool value_exists(builder_t *b, const char *text);
/* Whether it can be an array's `per`, or an item's `repeat`. */
bool value_can_index(const value_t *value);
characters_t charset_build(builder_t *b, const char *scalar);

/* text.c */
enum {
    TEXT_VALUES = 1, /* it may show values */
    TEXT_LINES = 2,  /* a newline breaks the line; otherwise it is a space */
    TEXT_UNIT = 4,
    TEXT_UNTRANSLATED = 8,
};
/* NULL for a scalar that is absent. */
const text_t *text_build(builder_t *b, const char *scalar, const char *context, unsigned flags);
/* One of Fascia's own words, such as "Yes", which a PO file translates like any other. */
const text_t *text_stock(builder_t *b, const char *words, location_t needed_at);

/* remote.c, remote_pins.c. Both need every page. */
void remote_build(builder_t *b);
void remote_pins_check(builder_t *b);

/* colors.c */
void colors_build(builder_t *b);

/* condition.c. NULL for a scalar that is absent, or that always holds. */
const condition_t *condition_build(builder_t *b, const char *scalar);
const condition_t *condition_both(builder_t *b, const condition_t *one, const condition_t *other);

/* command.c */
/* Adds to `command` what `spec` says, and wraps the whole in its confirmation and PIN. */
void command_build(builder_t *b, command_t *command, const spec_command_t *spec, const char *name);
/* The same, where `edit` opens an editor with that label, which may be NULL. */
void command_build_with_editor(builder_t *b, command_t *command, const spec_command_t *spec,
                               const char *name, const text_t *label);
/* The two halves of command_build. */
void command_add_steps(builder_t *b, command_t *command, const spec_command_t *spec);
void command_add_questions(builder_t *b, command_t *command, const spec_command_t *spec,
                           const char *name);
void command_add_go(builder_t *b, command_t *command, const char *scalar, step_kind_t kind);
/* Checks that exactly one, or with `optional` at most one, of the keys that act is given. */
void command_check_one(builder_t *b, location_t place, const spec_command_t *spec,
                       const spec_item_t *item, bool optional);

/* further_keys.c, keys.c */
void further_keys_build(builder_t *b, const spec_input_t *spec);
/* `page` is NULL for the top level. */
void keys_build(builder_t *b, page_t *page, const spec_key_t *keys, size_t count);

/* page.c, page_flow.c, menu.c, screen.c, indicator.c, flow.c */
page_t *page_new(builder_t *b, page_kind_t kind, const char *id, const char *name,
                 location_t place);
page_t *page_find(builder_t *b, const char *scalar);
/* The page that the current file declared with that id; a spare one if the id was refused. */
page_t *page_declared(builder_t *b, page_kind_t kind, const char *id);
void page_flow_build(builder_t *b, page_t *page, const spec_flow_t *spec);
/* The first of those keys that is given, or NULL. */
const char *page_flow_key(const spec_flow_t *spec, location_t *place);
void pages_declare(builder_t *b);
void menus_build(builder_t *b);
void screens_build(builder_t *b);
void indicators_build(builder_t *b);
void toasts_build(builder_t *b);
void dialogs_build(builder_t *b);
void lists_build(builder_t *b);
void idle_build(builder_t *b, const spec_idle_t *spec);

/* menu_style.c, editor_page.c */
/* `spec` may be NULL. */
menu_style_t menu_style_build(builder_t *b, const spec_menu_style_t *spec,
                              const menu_style_t *inherited);
void value_mark_edited(builder_t *b, value_t *value, location_t place);
/* For the value that `scalar` names; NULL after an error. */
page_t *editor_page_build(builder_t *b, const char *scalar, const text_t *label);

enum { MAX_ELEMENTS = 256, MAX_UNITS = 16, DEFAULT_TOAST_MS = 2000, MAX_TIME_MS = INT32_MAX };

#endif
