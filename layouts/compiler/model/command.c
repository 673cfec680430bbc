/* What an item, a key or a button does. */
#include "layouts/compiler/model/builder.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { MAX_PIN_DIGITS = 8 };

static void add(builder_t *b, command_t *command, step_t step) {
    LIST_ADD(b->arena, *command, step);
}

void command_add_go(builder_t *b, command_t *command, const char *scalar, step_kind_t kind) {
    const char *id = scope_resolve(b, NAME_PAGE, scalar);
    step_t step = {.kind = kind, .place = location_of(scalar)};
    if (strcasecmp(id, "back") == 0 || strcasecmp(id, "home") == 0) {
        step.kind = strcasecmp(id, "back") == 0 ? STEP_BACK : STEP_HOME;
    } else if ((step.page = page_find(b, scalar)) == NULL) {
        return;
    }
    add(b, command, step);
}

static void add_set(builder_t *b, command_t *command, const char *scalar) {
    const size_t id_length = strcspn(scalar, " =");
    const char *equals = scalar + id_length + strspn(scalar + id_length, " ");
    if (equals[0] != '=' || equals[1] == '=' || id_length == 0) {
        report_error(b->report, location_of(scalar), "'set' is written as in 'set: mode = Grill'");
        return;
    }
    const char *literal = equals + 1 + strspn(equals + 1, " ");
    const location_t place = location_within(scalar, (size_t)(literal - scalar), strlen(literal));
    step_t step = {.kind = STEP_SET, .place = location_of(scalar)};
    step.value = value_find(b, location_within(scalar, 0, id_length),
                            arena_copy(b->arena, scalar, id_length));
    const value_t *value = step.value.value;
    if (value != NULL && value->type->is_text) {
        report_error(b->report, step.place, "'set' cannot change '%s', which is a text", value->id);
    } else if (value != NULL && value_setting(b->report, value, place, literal, &step.number)) {
        add(b, command, step);
    }
}

/* The id of a toast, or else the text of a new one. */
static void add_toast(builder_t *b, command_t *command, const char *scalar) {
    toast_t *toast = names_find(&b->model->toast_names,
                                arena_format(b->arena, "%s%s", b->scope->prefix, scalar));
    if (toast == NULL) {
        toast = ARENA_NEW(b->arena, toast_t, 1);
        *toast = (toast_t){.place = location_of(scalar), .duration_ms = DEFAULT_TOAST_MS};
        toast->text = text_build(b, scalar, NULL, TEXT_VALUES | TEXT_LINES);
        LIST_ADD(b->arena, b->model->toasts, toast);
    }
    add(b, command, (step_t){.kind = STEP_TOAST, .place = location_of(scalar), .toast = toast});
}

static void move_into_page(builder_t *b, command_t *command, command_t *to, page_t *page) {
    *to = *command;
    *command = (command_t){0};
    add(b, command, (step_t){.kind = STEP_OPEN, .place = page->place, .page = page});
}

static void wrap_in_confirmation(builder_t *b, command_t *command, const char *scalar,
                                 const char *name) {
    const location_t place = location_of(scalar);
    bool wanted = true;
    const bool is_flag = scalar_is_flag(scalar, &wanted);
    if (!wanted) {
        return;
    }
    page_t *dialog = page_new(b, PAGE_DIALOG, NULL, name, place);
    dialog->text = is_flag ? text_stock(b, "Are you sure?", place)
                           : text_build(b, scalar, NULL, TEXT_VALUES | TEXT_LINES);
    /* No comes first, so that pressing twice by mistake does nothing. */
    const item_t no = {.place = place, .label = text_stock(b, "No", place)};
    item_t yes = {.place = place, .label = text_stock(b, "Yes", place)};
    move_into_page(b, command, &yes.command, dialog);
    LIST_ADD(b->arena, dialog->items, no);
    LIST_ADD(b->arena, dialog->items, yes);
}

