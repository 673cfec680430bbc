/* Turns a model into the runtime's tables, for one module. */
#ifndef LAYOUTS_COMPILER_LOWER_LOWER_H
#define LAYOUTS_COMPILER_LOWER_LOWER_H

#include "core/input/input.h"
#include "core/settings/settings.h"
#include "core/values/access.h"
#include "core/values/print.h"
#include "drivers/catalogue/setup.h"
#include "layouts/compiler/lower/api.h"
#include "layouts/compiler/lower/output.h"
#include "layouts/compiler/model/widget_type.h"
#include "widgets/display/scroll.h"
#include "widgets/pages/list.h"

typedef struct {
    const font_glyph_t *glyph;
    uint8_t fallback, importance;
} used_glyph_t;

/* What to draw after the lowered widgets of a screen, or NULL. */
typedef const fascia_widget_t *screen_overlay_t(lower_t *l, const page_t *screen);

/* Asked once every page is lowered: whether the glyphs of each frame fit in the slots, with or
 * without those that a toast covers. */
typedef bool frames_fit_t(lower_t *l, bool with_covered);

/* What lowering asks of the check. */
typedef struct {
    screen_overlay_t *overlay;
    frames_fit_t *frames_fit;
} lower_checks_t;

struct lower {
    arena_t *arena;
    report_t *report;
    model_t *model;
    output_t *out;
    api_t *api;
    fascia_root_t *root;
    fascia_display_config_t display;
    const char *display_text; /* the same as C */

    setup_wants_t wants; /* `slots`: something draws glyphs that no text holds */
    bool animates;
    bool wants_spare_entry; /* so that a question never takes the place of the page that asks */
    struct fascia_page_hooks *page_hooks; /* NULL if no page has any */
    fascia_list_style_t *list_style;
    bool has_slow_rows;                         /* in some menu */
    LIST_OF(const fascia_service_t *) services; /* in the order in which they see events */
    size_t value_bytes;
    uint16_t edit_bytes_offset;
    size_t storage_bytes;              /* the least that the persistent values need */
    const fascia_settings_t *settings; /* NULL if no value persists */

    /* Texts name their glyphs by slot if `presets`, which holds only if all of them then fit. */
    bool presets;
    LIST_OF(used_glyph_t) glyphs;
    LIST_OF(fascia_reference_t) references;
    characters_t shown; /* every character beyond ASCII that the UI can show */

    names_t glyph_numbers, reference_numbers, variants, widths, charsets, scroll_states;
    const page_t *screen; /* whose widgets are being lowered */
    fascia_link_ref_t followers;
    uint16_t change_callbacks;
    bool has_custom_widgets;
    struct fascia_keys *keys; /* the service; NULL if screens see to their own */
    struct scratch *scratch;
    lower_checks_t checks;
    /* value_view_lower, for value.c. The texts and conditions of a view need values in turn. */
    void (*fill_view)(lower_t *l, value_view_t *view);
};

/* NULL after errors. The result points into the model, whose `lowered` fields it fills. */
lower_t *lower_model(report_t *report, model_t *model, lower_checks_t checks);

/* value.c, value_view.c, value_api.c */
void values_place(lower_t *l);
void settings_place(lower_t *l); /* gives the offsets, with the persistent values first */
void values_lower(lower_t *l);
/* One edit at a time has this member: for the draft of a text, or the original of a live value. */
uint16_t lower_edit_bytes(lower_t *l);
const fascia_value_t *lower_value(lower_t *l, value_ref_t ref); /* NULL for no value */
const fascia_value_t *lower_placeholder(lower_t *l, const placeholder_t *placeholder);
/* One table of a value: its own, or one for a fixed element or another format. */
struct value_view {
    const value_t *value;
    format_t format;
    bool editable; /* else it needs no editor */
    fascia_value_t *table;
    fascia_rules_t *rules;
};
/* Fills in the range, the printer and perhaps an editor. */
void value_view_lower(lower_t *l, value_view_t *view);
void values_declare(lower_t *l);

/* text.c, charset.c, wrap.c */
/* The cells of a character or a glyph on this ROM, with the user's own glyphs first. A combining
 * accent has none. */
