#include "tests/soak/visits.h"

#include <string.h>

static bool *is_entered; /* by the page's number */

void visits_open(void) {
    is_entered = ARENA_NEW(run.rig->lowered->arena, bool, run.model->pages.count);
}

bool visits_note(const char *action) {
    const bool enters = strncmp(action, "in_", strlen("in_")) == 0;
    if (!run.is_small || (!enters && strncmp(action, "out_", strlen("out_")) != 0)) {
        return false;
    }
    const page_t *page = names_find(&run.model->page_names, strchr(action, '_') + 1);
    insist(is_entered[page->number] != enters, page->id,
           enters ? "is entered twice" : "is left without having been entered");
    is_entered[page->number] = enters;
    reached.pages_left += !enters;
    return true;
}

void visits_check_settled(void) {
    for (size_t i = 0; i < run.model->pages.count; i++) {
        const page_t *page = run.model->pages.at[i];
        const bool is_open = fascia_page_entry(run.rig->ui, page->lowered) != NULL;
        insist(page->on_enter.count == 0 || is_entered[i] == is_open, page->name,
               is_open ? "is open, but was not entered" : "is closed, but was not left");
    }
}
