/* The registry: a row for each exposed value, element and action, and the calls that reach them. */
#include "layouts/compiler/lower/remote.h"

#include "layouts/compiler/lower/host.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_EXPOSED = 10000 };

static fascia_remote_type_t type_of(const value_t *value) {
    static const fascia_remote_type_t types[] = {
        [FASCIA_STORED_NUMBER] = FASCIA_REMOTE_NUMBER,
        [FASCIA_STORED_TOGGLE] = FASCIA_REMOTE_TOGGLE,
        [FASCIA_STORED_CHOICE] = FASCIA_REMOTE_CHOICE,
        [FASCIA_STORED_TEXT] = FASCIA_REMOTE_TEXT,
        [FASCIA_STORED_TIME] = FASCIA_REMOTE_TIME,
        [FASCIA_STORED_DATE] = FASCIA_REMOTE_DATE,
        [FASCIA_STORED_DURATION] = FASCIA_REMOTE_DURATION,
        [FASCIA_STORED_IPV4] = FASCIA_REMOTE_IPV4,
    };
    const size_t stored_as = value->type->stored_as;
    return stored_as < sizeof types / sizeof *types ? types[stored_as] : FASCIA_REMOTE_NUMBER;
}

static void fill_step(fascia_exposed_t *row, const value_t *value) {
    const uint32_t step = value_finest_step(value);
    if (step > 1 && row->writable) {
        row->step = step;
        /* A time keeps to whole steps from midnight. */
        const bool is_time = row->type == FASCIA_REMOTE_TIME;
        const bool zero_will_do = is_time || (value->min >= 0 && (uint32_t)value->min % step == 0);
        row->origin = zero_will_do ? 0 : value->min;
        row->max_is_off_step =
            !is_time && ((uint32_t)value->max - (uint32_t)value->min) % step != 0;
    }
}

static void fill_value(lower_t *l, fascia_registry_t *registry, const exposed_t *exposed) {
    value_t *value = exposed->entry->value;
    fascia_exposed_t *row = exposed->row;
    row->value = lower_value(l, (value_ref_t){value, value->index != NULL, exposed->element});
    row->type = type_of(value);
    row->decimals = value->decimals;
    row->is_optional = value->optional;
    row->unset = value->optional ? value_highest(value) : 0;
    row->is_signed = row->writable && row->registers == 1 && value->min < 0;
    fill_step(row, value);
    if (row->writable) {
        registry->has_limits |= value->at_least != NULL || value->at_most != NULL;
        registry->has_callbacks |= value->on_change && !value->type->is_text;
        registry->has_live |= value->live && value->edited;
        registry->has_optional |= value->optional;
        registry->has_wide_steps |= row->step > UINT16_MAX;
        registry->has_text |= value->type->is_text;
    }
    if (value_hears_remote_text(value)) {
        registry->proposal_offset = MEMBER(l->out, fascia_proposal_t, "remote_proposal");
    }
}

static const char *name_of(lower_t *l, const exposed_t *exposed) {
    const value_t *value = exposed->entry->value;
    if (value == NULL || value->index == NULL) {
        return exposed->entry->name;
    }
    return arena_format(
        l->arena, "%s[%s]", value->id,
        value_spelled(l->arena, value->index, value->index->min + exposed->element));
}

static void fill_row(lower_t *l, fascia_registry_t *registry, const exposed_t *exposed) {
    const remote_entry_t *entry = exposed->entry;

    fascia_exposed_t *row = exposed->row;

    row->writable = entry->writable;
    row->registers = entry->width;
    row->first_register = (uint16_t)(entry->first_register + exposed->element * entry->width);
    if (entry->value != NULL) {
        fill_value(l, registry, exposed);
    } else {
        row->type = FASCIA_REMOTE_ACTION;
        row->action = entry->action->number;
        registry->runner = FUNCTION_AS(l->out, host_act, "fascia_dispatch_action");
    }
}

static int in_register_order(const void *one, const void *other) {
    const exposed_t *left = one;
    const exposed_t *right = other;
    if (left->entry == right->entry) {
        return left->element - right->element;
    }
    if ((left->entry->width == 0) != (right->entry->width == 0)) {
        return left->entry->width == 0 ? 1 : -1;
    }
    if (left->entry->width != 0) {
        return left->entry->first_register - right->entry->first_register;
    }
    return left->entry < right->entry ? -1 : 1;
}

static exposures_t list_exposed(lower_t *l) {
    const remote_t *remote = &l->model->remote;
    exposures_t all = {0};
    for (size_t i = 0; i < remote->entries.count; i++) {
        const remote_entry_t *entry = &remote->entries.at[i];
        const size_t elements = entry->value != NULL ? value_elements(entry->value) : 1;
        if (all.count + elements > MAX_EXPOSED) {
            report_error(l->report, entry->place,
                         "with '%s', more than %d values and elements can be reached from outside",
                         entry->name, MAX_EXPOSED);
            break;
        }
        for (size_t element = 0; element < elements; element++) {
            LIST_ADD(l->arena, all, (exposed_t){entry, (uint8_t)element, NULL, NULL});
        }
    }
    if (all.count > 0) {
        qsort(all.at, all.count, sizeof *all.at, in_register_order);
    }
    return all;
}

