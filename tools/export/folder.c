#include "tools/export/folder.h"

#include "core/settings/record.h"

#include <inttypes.h>
#include <limits.h>
#include <string.h>
#include <unistd.h>

static const char list_name[] = ".fascia-export";
static const location_t nowhere = {0};

enum { CHECKSUM_DIGITS = 8 };

static arena_t *arena_of(const folder_t *folder) {
    return report_arena(folder->batch.report);
}

static char *path_of(const folder_t *folder, const char *name) {
    const bool has_slash = folder->path[strlen(folder->path) - 1] == '/';
    return arena_format(arena_of(folder), "%s%s%s", folder->path, has_slash ? "" : "/", name);
}

/* Version control may change the ends of lines. */
static uint32_t with_byte(uint32_t crc, int byte) {
    return byte == '\r' ? crc : fascia_crc32(crc, (uint8_t)byte);
}

static const char *checksum_text(const folder_t *folder, uint32_t crc) {
    return arena_format(arena_of(folder), "%0*" PRIX32, CHECKSUM_DIGITS, crc);
}

/* NULL if there is no such file. */
static const char *checksum_on_disk(const folder_t *folder, const char *name) {
    FILE *in = fopen(path_of(folder, name), "rb");
    if (in == NULL) {
        return NULL;
    }
    uint32_t crc = 0;
    for (int byte; (byte = fgetc(in)) != EOF;) {
        crc = with_byte(crc, byte);
    }
    fclose(in);
    return checksum_text(folder, crc);
}

static bool is_unmodified(const folder_t *folder, const char *name, const char *checksum) {
    const char *listed = names_find(&folder->listed, name);
    return listed != NULL && strcmp(listed, checksum) == 0;
}

void folder_open(folder_t *folder, report_t *report, const char *path) {
    *folder = (folder_t){.path = path, .batch = {.report = report}};
    arena_t *arena = arena_of(folder);
    FILE *in = fopen(path_of(folder, list_name), "r");
    char line[PATH_MAX];
    while (in != NULL && fgets(line, sizeof line, in) != NULL) {
        line[strcspn(line, "\r\n")] = '\0';
        if (strlen(line) > CHECKSUM_DIGITS + 1 && strstr(line, "..") == NULL) {
            const char *name = arena_format(arena, "%s", line + CHECKSUM_DIGITS + 1);
            names_add(arena, &folder->listed, name, arena_copy(arena, line, CHECKSUM_DIGITS));
        }
    }
    if (in != NULL) {
        fclose(in);
    }
    folder->list = batch_add(&folder->batch, path_of(folder, list_name));
}

void folder_put(folder_t *folder, const char *name, const char *bytes, size_t size,
                if_changed_t if_changed) {
    uint32_t crc = 0;
    for (size_t i = 0; i < size; i++) {
        crc = with_byte(crc, bytes[i]);
    }
    const char *wanted = checksum_text(folder, crc);
    const char *found = checksum_on_disk(folder, name);
    const char *path = path_of(folder, name);
    names_add(arena_of(folder), &folder->put, name, folder);
    fprintf(folder->list, "%s %s\n", wanted, name);
    if (found == NULL || strcmp(found, wanted) == 0 || is_unmodified(folder, name, found) ||
        if_changed == CHANGED_IS_REPLACED) {
        fwrite(bytes, 1, size, batch_add(&folder->batch, path));
    } else if (if_changed == CHANGED_IS_KEPT) {
        report_warning(folder->batch.report, nowhere, "keeping '%s', which has been edited", path);
    } else {
        batch_fail(&folder->batch, path,
                   "it has been edited, or is not from an export; move it away first");
    }
}

static void remove_with_empty_folders(const folder_t *folder, const char *name) {
    char *rest = arena_format(arena_of(folder), "%s", name);
    bool removed = unlink(path_of(folder, rest)) == 0;
    for (char *slash; removed && (slash = strrchr(rest, '/')) != NULL;) {
        *slash = '\0';
        removed = rmdir(path_of(folder, rest)) == 0;
    }
}

bool folder_commit(folder_t *folder) {
    if (!batch_commit(&folder->batch)) {
        return false;
    }
    for (size_t i = 0; i < folder->listed.all.count; i++) {
        const char *name = folder->listed.all.at[i];
        const char *found =
            names_find(&folder->put, name) == NULL ? checksum_on_disk(folder, name) : NULL;
        if (found != NULL && is_unmodified(folder, name, found)) {
            remove_with_empty_folders(folder, name);
        } else if (found != NULL) {
            report_warning(folder->batch.report, nowhere,
                           "keeping '%s', which has been edited but is no longer exported",
                           path_of(folder, name));
        }
    }
    return true;
}
