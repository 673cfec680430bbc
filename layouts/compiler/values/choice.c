/* The types that are one of a list of options: `choice`, `toggle` and `language`. */
#include "widgets/editors/choice.h"
#include "layouts/compiler/lower/lower.h"
#include "layouts/compiler/model/builder.h"

#include <ctype.h>
#include <string.h>

enum { MAX_OPTIONS = 10000 };

static const char *const editors[] = {"steps", "cycle", NULL};

#define TOGGLE_KEYS(KEY) KEY(SCALARS, labels, "What is shown for each option")
SCHEMA_DEFINE(spec_toggle, TOGGLE_KEYS)

#define CHOICE_KEYS(KEY)                                                                           \
    KEY(SCALARS, options, "A choice's names, which stay the same across versions")                 \
    KEY(SCALAR, editor, "How it is edited", .words = editors)                                      \
    TOGGLE_KEYS(KEY)
SCHEMA_DEFINE(spec_choice, CHOICE_KEYS)

extern const value_type_t choice_type;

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

static void read_labels(builder_t *b, value_t *value, const char *const *labels, size_t count) {
    if (labels != NULL && count != value->options.count) {
        report_error(b->report, location_of_collection(labels),
                     "'%s' has %zu settings, and so needs %zu labels, not %zu", value->id,
                     value->options.count, value->options.count, count);
    }
    for (size_t i = 0; i < value->options.count; i++) {
        const bool is_labelled = labels != NULL && i < count;
        const char *written = is_labelled ? labels[i] : value->options.at[i];
        const text_t *label = value->type->is_flag && !is_labelled
                                  ? text_stock(b, i == 0 ? "Off" : "On", value->place)
                                  : text_build(b, written, value->spec->context, 0);
        LIST_ADD(b->arena, value->labels, label);
    }
    index_options(b, value);
}

static void read_choice(builder_t *b, value_t *value) {
    const spec_choice_t *own = value->own_keys;
    value->cycles = key_word(b, own->editor, "editor for a choice", editors, 0) == 1;
    if (own->options_count == 0 || own->options_count > MAX_OPTIONS) {
        report_error(b->report, value->spec->place,
                     "a choice needs 'options', a list of 1 to %d names", MAX_OPTIONS);
        value->broken = true;
        return;
    }
    for (uint32_t i = 0; i < own->options_count; i++) {
        LIST_ADD(b->arena, value->options, own->options[i]);
    }
    read_labels(b, value, own->labels, own->labels_count);
}

static void read_toggle(builder_t *b, value_t *value) {
    const spec_toggle_t *own = value->own_keys;
    LIST_ADD(b->arena, value->options, located_copy(b->arena, "off", value->place));
    LIST_ADD(b->arena, value->options, located_copy(b->arena, "on", value->place));
    read_labels(b, value, own->labels, own->labels_count);
}

/* Once it is read, it is a choice like any other. */
static void read_language(builder_t *b, value_t *value) {
    value->type = &choice_type;
    language_value_fill(b, value);
    if (!value->broken) {
        index_options(b, value);
    }
}

static bool parse_option(report_t *report, const value_t *value, location_t place, const char *text,
                         int32_t *number) {
    char *lower = arena_lower_case(report_arena(report), text);
    for (char *c = lower; *c != '\0'; c++) {
        *c = (char)(*c == '-' ? '_' : *c);
    }
    const char **option = names_find(&value->option_names, lower);
    if (option == NULL) {
        report_error(report, place, "'%s' has no option '%s'%s", value->id, text,
                     report_suggestion(report, text, value->options.at, value->options.count));
        return false;
    }
    *number = (int32_t)(option - value->options.at);
    return true;
}

static bool parse_toggle(report_t *report, location_t place, const char *text, int32_t *number) {
    bool flag = strcmp(text, "1") == 0;
    const bool valid = flag || strcmp(text, "0") == 0 || scalar_flag(report, place, text, &flag);
    *number = valid ? flag : *number;
    return valid;
}

static const char *spell(arena_t *arena, const value_t *value, int32_t number) {
    (void)arena;
    return (uint32_t)number < value->options.count ? value->options.at[number] : "?";
}

static void lower(lower_t *l, value_view_t *view) {
    const value_t *value = view->value;
    fascia_text_list_t *labels = ARRAY(l->out, text_list, value->labels.count);
    for (size_t i = 0; i < value->labels.count; i++) {
        labels[i].text = lower_text(l, value->labels.at[i]);
    }
    view->table->printer = FUNCTION(l->out, fascia_choice_print);
    view->table->format = table_share(l->out, labels);
    if (value->type->is_flag) {
        view->table->editor = FUNCTION(l->out, fascia_toggle_edit);
    } else if (value->cycles) {
        view->table->editor = FUNCTION(l->out, fascia_cycle_edit);
    }
}

const value_type_t choice_type = {
    .name = "choice",
    .keys = {.shared = "per live controls context wrap", .own = spec_choice_keys},
    .read = read_choice,
    .parse_for = parse_option,
    .spell = spell,
    .lower = lower,
    .stored_as = FASCIA_STORED_CHOICE,
    .is_enum = true,
    .is_scalar = true,
    .is_stepped = true,
};

const value_type_t toggle_type = {
    .name = "toggle",
    .keys = {.shared = "per live controls context", .own = spec_toggle_keys},
    .read = read_toggle,
    .parse = parse_toggle,
    .spell = spell,
    .lower = lower,
    .stored_as = FASCIA_STORED_TOGGLE,
    .c_type = "bool",
    .is_flag = true,
    .is_scalar = true,
    .is_stepped = true,
};

const value_type_t language_type = {
    .name = "language", .keys = {.shared = "live wrap"}, .read = read_language};
