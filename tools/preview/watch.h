/* Notices that a file was saved, however the editor does it. */
#ifndef TOOLS_PREVIEW_WATCH_H
#define TOOLS_PREVIEW_WATCH_H

#include "layouts/compiler/model/model.h"

#include <sys/stat.h>

typedef struct {
    const char *path;
    struct stat status; /* zeroes while there is no such file */
} watched_t;

/* Starts as {.fd = -1}. */
typedef struct {
    int fd; /* can be read when something may have changed; -1 if the system cannot tell */
    arena_t *arena;
    LIST_OF(watched_t) files;
    struct timespec read_at;
    bool must_poll;  /* some folder cannot be watched, so the files are looked at now and then */
    uint64_t due_us; /* on tty_now_us's clock: when to call watch_saw_change */
} watch_t;

/* One before the files are read, and the other after. */
void watch_before_reading(watch_t *watch);
void watch_files(watch_t *watch, const paths_t *paths);

/* Call when `fd` can be read. */
void watch_read_events(watch_t *watch);

/* Call at any time. */
bool watch_saw_change(watch_t *watch);

void watch_close(watch_t *watch);

#endif
