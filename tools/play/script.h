/* Reads a script: one step a line. */
#ifndef TOOLS_PLAY_SCRIPT_H
#define TOOLS_PLAY_SCRIPT_H

#include "layouts/compiler/model/model.h"

typedef enum {
    LINE_EVENT, /* `number` times */
    LINE_TYPE,  /* `text` */
    LINE_PACE,
    LINE_WAIT,
    LINE_SET,
    LINE_EXPECT_VALUE,
    LINE_EXPECT_TEXT,
    LINE_EXPECT_ACTION,
    LINE_SHOW,
    LINE_HOLD, /* `pins` or `key`, for `number` milliseconds */
    LINE_RESTART,
    LINE_LIST,
    LINE_REFUSE, /* negated, it is `accept` */
    LINE_OPEN,
    LINE_TOAST,
} line_kind_t;

typedef LIST_OF(const char *) entries_t;

typedef struct {
    line_kind_t kind;
    location_t place;
    fascia_event_t event;
    value_ref_t value;
    int32_t number; /* a count, milliseconds, or a setting of the value */
    const char *text;
    bool negated;
    uint8_t pins;
    const panel_key_t *key; /* of the keypad */
    const page_t *page;
    const toast_t *toast;
    const callback_t *action;
    entries_t entries;
} script_line_t;

typedef struct {
    LIST_OF(script_line_t) lines;
    location_t start; /* of its file, if it has one */
} script_t;

/* False for a line that only looks, or sets the pace. */
static inline bool line_acts(const script_line_t *line) {
    return line->kind != LINE_SHOW && line->kind != LINE_PACE && line->kind != LINE_EXPECT_TEXT &&
           line->kind != LINE_EXPECT_VALUE && line->kind != LINE_EXPECT_ACTION;
}

/* Of a character that `type` takes; none for any other. */
fascia_event_t script_typed_event(char character);

/* NULL after errors. */
const script_t *script_read(report_t *report, const source_t *source, const model_t *model);

/* The text in double quotes, as a script takes it. */
const char *script_quoted(arena_t *arena, const char *text);

#endif
