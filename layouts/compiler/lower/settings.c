/* The settings store. docs/settings-format.md gives the keys and the sizes. */
#include "core/settings/record.h"
#include "layouts/compiler/lower/lower.h"

#include <ctype.h>

static uint32_t key_of(const char *name, bool any_case) {
    uint32_t crc = 0;
    for (; *name != '\0'; name++) {
        crc = fascia_crc32(crc, (uint8_t)(any_case ? tolower((unsigned char)*name) : *name));
    }
    return crc & 0xFFFFFF;
}

typedef struct {
    const char *name;
    location_t place;
} key_owner_t;

static void claim_key(lower_t *l, names_t *taken, uint32_t key, key_owner_t owner) {
    const char *written = arena_format(l->arena, "0x%06X", (unsigned)key);
    key_owner_t *kept = ARENA_NEW(l->arena, key_owner_t, 1);
    *kept = owner;
    const key_owner_t *earlier = names_add(l->arena, taken, written, kept);
    if (earlier != NULL) {
        report_error(l->report, owner.place,
                     "'%s' and '%s' would be saved under the same key; rename the newer one",
                     earlier->name, owner.name);
        report_note(l->report, earlier->place, "'%s' is here", earlier->name);
    }
}

static void put_key(fascia_key_byte_t *keys, size_t place, uint32_t key) {
    for (size_t i = 0; i < FASCIA_KEY_BYTES; i++) {
        keys[place * FASCIA_KEY_BYTES + i].bits = (uint8_t)(key >> 8 * i);
    }
}

static fascia_key_byte_ref_t option_keys(lower_t *l, const value_t *value) {
    if (value == NULL || !value->type->is_enum) {
        return NULL;
    }
    fascia_key_byte_t *keys = ARRAY(l->out, key_byte, value->options.count * FASCIA_KEY_BYTES);
    names_t taken = {0};
    for (size_t i = 0; i < value->options.count; i++) {
        const char *option = value->options.at[i];
        const uint32_t key = key_of(option, true);
        claim_key(l, &taken, key, (key_owner_t){option, location_of(option)});
        put_key(keys, i, key);
    }
    return table_share(l->out, keys);
}

static unsigned width_of(const value_t *value) {
    if (value->type->is_text) {
        return value->size - 1U;
    }
    if (value->type->is_enum) {
        return FASCIA_KEY_BYTES;
    }
    if (value->optional) { /* so that no later range takes FASCIA_STORED_UNSET for a number */
        return sizeof(int32_t);
    }
    unsigned width = 1;
    for (int64_t reach = 0x80; value->min < -reach || value->max >= reach; reach <<= 8) {
        width++;
    }
    return width;
}

static unsigned index_code(const value_t *value) {
    if (value->index == NULL) {
        return FASCIA_INDEX_NONE;
    }
    return value->index->type->is_enum ? FASCIA_INDEX_OPTION : FASCIA_INDEX_NUMBER;
}

static size_t entry_bytes(const value_t *value) {
    static const size_t array_head[] = {[FASCIA_INDEX_NUMBER] = 5, [FASCIA_INDEX_OPTION] = 1};
    const size_t key_bytes = index_code(value) == FASCIA_INDEX_OPTION ? FASCIA_KEY_BYTES : 0;
    return FASCIA_ENTRY_HEAD_BYTES + array_head[index_code(value)] +
           value_elements(value) * (key_bytes + width_of(value));
}

static void fill_setting(lower_t *l, fascia_setting_t *setting, const value_t *value) {
    const unsigned type = (unsigned)value->type->stored_as + value->decimals;
    setting->value = value->lowered;
    setting->last_element = (uint8_t)(value_elements(value) - 1);
    setting->option_keys = option_keys(l, value);
    setting->index_keys = option_keys(l, value->index);
    setting->is_numbered = index_code(value) == FASCIA_INDEX_NUMBER;
    setting->shape = FASCIA_SHAPE(type, width_of(value), index_code(value));
}

static size_t ram_bytes(const value_t *value) {
    return value->size * value_elements(value);
}

