#include "tools/output/batch.h"

#include "layouts/compiler/read/names.h"
#include "tools/output/memory_stream.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { BLOCK_BYTES = 16384 };

struct pending_file {
    const char *path;
    const char *destination; /* of a link, which has no stream */
    FILE *stream;
    bool on_disk, unchanged;
    memory_stream_t memory;
    const char *temporary, *target; /* the target is the path with its links followed */
};

void batch_fail(batch_t *batch, const char *path, const char *cause) {
    if (cause != NULL) {
        report_error(batch->report, (location_t){0}, "cannot write '%s': %s", path, cause);
        batch->failed = true;
    }
}

static bool fail_with_errno(batch_t *batch, const char *path) {
    batch_fail(batch, path, strerror(errno));
    return false;
}

static pending_file_t *add(batch_t *batch, const char *path) {
    arena_t *arena = report_arena(batch->report);
    pending_file_t *file = ARENA_NEW(arena, pending_file_t, 1);
    file->path = path;
    LIST_ADD(arena, batch->files, file);
    return file;
}

FILE *batch_add(batch_t *batch, const char *path) {
    pending_file_t *file = add(batch, path);
    return file->stream = memory_stream_open(&file->memory);
}

FILE *batch_add_long(batch_t *batch, const char *path) {
    FILE *stream = tmpfile();
    if (stream == NULL) {
        batch_fail(
            batch, path,
            arena_format(report_arena(batch->report), "no temporary file: %s", strerror(errno)));
        return NULL;
    }
    pending_file_t *file = add(batch, path);
    file->on_disk = true;
    return file->stream = stream;
}

void batch_add_link(batch_t *batch, const char *path, const char *destination) {
    add(batch, path)->destination = destination;
}

static bool is_unchanged(const char *path, FILE *content) {
    FILE *old = fopen(path, "rb");
    if (old == NULL) {
        return false;
    }
    char before[BLOCK_BYTES], after[BLOCK_BYTES];
    bool same = true;
    rewind(content);
    for (size_t count = BLOCK_BYTES; same && count == BLOCK_BYTES;) {
        count = fread(before, 1, BLOCK_BYTES, old);
        same = fread(after, 1, BLOCK_BYTES, content) == count && memcmp(before, after, count) == 0;
    }
    fclose(old);
    return same;
}

static bool make_folders(batch_t *batch, const char *path) {
    char *folder = arena_format(report_arena(batch->report), "%s", path);
    for (char *slash = strchr(folder + 1, '/'); slash != NULL; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        if (mkdir(folder, 0777) != 0 && errno != EEXIST) {
            return fail_with_errno(batch, folder);
        }
        *slash = '/';
    }
    return true;
}

static bool copy_to(const char *path, const char *mode, FILE *content) {
    FILE *out = fopen(path, mode);
    if (out == NULL) {
        return false;
    }
    char block[BLOCK_BYTES];
    bool written = true;
    rewind(content);
    for (size_t count; written && (count = fread(block, 1, sizeof block, content)) > 0;) {
        written = fwrite(block, 1, count, out) == count;
    }
    return fclose(out) == 0 && written && !ferror(content);
}

static void choose_temporary(batch_t *batch, pending_file_t *file, const char *target) {
    file->target = target;
    file->temporary =
        arena_format(report_arena(batch->report), "%s.%ld.tmp", target, (long)getpid());
}

static void link_temporary(batch_t *batch, pending_file_t *file) {
    choose_temporary(batch, file, file->path);
    if (make_folders(batch, file->path) && symlink(file->destination, file->temporary) != 0) {
        (void)fail_with_errno(batch, file->path);
    }
}

