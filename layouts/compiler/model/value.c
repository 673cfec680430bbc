/* The `values` key. Ranges are in range.c. */
#include "layouts/compiler/model/builder.h"

#include <ctype.h>
#include <string.h>

enum { LANGUAGE_TYPE = VALUE_IPV4 + 1, MAX_OPTIONS = 10000 };

const char *const value_type_names[] = {"number", "toggle",   "choice", "text",     "time",
                                        "date",   "duration", "ipv4",   "language", NULL};

static const char common_keys[] = "id type default persist on_change";
static const char *const own_keys[] = {
    [VALUE_NUMBER] =
        "per live controls context min max decimals step unit wrap editor hex digits sign",
    [VALUE_TOGGLE] = "per live controls context labels",
    [VALUE_CHOICE] = "per live controls context options labels wrap",
    [VALUE_TEXT] = "per length charset alphabet",
    [VALUE_TIME] = "per live min max hours seconds",
    [VALUE_DATE] = "per live min max order",
    [VALUE_DURATION] = "per live min max seconds",
    [VALUE_IPV4] = "per live",
    [LANGUAGE_TYPE] = "live wrap",
};

static const char usual_alphabet[] =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789 .-_";

static location_t place_of_value(const void *thing) {
    return ((const value_t *)thing)->place;
}

static void index_options(builder_t *b, value_t *value) {
    for (size_t i = 0; i < value->options.count; i++) {
        const char *option = value->options.at[i];
        const char *lower = arena_lower_case(b->arena, option);
        bool word = option[0] != '\0';
        for (const char *c = option; *c != '\0'; c++) {
            word &= isalnum((unsigned char)*c) || *c == '_';
        }
        const char *const *same =
            names_add(b->arena, &value->option_names, lower, &value->options.at[i]);
        if (!word) {
            report_error(b->report, location_of(option),
                         "the option '%s' must be ASCII letters, digits and '_'; put what is shown "
                         "in 'labels'",
                         option);
        } else if (same != NULL) {
            report_error(b->report, location_of(option), "'%s' already has the option '%s'",
                         value->id, *same);
            report_note(b->report, location_of(*same), "the first is here");
        }
    }
    value->max = (int32_t)value->options.count - 1;
}

static void read_options(builder_t *b, value_t *value) {
    const spec_value_t *spec = value->spec;
    if (value->type == VALUE_TOGGLE) {
        LIST_ADD(b->arena, value->options, placed_copy(b->arena, "off", value->place));
        LIST_ADD(b->arena, value->options, placed_copy(b->arena, "on", value->place));
    } else if (spec->options_count == 0 || spec->options_count > MAX_OPTIONS) {
        report_error(b->report, spec->place, "a choice needs 'options', a list of 1 to %d names",
                     MAX_OPTIONS);
        value->broken = true;
        return;
    }
    for (uint32_t i = 0; i < spec->options_count && value->type == VALUE_CHOICE; i++) {
        LIST_ADD(b->arena, value->options, spec->options[i]);
    }
    if (spec->labels != NULL && spec->labels_count != value->options.count) {
        report_error(b->report, location_of_collection(spec->labels),
                     "'%s' has %zu settings, and so needs %zu labels, not %lu", value->id,
                     value->options.count, value->options.count, (unsigned long)spec->labels_count);
    }
    for (size_t i = 0; i < value->options.count; i++) {
        const bool is_labelled = spec->labels != NULL && i < spec->labels_count;
        const char *written = is_labelled ? spec->labels[i] : value->options.at[i];
        const text_t *label = value->type == VALUE_TOGGLE && !is_labelled
                                  ? text_stock(b, i == 0 ? "Off" : "On", value->place)
                                  : text_build(b, written, spec->context, 0);
        LIST_ADD(b->arena, value->labels, label);
    }
}

static size_t adopt_characters(builder_t *b, value_t *value, const char *scalar) {
    size_t count = 0;
    for (const char *at = scalar; *at != '\0'; count++) {
        const uint32_t character = fascia_utf8_next(&at);
        if (character < ' ' || character == 0x7F) {
            report_error(b->report, location_of(scalar),
                         "a text value cannot hold the control "
                         "character U+%04X",
                         (unsigned)character);
        } else if (character > '~') {
            characters_add(b->arena, &value->charset, character);
        }
    }
    return count;
}

