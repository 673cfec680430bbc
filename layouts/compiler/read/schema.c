#include "layouts/compiler/read/schema.h"

#include "layouts/compiler/read/names.h"

#include <assert.h>
#include <string.h>

typedef struct {
    schema_key_t key; /* with its name, and with offsets from the start of the mapping */
    names_t words;
} field_t;

/* A table with its inline keys spelled out. Its types' own keys are loaded after its struct. */
typedef struct {
    const schema_table_t *table;
    LIST_OF(field_t *) fields;
    names_t by_name;
    size_t size;
    cyaml_schema_field_t *cyaml_fields; /* in the order of `fields` */
    cyaml_schema_value_t by_value, by_pointer;
} mapping_t;

typedef struct {
    const schema_table_t *of;
    const char *name, *shared;
    const schema_table_t *own;
} type_t;

struct schema {
    report_t *report;
    arena_t *arena;
    LIST_OF(mapping_t *) mappings;
    LIST_OF(type_t) types;
};

static const cyaml_schema_value_t scalar = {
    CYAML_VALUE_STRING(CYAML_FLAG_POINTER, char, 0, CYAML_UNLIMITED)};

static const char *name_of(const schema_key_t *key) {
    return key->name != NULL ? key->name : key->member;
}

/* A list's count follows its pointer. */
static size_t size_of(const schema_key_t *key) {
    return sizeof(void *) + (key->count_offset != 0 ? sizeof(size_t) : 0);
}

static void add_key(arena_t *arena, mapping_t *mapping, const schema_key_t *key, size_t offset) {
    field_t *field = names_find(&mapping->by_name, name_of(key));
    if (field == NULL) {
        field = ARENA_NEW(arena, field_t, 1);
        field->key = *key;
        field->key.name = name_of(key);
        field->key.offset = offset;
        field->key.count_offset = key->count_offset != 0 ? offset + sizeof(void *) : 0;
        (void)names_add(arena, &mapping->by_name, field->key.name, field);
        LIST_ADD(arena, mapping->fields, field);
        mapping->size += offset == mapping->size ? size_of(key) : 0;
    }
    assert(field->key.of == key->of && size_of(&field->key) == size_of(key));
    for (const char *at = key->offers; at != NULL && *at != '\0'; at += strspn(at, " ")) {
        const size_t length = strcspn(at, " ");
        (void)names_add(arena, &field->words, arena_copy(arena, at, length), field);
        at += length;
    }
    for (size_t i = 0; key->words != NULL && key->words[i] != NULL; i++) {
        (void)names_add(arena, &field->words, key->words[i], field);
    }
    for (size_t i = 0; key->word_at != NULL && key->word_at(i) != NULL; i++) {
        if (*key->word_at(i) != '\0') {
            (void)names_add(arena, &field->words, key->word_at(i), field);
        }
    }
}

static void add_keys(arena_t *arena, mapping_t *mapping, const schema_table_t *table, size_t base) {
    for (const schema_key_t *key = table->keys; key < table->keys + table->count; key++) {
        if (key->is_inline) {
            add_keys(arena, mapping, key->of(), base + key->offset);
        } else {
            add_key(arena, mapping, key, base + key->offset);
        }
    }
}

static void add_type(arena_t *arena, mapping_t *mapping, const type_t *type) {
    field_t *field = names_find(&mapping->by_name, "type");
    (void)names_add(arena, &field->words, type->name, field);
    for (size_t i = 0; type->own != NULL && i < type->own->count; i++) {
        assert(!type->own->keys[i].required && !type->own->keys[i].is_inline);
        add_key(arena, mapping, &type->own->keys[i], mapping->size);
    }
}

static const mapping_t *mapping_of(schema_t *schema, const schema_table_t *table);

static cyaml_schema_field_t cyaml_field(schema_t *schema, const schema_key_t *key) {
    const mapping_t *of = key->of != NULL ? mapping_of(schema, key->of()) : NULL;
    const cyaml_schema_value_t *pointed = of != NULL ? &of->by_pointer : &scalar;
    cyaml_schema_field_t field = {
        .key = key->name, .data_offset = (uint32_t)key->offset, .value = *pointed};
    if (key->count_offset != 0) {
        const bool by_value = of != NULL && !key->is_typed;
        field.count_offset = (uint32_t)key->count_offset;
        field.count_size = sizeof(size_t);
        field.value = (cyaml_schema_value_t){CYAML_VALUE_SEQUENCE(
            CYAML_FLAG_POINTER, void *, by_value ? &of->by_value : pointed, 0, CYAML_UNLIMITED)};
        field.value.data_size = by_value ? of->by_value.data_size : field.value.data_size;
    }
    field.value.flags |= key->required ? CYAML_FLAG_DEFAULT : CYAML_FLAG_OPTIONAL;
    return field;
}

