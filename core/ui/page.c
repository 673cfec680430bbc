#include "core/ui/page.h"

void fascia_page_draw(fascia_ui_t *ui, fascia_page_ref_t page) {
    FASCIA_CALL(page_drawer, page, ui, page);
}

fascia_nav_entry_t *fascia_page_entry(fascia_ui_t *ui, fascia_page_ref_t page) {
    for (uint8_t depth = 0; depth <= ui->depth; depth++) {
        fascia_nav_entry_t *entry = fascia_page_entry_at(ui, depth);
        if (entry->page == page) {
            return entry;
        }
    }
    return NULL;
}

bool fascia_page_back_is_taken(fascia_ui_t *ui) {
    const fascia_page_ref_t page = ui->nav.page;
    return fascia_page_takes_back(page) != 0 && FASCIA_CALL(page_takes_back, page, ui);
}

/* Comes before any look at the stack: the application hears of it, and may open a page. */
static void leave_page(fascia_ui_t *ui) {
    fascia_edit_cancel(ui);
    fascia_ui_redraw(ui);
    if (fascia_page_is_modal(ui->nav.page)) { /* `idle.home` may have run out under it */
        fascia_ui_wake(ui);
    }
}

static void enter_page(fascia_ui_t *ui, fascia_page_ref_t page) {
    ui->nav.page = page;
    ui->nav.cursor = FASCIA_NOWHERE;
    ui->nav.top = 0;
}

FASCIA_INLINE bool has_stack(fascia_ui_t *ui) {
    return fascia_root_stack_offset(fascia_root(ui)) != 0;
}

/* Member by member, as a small chip would call memcpy. */
FASCIA_INLINE void copy_entry(fascia_nav_entry_t *to, const fascia_nav_entry_t *from) {
    to->page = from->page;
    to->cursor = from->cursor;
    to->top = from->top;
}

static void push_page(fascia_ui_t *ui, fascia_page_ref_t page, uint8_t deepest) {
    leave_page(ui);
    if (ui->depth < deepest) {
        copy_entry(&fascia_page_stack(ui)[ui->depth++], &ui->nav);
    } else { /* a question in the spare entry goes too */
        ui->depth = deepest;
    }
    enter_page(ui, page);
}

void fascia_page_open(fascia_ui_t *ui, fascia_page_ref_t page) {
    push_page(ui, page, fascia_root_deepest(fascia_root(ui)));
}

void fascia_page_ask(fascia_ui_t *ui, fascia_page_ref_t page) {
    push_page(ui, page, (uint8_t)(fascia_root_deepest(fascia_root(ui)) + 1));
}

void fascia_page_close(fascia_ui_t *ui) {
    leave_page(ui);
    if (has_stack(ui) && ui->depth != 0) {
        copy_entry(&ui->nav, &fascia_page_stack(ui)[--ui->depth]);
    }
}

static bool unwind_to(fascia_ui_t *ui, fascia_page_ref_t page) {
    if (ui->nav.page != page) {
        leave_page(ui);
    }
    for (uint8_t depth = has_stack(ui) ? ui->depth : 0; depth > 0 && ui->nav.page != page;
         depth--) {
        if (fascia_page_stack(ui)[depth - 1].page == page) {
            ui->depth = depth;
            fascia_page_close(ui);
        }
    }
    return ui->nav.page == page;
}

void fascia_page_go(fascia_ui_t *ui, fascia_page_ref_t page) {
    if (!unwind_to(ui, page)) {
        fascia_page_open(ui, page);
    }
}

void fascia_page_present(fascia_ui_t *ui, fascia_page_ref_t page) {
    fascia_ui_wake(ui);
    fascia_page_go(ui, page);
}

void fascia_page_replace(fascia_ui_t *ui, fascia_page_ref_t page) {
    leave_page(ui);
    if (!unwind_to(ui, page)) {
        enter_page(ui, page);
    }
}

void fascia_page_home(fascia_ui_t *ui) {
    do {
        fascia_page_close(ui);
    } while (ui->depth != 0);
    /* A screen that rotates may have taken home's place. */
    const fascia_page_ref_t home = fascia_root_home(fascia_root(ui));
    if (ui->nav.page != home) {
        enter_page(ui, home);
    }
}
