/* The steps that every build of the generated C with the user's own has, whatever it is to run on.
 */
#ifndef TOOLS_APP_JOB_H
#define TOOLS_APP_JOB_H

#include "layouts/compiler/lower/lower.h"
#include "tools/size/scratch.h"

typedef struct {
    report_t *report;
    paths_t sources;
    const char *compiler; /* with its flags, for another target; NULL for the host */
    FILE *messages;  /* the report's stream, which gets the C compiler's messages as they are */
    paths_t *inputs; /* gets the sources, and the headers that they include */
    const struct app_program *earlier; /* may be NULL; what has not changed is not compiled again */
    bool has_warnings;                 /* a result */
} app_build_t;

typedef struct {
    app_build_t *build;
    const lower_t *lowered;
    arena_t *arena;
    scratch_t scratch;
    const char *generated; /* all the C that has been written */
    LIST_OF(const char *) link_arguments;
} app_job_t;

/* Each returns false after an error. Once a job has opened, close its scratch. */
bool app_job_open(app_job_t *job, app_build_t *build, const lower_t *l);

/* Writes the public headers, library.c, NAME_ui.h and NAME_ui.c. */
bool app_job_put_ui(app_job_t *job);
bool app_job_put_written(app_job_t *job, const char *name,
                         void (*write)(const lower_t *l, FILE *out));

/* Compiles the user's files, and adds their objects to `link_arguments`. */
bool app_job_compile_sources(app_job_t *job);

/* `arguments` ends with NULL. `source` is NULL for the link. */
bool app_job_run_compiler(app_job_t *job, const char *const *arguments, const char *source);

#endif
