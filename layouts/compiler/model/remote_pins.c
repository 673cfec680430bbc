/* Remote access must not give away a PIN, nor go round one unnoticed. */
#include "core/values/condition.h"
#include "layouts/compiler/model/builder.h"

/* What a user can change and run from some pages. */
typedef struct {
    builder_t *b;
    bool through_pins;
    const names_t *locked; /* values that are taken to stay at their defaults */
    bool *seen;
    LIST_OF(const page_t *) queue;
    names_t edited, set, actions; /* `set` only to another setting than the default */
} reach_t;

static void visit(reach_t *r, const page_t *page) {
    if (page != NULL && !r->seen[page->number] && (r->through_pins || page->kind != PAGE_PIN)) {
        r->seen[page->number] = true;
        LIST_ADD(r->b->arena, r->queue, page);
    }
}

static void note(reach_t *r, names_t *names, const char *id) {
    (void)names_add(r->b->arena, names, id, r);
}

static bool can_hold(const reach_t *r, const condition_t *condition) {
    bool reached[FASCIA_TRUE + 1] = {true};
    for (size_t i = 0; condition != NULL && i < condition->tests.count; i++) {
        const test_t *test = &condition->tests.at[i];
        const value_t *value = test->left.value;
        if (!reached[i] || value == NULL) {
            continue;
        }
        const bool known = test->kind == TEST_NUMBER && names_find(r->locked, value->id) != NULL;
        const uint8_t order = value->initial == test->number  ? FASCIA_EQUAL
                              : value->initial < test->number ? FASCIA_LESS
                                                              : FASCIA_GREATER;
        reached[test->if_passed] |= !known || (test->passes & order) != 0;
        reached[test->if_failed] |= !known || (test->passes & order) == 0;
    }
    return condition == NULL || reached[FASCIA_TRUE];
}

static void follow_command(reach_t *r, const command_t *command) {
    for (size_t i = 0; i < command->count; i++) {
        const step_t *step = &command->at[i];
        const value_t *value = step->value.value;
        visit(r, step->page);
        if (step->action != NULL) {
            note(r, &r->actions, step->action->id);
        } else if (value != NULL && step->kind != STEP_SET) {
            note(r, &r->edited, value->id);
        } else if (value != NULL && step->number != value->initial) {
            note(r, &r->set, value->id);
        }
    }
}

static void follow_keys(reach_t *r, const bindings_t *keys) {
    for (size_t i = 0; i < keys->count; i++) {
        if (can_hold(r, keys->at[i].enabled_if)) {
            follow_command(r, &keys->at[i].command);
        }
    }
}

static void follow_page(reach_t *r, const page_t *page) {
    follow_command(r, &page->command);
    follow_command(r, &page->on_enter);
    follow_command(r, &page->on_leave);
    follow_keys(r, &page->keys);
    for (size_t i = 0; i < page->items.count; i++) {
        const item_t *item = &page->items.at[i];
        if (can_hold(r, item->visible_if) && can_hold(r, item->enabled_if)) {
            follow_command(r, &item->command);
        }
    }
    for (size_t i = 0; page->layout != NULL && i < page->layout->widgets.count; i++) {
        const widget_t *widget = &page->layout->widgets.at[i];
        if (widget->edits && widget->value.value != NULL && can_hold(r, widget->visible_if)) {
            note(r, &r->edited, widget->value.value->id);
        }
    }
    if (page->kind == PAGE_LIST && page->value.value != NULL) {
        note(r, &r->edited, page->value.value->id);
    }
}

static reach_t explore(builder_t *b, bool through_pins, const names_t *locked) {
    const model_t *model = b->model;
    reach_t r = {.b = b,
                 .through_pins = through_pins,
                 .locked = locked,
                 .seen = ARENA_NEW(b->arena, bool, model->pages.count)};
    visit(&r, model->home);
    visit(&r, model->start);
    follow_keys(&r, &model->keys);
    for (size_t i = 0; i < model->pages.count; i++) {
        if (model->pages.at[i]->is_alert || model->pages.at[i]->by_application) {
            visit(&r, model->pages.at[i]);
        }
    }
    for (size_t i = 0; i < r.queue.count; i++) {
        follow_page(&r, r.queue.at[i]);
    }
    return r;
}

static bool is_only_in(const names_t *all, const names_t *open, const char *id) {
    return names_find(all, id) != NULL && names_find(open, id) == NULL;
}

static bool is_guarded(const reach_t *all, const reach_t *open, const remote_entry_t *entry) {
    const char *id = entry->name;
    if (entry->action != NULL) {
        return is_only_in(&all->actions, &open->actions, id);
    }
    return names_find(&open->edited, id) == NULL &&
           (names_find(&all->edited, id) != NULL || is_only_in(&all->set, &open->set, id));
}

/* A PIN also guards the items that need a value which only it can set, as in a service login. */
static void warn_of_guarded(builder_t *b) {
    const remote_t *remote = &b->model->remote;
    names_t locked = {0};
    const reach_t all = explore(b, true, &locked);
    reach_t open = explore(b, false, &locked);
    for (size_t i = 0; i < all.set.all.count; i++) {
        const char *id = all.set.all.at[i];
        if (names_find(&open.set, id) == NULL && names_find(&open.edited, id) == NULL) {
            note(&open, &locked, id);
        }
    }
    open = explore(b, false, &locked);
    for (size_t i = 0; i < remote->entries.count; i++) {
        const remote_entry_t *entry = &remote->entries.at[i];
        if (entry->writable && is_guarded(&all, &open, entry)) {
            report_warning(b->report, entry->place,
                           "the menu guards '%s' with a PIN, but anyone can %s it from outside; "
                           "give the top-level 'remote' an 'enabled_if'%s",
                           entry->name, entry->value != NULL ? "write" : "run",
                           entry->value != NULL ? ", or write 'remote: read'" : "");
        }
    }
}

void remote_pins_check(builder_t *b) {
    const model_t *model = b->model;
    bool has_pin = false;
    for (size_t i = 0; i < model->pages.count; i++) {
        const page_t *page = model->pages.at[i];
        const value_t *value = page->kind == PAGE_PIN ? page->value.value : NULL;
        has_pin |= page->kind == PAGE_PIN;
        if (value != NULL && value->spec->remote != NULL) {
            report_error(b->report, location_of(value->spec->remote),
                         "'%s' holds a PIN, so it cannot be reached from outside; remove 'remote'",
                         value->id);
            report_note(b->report, page->place, "it is asked for here");
        }
    }
    if (has_pin && model->remote.enabled_if == NULL && report_errors(b->report) == 0) {
        warn_of_guarded(b);
    }
}