static bool write_temporary(batch_t *batch, pending_file_t *file, FILE *content) {
    arena_t *arena = report_arena(batch->report);
    struct stat status;
    const bool is_link = lstat(file->path, &status) == 0 && S_ISLNK(status.st_mode);
    if (stat(file->path, &status) == 0 &&
        (!S_ISREG(status.st_mode) || (is_link && strncmp(file->path, "/dev/", 5) == 0))) {
        /* A device, a pipe or /dev/stdout must not be replaced, and a folder says why it cannot. */
        return copy_to(file->path, "ab", content) || fail_with_errno(batch, file->path);
    }
    if (is_unchanged(file->path, content)) {
        file->unchanged = true;
        return true;
    }
    char real[PATH_MAX];
    choose_temporary(batch, file,
                     realpath(file->path, real) ? arena_format(arena, "%s", real) : file->path);
    return make_folders(batch, file->target) &&
           (copy_to(file->temporary, "wb", content) || fail_with_errno(batch, file->path));
}

static void flush_to_temporary(batch_t *batch, pending_file_t *file) {
    if (fflush(file->stream) != 0 || ferror(file->stream)) {
        (void)fail_with_errno(batch, file->path);
        return;
    }
    FILE *content =
        file->on_disk ? file->stream : fmemopen(file->memory.bytes, file->memory.length, "rb");
    if (content == NULL) {
        (void)fail_with_errno(batch, file->path);
        return;
    }
    (void)write_temporary(batch, file, content);
    if (!file->on_disk) {
        fclose(content);
    }
}

bool is_same_file(const char *one, const char *other) {
    struct stat first, second;
    return stat(one, &first) == 0 && stat(other, &second) == 0 && S_ISREG(first.st_mode) &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

static void check_clashes(batch_t *batch) {
    names_t paths = {0};
    for (size_t i = 0; i < batch->files.count; i++) {
        pending_file_t *file = batch->files.at[i];
        if (names_add(report_arena(batch->report), &paths, file->path, file) != NULL) {
            batch_fail(batch, file->path, "two outputs have that name");
        }
        for (size_t input = 0; file->destination == NULL && input < batch->inputs.count; input++) {
            if (is_same_file(file->path, batch->inputs.at[input])) {
                batch_fail(batch, file->path, "it is one of the inputs");
            }
        }
    }
}

static bool is_older_than_an_input(const batch_t *batch, const char *path) {
    struct stat output, input;
    if (stat(path, &output) != 0) {
        return false;
    }
    for (size_t i = 0; i < batch->inputs.count; i++) {
        if (stat(batch->inputs.at[i], &input) == 0 &&
            (input.st_mtim.tv_sec != output.st_mtim.tv_sec
                 ? input.st_mtim.tv_sec > output.st_mtim.tv_sec
                 : input.st_mtim.tv_nsec > output.st_mtim.tv_nsec)) {
            return true;
        }
    }
    return false;
}

/* make knows only times, so it would run the rule in every build after an edit that changes no
 * output. It sets MAKELEVEL for what it runs. */
static void touch_for_make(batch_t *batch) {
    for (size_t i = 0; getenv("MAKELEVEL") != NULL && i < batch->files.count; i++) {
        const pending_file_t *file = batch->files.at[i];
        if (file->unchanged && is_older_than_an_input(batch, file->path)) {
            (void)utimensat(AT_FDCWD, file->path, NULL, 0); /* if not, make only does more work */
        }
    }
}

bool batch_commit(batch_t *batch) {
    check_clashes(batch);
    for (size_t i = 0; i < batch->files.count; i++) {
        pending_file_t *file = batch->files.at[i];
        if (!batch->failed) {
            (file->destination != NULL ? link_temporary : flush_to_temporary)(batch, file);
        }
        if (file->stream != NULL) {
            fclose(file->stream);
        }
        free(file->memory.bytes);
    }
    for (size_t i = 0; i < batch->files.count; i++) {
        const pending_file_t *file = batch->files.at[i];
        if (file->temporary != NULL) {
            if (!batch->failed && rename(file->temporary, file->target) != 0) {
                (void)fail_with_errno(batch, file->path);
            }
            (void)unlink(file->temporary);
        }
    }
    if (!batch->failed) {
        touch_for_make(batch);
    }
    return !batch->failed;
}
