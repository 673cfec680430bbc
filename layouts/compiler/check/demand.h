/* What the areas of a frame ask of the glyph slots, and a bound on what they ask together. */
#ifndef LAYOUTS_COMPILER_CHECK_DEMAND_H
#define LAYOUTS_COMPILER_CHECK_DEMAND_H

#include "layouts/compiler/check/context.h"

/* One bitmap. Equal ones are the same object. */
typedef struct {
    uint32_t character; /* 0 for one that a widget makes */
    uint8_t rows[FONT_ROWS];
    uint8_t fallback, importance;
    size_t counted_in, pooled_in;
} request_t;

typedef LIST_OF(request_t *) requests_t;

/* Glyphs of which only some show at a time: one of `options`, or else any `at_once` of `all`. */
typedef struct {
    requests_t all;
    LIST_OF(requests_t) options;
    value_ref_t picked_by; /* the options, if a choice does */
    size_t at_once;
    bool counts_block;         /* one of `at_once` is the full block, which others may share */
    bool open_ended;           /* there are more than `all` */
    const char *fallback_note; /* of a widget's own shapes */
    uint8_t importance;        /* of those */
    size_t counted_in;
} glyph_group_t;

/* A row, a widget or a toast. */
typedef struct {
    requests_t always;
    LIST_OF(glyph_group_t *) groups;
    int row;
    const condition_t *condition;
    value_ref_t level; /* that a widget's shapes follow */
} area_t;

/* For the check's current language. */
typedef struct {
    check_t *c;
    LIST_OF(const page_t *) lists; /* that pick into a text */
    names_t requests, groups;
    size_t countings;
    /* Run-time text counts with all that it may hold, however unlikely. */
    bool counts_every_request;
} demand_t;

void area_add_phrase(demand_t *d, area_t *area, const phrase_t *phrase);
area_t area_of_mark(demand_t *d, part_t mark);
/* With every mark that its row can have, but those for more above and below. */
area_t area_of_item(demand_t *d, const page_t *menu, const item_t *item);
area_t area_of_widget(demand_t *d, const widget_t *widget);
area_t area_of_entries(demand_t *d, const page_t *list, int rows);
/* Stands for any `rows` of the areas. */
area_t area_of_any(demand_t *d, const area_t *areas, size_t count, int rows);

static inline bool area_is_plain(const area_t *area) {
    return area->always.count == 0 && area->groups.count == 0;
}

/* No frame that is made of these areas wants more glyphs. */
size_t demand_count(demand_t *d, const area_t *const *areas, size_t count);

/* The option that adds most to what was last counted. */
size_t group_costliest(const demand_t *d, const glyph_group_t *group, size_t *added);

#endif
