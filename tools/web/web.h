/* A working panel as one web page. board/ runs in the page as WebAssembly, and page/ is its script
 * and its style. */
#ifndef TOOLS_WEB_WEB_H
#define TOOLS_WEB_WEB_H

#include "layouts/compiler/lower/lower.h"
#include "tools/map/map.h"
#include "tools/size/scratch.h"

/* Builds the UI with those C files, if any, and adds the page to the batch. False after errors. */
bool web_write(const lower_t *l, paths_t app, batch_t *batch, const char *path);

/* The rest is for the files of this folder. */

/* Its `bytes` are NULL after an error. Adds the files that it read to `inputs`. */
file_content_t web_build(const lower_t *l, paths_t app, paths_t *inputs);

/* NAME_ui.c, and the functions of board/firmware.h; without an application, the callbacks too. */
void web_write_glue(const lower_t *l, FILE *out);
void web_write_glue_without_app(const lower_t *l, FILE *out);
void web_write_hints(const lower_t *l, FILE *out);

/* These write to `map->html`, and escape texts as the map does. */
void web_write_controls(map_t *map);
void web_write_help(map_t *map);
void web_write_values(map_t *map);

#endif
