/* The ways into and out of pages, by the keys that the input scheme really sends. */
#include "layouts/compiler/check/context.h"

#include "drivers/catalogue/event_names.h"
#include "layouts/compiler/model/stock.h"

#include <string.h>

/* Past this effort, screens are no longer searched for a way out. */
enum { MAX_STEPS = 100 * 1000 * 1000 };

typedef struct {
    LIST_OF(const step_t *) steps; /* that can be taken from it */
    bool backs_out;                /* by the scheme's way back */
} node_t;

typedef struct {
    check_t *c;
    node_t *nodes;
    size_t *seen, *queue; /* a page is seen if it holds `search` */
    size_t search, queued;
    int64_t steps_left;
} graph_t;

static fascia_event_t way_back(const model_t *model) {
    return model->input.scheme == SCHEME_5_BUTTON ? FASCIA_EVENT_LEFT : FASCIA_EVENT_BACK;
}

static void add_steps(check_t *c, node_t *node, const command_t *command) {
    for (size_t i = 0; i < command->count; i++) {
        LIST_ADD(c->arena, node->steps, &command->at[i]);
    }
}

static node_t node_of(check_t *c, const page_t *page) {
    node_t node = {.backs_out = (!page->modal && key_reaches_page(c, page, way_back(c->model))) ||
                                page_is_prompt(page) || page->back != NULL};
    add_steps(c, &node, &page->command);
    for (size_t i = 0; i < page->items.count; i++) {
        const item_t *item = &page->items.at[i];
        if (solver_allows(c->solver, item->visible_if, item->enabled_if)) {
            add_steps(c, &node, &item->command);
        }
    }
    const commands_t keyed = key_commands(c, page);
    for (size_t i = 0; i < keyed.count; i++) {
        add_steps(c, &node, keyed.at[i]);
    }
    return node;
}

static void begin(graph_t *g) {
    g->search++;
    g->queued = 0;
}

static void visit(graph_t *g, const page_t *page) {
    if (page != NULL && g->seen[page->number] != g->search) {
        g->seen[page->number] = g->search;
        g->queue[g->queued++] = page->number;
    }
}

static bool is_seen(const graph_t *g, const page_t *page) {
    return g->seen[page->number] == g->search;
}

static void spread(graph_t *g, const page_t *not_through, bool on_one_level) {
    for (size_t next = 0; next < g->queued; next++) {
        const node_t *node = &g->nodes[g->queue[next]];
        const bool blocked = not_through != NULL && g->queue[next] == not_through->number;
        g->steps_left -= (int64_t)node->steps.count + 1;
        for (size_t i = 0; !blocked && i < node->steps.count; i++) {
            const step_t *step = node->steps.at[i];
            if (step->page != NULL &&
                (!on_one_level || step->kind == STEP_REPLACE || page_is_prompt(step->page))) {
                visit(g, step->page);
            }
        }
    }
}

static void search_from(graph_t *g, const page_t *page, bool on_one_level) {
    begin(g);
    visit(g, page);
    spread(g, NULL, on_one_level);
}

static void search_from_outside(graph_t *g, const page_t *not_through) {
    const model_t *model = g->c->model;
    begin(g);
    g->steps_left -= (int64_t)model->pages.count;
    visit(g, model->home);
    visit(g, model->start);
    for (size_t i = 0; i < model->pages.count; i++) {
        const page_t *page = model->pages.at[i];
        if (page->is_alert || page->by_application ||
            (page->id != NULL && (page->kind == PAGE_DIALOG || stock_holds(page->place)))) {
            visit(g, page);
        }
    }
    spread(g, not_through, false);
}

static bool finds_step(const graph_t *g, step_kind_t kind) {
    for (size_t next = 0; next < g->queued; next++) {
        const node_t *node = &g->nodes[g->queue[next]];
        for (size_t i = 0; i < node->steps.count; i++) {
            if (node->steps.at[i]->kind == kind) {
                return true;
            }
        }
    }
    return false;
}

static bool backs_out(graph_t *g, const page_t *screen) {
    search_from(g, screen, true);
    for (size_t i = 0; i < g->queued; i++) {
        const page_t *page = g->c->model->pages.at[g->queue[i]];
        if (!page_is_prompt(page) && g->nodes[page->number].backs_out) {
            return true;
        }
    }
    return finds_step(g, STEP_BACK);
}

/* Going to a page that is open, as home always is, closes all that lie over it. */
static bool leads_to_a_page_under(graph_t *g, const page_t *screen, size_t *ahead) {
    search_from(g, screen, false);
    if (is_seen(g, g->c->model->home) || finds_step(g, STEP_HOME)) {
        return true;
    }
    const size_t count = g->queued;
    memcpy(ahead, g->queue, count * sizeof *ahead);
    search_from_outside(g, screen);
    size_t kept = 0;
    for (size_t i = 1; i < count; i++) {
        const page_t *page = g->c->model->pages.at[ahead[i]];
        if (is_seen(g, page) && !page_is_prompt(page)) {
            ahead[kept++] = page->number;
        }
    }
    /* Those can be open without the screen. One that leads to it can lie under it. */
    begin(g);
    for (size_t i = 0; i < kept; i++) {
        visit(g, g->c->model->pages.at[ahead[i]]);
    }
    spread(g, NULL, false);
    return is_seen(g, screen);
}

