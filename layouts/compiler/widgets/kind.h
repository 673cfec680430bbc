/* What the compiler knows of each type of widget.  */
#ifndef LAYOUTS_COMPILER_WIDGETS_KIND_H
#define LAYOUTS_COMPILER_WIDGETS_KIND_H

#include "layouts/compiler/lower/lower.h"
#include "layouts/compiler/model/builder.h"

/* What a widget takes when it is given no size. 0 is "to the edge". */
typedef struct {
    int width, height;
    bool may_shrink; /* it stops at the edge, where another widget would be refused */
} own_size_t;

/* What a widget asks of the glyph slots. Shapes that the ROM has are left out. */
typedef struct {
    LIST_OF(fascia_glyph_t) glyphs; /* each bitmap that it can show, once */
    size_t most_at_once;            /* of different bitmaps in one frame */
    bool counts_block;              /* but for the full block, it shows one fewer at most */
    bool open_ended;                /* it makes bitmaps from its data, and these are not listed */
    const char *falls_back;         /* without slots, such as "the bar moves by whole cells" */
} glyph_demand_t;

struct widget_kind {
    const char *name;
    const char *keys; /* its own, separated by spaces */
    /* Reads those keys. Called for every layout, and the display may not be known. */
    void (*read)(builder_t *b, widget_t *widget);
    own_size_t (*size)(lower_t *l, const widget_t *widget);
    /* With `region` known; perhaps twice. NULL if it takes no cell on this module. */
    const fascia_widget_t *(*lower)(lower_t *l, widget_t *widget);
    /* After `lower`, for a widget that has a region. NULL for a kind that shows only its `text`,
     * its `indicator`, or what the application draws. */
    glyph_demand_t (*demand)(lower_t *l, const widget_t *widget);
};

extern const widget_kind_t *const widget_kinds[]; /* ends with NULL */
extern const widget_kind_t text_widget, scroll_widget, indicator_widget, custom_widget;
extern const widget_kind_t bar_widget, graph_widget, big_digits_widget, spinner_widget;

/* Such as "a 'bar' widget". */
const char *widget_described(builder_t *b, const widget_t *widget);

/* Reports a key that is absent, and returns whether it is there. */
bool widget_needs(builder_t *b, const widget_t *widget, const void *given, const char *key);
uint8_t widget_read_align(builder_t *b, const widget_t *widget, uint8_t otherwise);

/* How a character or a glyph that takes one cell is shown on this ROM. */
used_glyph_t widget_cell(const lower_t *l, part_t part, uint8_t importance);

/* Lists a bitmap unless it is listed. The first returns its place in the list. */
size_t demand_add(lower_t *l, glyph_demand_t *demand, const fascia_glyph_t *glyph);
bool glyph_is_block(const fascia_glyph_t *glyph);
void demand_add_cell(lower_t *l, glyph_demand_t *demand, used_glyph_t cell);

/* Fills the fascia_widget_t that is the first `member` of `table`. */
void widget_lower_base(lower_t *l, const widget_t *widget, fascia_widget_t *base,
                       const char *member, fascia_widget_drawer_t *draw, const char *draw_name);
/* NOLINTNEXTLINE(bugprone-macro-parentheses) */
#define WIDGET_BASE(l, of, table, member, draw)                                                    \
    widget_lower_base(l, of, &(table)->member, #member, draw, #draw)

/* The lines of a `text` widget, as the compiler breaks them. */
phrase_t text_widget_phrase(lower_t *l, const widget_t *widget, size_t language);
/* Whether it wraps at run time instead, because it shows a text value. */
bool text_widget_flows(const widget_t *widget);

/* Once for a UI, after its pages. */
void customs_declare(lower_t *l);
void indicators_lower(lower_t *l);

/* What to draw after a screen's lowered widgets, so that no glyph flickers. NULL if none can. */
const fascia_widget_t *hysteresis_lower(lower_t *l, const page_t *screen);

#endif
