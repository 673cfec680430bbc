#include "tools/settings/assignments.h"

#include "layouts/compiler/read/source.h"
#include "tools/play/elements.h"
#include "tools/settings/store.h"

#include <string.h>

/* The text at that place, which loses the spaces round it. */
static const char *word_at(arena_t *arena, location_t *place) {
    const char *text = place->source->text;
    for (; place->length > 0 && text[place->offset] == ' '; place->length--) {
        place->offset++;
    }
    while (place->length > 0 && text[place->offset + place->length - 1] == ' ') {
        place->length--;
    }
    return located_copy(arena, arena_copy(arena, text + place->offset, place->length), *place);
}

/* A text may be in double quotes, as `--read` prints it. */
static const char *unquoted(arena_t *arena, const char *text) {
    const size_t length = strlen(text);
    if (length < 2 || text[0] != '"' || text[length - 1] != '"') {
        return text;
    }
    char *plain = ARENA_NEW(arena, char, length);
    for (size_t from = 1, to = 0; from + 1 < length; from++) {
        from += text[from] == '\\' && from + 2 < length && strchr("\\\"", text[from + 1]) != NULL;
        plain[to++] = text[from];
    }
    return plain;
}

static bool is_assigned(assignments_t assignments, value_ref_t element) {
    for (size_t i = 0; i < assignments.count; i++) {
        const value_ref_t other = assignments.at[i].element;
        if (other.value == element.value && other.element == element.element) {
            return true;
        }
    }
    return false;
}

static bool read_element(const lower_t *l, location_t place, assignments_t earlier,
                         value_ref_t *element) {
    const char *name = word_at(l->arena, &place);
    if (!value_named(l->report, l->model, place, name, element)) {
        return false;
    }
    const value_t *value = element->value;
    if (!value->persist) {
        report_error(l->report, place, "'%s' is not saved; it needs 'persist: true'", value->id);
        report_note(l->report, value->place, "'%s' is here", value->id);
        return false;
    }
    if (value->index != NULL && !element->fixed) {
        report_error(l->report, place, "'%s' is an array; name an element, such as '%s'", value->id,
                     element_name(l->arena, (value_ref_t){element->value, true, 0}));
        return false;
    }
    if (is_assigned(earlier, *element)) {
        report_error(l->report, place, "'%s' is set twice", name);
        return false;
    }
    return true;
}

static bool read_text(const lower_t *l, assignment_t *assignment) {
    const value_t *value = assignment->element.value;
    assignment->text = unquoted(l->arena, assignment->text);
    size_t length = 0;
    for (const char *at = assignment->text; *at != '\0'; length++) {
        (void)fascia_utf8_next(&at);
    }
    if (length > value->length) {
        report_error(l->report, assignment->place, "this has %zu characters, and '%s' holds %d",
                     length, value->id, value->length);
    }
    return length <= value->length;
}

static bool read_number(const lower_t *l, assignment_t *assignment) {
    const value_t *value = assignment->element.value;
    if (assignment->text[0] == '\0') {
        report_error(l->report, assignment->place, "the setting of '%s' is missing", value->id);
        return false;
    }
    if (!value_setting(l->report, value, assignment->place, assignment->text,
                       &assignment->number)) {
        return false;
    }
    /* A time keeps to whole steps from midnight. */
    const int32_t origin = value->type->stored_as == FASCIA_STORED_TIME ? 0 : value->min;
    if (value->step > 1 && value->step_value == NULL && assignment->number < value->max &&
        ((int64_t)assignment->number - origin) % value->step != 0) {
        report_warning(
            l->report, assignment->place, "%s is not a whole number of steps of %s from %s",
            value_spelled(l->arena, value, assignment->number),
            value_spelled(l->arena, value, value->step), value_spelled(l->arena, value, origin));
    }
    return true;
}

void assignments_read(const lower_t *l, const char *argument, assignments_t *assignments) {
    const source_t *source = source_decode(l->report, "--set", argument, strlen(argument));
    if (source == NULL) {
        return;
    }
    const uint32_t length = (uint32_t)source->length;
    const uint32_t name_length = (uint32_t)strcspn(source->text, "=");
    if (name_length == 0 || name_length == length) {
        report_error(l->report, (location_t){source, 0, length}, "write this as ID=VALUE");
        return;
    }
    assignment_t assignment = {.place = {source, name_length + 1, length - name_length - 1}};
    assignment.text = word_at(l->arena, &assignment.place);
    if (read_element(l, (location_t){source, 0, name_length}, *assignments, &assignment.element) &&
        (assignment.element.value->type->is_text ? read_text : read_number)(l, &assignment)) {
        LIST_ADD(l->arena, *assignments, assignment);
    }
}

static bool holds(fascia_ui_t *ui, const assignment_t *assignment) {
    return assignment->element.value->type->is_text
               ? strcmp(host_get_text(ui, assignment->element), assignment->text) == 0
               : host_get(ui, assignment->element) == assignment->number;
}

static void warn_of_followers(const lower_t *l, assignments_t assignments, fascia_ui_t *before,
                              fascia_ui_t *after) {
    const elements_t saved = store_elements(l);
    for (size_t i = 0; i < saved.count; i++) {
        const value_ref_t element = saved.at[i];
        if (!element.value->type->is_text &&
            host_get(before, element) != host_get(after, element) &&
            !is_assigned(assignments, element)) {
            report_warning(
                l->report, (location_t){0}, "'%s' follows its limit, and moves from %s to %s",
                element_name(l->arena, element), element_value_text(l->arena, before, element),
                element_value_text(l->arena, after, element));
        }
    }
}

void assignments_apply(const lower_t *l, assignments_t assignments, fascia_ui_t *ui) {
    fascia_ui_t *before = store_start(l);
    memcpy(fascia_ui_values(before), fascia_ui_values(ui), l->value_bytes);
    /* A chain of limits is no longer than the list, so that many rounds reach its end. */
    bool again = true;
    for (size_t round = 0; again && round < assignments.count; round++) {
        again = false;
        for (size_t i = 0; i < assignments.count; i++) {
            const assignment_t *assignment = &assignments.at[i];
            again |= !holds(ui, assignment);
            if (assignment->element.value->type->is_text) {
                host_set_text(ui, assignment->element, assignment->text);
            } else {
                host_set(ui, assignment->element, assignment->number);
            }
        }
    }
    warn_of_followers(l, assignments, before, ui);
}

static const char *cause_of_change(arena_t *arena, const assignment_t *assignment,
                                   fascia_ui_t *ui) {
    const value_t *value = assignment->element.value;
    if (value->type->is_text) {
        return "a character is not in its 'charset'";
    }
    const bool raised = host_get(ui, assignment->element) > assignment->number;
    const value_t *limit = raised ? value->at_least : value->at_most;
    return limit != NULL ? arena_format(arena, "its %s is '%s'", raised ? "min" : "max", limit->id)
                         : "that is the nearest setting that it can have";
}

void assignments_check(const lower_t *l, assignments_t assignments, fascia_ui_t *ui) {
    for (size_t i = 0; i < assignments.count; i++) {
        const assignment_t *assignment = &assignments.at[i];
        if (!holds(ui, assignment)) {
            report_error(l->report, assignment->place, "'%s' would load as %s: %s",
                         element_name(l->arena, assignment->element),
                         element_value_text(l->arena, ui, assignment->element),
                         cause_of_change(l->arena, assignment, ui));
        }
    }
}