static void read_text(builder_t *b, value_t *value) {
    const spec_value_t *spec = value->spec;
    if (spec->length == NULL) {
        report_error(b->report, spec->place, "a text needs 'length', in characters");
    }
    value->step = 0;
    value->length = (uint8_t)key_integer(b, spec->length, 1, UINT8_MAX, UINT8_MAX);
    value->charset = charset_build(b, spec->charset);
    value->initial_text = spec->initial != NULL ? spec->initial : "";
    const size_t length = adopt_characters(b, value, value->initial_text);
    if (length > value->length) {
        report_error(b->report, location_of(spec->initial),
                     "the default has %zu characters, and the length is %d", length, value->length);
    }
    if (spec->alphabet != NULL) {
        const size_t letters = adopt_characters(b, value, spec->alphabet);
        if (letters == 0 || letters > 1000) {
            report_error(b->report, location_of(spec->alphabet),
                         "an alphabet has 1 to 1000 characters");
        }
    }
    for (const char *at = spec->alphabet != NULL ? spec->alphabet : usual_alphabet; *at != '\0';) {
        const uint32_t letter = fascia_utf8_next(&at);
        LIST_ADD(b->arena, value->alphabet, letter);
    }
}

static void read_controls(builder_t *b, value_t *value) {
    static const char *const lines[] = {"backlight", "contrast", NULL};
    const size_t line = key_word(b, value->spec->controls, "thing to control", lines, SIZE_MAX);
    value_t **controller = line == 0 ? &b->model->backlight : &b->model->contrast;
    if (line != SIZE_MAX && (*controller != NULL || value->spec->per != NULL)) {
        report_error(b->report, location_of(value->spec->controls),
                     "only one value, and no array, can control the %s", lines[line]);
    } else if (line != SIZE_MAX) {
        *controller = value;
    }
    /* Nobody can set a contrast without seeing it. */
    value->live = key_flag(b, value->spec->live, line != SIZE_MAX);
}

static void add_value(builder_t *b, const spec_value_t *spec) {
    value_t *value = ARENA_NEW(b->arena, value_t, 1);
    *value = (value_t){.place = location_of(spec->id), .spec = spec, .scope = b->scope, .step = 1};
    value->id = name_declare(b, &b->model->value_names, spec->id, "value", value, place_of_value);
    LIST_ADD(b->arena, b->model->values, value);
    const size_t type = key_word(b, spec->type, "type", value_type_names, SIZE_MAX);
    if (type == SIZE_MAX) {
        value->broken = true;
        return;
    }
    value->type = type == LANGUAGE_TYPE ? VALUE_CHOICE : (value_type_t)type;
    spec_allow_only(b->report, spec, spec_value_fields, common_keys, own_keys[type],
                    arena_format(b->arena, "a value of the type '%s'", value_type_names[type]));
    value->persist = key_flag(b, spec->persist, false);
    value->on_change = key_flag(b, spec->on_change, false);
    value->wrap = key_flag(b, spec->wrap, false) || scheme_wraps(b->model->input.scheme);
    read_controls(b, value);
    if (type == LANGUAGE_TYPE) {
        language_value_fill(b, value);
    } else if (type == VALUE_TOGGLE || type == VALUE_CHOICE) {
        read_options(b, value);
    } else if (type == VALUE_TEXT) {
        read_text(b, value);
    } else {
        range_read(b, value);
    }
    if (value->options.count > 0) {
        index_options(b, value);
    }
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
    spec_value_t *spec = ARENA_NEW(b->arena, spec_value_t, 1);
    spec->place = place;
    spec->id = spec->type = (char *)placed_copy(b->arena, "language", place);
    add_value(b, spec);
}

bool value_can_index(const value_t *value) {
    return value->spec->per == NULL && value->type <= VALUE_CHOICE && value->decimals == 0 &&
           value->step == 1 && (int64_t)value->max - value->min < MAX_ELEMENTS;
}

static void read_index(builder_t *b, value_t *value) {
    const char *per = value->spec->per;
    value_t *index = value_find(b, location_of(per), per).value;
    if (index == NULL) {
        value->broken = true;
    } else if (!value_can_index(index)) {
        report_error(b->report, location_of(per),
                     "'%s' cannot pick an element: it must be a choice, a toggle or a whole number "
                     "in steps of 1, with at most %d settings, and no array itself",
                     index->id, MAX_ELEMENTS);
        value->broken = true;
    } else {
        value->index = index;
    }
}

static void check_followed_array(builder_t *b, const value_t *value, const value_t *leader,
                                 const char *scalar) {
    if (leader != NULL && leader->index != NULL && leader->index != value->index) {
        report_error(b->report, location_of(scalar),
                     "'%s' is an array, so only a value with 'per: %s' can follow it", leader->id,
                     leader->index->id);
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
            if (!scope_binds(b->scope, NAME_VALUE, b->scope->spec->values[i].id)) {
                add_value(b, &b->scope->spec->values[i]);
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
        const value_t *value = model->values.at[i];
        check_followed_array(b, value, value->at_least, value->spec->min);
        check_followed_array(b, value, value->at_most, value->spec->max);
    }
    b->scope = b->files.at[0];
    if (model->language != NULL && b->options->language != NULL) {
        start_in_language(b, model->language);
    }
}
