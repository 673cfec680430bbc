/* The C that is written for a UI, to run it with an application. */
#ifndef TOOLS_APP_GLUE_H
#define TOOLS_APP_GLUE_H

#include "layouts/compiler/lower/lower.h"

/* NAME_ui.h, and the prototypes of NAME_app_start and NAME_app_step. */
void app_write_header(const lower_t *l, FILE *out);

/* Includes NAME_ui.c as it is, and defines what tools/app/child/firmware.h asks for. */
void app_write_glue(const lower_t *l, FILE *out);

#endif
