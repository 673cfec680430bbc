#include "tools/command/depfile.h"

#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char escaped[] = " #$:";

/* The tools share no escape for the other characters, and make gives most of them a meaning. */
static bool has_only_common_characters(const char *path) {
    for (; *path != '\0'; path++) {
        const uint8_t byte = (uint8_t)*path;
        const bool is_c1_control = byte == 0xC2 && (uint8_t)path[1] < 0xA0;
        if (is_c1_control || !(byte >= 0x80 || isalnum(byte) || strchr("+,-./@_", byte) != NULL ||
                               strchr(escaped, byte) != NULL)) {
            return false;
        }
    }
    return true;
}

/* To make, `export` is a keyword, `.SILENT` a setting and `-lm` a library. */
static bool can_be_spelled(const char *path) {
    return has_only_common_characters(path) && path[0] != '-' && strpbrk(path + 1, "./") != NULL &&
           strchr(" :", path[strlen(path) - 1]) == NULL;
}

static void write_path(FILE *out, const char *path) {
    for (; *path != '\0'; path++) {
        if (*path == '\t' || strchr(escaped, *path) != NULL) {
            fputc(*path == '$' ? '$' : '\\', out);
        }
        fputc(*path, out);
    }
}

/* The input's own links are left for the build tool to follow, as they may change. */
static const char *linked(batch_t *batch, const char *input, const char *stem, size_t number) {
    arena_t *arena = report_arena(batch->report);
    const char *link = arena_format(arena, "%s.inputs/%zu", stem, number);
    char here[PATH_MAX];
    if (input[0] == '/') {
        batch_add_link(batch, link, input);
    } else if (getcwd(here, sizeof here) != NULL) {
        batch_add_link(batch, link, arena_format(arena, "%s/%s", here, input));
    } else {
        batch_fail(batch, link, strerror(errno));
    }
    return link;
}

void depfile_add(batch_t *batch, const char *path, const char *stem) {
    arena_t *arena = report_arena(batch->report);
    FILE *out = batch_add(batch, path);
    paths_t listed = {0};
    write_path(out, arena_format(arena, "%s.c", stem));
    fputc(' ', out);
    write_path(out, arena_format(arena, "%s.h", stem));
    fputc(':', out);
    for (size_t i = 0; i < batch->inputs.count; i++) {
        const char *input = batch->inputs.at[i];
        if (strcmp(input, "-") == 0) {
            continue;
        }
        /* A link's own path must be no worse. */
        if (!can_be_spelled(input) && has_only_common_characters(stem)) {
            input = linked(batch, input, stem, i + 1);
        }
        LIST_ADD(arena, listed, input);
        fputs(" \\\n  ", out);
        write_path(out, input);
    }
    fputc('\n', out);
    /* With an empty rule, an input that has gone makes the outputs stale, and does not stop make.
     */
    for (size_t i = 0; i < listed.count; i++) {
        fputc('\n', out);
        write_path(out, listed.at[i]);
        fputs(":\n", out);
    }
}
