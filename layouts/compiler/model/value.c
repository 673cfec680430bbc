/* The `values` key. Ranges are in range.c, and defaults in default.c. */
#include "layouts/compiler/model/builder.h"

#include <string.h>

static void read_controls(builder_t *b, value_t *value) {
    const size_t line =
        key_word(b, value->spec->controls, "thing to control", controlled_names, SIZE_MAX);
    value_t **controller = line == 0 ? &b->model->backlight : &b->model->contrast;
    if (line != SIZE_MAX && (*controller != NULL || value->spec->per != NULL)) {
        report_error(b->report, location_of(value->spec->controls),
                     "only one value, and no array, can control the %s", controlled_names[line]);
    } else if (line != SIZE_MAX && value->optional) {
        report_error(b->report, location_of(value->spec->controls),
                     "the %s always needs a setting; remove 'optional'", controlled_names[line]);
    } else if (line != SIZE_MAX) {
        *controller = value;
    }
    /* Nobody can set a contrast without seeing it. */
    value->live = key_flag(b, value->spec->live, line != SIZE_MAX);
}

static void add_value(builder_t *b, const spec_value_t *spec) {
    value_t *value = ARENA_NEW(b->arena, value_t, 1);
    *value = (value_t){.place = location_of(spec->id), .spec = spec, .scope = b->scope, .step = 1};
    value->id = name_declare(b, &b->model->value_names, spec->id, "value", value);
    LIST_ADD(b->arena, b->model->values, value);
    LIST_OF(const char *) names = {0};
    for (const value_type_t *const *type = b->options->value_types; *type != NULL; type++) {
        LIST_ADD(b->arena, names, (*type)->name);
    }
    LIST_ADD(b->arena, names, NULL);
    const size_t type = key_word(b, spec->type, "type", names.at, SIZE_MAX);
    value->broken = type == SIZE_MAX;
    value->type = b->options->value_types[value->broken ? 0 : type];
    if (value->broken) {
        return;
    }
    value->own_keys =
        schema_apply_type(b->schema, spec_value_keys, spec, value->type->name,
                          arena_format(b->arena, "a value of the type '%s'", value->type->name));
    value->persist = key_flag(b, spec->persist, false);
    value->on_change = key_flag(b, spec->on_change, false);
    value->notify = key_flag(b, spec->notify, false);
    value->optional = key_flag(b, spec->optional, false);
    value->wrap = key_flag(b, spec->wrap, false) || scheme_wraps(b->model->input.scheme);
    read_controls(b, value);
    value->type->read(b, value);
}

static void add_language_value(builder_t *b) {
    const location_t place = location_of_collection(b->model->spec->languages);
    const value_t *taken = names_find(&b->model->value_names, "language");
    if (taken != NULL) {
        report_error(b->report, taken->place,
                     "with 'languages', the value 'language' picks one: give it 'type: language', "
                     "or another id");
        return;
    }
    spec_value_t *spec = schema_blank(b->schema, spec_value_keys);
    spec->place = place;
    spec->id = spec->type = located_copy(b->arena, "language", place);
    add_value(b, spec);
}

bool value_can_index(const value_t *value) {
    return value->spec->per == NULL && value->type->is_stepped && value->decimals == 0 &&
           !value->optional && value->step == 1 && (int64_t)value->max - value->min < MAX_ELEMENTS;
}

static void read_index(builder_t *b, value_t *value) {
    const char *per = value->spec->per;
    value_t *index = value_find(b, location_of(per), per).value;
    if (index == NULL) {
        value->broken = true;
    } else if (!value_can_index(index)) {
        report_error(b->report, location_of(per),
                     "'%s' cannot pick an element: it must be a choice, a toggle or a whole number "
                     "in steps of 1, with at most %d settings, and no array itself, nor optional",
                     index->id, MAX_ELEMENTS);
        value->broken = true;
    } else {
        value->index = index;
    }
}

static void check_followed_array(builder_t *b, value_t *value, const value_t *leader,
                                 const char *scalar) {
    if (leader != NULL && leader->index != NULL && leader->index != value->index) {
        report_error(b->report, location_of(scalar),
                     "'%s' is an array, so only a value with 'per: %s' can follow it", leader->id,
                     leader->index->id);
        value->broken = true;
    }
}

static void read_appearance(builder_t *b, value_t *value) {
    b->scope = value->scope;
    if (!value->broken && !value->type->is_text) {
        specials_read(b, value);
    }
    if (!value->broken && value->type->read_units != NULL) {
        value->type->read_units(b, value);
    }
}

static void start_in_language(builder_t *b, value_t *value) {
    for (size_t i = 0; i < b->model->languages.count; i++) {
        if (strcmp(b->model->languages.at[i].id, b->options->language) == 0) {
            value->initial = (int32_t)i;
            return;
        }
    }
    (void)value_literal(b->report, value, location_of_collection(b->model->spec->languages),
                        b->options->language, &value->initial);
}

void values_build(builder_t *b) {
    model_t *model = b->model;
    for (size_t file = 0; file < b->files.count; file++) {
        b->scope = b->files.at[file];
        for (uint32_t i = 0; i < b->scope->spec->values_count; i++) {
            if (!scope_binds(b->scope, NAME_VALUE, b->scope->spec->values[i]->id)) {
                add_value(b, b->scope->spec->values[i]);
            }
        }
    }
    b->scope = b->files.at[0];
    if (model->spec->languages_count > 0 && model->language == NULL) {
        add_language_value(b);
    }
    ranges_finish(b);
    for (size_t i = 0; i < model->values.count; i++) {
        b->scope = model->values.at[i]->scope;
        if (model->values.at[i]->spec->per != NULL && !model->values.at[i]->broken) {
            read_index(b, model->values.at[i]);
        }
    }
    for (size_t i = 0; i < model->values.count; i++) {
        value_t *value = model->values.at[i];
        check_followed_array(b, value, value->at_least, value->spec->min);
        check_followed_array(b, value, value->at_most, value->spec->max);
    }
    defaults_read(b);
    for (size_t i = 0; i < model->values.count; i++) {
        read_appearance(b, model->values.at[i]);
    }
    b->scope = b->files.at[0];
    if (model->language != NULL && b->options->language != NULL) {
        start_in_language(b, model->language);
    }
}
