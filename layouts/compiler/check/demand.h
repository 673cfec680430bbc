/* What the pieces of a frame ask of the glyph slots, and a bound on what they ask together. */
#ifndef LAYOUTS_COMPILER_CHECK_DEMAND_H
#define LAYOUTS_COMPILER_CHECK_DEMAND_H

#include "layouts/compiler/check/checker.h"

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
    bool counts_block;      /* one of `at_once` is the full block, which others may share */
    bool open_ended;        /* there are more than `all` */
    const char *falls_back; /* of a widget's own shapes */
    uint8_t importance;     /* of those */
    size_t counted_in;
} variety_t;

/* A row, a widget or a toast. */
typedef struct {
    requests_t always;
    LIST_OF(variety_t *) varieties;
    int row;
    const condition_t *condition;
    value_ref_t level; /* that a widget's shapes follow */
} piece_t;

/* For the checker's current language. */
typedef struct {
    checker_t *c;
    LIST_OF(const page_t *) lists; /* that pick into a text */
    names_t requests, varieties;
    size_t countings;
} demand_t;

void piece_add_phrase(demand_t *d, piece_t *piece, const phrase_t *phrase);
void piece_add_mark(demand_t *d, piece_t *piece, uint8_t more);
piece_t piece_of_item(demand_t *d, const item_t *item);
piece_t piece_of_widget(demand_t *d, const widget_t *widget);
piece_t piece_of_entries(demand_t *d, const page_t *list, int rows);
/* Stands for any `rows` of the pieces. */
piece_t piece_of_any(demand_t *d, const piece_t *pieces, size_t count, int rows);

static inline bool piece_is_plain(const piece_t *piece) {
    return piece->always.count == 0 && piece->varieties.count == 0;
}

/* No frame that is made of these pieces wants more glyphs. */
size_t demand_count(demand_t *d, const piece_t *const *pieces, size_t count);

/* The option that adds most to what was last counted. */
size_t variety_costliest(const demand_t *d, const variety_t *variety, size_t *added);

#endif
