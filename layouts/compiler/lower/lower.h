/* Turns a model into the runtime's tables, for one module. */
#ifndef LAYOUTS_COMPILER_LOWER_LOWER_H
#define LAYOUTS_COMPILER_LOWER_LOWER_H

#include "drivers/catalogue/setup.h"
#include "layouts/compiler/lower/api.h"
#include "layouts/compiler/lower/output.h"
#include "layouts/compiler/model/widget_type.h"

#include <fascia/internal/editor.h>
#include <fascia/internal/flow.h>
#include <fascia/internal/input.h>
#include <fascia/internal/menu.h>
#include <fascia/internal/settings.h>

typedef struct {
    const font_glyph_t *glyph;
    uint8_t fallback, importance;
} used_glyph_t;

/* What to draw after the lowered widgets of a screen, or NULL. */
typedef const fascia_widget_t *screen_overlay_t(lower_t *l, const page_t *screen);

struct lower {
    arena_t *arena;
    report_t *report;
    model_t *model;
    output_t *out;
    api_t *api;
    fascia_tables_t *tables;

    setup_wants_t wants; /* `slots`: something draws glyphs that no text holds */
    bool wants_clock;
    bool wants_spare_entry; /* so that a question never takes the place of the page that asks */
    bool plain_menus;       /* all or none, so that a firmware holds the code for one kind */
    LIST_OF(const fascia_service_t *) services; /* in the order in which they see events */
    const uint8_t *defaults;
    size_t value_bytes;
    size_t storage_bytes;              /* the least that the persistent values need */
    const fascia_settings_t *settings; /* NULL if no value persists */
    const fascia_service_t *alerts;    /* NULL if there are none */
    const fascia_input_t *input;       /* NULL if no pins are decoded */
    const member_t *input_state;       /* starts with a fascia_feed_t */

    /* Texts name their glyphs by slot if `presets`, which holds only if all of them then fit. */
    bool presets;
    LIST_OF(used_glyph_t) glyphs;
    LIST_OF(fascia_reference_t) references;
    bool has_languages;
    characters_t shown; /* every character beyond ASCII that the UI can show */

    names_t glyph_numbers, reference_numbers, variants, widths, charsets, scroll_states;
    const page_t *screen; /* whose widgets are being lowered */
    const fascia_value_ref_t *followers;
    uint16_t change_callbacks;
    bool has_custom_widgets;
    struct scratch *scratch;
    screen_overlay_t *overlay;
};

/* NULL after errors. The result points into the model, whose `lowered` fields it fills. */
lower_t *lower_model(report_t *report, model_t *model, screen_overlay_t *overlay);

/* value.c, value_api.c */
void values_place(lower_t *l);
void values_lower(lower_t *l);
const fascia_value_t *lower_value(lower_t *l, value_ref_t ref); /* NULL for no value */
const fascia_value_t *lower_placeholder(lower_t *l, const placeholder_t *placeholder);
/* One table of a value: its own, or one for a fixed element or another format. */
struct value_view {
    const value_t *value;
    format_t format;
    bool editable;
    fascia_value_t *table;
    fascia_value_ops_t *ops;
    fascia_editor_t *editor; /* used only if it is editable */
    const char *editor_name;
};
#define VIEW_EDITOR(view, function) ((view)->editor = (function), (view)->editor_name = #function)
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
void escapes_lower(lower_t *l);
/* Breaks at spaces where it can, with values at their widest. */
phrase_t phrase_wrapped(lower_t *l, const phrase_t *phrase, size_t language, int width);
int phrase_lines(const phrase_t *phrase);
/* The line that starts at the part `*start`, which moves on to the next. */
phrase_t phrase_next_line(const phrase_t *phrase, size_t *start);

/* measure.c: with the runtime's own printers */
typedef struct {
    int cells;
    int32_t number; /* a setting that is so wide */
} widest_t;
widest_t value_widest(lower_t *l, const placeholder_t *placeholder, size_t language);
int value_width(lower_t *l, const placeholder_t *placeholder, size_t language, int32_t number);
int value_widest_draft(lower_t *l, value_ref_t ref, size_t language); /* without its brackets */
int part_width(lower_t *l, const part_t *part, size_t language);
int phrase_width(lower_t *l, const phrase_t *phrase, size_t language); /* of its widest line */
int text_width(lower_t *l, const text_t *text);                        /* in any language */
bool phrase_shows(const phrase_t *phrase, bool only_texts);            /* any value */

/* condition.c, command.c */
fascia_condition_t lower_condition(lower_t *l, const condition_t *condition);
/* `owner` is the struct that holds `into`, as its member `command`. */
void lower_command(lower_t *l, const void *owner, fascia_command_t *into, const command_t *command);
void actions_lower(lower_t *l);

/* menu.c, screen.c, flow.c, depth.c */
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
bool menus_are_plain(lower_t *l);
void menu_lower(lower_t *l, page_t *page);
void list_lower(lower_t *l, page_t *page);
void lists_declare(lower_t *l);
void screen_lower(lower_t *l, page_t *page);
void dialog_lower(lower_t *l, page_t *page);
void pin_lower(lower_t *l, page_t *page);
void toasts_lower(lower_t *l);
void alerts_lower(lower_t *l);
/* A line of C for the start of a function that can raise an alert; "" if there are none. */
const char *alerts_rearm_statement(lower_t *l);
void idle_lower(lower_t *l);
void timeouts_lower(lower_t *l);
void controls_lower(lower_t *l);
size_t nav_entries_needed(lower_t *l);

/* display.c, input.c, settings.c */
void display_lower(lower_t *l);
void input_lower(lower_t *l);
void settings_lower(lower_t *l);

#endif
