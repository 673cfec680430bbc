/* The `remote` and `register` keys: what can be reached from outside. */
#include "layouts/compiler/model/builder.h"

#include <stdlib.h>

enum { MIN_STATION = 1, MAX_STATION = 247 };

/* 8000 hex means unset, so it cannot also be a setting of an optional value. */
static uint8_t register_width(const value_t *value) {
    const bool fits_signed = value->min >= INT16_MIN + value->optional && value->max <= INT16_MAX;
    const bool fits_unsigned = value->min >= 0 && value->max <= UINT16_MAX && !value->optional;
    return fits_signed || fits_unsigned ? 1 : 2;
}

static void read_register(builder_t *b, remote_entry_t *entry, const char *scalar) {
    const int32_t first = key_integer(b, scalar, 0, UINT16_MAX, -1);
    const value_t *value = entry->value;
    if (first < 0) {
        return;
    }
    entry->register_place = location_of(scalar);
    if (value != NULL && value->type->is_text) {
        report_error(b->report, entry->register_place,
                     "'%s' is a text, and a register holds a number; remove 'register', and use "
                     "the console",
                     value->id);
        return;
    }
    entry->first_register = (uint16_t)first;
    entry->width = value != NULL ? register_width(value) : 1;
    if ((size_t)first + remote_register_count(entry) - 1 > UINT16_MAX) {
        report_error(b->report, entry->register_place,
                     "'%s' needs %zu registers, and the last one that exists is %d", entry->name,
                     remote_register_count(entry), UINT16_MAX);
    }
}

static void add_value(builder_t *b, value_t *value) {
    const spec_value_t *spec = value->spec;
    if (spec->remote == NULL && spec->holding != NULL) {
        report_error(b->report, location_of_key(spec->holding),
                     "'register' needs 'remote: read' or 'remote: write'");
    }
    if (spec->remote == NULL || value->broken) {
        return;
    }
    remote_entry_t entry = {.value = value, .name = value->id, .place = location_of(spec->remote)};
    entry.writable = key_word(b, spec->remote, "kind of access", remote_access_names, 0) == 1;
    if (value->optional && value->min == INT32_MIN) {
        report_error(b->report, entry.place,
                     "the lowest setting of '%s' would read as unset; raise its 'min'", value->id);
    }
    read_register(b, &entry, spec->holding);
    LIST_ADD(b->arena, b->model->remote.entries, entry);
}

static void add_action(builder_t *b, const spec_remote_action_t *spec, names_t *listed) {
    remote_entry_t entry = {
        .name = spec->action, .place = location_of(spec->action), .writable = true};
    if (names_add(b->arena, listed, entry.name, listed) != NULL) {
        report_error(b->report, entry.place, "the action '%s' is listed twice", entry.name);
        return;
    }
    const value_t *namesake = names_find(&b->model->value_names, entry.name);
    if (namesake != NULL && namesake->spec->remote != NULL) {
        report_error(b->report, entry.place,
                     "from outside, '%s' would be both a value and an action; rename one",
                     entry.name);
    }
    entry.action = callback_named(b, &b->model->actions, entry.name, entry.place);
    read_register(b, &entry, spec->holding);
    LIST_ADD(b->arena, b->model->remote.entries, entry);
}

static int by_register(const void *one, const void *other) {
    const remote_entry_t *left = *(const remote_entry_t *const *)one;
    const remote_entry_t *right = *(const remote_entry_t *const *)other;
    if (left->first_register != right->first_register) {
        return left->first_register - right->first_register;
    }
    return (left > right) - (left < right);
}

static size_t register_end(const remote_entry_t *entry) {
    return entry->first_register + remote_register_count(entry);
}

static void report_overlap(builder_t *b, const remote_entry_t *entry, const remote_entry_t *owner) {
    report_error(b->report, entry->register_place, "register %u already belongs to '%s'",
                 entry->first_register, owner->name);
    if (remote_register_count(owner) == 1) {
        report_note(b->report, owner->register_place, "it is given here");
    } else {
        report_note(b->report, owner->register_place, "'%s' takes the registers %u to %zu",
                    owner->name, owner->first_register, register_end(owner) - 1);
    }
}

static void check_overlaps(builder_t *b) {
    const remote_t *remote = &b->model->remote;
    const remote_entry_t **sorted =
        ARENA_NEW(b->arena, const remote_entry_t *, remote->entries.count + 1);
    size_t count = 0;
    for (size_t i = 0; i < remote->entries.count; i++) {
        if (remote->entries.at[i].width != 0) {
            sorted[count++] = &remote->entries.at[i];
        }
    }
    qsort((void *)sorted, count, sizeof(const remote_entry_t *), by_register);
    const remote_entry_t *furthest = sorted[0];
    for (size_t i = 1; i < count; i++) {
        if (sorted[i]->first_register < register_end(furthest)) {
            report_overlap(b, sorted[i], furthest);
        }
        furthest = register_end(sorted[i]) > register_end(furthest) ? sorted[i] : furthest;
    }
}

static void read_station(builder_t *b, const char *scalar) {
    remote_t *remote = &b->model->remote;
    const location_t place = location_of(scalar);
    bool flag;
    remote->modbus = true;
    if (!scalar_names_a_value(scalar)) {
        remote->station = (uint8_t)key_integer(b, scalar, MIN_STATION, MAX_STATION, MIN_STATION);
        return;
    }
    if (scalar_is_flag(scalar, &flag) && !value_exists(b, scalar)) {
        report_error(b->report, place,
                     "'modbus' takes the station address, such as 1, or a value that holds it");
        return;
    }
    value_t *value = remote->station_value = value_find(b, place, scalar).value;
    if (value == NULL) {
        return;
    }
    if (!value->type->is_decimal || value->decimals > 0 || value->index != NULL ||
        value->min < MIN_STATION || value->max > MAX_STATION) {
        report_error(b->report, place,
                     "a station address is one whole number from %d to %d; '%s' is not",
                     MIN_STATION, MAX_STATION, value->id);
    }
    value_refuse_optional(b, place, value, "a station address");
}

static void read_protocols(builder_t *b, const spec_remote_t *spec) {
    remote_t *remote = &b->model->remote;
    remote->console = key_flag(b, spec->console, false);
    remote->keys = key_flag(b, spec->keys, false);
    if (remote->keys && !remote->console) {
        report_error(b->report, location_of_key(spec->keys), "'keys' needs 'console: true'");
    }
    if (spec->modbus != NULL) {
        read_station(b, spec->modbus);
    }
    remote->enabled_if = condition_build(b, spec->enabled_if);
    names_t listed = {0};
    for (size_t i = 0; i < spec->actions_count; i++) {
        add_action(b, &spec->actions[i], &listed);
    }
}

void remote_build(builder_t *b) {
    const model_t *model = b->model;
    for (size_t i = 0; i < model->values.count; i++) {
        add_value(b, model->values.at[i]);
    }
    if (model->spec->remote != NULL) {
        read_protocols(b, model->spec->remote);
    }
    if (model->remote.entries.count > 0) {
        check_overlaps(b);
        remote_pins_check(b);
    }
}