static void wrap_in_pin(builder_t *b, command_t *command, const char *scalar, const char *name) {
    const location_t place = location_of(scalar);
    page_t *pin = page_new(b, PAGE_PIN, NULL, name, place);
    size_t digits = strspn(scalar, "0123456789");
    pin->title = text_stock(b, "PIN", place);
    pin->text = text_stock(b, "Wrong PIN", place);
    if (digits > 0 && scalar[digits] == '\0') {
        pin->code = digits <= MAX_PIN_DIGITS ? (int32_t)strtol(scalar, NULL, 10) : 0;
    } else if ((pin->value = value_find(b, place, scalar)).value != NULL) {
        const value_t *value = pin->value.value;
        digits = strlen(arena_format(b->arena, "%ld", (long)value->max));
        if (!value->type->is_decimal || value->min < 0 || value->decimals > 0) {
            report_error(b->report, place,
                         "a PIN is digits, or a whole number from 0 up; '%s' is not", value->id);
        }
        value_refuse_optional(b, place, value, "a PIN");
    }
    if (digits > MAX_PIN_DIGITS) {
        report_error(b->report, place, "a PIN has at most %d digits", MAX_PIN_DIGITS);
    }
    pin->digits = (uint8_t)digits;
    move_into_page(b, command, &pin->command, pin);
}

void command_add_steps(builder_t *b, command_t *command, const spec_command_t *spec) {
    if (spec->set != NULL) {
        add_set(b, command, spec->set);
    }
    if (spec->action != NULL) {
        const location_t place = location_of(spec->action);
        const callback_t *action = callback_named(
            b, &b->model->actions, scope_resolve(b, NAME_ACTION, spec->action), place);
        add(b, command, (step_t){.kind = STEP_ACTION, .place = place, .action = action});
    }
    if (spec->builtin != NULL) {
        const bool reset = key_word(b, spec->builtin, "thing to do", builtin_names, 0) == 0;
        add(b, command,
            (step_t){.kind = reset ? STEP_FACTORY_RESET : STEP_SAVE,
                     .place = location_of(spec->builtin)});
    }
    if (spec->go != NULL) {
        command_add_go(b, command, spec->go, STEP_GO);
    }
    if (spec->then != NULL) {
        command_add_go(b, command, spec->then, STEP_GO);
    }
    if (spec->toast != NULL) {
        add_toast(b, command, spec->toast);
    }
}

void command_add_questions(builder_t *b, command_t *command, const spec_command_t *spec,
                           const char *name) {
    if (spec->confirm != NULL) {
        wrap_in_confirmation(b, command, spec->confirm, name);
    }
    if (spec->pin != NULL) {
        wrap_in_pin(b, command, spec->pin, name);
    }
}

void command_build_with_editor(builder_t *b, command_t *command, const spec_command_t *spec,
                               const char *name, const text_t *label) {
    command_add_steps(b, command, spec);
    page_t *editor = spec->edit != NULL ? editor_page_build(b, spec->edit, label) : NULL;
    if (editor != NULL) {
        const condition_t *provided = command->provided; /* of the edit, not of what follows */
        command->provided = NULL;
        move_into_page(b, command, &editor->command, editor);
        command->provided = provided;
    }
    command_add_questions(b, command, spec, name);
}

void command_build(builder_t *b, command_t *command, const spec_command_t *spec, const char *name) {
    command_build_with_editor(b, command, spec, name, NULL);
}

void command_check_one(builder_t *b, location_t place, const spec_command_t *spec,
                       const spec_item_t *item, bool optional) {
    const struct {
        const char *key;
        const void *given;
    } keys[] = {
        {"edit", spec->edit},
        {"show", item != NULL ? item->show : NULL},
        {"items", item != NULL ? item->items : NULL},
        {"go", spec->go},
        {"action", spec->action},
        {"set", spec->action == NULL ? spec->set : NULL}, /* those two go together */
        {"do", spec->builtin},
    };
    enum { FIRST_THAT_MAY_GO_ON = 4 };
    size_t first = SIZE_MAX;
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++) {
        if (keys[i].given != NULL && first != SIZE_MAX) {
            report_error(
                b->report,
                i == 2 ? location_of_collection(keys[i].given) : location_of_key(keys[i].given),
                "'%s' and '%s' cannot both be given%s", keys[first].key, keys[i].key,
                keys[first].given == spec->go ? "; to go on afterwards, write 'then'" : "");
        } else if (keys[i].given != NULL) {
            first = i;
        }
    }
    if (first == SIZE_MAX && !optional && spec->toast == NULL) {
        report_error(b->report, place, "this needs one of 'edit', %s'action', 'go', 'set' and 'do'",
                     item != NULL ? "'show', 'items', " : "");
    } else if (first < FIRST_THAT_MAY_GO_ON && spec->edit == NULL && spec->then != NULL) {
        report_error(b->report, location_of_key(spec->then), "'then' cannot follow '%s'",
                     keys[first].key);
    }
}