/* Any number will do for the others, and the same one may make the field a constant. */
static void share_unset(const exposures_t *all) {
    fascia_number_t unset = 0;
    for (size_t i = 0; i < all->count; i++) {
        unset = all->at[i].row->is_optional ? all->at[i].row->unset : unset;
    }
    for (size_t i = 0; i < all->count; i++) {
        all->at[i].row->unset = all->at[i].row->is_optional ? all->at[i].row->unset : unset;
    }
}

static fascia_name_list_ref_t lower_names(lower_t *l, const exposures_t *all) {
    const size_t lists = all->count > 0 ? (all->count - 1) / FASCIA_NAMES_A_LIST + 1 : 1;
    fascia_name_list_t *rows = ARRAY(l->out, name_list, lists);
    for (size_t list = 0, next = 0; list < lists; list++) {
        const char *names[FASCIA_NAMES_A_LIST];
        size_t count = 0;
        while (count < FASCIA_NAMES_A_LIST && next < all->count) {
            names[count++] = all->at[next++].name;
        }
        rows[list].words = lower_words(l, names, count);
    }
    return rows;
}

static void declare_call(lower_t *l, const char *comment, const char *verb, const char *parameters,
                         const char *arguments) {
    api_function(l->api, API_RUNNING, comment, "fascia_remote_result_t",
                 api_name(l->api, NO_LOCATION, "remote_%s", verb),
                 arena_format(l->arena, ", uint16_t number, %s", parameters),
                 arena_format(l->arena, "return fascia_registry_%s(&ui->core, number, %s);", verb,
                              arguments));
}

static void declare_registry(lower_t *l, const exposures_t *all) {
    api_t *api = l->api;
    size_t longest = 0;
    bool has_text = false;
    for (size_t i = 0; i < all->count; i++) {
        const size_t length = strlen(all->at[i].name);
        longest = length > longest ? length : longest;
        has_text |= all->at[i].row->type == FASCIA_REMOTE_TEXT;
    }
    api_declare(api, API_TYPES,
                "How many things can be reached from outside, and the room for the name of any.",
                arena_format(l->arena, "#define %s %zuU\n#define %s %zuU",
                             api_constant(api, NO_LOCATION, "REMOTE_COUNT"), all->count,
                             api_constant(api, NO_LOCATION, "REMOTE_NAME_BYTES"), longest + 1));
    api_function(api, API_RUNNING,
                 "The registry, of <fascia/remote.h>. The number of what has that name, such as\n"
                 "\"wake[Monday]\"; or else the count.",
                 "uint16_t", api_name(api, NO_LOCATION, "remote_find"), ", const char *name",
                 "return fascia_registry_find(&ui->core, name);");
    declare_call(l, "Fills in both; either may be NULL.", "describe",
                 "char *name, fascia_remote_info_t *info", "name, info");
    declare_call(l, NULL, "read", "int32_t *setting", "setting");
    declare_call(l, "As a user's edit, so it may call on_change. Any setting but 0 runs an action.",
                 "write", "int32_t setting", "setting");
    if (has_text) {
        declare_call(l, "The same for texts.", "read_text", "const char **text", "text");
        declare_call(l, NULL, "write_text", "const char *text", "text");
    }
}

void remote_lower(lower_t *l) {
    const remote_t *remote = &l->model->remote;
    if (remote->entries.count == 0 && !remote_is_served(remote)) {
        return;
    }
    const exposures_t all = list_exposed(l);
    fascia_registry_t *registry = TABLE(l->out, registry);
    fascia_exposed_t *rows = ARRAY(l->out, exposed, all.count);
    for (size_t i = 0; i < all.count; i++) {
        all.at[i].name = name_of(l, &all.at[i]);
        all.at[i].row = &rows[i];
        fill_row(l, registry, &all.at[i]);
    }
    share_unset(&all);
    registry->entries = rows;
    registry->names = lower_names(l, &all);
    registry->count = (uint16_t)all.count;
    registry->enabled_if = lower_condition(l, remote->enabled_if);
    l->root->registry = registry;
    api_include(l->api, "fascia/internal/remote_state.h");
    if (all.count > 0) {
        declare_registry(l, &all);
    }
    if (remote_is_served(remote)) {
        registry->served_offset = MEMBER(l->out, bool, "remote_served");
    }
    registry->console = remote->console ? console_lower(l, &all) : NULL;
    registry->modbus = remote->modbus ? modbus_lower(l, &all) : NULL;
}
