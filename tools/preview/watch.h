/* Notices that a file was saved, however the editor does it. */
#ifndef TOOLS_PREVIEW_WATCH_H
#define TOOLS_PREVIEW_WATCH_H

#include "layouts/compiler/model/model.h"

#include <sys/stat.h>

/* The times of files may lag behind the system's clock by this much. */
enum { WATCH_FILE_CLOCK_LAG_NS = 20000000 };

typedef struct {
    const char *path;
    struct stat status; /* zeroes while there is no such file */
} watched_t;

/* Starts as zeroes. */
typedef struct {
    arena_t *arena;
    LIST_OF(watched_t) files;
    int64_t read_at_ns;
    bool changed;    /* and the save may still be under way */
    uint64_t due_us; /* on tty_now_us's clock: when to call watch_saw_change */
} watch_t;

/* One before the files are read, and the other after. */
void watch_before_reading(watch_t *watch);
void watch_files(watch_t *watch, const paths_t *paths);

/* Call at any time. */
bool watch_saw_change(watch_t *watch);

void watch_close(watch_t *watch);

#endif