static void report_trap(check_t *c, const page_t *screen) {
    if (screen->modal) {
        report_error(
            c->report, screen->modal_place,
            "'%s' has no way out: it is modal, and none of its commands leads back or home",
            screen->name);
        report_note(c->report, (location_t){0},
                    "add %s, or 'by_application: true' if the application closes it",
                    screen->kind == PAGE_SCREEN ? "'after' or a key with 'go: back'"
                    : screen->kind == PAGE_LIST ? "a 'back' row or 'then: back'"
                                                : "an item with 'go: back'");
        return;
    }
    const fascia_event_t back = way_back(c->model);
    const binding_t *key = key_taking(c, screen, back);
    if (key == NULL) {
        report_error(c->report, screen->place,
                     "'%s' has no way out: with 'double_click: off', nothing sends 'back'",
                     screen->name);
        report_note(c->report, (location_t){0}, "add %s",
                    screen->kind == PAGE_MENU   ? "an item such as {label: Exit, go: back}"
                    : screen->kind == PAGE_LIST ? "a first row that leads back, as in 'back: Exit'"
                                                : "a key such as {key: select, go: back}");
        return;
    }
    report_error(c->report, key->place,
                 "'%s' has no way out under the scheme '%s': it takes '%s' for itself, and no key "
                 "leads back or home",
                 screen->name, scheme_names[c->model->input.scheme], controls_event_name(back));
    report_note(
        c->report, (location_t){0},
        "add 'then: back' to a key, or 'by_application: true' if the application closes it");
}

/* Whether it closes a modal dialog, and may leave the user free. */
static bool lets_go(const command_t *command) {
    bool leads_on = false;
    for (size_t i = 0; i < command->count; i++) {
        const step_t *step = &command->at[i];
        if (step->kind == STEP_ACTION) { /* the application may change the page */
            break;
        }
        leads_on |= step->page != NULL && step->page->kind == PAGE_DIALOG && step->page->modal;
    }
    return command->count > 0 && command->at[0].kind == STEP_CLOSE && !leads_on;
}

static void dialog_ring_check(graph_t *g, const page_t *dialog) {
    search_from(g, dialog, true);
    for (size_t i = 0; i < g->queued; i++) {
        const page_t *page = g->c->model->pages.at[g->queue[i]];
        bool is_free = lets_go(&page->command);
        for (size_t button = 0; button < page->items.count; button++) {
            is_free |= lets_go(&page->items.at[button].command);
        }
        if (is_free) {
            return;
        }
    }
    report_error(g->c->report, dialog->modal_place,
                 "'%s' has no way out: its buttons lead only from one modal dialog to another; let "
                 "one of them go 'home', or nowhere",
                 dialog->name);
}

/* A time that the user can set to 0 may never run out. */
static bool idleness_closes(const model_t *model, const page_t *page) {
    const value_t *time = model->idle.home_value.value;
    return model->idle.home_ms != 0 && (time == NULL || (time->min > 0 && !time->optional)) &&
           !page->modal && !page->stays_awake;
}

static void traps_check(graph_t *g) {
    const model_t *model = g->c->model;
    size_t *ahead = ARENA_NEW(g->c->arena, size_t, model->pages.count);
    bool *is_home = ARENA_NEW(g->c->arena, bool, model->pages.count);
    search_from(g, model->home, true);
    for (size_t i = 0; i < g->queued; i++) {
        is_home[g->queue[i]] = true;
    }
    for (size_t i = 0; i < model->pages.count && g->steps_left > 0; i++) {
        const page_t *page = model->pages.at[i];
        if (page->modal && page->kind == PAGE_DIALOG && !page->is_alert) {
            dialog_ring_check(g, page);
        } else if (!g->nodes[i].backs_out && !is_home[i] && !page->by_application &&
                   !idleness_closes(model, page) && !backs_out(g, page) &&
                   !leads_to_a_page_under(g, page, ahead)) {
            report_trap(g->c, page);
        }
    }
}

static void reach_check(graph_t *g) {
    const model_t *model = g->c->model;
    search_from_outside(g, NULL);
    for (size_t i = 0; i < model->pages.count; i++) {
        const page_t *page = model->pages.at[i];
        if (!is_seen(g, page) && page->id != NULL && page != model->idle.screen) {
            report_warning(g->c->report, page->place,
                           "nothing that a user can do leads to '%s'; if the application opens it, "
                           "add 'by_application: true'",
                           page->id);
        }
    }
}

void reachability_check(check_t *c) {
    const size_t count = c->model->pages.count;
    graph_t g = {.c = c,
                 .nodes = ARENA_NEW(c->arena, node_t, count),
                 .seen = ARENA_NEW(c->arena, size_t, count),
                 .queue = ARENA_NEW(c->arena, size_t, count),
                 .steps_left = MAX_STEPS};
    for (size_t i = 0; i < count; i++) {
        g.nodes[i] = node_of(c, c->model->pages.at[i]);
    }
    traps_check(&g);
    if (c->warns) {
        reach_check(&g);
    }
}
