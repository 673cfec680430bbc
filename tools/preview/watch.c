#include "tools/preview/watch.h"

#include "drivers/terminal/tty.h"

#include <libgen.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/inotify.h>
#include <time.h>
#include <unistd.h>

/* A save can be several steps, which are given a moment to end. */
enum { SAVE_US = 50000, POLL_US = 500000 };

static int compare_times(struct timespec one, struct timespec other) {
    if (one.tv_sec != other.tv_sec) {
        return one.tv_sec < other.tv_sec ? -1 : 1;
    }
    return (one.tv_nsec > other.tv_nsec) - (one.tv_nsec < other.tv_nsec);
}

static struct stat status_of(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 ? status : (struct stat){0};
}

void watch_before_reading(watch_t *watch) {
    clock_gettime(CLOCK_REALTIME_COARSE, &watch->read_at);
}

/* The folder, because a save by renaming leaves a watch on the file itself behind. */
static void watch_folder_of(watch_t *watch, const char *path) {
    const uint32_t events =
        IN_CLOSE_WRITE | IN_MODIFY | IN_ATTRIB | IN_MOVE | IN_CREATE | IN_DELETE | IN_MOVE_SELF;
    const char *folder = dirname(arena_format(watch->arena, "%s", path));
    watch->must_poll |= inotify_add_watch(watch->fd, folder, events) < 0;
}

void watch_files(watch_t *watch, const paths_t *paths) {
    arena_free(watch->arena);
    *watch = (watch_t){.fd = watch->fd >= 0 ? watch->fd : inotify_init1(IN_NONBLOCK | IN_CLOEXEC),
                       .arena = arena_new(),
                       .read_at = watch->read_at,
                       .due_us = tty_now_us() + SAVE_US};
    for (size_t i = 0; i < paths->count; i++) {
        char real[PATH_MAX];
        watch_folder_of(watch, paths->at[i]);
        if (realpath(paths->at[i], real) != NULL) {
            watch_folder_of(watch, real);
        }
        watched_t file = {arena_format(watch->arena, "%s", paths->at[i]), status_of(paths->at[i])};
        struct timespec now;
        clock_gettime(CLOCK_REALTIME, &now);
        if (compare_times(file.status.st_ctim, watch->read_at) >= 0 &&
            compare_times(file.status.st_ctim, now) <= 0) {
            file.status = (struct stat){0}; /* saved while it was being read */
        }
        LIST_ADD(watch->arena, watch->files, file);
    }
}

void watch_read_events(watch_t *watch) {
    char events[sizeof(struct inotify_event) + PATH_MAX];
    while (read(watch->fd, events, sizeof events) > 0) {
    }
    const uint64_t due_us = tty_now_us() + SAVE_US;
    watch->due_us = due_us < watch->due_us ? due_us : watch->due_us;
}

bool watch_saw_change(watch_t *watch) {
    if (tty_now_us() < watch->due_us) {
        return false;
    }
    watch->due_us = watch->must_poll ? tty_now_us() + POLL_US : TTY_FOREVER;
    for (size_t i = 0; i < watch->files.count; i++) {
        const struct stat *then = &watch->files.at[i].status;
        const struct stat now = status_of(watch->files.at[i].path);
        if (now.st_ino != then->st_ino || now.st_size != then->st_size ||
            compare_times(now.st_ctim, then->st_ctim) != 0) {
            return true;
        }
    }
    return false;
}

void watch_close(watch_t *watch) {
    if (watch->fd >= 0) {
        close(watch->fd);
    }
    arena_free(watch->arena);
    *watch = (watch_t){.fd = -1};
}
