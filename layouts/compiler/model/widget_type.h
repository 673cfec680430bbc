/* What the compiler knows of a type of widget. Each has a file in widgets/. */
#ifndef LAYOUTS_COMPILER_MODEL_WIDGET_TYPE_H
#define LAYOUTS_COMPILER_MODEL_WIDGET_TYPE_H

#include "layouts/compiler/model/model.h"
#include "widgets/display/meter.h"

/* What a widget takes when it is given no size. 0 is "to the edge". */
typedef struct {
    int width, height;
    bool may_shrink; /* it stops at the edge, where another widget would be refused */
} own_size_t;

/* What a widget asks of the glyph slots. Shapes that the ROM has are left out. */
typedef struct {
    LIST_OF(fascia_bitmap_t) glyphs; /* each bitmap that it can show, once */
    size_t most_at_once;             /* of different bitmaps in one frame */
    bool counts_block;               /* but for the full block, it shows one fewer at most */
    bool open_ended;                 /* it makes bitmaps from its data, and these are not listed */
    const char *fallback_note;       /* without slots, such as "the bar moves by whole cells" */
} glyph_demand_t;

struct widget_type {
    const char *name;
    schema_type_t keys;
    /* Reads those keys. Called for every layout, and the display may not be known. */
    void (*read)(builder_t *b, widget_t *widget);
    own_size_t size; /* or `size_for`, if that depends on its keys */
    own_size_t (*size_for)(lower_t *l, const widget_t *widget);
    /* With `region` known; perhaps twice. NULL if it takes no cell on this module. */
    const fascia_widget_t *(*lower)(lower_t *l, widget_t *widget);
    /* After `lower`, for a widget that has a region. NULL for a type that shows only its `text`,
     * its `indicator`, or what the application draws. */
    glyph_demand_t (*demand)(lower_t *l, const widget_t *widget);
    /* The rest may be left out. */
    /* Gives the lines of its `text`, for the check. False if they are broken only at run time. */
    bool (*lines)(lower_t *l, const widget_t *widget, size_t language, phrase_t *lines);
    void (*add_service)(lower_t *l); /* both are called once for a UI, after its pages */
    void (*declare)(lower_t *l);
    bool scrolls;         /* so its `text` may be wider than it is */
    bool never_displaces; /* no other glyph gives up its slot for this widget's */
};

/* Reports a key that is absent, and returns whether it is there. */
bool widget_needs(builder_t *b, const widget_t *widget, const void *given, const char *key);

#endif