typedef struct {
    font_cell_t cells[FONT_LONGEST_SPELLING];
    size_t count;
    bool exact; /* else it is shown as other characters */
} spelling_t;
spelling_t spell_part(const lower_t *l, const part_t *part);
fascia_text_t lower_text(lower_t *l, const text_t *text); /* NULL for no text */
fascia_text_t lower_phrases(lower_t *l, const phrase_t *phrases);
fascia_text_t lower_part(lower_t *l, part_t part, uint8_t importance);
/* With no glyph, the ROM code `fallback`. */
fascia_text_t lower_cell(lower_t *l, used_glyph_t cell, const char *name);
/* Each on a line of its own. */
fascia_text_t lower_characters(lower_t *l, const uint32_t *characters, size_t count);
/* The UI's own characters, and these. */
const fascia_charset_t *lower_charset(lower_t *l, const characters_t *extra);
const fascia_charset_t *lower_value_charset(lower_t *l, const value_t *value);
void text_tables_lower(lower_t *l);
/* Breaks at spaces where it can, with values at their widest. */
phrase_t phrase_wrapped(lower_t *l, const phrase_t *phrase, size_t language, int width);
int phrase_lines(const phrase_t *phrase);
/* The line that starts at the part `*start`, which moves on to the next. */
phrase_t phrase_next_line(const phrase_t *phrase, size_t *start);

/* measure.c: with the runtime's own printers */
/* A UI with a lifted pen, in that language. */
fascia_ui_t *measuring_ui(lower_t *l, size_t language);
typedef struct {
    int cells;
    int32_t number; /* a setting that is so wide */
    size_t unit;    /* 0 for the value's own, and 1 for the first of its `units` */
} widest_t;
/* A copy of a value's table that always prints in that unit. */
const fascia_value_t *value_table_in_unit(lower_t *l, const fascia_value_t *table, size_t unit);
/* The first setting from `number` towards `end` that has no special label, or else `end`. */
int32_t value_nearest_plain(const value_t *value, int32_t number, int32_t end);
widest_t value_widest_in_unit(lower_t *l, const placeholder_t *placeholder, size_t language,
                              size_t unit);
widest_t value_widest(lower_t *l, const placeholder_t *placeholder, size_t language);
int value_width(lower_t *l, const placeholder_t *placeholder, size_t language, size_t unit,
                int32_t number);
int value_widest_draft(lower_t *l, value_ref_t ref, size_t language); /* without its brackets */
int part_width(lower_t *l, const part_t *part, size_t language);
int phrase_width(lower_t *l, const phrase_t *phrase, size_t language); /* of its widest line */
int text_width(lower_t *l, const text_t *text);                        /* in any language */
bool phrase_shows(const phrase_t *phrase, bool only_texts);            /* any value */

/* condition.c, command.c */
fascia_condition_t lower_condition(lower_t *l, const condition_t *condition);
fascia_command_ref_t lower_command(lower_t *l, const command_t *command); /* NULL for no step */
void actions_lower(lower_t *l);

/* row_fit.c, menu.c, menu_style.c, screen.c, form.c, flow.c, depth.c */
enum { BRACKETS = 2 }; /* cells round a draft */
/* How an item's row comes out at its widest. */
typedef struct {
    const phrase_t *label; /* the short one, if the full one does not fit */
    int label_cells, value_cells;
    int room; /* for the label */
} row_fit_t;
row_fit_t row_fit(lower_t *l, const item_t *item, size_t language);
/* The characters that mark more above, below and both. */
extern const uint32_t list_marks[3];
fascia_pace_t usual_pace(const lower_t *l);
bool page_shows_title(const lower_t *l, const page_t *page);
/* The text of a dialog as it is broken into lines. */
phrase_t dialog_phrase(lower_t *l, const page_t *dialog, size_t language);
void menu_lower(lower_t *l, page_t *page);
void list_lower(lower_t *l, page_t *page);
void lists_declare(lower_t *l);
void screen_lower(lower_t *l, page_t *page);
void form_lower(lower_t *l, page_t *screen); /* after screen_lower */
void dialog_lower(lower_t *l, page_t *page);
void pin_lower(lower_t *l, page_t *page);
void toasts_lower(lower_t *l);
void alerts_lower(lower_t *l);
void idle_lower(lower_t *l);
void timeouts_lower(lower_t *l);
void controls_lower(lower_t *l);
size_t nav_entries_needed(lower_t *l);

/* page.c */
void page_flow_lower(lower_t *l); /* after every other command, and whatever turns pages by time */
void page_calls_declare(lower_t *l); /* after every other name */

/* keys.c, further_keys.c */
void event_filter_lower(lower_t *l); /* before any page or other service */
void screen_keys_lower(lower_t *l, const page_t *page);
void keys_lower(lower_t *l); /* after every service that may keep an event from a page */
void key_constants_declare(lower_t *l);
void further_keys_lower(lower_t *l, fascia_input_t *table);

/* colors.c, display.c, input.c, settings.c */
void colors_lower(lower_t *l);
void display_lower(lower_t *l);
void input_lower(lower_t *l);
void settings_lower(lower_t *l);

#endif
