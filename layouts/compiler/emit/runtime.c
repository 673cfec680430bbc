/* Pastes the runtime into the generated C, so that the C compiler sees it beside the UI's tables.
 */
#include "embedded/runtime_files.h"
#include "layouts/compiler/emit/emit.h"

#include <stdlib.h>
#include <string.h>

static const char private_include[] = "#include \"";

static size_t file_named(const char *name, size_t length) {
    for (size_t i = 0; runtime_files[i].name != NULL; i++) {
        if (strlen(runtime_files[i].name) == length &&
            memcmp(runtime_files[i].name, name, length) == 0) {
            return i;
        }
    }
    abort(); /* the runtime has been compiled, and includes only its own headers so */
}

static void paste(size_t index, bool *pasted, FILE *out) {
    const embedded_file_t *file = &runtime_files[index];
    if (pasted[index]) {
        return;
    }
    pasted[index] = true;
    fprintf(out, "\n" EMIT_FILE_MARK "%s ---- */\n", file->name);
    for (const char *line = file->bytes; *line != '\0';) {
        const size_t length = strcspn(line, "\n");
        if (strncmp(line, private_include, strlen(private_include)) == 0) {
            const char *name = line + strlen(private_include);
            paste(file_named(name, strcspn(name, "\"")), pasted, out);
        } else {
            fprintf(out, "%.*s\n", (int)length, line);
        }
        line += length + (line[length] != '\0');
    }
}

static void paste_all(const char *extension, bool *pasted, FILE *out) {
    for (size_t i = 0; runtime_files[i].name != NULL; i++) {
        if (strcmp(strrchr(runtime_files[i].name, '.'), extension) == 0) {
            paste(i, pasted, out);
        }
    }
}

void emit_runtime(const lower_t *l, FILE *out) {
    size_t count = 0;
    while (runtime_files[count].name != NULL) {
        count++;
    }
    bool *pasted = ARENA_NEW(l->arena, bool, count);
    static const char preview_only[] = "core/tables/table_structs.h";
    pasted[file_named(preview_only, strlen(preview_only))] = true;
    /* A FASCIA_CALL may name a function of any header. */
    paste_all(".h", pasted, out);
    paste_all(".c", pasted, out);
    fputs("\n" EMIT_FILE_MARK "the functions of the header ---- */\n", out);
}

bool runtime_mentions(const char *word) {
    for (const embedded_file_t *file = runtime_files; file->name != NULL; file++) {
        if (strstr(file->bytes, word) != NULL) {
            return true;
        }
    }
    return false;
}
