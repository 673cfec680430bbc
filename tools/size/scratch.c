#include "tools/size/scratch.h"

#include "tools/output/batch.h"
#include "tools/output/memory_stream.h"

#include <errno.h>
#include <ftw.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h> /* where macOS has mkdtemp */

enum { OPEN_FOLDERS = 8 };

bool scratch_open(scratch_t *scratch, report_t *report) {
    const char *parent = getenv("TMPDIR");
    parent = parent != NULL && *parent != '\0' ? parent : "/tmp";
    char *path = arena_format(report_arena(report), "%s/fascia-XXXXXX", parent);
    *scratch = (scratch_t){report, mkdtemp(path)};
    if (scratch->path == NULL || setenv("FASCIA_SCRATCH", path, 1) != 0) {
        report_error(report, (location_t){0}, "cannot make a folder in '%s': %s", parent,
                     strerror(errno));
        return false;
    }
    return true;
}

bool scratch_put(const scratch_t *scratch, const char *name, const char *bytes, size_t size) {
    batch_t batch = {.report = scratch->report};
    const char *path = arena_format(report_arena(scratch->report), "%s/%s", scratch->path, name);
    fwrite(bytes, 1, size, batch_add(&batch, path));
    return batch_commit(&batch);
}

char *scratch_run(const scratch_t *scratch, const char *line) {
    arena_t *arena = report_arena(scratch->report);
    /* NOLINTNEXTLINE(cert-env33-c): the folder's name comes through the environment */
    FILE *pipe = popen(arena_format(arena, "cd \"$FASCIA_SCRATCH\" && %s", line), "r");
    if (pipe == NULL) {
        return NULL;
    }
    memory_stream_t stream;
    FILE *copy = memory_stream_open(&stream);
    for (int byte; (byte = fgetc(pipe)) != EOF;) {
        fputc(byte, copy);
    }
    const char *output = memory_stream_close(&stream, arena);
    return pclose(pipe) == 0 ? arena_copy(arena, output, stream.length) : NULL;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status;
    (void)kind;
    (void)place;
    return remove(path);
}

void scratch_close(const scratch_t *scratch) {
    (void)nftw(scratch->path, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
}
