/* Pages, and the way between them. */
#ifndef CORE_UI_PAGE_H
#define CORE_UI_PAGE_H

#include "core/values/edit.h"

/* The cursor of a page that has just been opened. */
#define FASCIA_NOWHERE ((fascia_index_t)-1)

typedef void fascia_page_handler_t(fascia_ui_t *ui, fascia_page_ref_t page, fascia_event_t event);
typedef void fascia_page_drawer_t(fascia_ui_t *ui, fascia_page_ref_t page);

/* The base of each kind of page. */
FASCIA_TABLE(page, (FUNCTION, fascia_page_handler_t, handler),
             (FUNCTION, fascia_page_drawer_t, drawer))

FASCIA_PRIVATE void fascia_page_draw(fascia_ui_t *ui, fascia_page_ref_t page);

/* The entries under ui->nav, from home on. There are ui->depth of them. */
FASCIA_INLINE fascia_nav_entry_t *fascia_page_stack(fascia_ui_t *ui) {
    return fascia_ui_state(ui, fascia_root_stack_offset(fascia_root(ui)));
}

/* Each cancels an edit under way. With the stack full, a page takes the place of the top one. */
FASCIA_PRIVATE void fascia_page_open(fascia_ui_t *ui, fascia_page_ref_t page);
/* For a confirmation or a PIN, which may use the spare entry. */
FASCIA_PRIVATE void fascia_page_ask(fascia_ui_t *ui, fascia_page_ref_t page);
/* These three go back to the page if it is open. */
FASCIA_PRIVATE void fascia_page_go(fascia_ui_t *ui, fascia_page_ref_t page);
FASCIA_PRIVATE void fascia_page_present(fascia_ui_t *ui, fascia_page_ref_t page); /* and wakes */
FASCIA_PRIVATE void fascia_page_replace(fascia_ui_t *ui, fascia_page_ref_t page);
FASCIA_PRIVATE void fascia_page_back(fascia_ui_t *ui);
FASCIA_PRIVATE void fascia_page_home(fascia_ui_t *ui);

#endif
