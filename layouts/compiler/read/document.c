#include "layouts/compiler/read/document.h"

#include "layouts/compiler/read/validate.h"

#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

static void write_quoted(FILE *out, const char *text) {
    putc_unlocked('"', out);
    for (const uint8_t *at = (const uint8_t *)text; *at != '\0';) {
        if (*at >= ' ' && *at <= '~' && *at != '"' && *at != '\\') {
            putc_unlocked(*at++, out);
        } else {
            int32_t code = 0;
            at += labs(utf8proc_iterate(at, -1, &code));
            fprintf(out, "\\U%08X", (unsigned)code);
        }
    }
    putc_unlocked('"', out);
}

/* libcyaml knows no merges, and copes badly with aliases, so it is given the checked tree. */
static void write_flow_yaml(FILE *out, const valid_node_t *valid,
                            const cyaml_schema_value_t *schema) {
    if (schema->type == CYAML_STRING) {
        write_quoted(out, valid->node->text);
        return;
    }
    const bool is_list = schema->type == CYAML_SEQUENCE;
    putc_unlocked(is_list ? '[' : '{', out);
    for (const valid_node_t *member = valid->first; member != NULL; member = member->next) {
        if (!is_list) {
            fputs(member->field->key, out);
            fputs(": ", out);
        }
        write_flow_yaml(out, member, is_list ? schema->sequence.entry : &member->field->value);
        fputs(member->next != NULL ? ",\n" : "", out);
    }
    putc_unlocked(is_list ? ']' : '}', out);
}

typedef struct {
    size_t capacity;
    max_align_t bytes[];
} allocation_t;

/* libcyaml grows a list by one entry at a time, and would free it recursively. */
static void *reallocate(void *scratch, void *memory, size_t size) {
    const allocation_t *old =
        memory == NULL ? NULL : (allocation_t *)((char *)memory - offsetof(allocation_t, bytes));
    if (size == 0) {
        return NULL;
    }
    if (old != NULL && size <= old->capacity) {
        return memory;
    }
    const size_t capacity = old == NULL ? size : 2 * size;
    allocation_t *larger = arena_take(scratch, sizeof(allocation_t) + capacity);
    larger->capacity = capacity;
    return old == NULL ? larger->bytes : memcpy(larger->bytes, memory, old->capacity);
}

static cyaml_err_t load(arena_t *scratch, const valid_node_t *valid,
                        const cyaml_schema_value_t *schema, void **loaded) {
    char *text = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&text, &length);
    if (out == NULL) {
        return CYAML_ERR_OOM;
    }
    write_flow_yaml(out, valid, schema);
    const cyaml_config_t config = {.mem_fn = reallocate,
                                   .mem_ctx = scratch,
                                   .log_level = CYAML_LOG_ERROR,
                                   .flags = CYAML_CFG_NO_ALIAS};
    const cyaml_err_t status = fclose(out) != 0 ? CYAML_ERR_OOM
                                                : cyaml_load_data((const uint8_t *)text, length,
                                                                  &config, schema, loaded, NULL);
    free(text);
    return status;
}

typedef struct {
    arena_t *arena;
    const source_t *source;
} copier_t;

static void copy_value(const copier_t *copier, const valid_node_t *valid,
                       const cyaml_schema_value_t *schema, void *slot);

static void copy_members(const copier_t *copier, const valid_node_t *valid, char *structure) {
    *(location_t *)structure = node_location(copier->source, valid->node);
    for (const valid_node_t *member = valid->first; member != NULL; member = member->next) {
        copy_value(copier, member, &member->field->value, structure + member->field->data_offset);
    }
}

static void copy_entries(const copier_t *copier, const valid_node_t *valid,
                         const cyaml_schema_value_t *entry, char *entries, size_t stride) {
    for (const valid_node_t *member = valid->first; member != NULL; member = member->next) {
        copy_value(copier, member, entry, entries);
        entries += stride;
    }
}

/* Moves what `slot` points at out of the scratch arena, with its location before it. */
static void copy_value(const copier_t *copier, const valid_node_t *valid,
                       const cyaml_schema_value_t *schema, void *slot) {
    if (!(schema->flags & CYAML_FLAG_POINTER)) {
        copy_members(copier, valid, slot);
        return;
    }
    const location_t location = node_location(copier->source, valid->node);
    const location_t key =
        valid->key != NULL ? node_location(copier->source, valid->key) : location;
    if (schema->type == CYAML_STRING) {
        *(const char **)slot = located_text(copier->arena, *(const char **)slot, location, key);
        return;
    }
    const bool is_list = schema->type == CYAML_SEQUENCE;
    size_t size = is_list ? 0 : schema->data_size;
    for (const valid_node_t *entry = valid->first; is_list && entry != NULL; entry = entry->next) {
        size += schema->data_size;
    }
    char *kept = located_take(copier->arena, size, location, key);
    if (size > 0) {
        memcpy(kept, *(void **)slot, size);
    }
    *(void **)slot = kept;
    if (is_list) {
        copy_entries(copier, valid, schema->sequence.entry, kept, schema->data_size);
    } else {
        copy_members(copier, valid, kept);
    }
}

void *document_load(report_t *report, const source_t *source, const cyaml_schema_value_t *schema) {
    const size_t errors_before = report_errors(report);
    arena_t *scratch = arena_new();
    const node_t *root = tree_read(report, scratch, source);
    const valid_node_t *valid =
        root == NULL ? NULL : validate_tree(report, scratch, source, root, schema);
    void *loaded = NULL;
    if (valid != NULL && report_errors(report) == errors_before) {
        const cyaml_err_t status = load(scratch, valid, schema, &loaded);
        if (status == CYAML_OK && loaded != NULL) {
            copy_value(&(copier_t){report_arena(report), source}, valid, schema, &loaded);
        } else {
            report_error(report, node_location(source, root), "libcyaml cannot load this: %s",
                         cyaml_strerror(status));
            loaded = NULL;
        }
    }
    arena_free(scratch);
    return loaded;
}