static void lower_list(lower_t *l, fascia_settings_t *table, size_t count) {
    fascia_setting_t *list = ARRAY(l->out, setting, count);
    fascia_key_byte_t *keys = ARRAY(l->out, key_byte, count * FASCIA_KEY_BYTES);
    size_t record_bytes = FASCIA_RECORD_HEAD_BYTES + FASCIA_RECORD_CRC_BYTES;
    size_t value_bytes = 0;
    size_t reset_bytes = 0;
    names_t taken = {0};
    for (size_t i = 0, filled = 0; i < l->model->values.count; i++) {
        const value_t *value = l->model->values.at[i];
        if (!value->persist) {
            continue;
        }
        const uint32_t key = key_of(value->id, false);
        put_key(keys, filled, key);
        fill_setting(l, &list[filled++], value);
        claim_key(l, &taken, key, (key_owner_t){value->id, value->place});
        table->has_text |= value->type->is_text;
        table->has_decimals |= value->decimals > 0;
        value_bytes += ram_bytes(value);
        reset_bytes += value->keep_on_reset ? 0 : ram_bytes(value);
        record_bytes += entry_bytes(value);
        if (record_bytes > FASCIA_LONGEST_RECORD) {
            report_error(l->report, value->place,
                         "with '%s', the persistent values need a record of more than %d bytes",
                         value->id, FASCIA_LONGEST_RECORD);
            return;
        }
    }
    table->list = list;
    table->keys = keys;
    table->count = (uint16_t)count;
    table->value_bytes = (uint16_t)value_bytes;
    table->reset_bytes = (uint16_t)reset_bytes;
    table->record_bytes = (uint16_t)record_bytes;
    table->state_offset = MEMBER(l->out, fascia_settings_state_t, "settings");
    table->snapshot_offset = MEMBER_ARRAY(l->out, uint8_t, "snapshot", value_bytes);
}

static void declare(lower_t *l, const fascia_settings_t *table) {
    api_t *api = l->api;
    const unsigned writes =
        (table->record_bytes + FASCIA_LARGEST_WRITE_SIZE - 1U) / FASCIA_LARGEST_WRITE_SIZE;
    l->storage_bytes = (size_t)2 * writes * FASCIA_LARGEST_WRITE_SIZE;
    api_include(api, "fascia/internal/settings_state.h");
    api_declare(api, API_TYPES,
                "The size of one saved record, and of a storage for two, which is the least.\n"
                "Both change with the YAML, so give a storage a fixed size with room to grow.",
                arena_format(l->arena, "#define %s %uUL\n#define %s %uUL",
                             api_constant(api, NO_LOCATION, "RECORD_BYTES"), table->record_bytes,
                             api_constant(api, NO_LOCATION, "STORAGE_BYTES"),
                             (unsigned)l->storage_bytes));
    api_function(
        api, API_RUNNING,
        "Reads the persistent values, and blocks meanwhile. From then on, polls save them\n"
        "to `storage`, which must outlive `ui`.",
        "fascia_load_t", api_name(api, NO_LOCATION, "load"), ", const fascia_storage_t *storage",
        "return fascia_settings_load(&ui->core, storage);");
    api_function(api, API_RUNNING, "Has the next polls save any change, without the usual delay.",
                 "void", api_name(api, NO_LOCATION, "save"), "",
                 "fascia_settings_save(&ui->core);");
    api_function(api, API_RUNNING, "Before switching off, save, and poll while this is pending.",
                 "fascia_save_t", api_name(api, NO_LOCATION, "save_status"), "",
                 "return fascia_settings_status(&ui->core);");
    api_function(api, API_RUNNING,
                 "Gives the persistent values their defaults, except those with `keep_on_reset`,\n"
                 "and has the next polls save them.",
                 "void", api_name(api, NO_LOCATION, "factory_reset"), "",
                 "fascia_settings_reset(&ui->core);");
}

typedef enum { SAVED, KEPT_ON_RESET, NOT_SAVED, GROUPS } group_t;

static group_t group_of(const value_t *value) {
    if (value->keep_on_reset) {
        return KEPT_ON_RESET;
    }
    return value->persist ? SAVED : NOT_SAVED;
}

void settings_place(lower_t *l) {
    size_t offset = 0;
    for (group_t group = 0; group < GROUPS; group++) {
        for (size_t i = 0; i < l->model->values.count; i++) {
            value_t *value = l->model->values.at[i];
            if (group_of(value) == group) {
                value->offset = (uint16_t)offset;
                offset += ram_bytes(value);
            }
        }
    }
}

void settings_lower(lower_t *l) {
    size_t count = 0;
    for (size_t i = 0; i < l->model->values.count; i++) {
        count += l->model->values.at[i]->persist;
    }
    if (count == 0) {
        return;
    }
    fascia_settings_t *table = TABLE(l->out, settings);
    table->service.ticker = FUNCTION(l->out, fascia_settings_tick);
    lower_list(l, table, count);
    table->followers = l->followers;
    table->delay_ms = l->model->settings.delay_ms;
    table->longest_delay_ms = l->model->settings.longest_delay_ms;
    LIST_ADD(l->arena, l->services, &table->service);
    l->settings = table;
    l->root->settings = &table->service;
    declare(l, table);
}
