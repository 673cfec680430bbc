/* The generated C and the user's own, built into a program for the host. */
#ifndef TOOLS_APP_PROGRAM_H
#define TOOLS_APP_PROGRAM_H

#include "layouts/compiler/emit/packing.h"
#include "tools/app/job.h"

enum { APP_OWN_OBJECTS = 3 };

/* It is kept in memory, so that a command that is killed leaves no files. */
typedef struct app_program {
    const lower_t *lowered;
    packing_t packing;
    file_content_t executable;
    const char *generated; /* all the C that was written for the UI */
    file_content_t own_objects[APP_OWN_OBJECTS];
} app_program_t;

/* NULL after an error. */
const app_program_t *app_build(app_build_t *build, const lower_t *l);

/* The number by which the program knows a row of the tables. */
int32_t app_ref(const app_program_t *program, const void *row);

#endif
