/* The generated C and the user's own, built into a program for the host. */
#ifndef TOOLS_APP_PROGRAM_H
#define TOOLS_APP_PROGRAM_H

#include "layouts/compiler/emit/packing.h"
#include "layouts/compiler/lower/lower.h"
#include "tools/size/scratch.h"

enum { APP_OWN_OBJECTS = 3 };

/* It is kept in memory, so that a command that is killed leaves no files. */
typedef struct {
    const lower_t *lowered;
    packing_t packing;
    file_content_t executable;
    const char *generated; /* all the C that was written for the UI */
    file_content_t own_objects[APP_OWN_OBJECTS];
} app_program_t;

typedef struct {
    report_t *report;
    paths_t sources;
    FILE *messages;  /* the report's stream, which gets the C compiler's messages as they are */
    paths_t *inputs; /* gets the sources, and the headers that they include */
    const app_program_t *earlier; /* may be NULL; what has not changed is not compiled again */
    bool has_warnings;            /* a result */
} app_build_t;

/* NULL after an error. */
const app_program_t *app_build(app_build_t *build, const lower_t *l);

/* The number by which the program knows a row of the tables. */
int32_t app_ref(const app_program_t *program, const void *row);

#endif
