#include "layouts/compiler/lower/output.h"

#include <ctype.h>
#include <stdalign.h>
#include <string.h>

enum { LONGEST_HINT = 40 };

/* A table's memory follows its description. */
typedef struct {
    table_t table;
    max_align_t memory[];
} block_t;

static table_t *table_at(const void *memory) {
    return &((block_t *)((const char *)memory - offsetof(block_t, memory)))->table;
}

/* Every public name starts with the UI's, so these must not. */
static const char *unique_name(output_t *out, const char *hint) {
    const bool clash = strcmp(out->ui_name, "ui") == 0 || strncmp(out->ui_name, "ui_", 3) == 0;
    char *stem = arena_format(out->arena, "%s_%.*s", clash ? "table" : "ui", LONGEST_HINT, hint);
    size_t length = 0;
    for (const char *c = stem; *c != '\0'; c++) {
        if (isalnum((unsigned char)*c)) {
            stem[length++] = (char)tolower((unsigned char)*c);
        } else if (stem[length - 1] != '_') {
            stem[length++] = '_';
        }
    }
    stem[length - (stem[length - 1] == '_')] = '\0';
    size_t *uses = ARENA_NEW(out->arena, size_t, 1);
    size_t *earlier = names_add(out->arena, &out->table_names, stem, uses);
    const char *name = stem;
    for (bool taken = earlier != NULL; taken;) {
        name = arena_format(out->arena, "%s_%zu", stem, ++*earlier + 1);
        taken = names_add(out->arena, &out->table_names, name, uses) != NULL;
    }
    return name;
}

void *table_new(output_t *out, const table_t *shape) {
    block_t *block = arena_take(out->arena, sizeof(block_t) + shape->element_size * shape->count);
    block->table = *shape;
    block->table.name = unique_name(out, shape->name);
    block->table.memory = (uint8_t *)block->memory;
    LIST_ADD(out->arena, out->tables, &block->table);
    return block->memory;
}

static const char *key_of(arena_t *arena, const char *type, const uint8_t *bytes, size_t length) {
    const size_t start = strlen(type);
    char *key = arena_take(arena, start + 2 * length + 1);
    memcpy(key, type, start + 1);
    for (size_t i = 0; i < length; i++) {
        key[start + 2 * i] = (char)('0' + (bytes[i] >> 4));
        key[start + 2 * i + 1] = (char)('0' + (bytes[i] & 0x0F));
    }
    return key;
}

const uint8_t *table_string(output_t *out, const char *hint, const void *bytes, size_t length,
                            const char *comment) {
    const char *key = key_of(out->arena, "string", bytes, length);
    uint8_t *string = names_find(&out->shared, key);
    if (string == NULL) {
        string = TABLE_OF(out, uint8_t, .form = TABLE_STRING, .name = hint, .count = length + 1,
                          .is_array = true, .comment = comment);
        if (length > 0) {
            memcpy(string, bytes, length);
        }
        (void)names_add(out->arena, &out->shared, key, string);
    }
    return string;
}

uint8_t *table_bytes(output_t *out, const char *hint, size_t count) {
    return TABLE_OF(out, uint8_t, .form = TABLE_BYTES, .name = hint, .count = count,
                    .is_array = true);
}

void table_line(output_t *out, const uint8_t *first, const char *comment) {
    note_text(out, first, NULL, comment);
}

const void *table_share(output_t *out, const void *memory) {
    const table_t *table = table_at(memory);
    const char *key = key_of(out->arena, table->type, memory, table->element_size * table->count);
    const void *earlier = names_add(out->arena, &out->shared, key, table->memory);
    return earlier != NULL ? earlier : memory;
}

const char *table_pointer(arena_t *arena, const table_t *table) {
    if (table->is_array) {
        return table->name;
    }
    return table->base != NULL ? arena_format(arena, "&%s.%s", table->name, table->base)
                               : arena_format(arena, "&%s", table->name);
}

const char *table_root(output_t *out, const void *memory) {
    table_at(memory)->is_root = true;
    return table_pointer(out->arena, table_at(memory));
}

void note_text(output_t *out, const void *owner, const char *field, const char *text) {
    LIST_ADD(out->arena, out->notes, (note_t){owner, field, text, NULL});
}

void note_number(output_t *out, const void *owner, const char *field, long long number) {
    if (number != 0) {
        note_text(out, owner, field,
                  number == INT32_MIN ? "INT32_MIN" : arena_format(out->arena, "%lld", number));
    }
}

void note_pointer(output_t *out, const void *owner, const char *field, const void *target) {
    if (target != NULL) {
        LIST_ADD(out->arena, out->notes, (note_t){owner, field, NULL, target});
    }
}

const member_t *member_add(output_t *out, const char *type, const char *name, size_t size,
                           size_t count) {
    for (size_t i = 0; i < out->members.count; i++) {
        if (strcmp(out->members.at[i]->name, name) == 0) {
            return out->members.at[i];
        }
    }
    member_t *member = ARENA_NEW(out->arena, member_t, 1);
    const size_t offset =
        (out->state_bytes + alignof(void *) - 1) / alignof(void *) * alignof(void *);
    *member = (member_t){type, name, count, offset};
    out->state_bytes = offset + size * (count > 0 ? count : 1);
    LIST_ADD(out->arena, out->members, member);
    return member;
}

const char *member_offset(const output_t *out, const member_t *member) {
    return arena_format(out->arena, "offsetof(%s_t, %s)", out->ui_name, member->name);
}
