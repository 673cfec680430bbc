/* A whole UI as one static HTML page, with pictures taken of the running UI. */
#ifndef TOOLS_MAP_MAP_H
#define TOOLS_MAP_MAP_H

#include "tools/output/batch.h"
#include "tools/play/rig.h"

typedef struct {
    const lower_t *lowered;
    const char *folder;
    unsigned pitch_px;
    batch_t *batch;
    const char *panel; /* the file in that folder which holds a live panel, or NULL */

    /* The rest is for the files of this folder. */
    const model_t *model;
    arena_t *arena;
    size_t language;
    const char **labels; /* by page, as HTML: of the item that leads to it, or NULL */
    rig_t rig;
    FILE *html;
} map_t;

/* Adds index.html and the pictures to the batch. */
void map_write(map_t *map);

/* screenshots.c: each takes its pictures, and writes their <img> elements. */
void screenshot_page(map_t *map, const page_t *page);
void screenshot_toast(map_t *map, const toast_t *toast, size_t number);

/* registers.c: adds their section and registers.csv, if there are any. */
bool registers_exist(const model_t *model);
void registers_write(map_t *map);

/* html.c: all return HTML, so that nothing a user wrote is ever printed unescaped. */
const char *html_escaped(map_t *map, const char *text);
const char *html_text(map_t *map, const text_t *text);
const char *html_condition(map_t *map, const condition_t *condition);
const char *html_setting(map_t *map, const value_t *value, int32_t number);
const char *html_range(map_t *map, const value_t *value);
const char *html_page_name(map_t *map, const page_t *page);
const char *html_page_link(map_t *map, const page_t *page);
const char *html_value_link(map_t *map, value_ref_t ref);
const char *html_command(map_t *map, const command_t *command);

/* Fit for a file's name and for an anchor. */
const char *page_slug(map_t *map, const page_t *page);

#endif
