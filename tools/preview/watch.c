#include "tools/preview/watch.h"

#include "drivers/terminal/tty.h"

#include <time.h>

/* A save can be several steps, which are given a moment to end. */
enum { SAVE_US = 50000, POLL_US = 200000, NS_PER_S = 1000000000 };

static int64_t in_ns(struct timespec time) {
    return (int64_t)time.tv_sec * NS_PER_S + time.tv_nsec;
}

static int64_t now_ns(void) {
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    return in_ns(now);
}

static struct stat status_of(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 ? status : (struct stat){0};
}

void watch_before_reading(watch_t *watch) {
    watch->read_at_ns = now_ns() - WATCH_FILE_CLOCK_LAG_NS;
}

void watch_files(watch_t *watch, const paths_t *paths) {
    arena_free(watch->arena);
    *watch = (watch_t){
        .arena = arena_new(), .read_at_ns = watch->read_at_ns, .due_us = tty_now_us() + SAVE_US};
    for (size_t i = 0; i < paths->count; i++) {
        const watched_t file = {arena_format(watch->arena, "%s", paths->at[i]),
                                status_of(paths->at[i])};
        const int64_t saved_ns = in_ns(file.status.st_ctim);
        watch->changed |= saved_ns >= watch->read_at_ns && saved_ns <= now_ns();
        LIST_ADD(watch->arena, watch->files, file);
    }
}

/* Returns whether any differs from the last look. */
static bool look_at_files(watch_t *watch) {
    bool differs = false;
    for (size_t i = 0; i < watch->files.count; i++) {
        struct stat *then = &watch->files.at[i].status;
        const struct stat now = status_of(watch->files.at[i].path);
        differs |= now.st_ino != then->st_ino || now.st_size != then->st_size ||
                   in_ns(now.st_ctim) != in_ns(then->st_ctim);
        *then = now;
    }
    return differs;
}

bool watch_saw_change(watch_t *watch) {
    if (tty_now_us() < watch->due_us) {
        return false;
    }
    if (watch->changed) {
        return true;
    }
    watch->changed = look_at_files(watch);
    watch->due_us = tty_now_us() + (watch->changed ? SAVE_US : POLL_US);
    return false;
}

void watch_close(watch_t *watch) {
    arena_free(watch->arena);
    *watch = (watch_t){0};
}
