#include "layouts/compiler/lower/output.h"

#include <stdalign.h>
#include <string.h>

/* A table's memory follows its description. */
typedef struct {
    table_t table;
    max_align_t memory[];
} block_t;

static table_t *owner_of(const void *memory) {
    return &((block_t *)((const char *)memory - offsetof(block_t, memory)))->table;
}

const table_t *table_at(const void *memory) {
    return owner_of(memory);
}

static table_t *add_table(output_t *out, const table_type_t *type, size_t count) {
    block_t *block =
        arena_take(out->arena, sizeof(block_t) + (type != NULL ? type->row_bytes : 1) * count);
    block->table = (table_t){.type = type,
                             .memory = (uint8_t *)block->memory,
                             .count = count,
                             .number = out->tables.count};
    LIST_ADD(out->arena, out->tables, &block->table);
    return &block->table;
}

void *table_new(output_t *out, const char *type, size_t count) {
    return add_table(out, table_type_named(type), count)->memory;
}

static char *add_to_key(char *end, const uint8_t *bytes, size_t count) {
    for (size_t i = 0; i < count; i++) {
        *end++ = (char)('0' + (bytes[i] >> 4));
        *end++ = (char)('0' + (bytes[i] & 0x0F));
    }
    return end;
}

/* Field by field, as padding may hold anything. */
const void *table_share(output_t *out, const void *memory) {
    const table_t *table = table_at(memory);
    const size_t row_bytes = table->type->row_bytes;
    char *key =
        arena_take(out->arena, strlen(table->type->name) + 2 * row_bytes * table->count + 1);
    char *end = stpcpy(key, table->type->name);
    for (const table_type_t *type = table->type; type != NULL; type = table_type_base(type)) {
        for (const table_field_t *field = type->fields; field->name != NULL; field++) {
            for (size_t row = 0; row < table->count; row++) {
                end = add_to_key(end, table->memory + row * row_bytes + field->offset, field->size);
            }
        }
    }
    const void *earlier = names_add(out->arena, &out->shared, key, table->memory);
    return earlier != NULL ? earlier : memory;
}

const uint8_t *table_bytes(output_t *out, const void *bytes, size_t count, const char *comment) {
    char *key = arena_take(out->arena, 2 * count + 1);
    (void)add_to_key(key, bytes, count);
    const uint8_t *earlier = names_find(&out->shared, key);
    if (earlier != NULL) {
        return earlier;
    }
    table_t *table = add_table(out, NULL, count);
    table->comment = comment;
    memcpy(table->memory, bytes, count);
    (void)names_add(out->arena, &out->shared, key, table->memory);
    return table->memory;
}

const uint8_t *table_string(output_t *out, const void *bytes, size_t length, const char *comment) {
    return table_bytes(out, length > 0 ? arena_copy(out->arena, bytes, length) : "", length + 1,
                       comment);
}

const char *table_root(output_t *out, const void *memory, const char *kind, const char *id) {
    table_t *table = owner_of(memory);
    if (table->name == NULL) {
        table->name = arena_format(out->arena, "FASCIA_%s_%s", kind, id);
    }
    return table->name;
}

void function_note(output_t *out, any_function_t *function, const char *name) {
    for (size_t i = 0; i < out->functions.count; i++) {
        if (out->functions.at[i].function == function) {
            return;
        }
    }
    LIST_ADD(out->arena, out->functions, (named_function_t){function, name});
}

uint16_t member_add(output_t *out, const char *type, const char *name, size_t size, size_t count) {
    for (size_t i = 0; i < out->members.count; i++) {
        if (strcmp(out->members.at[i].name, name) == 0) {
            return (uint16_t)out->members.at[i].offset;
        }
    }
    const size_t offset =
        (out->state_bytes + alignof(void *) - 1) / alignof(void *) * alignof(void *);
    out->state_bytes = offset + size * (count > 0 ? count : 1);
    LIST_ADD(out->arena, out->members, (member_t){type, name, count, offset});
    return (uint16_t)offset;
}

const char *member_offset(const output_t *out, uint16_t offset) {
    for (size_t i = 0; i < out->members.count; i++) {
        if (out->members.at[i].offset == offset) {
            return arena_format(out->arena, "FASCIA_AT(%s)", out->members.at[i].name);
        }
    }
    return "0";
}
