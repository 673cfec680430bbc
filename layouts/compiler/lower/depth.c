/* How many pages can be open at once. */
#include "layouts/compiler/lower/lower.h"

/* The longest path through a graph with cycles can take very long to find. Past this effort the
 * search stops, and adds a margin: a full stack only makes `back` skip a level. */
enum { MAX_STEPS = 300000, MARGIN = 4 };

typedef struct {
    bool *open, *reached;
    size_t steps, length, deepest;
    const bindings_t *everywhere; /* the keys of the top level */
} search_t;

typedef struct {
    search_t *search;
    const page_t *page, *last_target;
    size_t depth;
    bool from_outside; /* so even a prompt stays open */
} visit_t;

static void enter(search_t *search, const page_t *page, size_t depth);

static void follow_command(visit_t *visit, const command_t *command) {
    for (size_t i = 0; i < command->count; i++) {
        const step_t *step = &command->at[i];
        if (++visit->search->steps <= MAX_STEPS && step->page != NULL &&
            step->page != visit->last_target) {
            /* If a dialog stays under its button's question, that takes the spare entry. */
            const bool in_its_place =
                step->kind == STEP_REPLACE || (page_is_prompt(visit->page) && !visit->from_outside);
            visit->last_target = step->page;
            enter(visit->search, step->page, visit->depth + !in_its_place);
        }
    }
}

static void enter(search_t *search, const page_t *page, size_t depth) {
    if (search->open[page->number] || search->length > (size_t)4 * MAX_PAGE_DEPTH) {
        return;
    }
    search->deepest = depth > search->deepest ? depth : search->deepest;
    search->open[page->number] = search->reached[page->number] = true;
    search->length++;
    visit_t visit = {search, page, NULL, depth, false};
    for (size_t i = 0; i < page->items.count; i++) {
        follow_command(&visit, &page->items.at[i].command);
    }
    for (size_t i = 0; i < page->keys.count; i++) {
        follow_command(&visit, &page->keys.at[i].command);
    }
    follow_command(&visit, &page->command);
    visit = (visit_t){search, page, NULL, depth, true};
    for (size_t i = 0; !page->modal && !page->is_alert && i < search->everywhere->count; i++) {
        follow_command(&visit, &search->everywhere->at[i].command);
    }
    search->length--;
    search->open[page->number] = false;
}

size_t nav_entries_needed(lower_t *l) {
    const model_t *model = l->model;
    search_t search = {ARENA_NEW(l->arena, bool, model->pages.count),
                       ARENA_NEW(l->arena, bool, model->pages.count),
                       0,
                       0,
                       0,
                       &model->keys};
    enter(&search, model->home, 1);
    const size_t from_home = search.deepest;
    /* The application, or an alert, can open a page over the deepest one. */
    search.deepest = model->pages.count > 1;
    search.open[model->home->number] = true;
    for (size_t i = 0; i < model->pages.count; i++) {
        if (!search.reached[i]) {
            enter(&search, model->pages.at[i], 1);
        }
    }
    size_t entries = from_home + search.deepest + (search.steps > MAX_STEPS ? MARGIN : 0);
    entries = entries < model->pages.count ? entries : model->pages.count;
    entries = entries > model->page_depth ? entries : model->page_depth;
    return entries < MAX_PAGE_DEPTH ? entries : MAX_PAGE_DEPTH;
}