/* Each is made once, so that a mapping may hold itself. */
static const mapping_t *mapping_of(schema_t *schema, const schema_table_t *table) {
    for (size_t i = 0; i < schema->mappings.count; i++) {
        if (schema->mappings.at[i]->table == table) {
            return schema->mappings.at[i];
        }
    }
    mapping_t *mapping = ARENA_NEW(schema->arena, mapping_t, 1);
    *mapping = (mapping_t){.table = table, .size = table->struct_size};
    LIST_ADD(schema->arena, schema->mappings, mapping);
    add_keys(schema->arena, mapping, table, 0);
    for (size_t i = 0; i < schema->types.count; i++) {
        if (schema->types.at[i].of == table) {
            add_type(schema->arena, mapping, &schema->types.at[i]);
        }
    }
    mapping->cyaml_fields =
        ARENA_NEW(schema->arena, cyaml_schema_field_t, mapping->fields.count + 1);
    mapping->by_value = (cyaml_schema_value_t){.type = CYAML_MAPPING,
                                               .data_size = (uint32_t)mapping->size,
                                               .mapping.fields = mapping->cyaml_fields};
    mapping->by_pointer = mapping->by_value;
    mapping->by_pointer.flags = CYAML_FLAG_POINTER;
    for (size_t i = 0; i < mapping->fields.count; i++) {
        mapping->cyaml_fields[i] = cyaml_field(schema, &mapping->fields.at[i]->key);
    }
    return mapping;
}

schema_t *schema_new(report_t *report) {
    schema_t *schema = ARENA_NEW(report_arena(report), schema_t, 1);
    *schema = (schema_t){.report = report, .arena = report_arena(report)};
    return schema;
}

void schema_add_type(schema_t *schema, schema_keys_t *keys, const char *name, schema_type_t type) {
    LIST_ADD(schema->arena, schema->types,
             (type_t){keys(), name, type.shared, type.own != NULL ? type.own() : NULL});
}

void *schema_blank(schema_t *schema, schema_keys_t *keys) {
    return arena_take(schema->arena, mapping_of(schema, keys())->size);
}

const cyaml_schema_value_t *schema_for_cyaml(schema_t *schema, schema_keys_t *top) {
    return &mapping_of(schema, top())->by_pointer;
}

json_schema_hint_t schema_describe(void *context, const cyaml_schema_field_t *field) {
    const schema_t *schema = context;
    for (size_t i = 0; i < schema->mappings.count; i++) {
        const mapping_t *mapping = schema->mappings.at[i];
        for (size_t k = 0; k < mapping->fields.count; k++) {
            const field_t *found = mapping->fields.at[k];
            if (&mapping->cyaml_fields[k] == field) {
                return (json_schema_hint_t){found->key.help, found->words.all.at,
                                            found->words.all.count};
            }
        }
    }
    return (json_schema_hint_t){0};
}

static bool lists_word(const char *words, const char *wanted) {
    const size_t length = strlen(wanted);
    for (const char *at = words; at != NULL && (at = strstr(at, wanted)) != NULL; at++) {
        if ((at == words || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0')) {
            return true;
        }
    }
    return false;
}

static const schema_key_t *find_key(const schema_table_t *table, const char *name) {
    for (size_t i = 0; table != NULL && i < table->count; i++) {
        if (strcmp(name_of(&table->keys[i]), name) == 0) {
            return &table->keys[i];
        }
    }
    return NULL;
}

/* A name that was not added has no keys of its own. */
static type_t find_type(const schema_t *schema, const schema_table_t *of, const char *name) {
    for (size_t i = 0; i < schema->types.count; i++) {
        if (schema->types.at[i].of == of && strcmp(schema->types.at[i].name, name) == 0) {
            return schema->types.at[i];
        }
    }
    return (type_t){0};
}

const void *schema_apply_type(schema_t *schema, schema_keys_t *keys, const void *loaded,
                              const char *name, const char *what) {
    const mapping_t *mapping = mapping_of(schema, keys());
    const type_t type = find_type(schema, keys(), name);
    const schema_table_t *own = type.own;
    char *own_struct = own != NULL ? arena_take(schema->arena, own->struct_size) : NULL;
    if (own != NULL) {
        memcpy(own_struct, loaded, sizeof(location_t));
    }
    for (size_t i = 0; i < mapping->fields.count; i++) {
        const schema_key_t *key = &mapping->fields.at[i]->key;
        const char *const *given = (const void *)((const char *)loaded + key->offset);
        if (*given == NULL) {
            continue;
        }
        const schema_key_t *own_key = find_key(own, key->name);
        const bool is_for_all =
            key->offset < mapping->table->struct_size && !key->shared && key->only_for == NULL;
        if (own != NULL && own_key != NULL) {
            memcpy(own_struct + own_key->offset, (const void *)given, size_of(key));
        } else if (!is_for_all && !lists_word(key->only_for, name) &&
                   !(key->shared && lists_word(type.shared, key->name))) {
            report_error(schema->report, location_of_key(*given), "'%s' does not apply to %s",
                         key->name, what);
        }
    }
    return own_struct;
}
