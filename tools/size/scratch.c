#include "tools/size/scratch.h"

#include "embedded/exported_files.h"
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

const char *scratch_path(const scratch_t *scratch, const char *name) {
    return arena_format(report_arena(scratch->report), "%s/%s", scratch->path, name);
}

bool scratch_put(const scratch_t *scratch, const char *name, const char *bytes, size_t size) {
    batch_t batch = {.report = scratch->report};
    fwrite(bytes, 1, size, batch_add(&batch, scratch_path(scratch, name)));
    return batch_commit(&batch);
}

bool scratch_put_headers(const scratch_t *scratch) {
    for (const embedded_file_t *file = exported_files; file->name != NULL; file++) {
        const char *header = strstr(file->name, "/fascia/");
        if (header != NULL && !scratch_put(scratch, header + 1, file->bytes, file->size)) {
            return false;
        }
    }
    return true;
}

static file_content_t read_to_end(FILE *in, arena_t *arena) {
    memory_stream_t stream;
    FILE *copy = memory_stream_open(&stream);
    char block[BUFSIZ];
    for (size_t count; (count = fread(block, 1, sizeof block, in)) > 0;) {
        fwrite(block, 1, count, copy);
    }
    const char *bytes = memory_stream_close(&stream, arena);
    return (file_content_t){bytes, stream.length};
}

file_content_t scratch_get(const scratch_t *scratch, const char *name) {
    FILE *in = fopen(scratch_path(scratch, name), "rb");
    if (in == NULL) {
        return (file_content_t){"", 0};
    }
    const file_content_t content = read_to_end(in, report_arena(scratch->report));
    fclose(in);
    return content;
}

char *scratch_run(const scratch_t *scratch, const char *line) {
    arena_t *arena = report_arena(scratch->report);
    /* NOLINTNEXTLINE(cert-env33-c): the folder's name comes through the environment */
    FILE *pipe = popen(arena_format(arena, "cd \"$FASCIA_SCRATCH\" && %s", line), "r");
    if (pipe == NULL) {
        return NULL;
    }
    const file_content_t output = read_to_end(pipe, arena);
    return pclose(pipe) == 0 ? arena_copy(arena, output.bytes, output.size) : NULL;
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
