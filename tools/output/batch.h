/* Writes a command's output files: all of them or none, and only those that change. */
#ifndef TOOLS_OUTPUT_BATCH_H
#define TOOLS_OUTPUT_BATCH_H

#include "layouts/compiler/model/model.h"

typedef struct pending_file pending_file_t;

/* Starts as {report}. */
typedef struct {
    report_t *report;
    paths_t inputs; /* the user's files, which no output may replace */
    LIST_OF(pending_file_t *) files;
    bool failed; /* an error has been reported, and nothing will be written */
} batch_t;

/* A stream that collects the file's content in memory. */
FILE *batch_add(batch_t *batch, const char *path);

/* The same on disk, for content that may be of any length. NULL after an error. */
FILE *batch_add_long(batch_t *batch, const char *path);

/* A symbolic link at `path`, which leads to `destination`. */
void batch_add_link(batch_t *batch, const char *path, const char *destination);

/* Reports why that file's content could not be made, unless `cause` is NULL. */
void batch_fail(batch_t *batch, const char *path, const char *cause);

/* Makes the folders, writes each changed file beside its place, and then renames them all. Under
 * make, an unchanged file that is older than an input gets a new time. Closes the streams. False
 * after an error. */
bool batch_commit(batch_t *batch);

/* Whether both lead to one regular file. */
bool is_same_file(const char *one, const char *other);

#endif
