/* Which entries of `keys` can fire. */
#include "layouts/compiler/check/context.h"

#include "layouts/compiler/model/stock.h"

/* The entries that a page tries, in order: its own, then those of the top level. */
static const binding_t *entry_at(const check_t *c, const page_t *page, size_t index) {
    if (index < page->keys.count) {
        return &page->keys.at[index];
    }
    index -= page->keys.count;
    return !page->modal && !page->is_alert && index < c->model->keys.count
               ? &c->model->keys.at[index]
               : NULL;
}

/* A hold leaves a press alone, unless nothing but a hold sends that event. */
static bool competes(const check_t *c, const binding_t *key, const binding_t *wanted,
                     bool is_earlier) {
    if (key->sent != wanted->sent) {
        return false;
    }
    if (key->hold_ms != 0 && wanted->hold_ms == 0) {
        return key->wait_ms == 0 &&
               (key->sent == key->event || input_further_key(&c->model->input, key->sent) == NULL);
    }
    return is_earlier && key->event == wanted->event &&
           (key->hold_ms != 0) == (wanted->hold_ms != 0);
}

/* Whether `wanted` gets past the entries before it. One that is in no list comes after all. */
static bool gets_its_turn(check_t *c, const page_t *page, const binding_t *wanted) {
    claims_t claims = {0};
    LIST_ADD(c->arena, claims, (claim_t){wanted->enabled_if, false});
    bool is_earlier = true;
    const binding_t *key;
    for (size_t i = 0; (key = entry_at(c, page, i)) != NULL; i++) {
        is_earlier &= key != wanted;
        if (competes(c, key, wanted, is_earlier)) {
            if (key->enabled_if == NULL) {
                return false;
            }
            LIST_ADD(c->arena, claims, (claim_t){key->enabled_if, true});
        }
    }
    return (claims.count == 1 && wanted->enabled_if == NULL) ||
           solver_ask(c->solver, claims.at, claims.count, NULL) != ANSWER_NEVER;
}

static bool can_fire(check_t *c, const page_t *page, const binding_t *key) {
    return input_sends(&c->model->input, key->event) && gets_its_turn(c, page, key);
}

commands_t key_commands(check_t *c, const page_t *page) {
    commands_t commands = {0};
    const binding_t *key;
    for (size_t i = 0; (key = entry_at(c, page, i)) != NULL; i++) {
        if (can_fire(c, page, key)) {
            LIST_ADD(c->arena, commands, &key->command);
        }
    }
    return commands;
}

bool key_reaches_page(check_t *c, const page_t *page, fascia_event_t event) {
    return can_fire(c, page, &(binding_t){.event = event, .sent = event});
}

const binding_t *key_taking(check_t *c, const page_t *page, fascia_event_t event) {
    const binding_t press = {.event = event, .sent = event};
    const binding_t *key;
    for (size_t i = 0; (key = entry_at(c, page, i)) != NULL; i++) {
        if (competes(c, key, &press, true) && can_fire(c, page, key)) {
            return key;
        }
    }
    return NULL;
}

/* A PIN and an editor keep the scheme's keys for themselves, so they do not count. */
static bool fires_somewhere(check_t *c, const binding_t *key) {
    for (size_t i = 0; i < c->model->pages.count; i++) {
        const page_t *page = c->model->pages.at[i];
        if (!page->modal && !page->is_alert && page->kind != PAGE_PIN && !page->is_editor &&
            gets_its_turn(c, page, key)) {
            return true;
        }
    }
    return false;
}

/* `page` is NULL for the top level. */
static void check_key(check_t *c, const page_t *page, const binding_t *key) {
    const input_t *input = &c->model->input;
    const char *name = input_event_name(input, key->event);
    if (stock_holds(key->place)) {
        return;
    }
    if (!input_sends(input, key->event)) {
        report_warning(c->report, key->place, "the scheme '%s' never sends '%s'%s",
                       scheme_names[input->scheme], name,
                       key->event == FASCIA_EVENT_BACK ? " with 'double_click: off'" : "");
    } else if (solver_allows(c->solver, key->enabled_if, NULL) &&
               !(page != NULL ? gets_its_turn(c, page, key) : fires_somewhere(c, key))) {
        report_warning(c->report, key->place,
                       "this entry never fires: whenever it applies, another takes '%s' first; "
                       "move this one up, or give the other a narrower 'enabled_if'",
                       name);
    }
}

static void check_page_keeps(check_t *c, const page_t *page, fascia_event_t event) {
    const binding_t *key = key_taking(c, page, event);
    if (key != NULL && !key_reaches_page(c, page, event)) {
        report_warning(c->report, key->place,
                       "'%s' needs '%s' to choose, and this entry always takes it; give the entry "
                       "'hold' or 'enabled_if', or move it to a screen%s",
                       page->name, input_event_name(&c->model->input, event),
                       page->kind == PAGE_SCREEN ? " with no field" : "");
    }
}

static bool has_key(const bindings_t *keys, fascia_event_t event) {
    bool found = false;
    for (size_t i = 0; i < keys->count; i++) {
        found |= keys->at[i].event == event;
    }
    return found;
}

/* NAME_on_event may give it a meaning. */
static void check_named_key(check_t *c, const panel_key_t *key) {
    bool used = c->model->input.on_event || key->event < FASCIA_FIRST_NAMED_EVENT ||
                has_key(&c->model->keys, key->event);
    for (size_t i = 0; !used && i < c->model->pages.count; i++) {
        used = has_key(&c->model->pages.at[i]->keys, key->event);
    }
    if (!used) {
        report_warning(
            c->report, key->place,
            "the key '%s' does nothing; give it an entry of 'keys', such as {key: %s, action: %s}",
            key->name, key->name, key->name);
    }
}

void keys_check(check_t *c) {
    const model_t *model = c->model;
    const bool has_down = input_scheme_pin(&model->input, FASCIA_EVENT_DOWN) != 0;
    for (size_t i = 0; i < model->pages.count; i++) {
        const page_t *page = model->pages.at[i];
        for (size_t key = 0; key < page->keys.count; key++) {
            check_key(c, page, &page->keys.at[key]);
        }
        if ((page->kind == PAGE_MENU && !page->is_editor) || page->kind == PAGE_LIST ||
            page->kind == PAGE_DIALOG || screen_field(page, 0) != NULL) {
            check_page_keeps(c, page, FASCIA_EVENT_SELECT);
        }
        if (page->kind == PAGE_LIST || page->items.count > 1 || screen_field(page, 1) != NULL) {
            check_page_keeps(c, page, has_down ? FASCIA_EVENT_DOWN : FASCIA_EVENT_CW);
        }
    }
    for (size_t i = 0; i < model->keys.count; i++) {
        check_key(c, NULL, &model->keys.at[i]);
    }
    for (size_t i = 0; i < model->input.keys.count; i++) {
        check_named_key(c, &model->input.keys.at[i]);
    }
}
