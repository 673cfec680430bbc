/* The entries of `keys`. */
#include "layouts/compiler/model/builder.h"

enum { MAX_ENTRIES = 250, MIN_HOLD_MS = 200, MAX_HOLD_MS = 60000 };

/* With few buttons, holding select already sends an event, and the hold goes on from that. */
static void read_hold(builder_t *b, binding_t *key, const char *scalar) {
    const input_t *input = &b->model->input;
    const panel_key_t *further = input_further_key(input, key->event);
    const char *name = input_event_name(input, key->event);
    bool wanted = true;
    const bool is_flag = scalar_is_flag(scalar, &wanted);
    const bool is_timed = key->event == FASCIA_EVENT_SELECT && input->scheme <= SCHEME_3_BUTTON;
    if (!wanted) {
        return;
    }
    key->hold_ms = is_flag ? input->hold_ms
                           : key_time_ms(b, scalar, is_timed ? input->hold_ms : MIN_HOLD_MS,
                                         MAX_HOLD_MS, input->hold_ms);
    key->contact = further != NULL ? further->pin : input_scheme_pin(input, key->event);
    if (further != NULL && further->pin == 0) {
        key->row = further->row;
        key->contact = (uint8_t)(1U << further->column);
    }
    if (!input->decode) {
        report_error(b->report, location_of_key(scalar),
                     "'hold' needs the pins, and this UI has 'decode: off'; post a key of "
                     "'input.keys' for the long press instead");
    } else if (key->contact == 0) {
        report_error(b->report, location_of_key(scalar),
                     "the scheme '%s' has no button for '%s' to hold; write 'key: select'",
                     scheme_names[input->scheme], name);
    }
    key->sent = is_timed && input->scheme != SCHEME_1_BUTTON ? FASCIA_EVENT_BACK : key->event;
    key->wait_ms = key->hold_ms - (is_timed ? input->hold_ms : 0);
}

static void add_adjustment(builder_t *b, binding_t *key, const spec_key_t *spec) {
    const spec_command_t *rest = &spec->command;
    const char *const others[] = {rest->edit,    rest->action,  rest->go, rest->set,
                                  rest->builtin, rest->confirm, rest->pin};
    const step_t step = {.kind = STEP_ADJUST,
                         .place = location_of(spec->adjust),
                         .value = value_find_scalar(b, spec->adjust),
                         .number = (int32_t)key->event};
    for (size_t i = 0; i < sizeof others / sizeof *others; i++) {
        if (others[i] != NULL) {
            report_error(b->report, location_of_key(others[i]),
                         "only 'then' and 'toast' can go with 'adjust'; to hear of the change, "
                         "give the value 'notify'");
        }
    }
    if (key->event > FASCIA_EVENT_DOWN) {
        report_error(b->report, location_of_key(spec->adjust),
                     "'adjust' needs a key with a direction: cw, ccw, up or down");
    } else if (step.value.value != NULL) {
        /* Which gives it its editor's steps and acceleration. */
        value_t *value = step.value.value;
        value->edited |= !value_edits_fields(value) && !value->type->is_flag;
        LIST_ADD(b->arena, key->command, step);
    }
}

static bool is_a_repeat(builder_t *b, const bindings_t *keys, const binding_t *key,
                        const char *owner, const char *written) {
    for (size_t i = 0; i < keys->count; i++) {
        const binding_t *earlier = &keys->at[i];
        if (earlier->event == key->event && (earlier->hold_ms != 0) == (key->hold_ms != 0) &&
            earlier->enabled_if == NULL) {
            report_error(b->report, key->place, "%s already has %s '%s'",
                         keys == &b->model->keys ? "the top level"
                                                 : arena_format(b->arena, "'%s'", owner),
                         key->hold_ms != 0 ? "a hold of" : "the key", written);
            report_note(b->report, earlier->place,
                        "the first entry that applies wins%s, so give this one an 'enabled_if'",
                        key->hold_ms != 0 ? ", whatever its time" : "");
            return true;
        }
    }
    return false;
}

static void add_key(builder_t *b, bindings_t *keys, const char *owner, const spec_key_t *spec) {
    binding_t key = {.place = location_of(spec->key), .event = FASCIA_EVENT_CW};
    const bool known =
        input_event_named(b->report, &b->model->input, key.place, spec->key, &key.event);
    key.sent = key.event;
    key.enabled_if = condition_build(b, spec->enabled_if);
    if (spec->hold != NULL && known) {
        read_hold(b, &key, spec->hold);
    }
    if (spec->adjust != NULL) {
        add_adjustment(b, &key, spec);
    } else {
        command_check_one(b, spec->place, &spec->command, NULL, false);
    }
    if (spec->label != NULL && spec->command.edit == NULL) {
        report_error(b->report, location_of_key(spec->label),
                     "a key's 'label' is shown by its editor; add 'edit', or take it away");
    }
    key.command.provided = key.enabled_if; /* for what a confirmation or a PIN puts off */
    command_build_with_editor(b, &key.command, &spec->command, owner,
                              text_build(b, spec->label, NULL, TEXT_VALUES));
    key.command.provided = NULL;
    if (known && !is_a_repeat(b, keys, &key, owner, spec->key)) {
        LIST_ADD(b->arena, *keys, key);
    }
}

void keys_build(builder_t *b, page_t *page, const spec_key_t *keys, size_t count) {
    if (count > MAX_ENTRIES) {
        report_error(b->report, keys[MAX_ENTRIES].place, "'keys' has at most %d entries",
                     MAX_ENTRIES);
    }
    for (size_t i = 0; i < count && i < MAX_ENTRIES; i++) {
        add_key(b, page != NULL ? &page->keys : &b->model->keys,
                page != NULL ? page->name : b->model->name, &keys[i]);
    }
}
