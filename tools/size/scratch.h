/* A temporary folder, and programs that are run in it. */
#ifndef TOOLS_SIZE_SCRATCH_H
#define TOOLS_SIZE_SCRATCH_H

#include "layouts/compiler/read/report.h"

typedef struct {
    report_t *report;
    const char *path;
} scratch_t;

typedef struct {
    const char *bytes; /* a zero follows them */
    size_t size;
} file_content_t;

/* Each reports why it fails. */
bool scratch_open(scratch_t *scratch, report_t *report);
bool scratch_put(const scratch_t *scratch, const char *name, const char *bytes, size_t size);
bool scratch_put_headers(const scratch_t *scratch); /* <fascia/...> */

const char *scratch_path(const scratch_t *scratch, const char *name);

/* Empty if there is no such file. */
file_content_t scratch_get(const scratch_t *scratch, const char *name);

/* Runs a line of the shell, which must hold no word of the user's. Returns what it printed, or NULL
 * if it failed. Its messages go to standard error. */
char *scratch_run(const scratch_t *scratch, const char *line);

/* Removes the folder, with all that is in it. */
void scratch_close(const scratch_t *scratch);

#endif
