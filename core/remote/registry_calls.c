/* The registry as the application sees it: by name, and by a number that may be wrong. */
#include "core/remote/registry.h"

FASCIA_INLINE fascia_exposed_ref_t entry_numbered(const fascia_ui_t *ui, uint16_t number) {
    return fascia_registry_entry(ui, (fascia_index_t)number);
}

static fascia_text_t name_numbered(const fascia_ui_t *ui, uint16_t number) {
    return fascia_word_at(fascia_registry_name_list(ui, (fascia_index_t)number),
                          fascia_registry_name_place(ui, (fascia_index_t)number));
}

uint16_t fascia_registry_find(fascia_ui_t *ui, const char *name) {
    uint16_t number = 0;
    for (; number != fascia_registry_count(fascia_registry(ui)); number++) {
        fascia_text_t own = name_numbered(ui, number);
        const char *given = name;
        for (; *own != '\0' && *own == (uint8_t)*given; own++) {
            given++;
        }
        if (*own == (uint8_t)*given) {
            break;
        }
    }
    return number;
}

static fascia_remote_result_t check_entry(fascia_ui_t *ui, uint16_t number, bool as_text) {
    if (number >= fascia_registry_count(fascia_registry(ui))) {
        return FASCIA_REMOTE_UNKNOWN;
    }
    const bool is_text = fascia_exposed_type(entry_numbered(ui, number)) == FASCIA_REMOTE_TEXT;
    return is_text == as_text ? FASCIA_REMOTE_OK : FASCIA_REMOTE_BAD_VALUE;
}

static fascia_remote_result_t check_writable(fascia_ui_t *ui, uint16_t number, bool as_text) {
    const fascia_remote_result_t result = check_entry(ui, number, as_text);
    return result != FASCIA_REMOTE_OK || fascia_exposed_writable(entry_numbered(ui, number))
               ? result
               : FASCIA_REMOTE_READ_ONLY;
}

static void describe_entry(fascia_exposed_ref_t entry, fascia_remote_info_t *info) {
    const fascia_value_ref_t value = fascia_exposed_value(entry);
    info->type = (fascia_remote_type_t)fascia_exposed_type(entry);
    info->min = 0;
    info->max = 1;
    if (info->type == FASCIA_REMOTE_TEXT) {
        info->max = fascia_text_format_length(fascia_text_format_of(value));
    } else if (value != 0) {
        info->min = fascia_value_min(value);
        info->max = fascia_value_max(value);
    }
    info->step = fascia_exposed_step(entry) != 0 ? fascia_exposed_step(entry) : 1;
    info->first_register = fascia_exposed_first_register(entry);
    info->registers = fascia_exposed_registers(entry);
    info->decimals = fascia_exposed_decimals(entry);
    info->writable = fascia_exposed_writable(entry);
    info->optional = fascia_exposed_is_optional(entry);
}

fascia_remote_result_t fascia_registry_describe(fascia_ui_t *ui, uint16_t number, char *name,
                                                fascia_remote_info_t *info) {
    if (number >= fascia_registry_count(fascia_registry(ui))) {
        return FASCIA_REMOTE_UNKNOWN;
    }
    const fascia_exposed_ref_t entry = entry_numbered(ui, number);
    for (fascia_text_t own = name_numbered(ui, number); name != NULL; own++) {
        *name = (char)*own;
        name = *own != '\0' ? name + 1 : NULL;
    }
    if (info != NULL) {
        describe_entry(entry, info);
    }
    return FASCIA_REMOTE_OK;
}

fascia_remote_result_t fascia_registry_read(fascia_ui_t *ui, uint16_t number, int32_t *setting) {
    const fascia_remote_result_t result = check_entry(ui, number, false);
    if (result == FASCIA_REMOTE_OK) {
        *setting = fascia_exposed_get(ui, entry_numbered(ui, number));
    }
    return result;
}

fascia_remote_result_t fascia_registry_write(fascia_ui_t *ui, uint16_t number, int32_t setting) {
    const fascia_remote_result_t result = check_writable(ui, number, false);
    return result != FASCIA_REMOTE_OK
               ? result
               : fascia_exposed_write(ui, entry_numbered(ui, number), setting);
}

fascia_remote_result_t fascia_registry_read_text(fascia_ui_t *ui, uint16_t number,
                                                 const char **text) {
    const fascia_remote_result_t result = check_entry(ui, number, true);
    if (result == FASCIA_REMOTE_OK) {
        *text = fascia_text_get(ui, fascia_exposed_value(entry_numbered(ui, number)));
    }
    return result;
}

fascia_remote_result_t fascia_registry_write_text(fascia_ui_t *ui, uint16_t number,
                                                  const char *text) {
    const fascia_remote_result_t result = check_writable(ui, number, true);
    return result != FASCIA_REMOTE_OK
               ? result
               : fascia_exposed_write_text(ui, entry_numbered(ui, number), text);
}
