/* Pages, and the way between them. */
#ifndef CORE_UI_PAGE_H
#define CORE_UI_PAGE_H

#include "core/values/edit.h"

/* The cursor of a page that has just been opened. */
#define FASCIA_NOWHERE ((fascia_index_t)-1)

typedef void fascia_page_handler_t(fascia_ui_t *ui, fascia_page_ref_t page, fascia_event_t event);
typedef void fascia_page_drawer_t(fascia_ui_t *ui, fascia_page_ref_t page);
typedef bool fascia_page_guard_t(fascia_ui_t *ui);

FASCIA_DECLARE_TABLE(page_hook)

/* The base of each kind of page. */
FASCIA_TABLE(page, (FUNCTION, fascia_page_handler_t, handler),
             (FUNCTION, fascia_page_drawer_t, drawer),
             (FUNCTION, fascia_page_guard_t, takes_back), /* true if the page is to stay */
             (LINK, page_hook, on_enter), (LINK, page_hook, on_leave), (NUMBER, bool, is_modal),
             (NUMBER, bool, stays_awake))

FASCIA_PRIVATE void fascia_page_draw(fascia_ui_t *ui, fascia_page_ref_t page);

/* The entries under ui->nav, from home on. There are ui->depth of them. */
FASCIA_INLINE fascia_nav_entry_t *fascia_page_stack(fascia_ui_t *ui) {
    return fascia_ui_state(ui, fascia_root_stack_offset(fascia_root(ui)));
}

/* NULL if the page is not open. */
FASCIA_PRIVATE fascia_nav_entry_t *fascia_page_entry(fascia_ui_t *ui, fascia_page_ref_t page);

/* Home is at depth 0, and the page that shows at ui->depth. */
FASCIA_INLINE fascia_nav_entry_t *fascia_page_entry_at(fascia_ui_t *ui, uint8_t depth) {
    return fascia_root_stack_offset(fascia_root(ui)) != 0 && depth < ui->depth
               ? &fascia_page_stack(ui)[depth]
               : &ui->nav;
}

/* The uppermost modal page that is open, or 0. */
FASCIA_INLINE fascia_page_ref_t fascia_page_find_modal(fascia_ui_t *ui) {
    for (uint8_t above = (uint8_t)(ui->depth + 1); above > 0; above--) {
        const fascia_page_ref_t page = fascia_page_entry_at(ui, (uint8_t)(above - 1))->page;
        if (fascia_page_is_modal(page)) {
            return page;
        }
    }
    return 0;
}

/* Each cancels an edit under way. With the stack full, a page takes the place of the top one. */
FASCIA_PRIVATE void fascia_page_open(fascia_ui_t *ui, fascia_page_ref_t page);
/* For a confirmation, a PIN or an editor, which may use the spare entry. */
FASCIA_PRIVATE void fascia_page_ask(fascia_ui_t *ui, fascia_page_ref_t page);
/* These three go back to the page if it is open. */
FASCIA_PRIVATE void fascia_page_go(fascia_ui_t *ui, fascia_page_ref_t page);
FASCIA_PRIVATE void fascia_page_present(fascia_ui_t *ui, fascia_page_ref_t page); /* and wakes */
FASCIA_PRIVATE void fascia_page_replace(fascia_ui_t *ui, fascia_page_ref_t page);
FASCIA_PRIVATE void fascia_page_close(fascia_ui_t *ui);
FASCIA_PRIVATE void fascia_page_home(fascia_ui_t *ui);

/* Offers a step back to the application. */
FASCIA_PRIVATE bool fascia_page_back_is_taken(fascia_ui_t *ui);

/* What the user's key for going back does. */
FASCIA_INLINE void fascia_page_back(fascia_ui_t *ui) {
    if (!fascia_page_back_is_taken(ui) && !fascia_page_is_modal(ui->nav.page)) {
        fascia_page_close(ui);
    }
}

/* Lights the display, and starts the idle times again. */
FASCIA_INLINE void fascia_ui_wake(fascia_ui_t *ui) {
    ui->effects |= FASCIA_EFFECT_WAKE | FASCIA_EFFECT_REDRAW;
}

#endif
