#include <fascia/internal/page.h>

void fascia_page_handle(fascia_ui_t *ui, fascia_event_t event) {
    ui->frame->page->handle(ui, ui->frame, event);
}

void fascia_page_draw(fascia_ui_t *ui) {
    ui->frame->page->draw(ui, ui->frame);
}

/* Comes before any look at the stack: the application hears of it, and may open a page. */
static void leave(fascia_ui_t *ui) {
    fascia_edit_handle(ui, FASCIA_EVENT_BACK);
    fascia_ui_redraw(ui);
}

static void enter(fascia_nav_entry_t *frame, fascia_page_ref_t page) {
    frame->page = page;
    frame->cursor = FASCIA_NOWHERE;
    frame->top = 0;
}

static void push(fascia_ui_t *ui, fascia_page_ref_t page, uint8_t deepest) {
    leave(ui);
    if (ui->depth < deepest) {
        ui->depth++;
        ui->frame++;
    } else if (ui->depth > deepest) { /* a question is in the spare frame */
        ui->depth--;
        ui->frame--;
    }
    FASCIA_ASSERT(ui->depth <= deepest);
    enter(ui->frame, page);
}

void fascia_page_open(fascia_ui_t *ui, fascia_page_ref_t page) {
    push(ui, page, ui->tables->deepest);
}

void fascia_run_ask(fascia_ui_t *ui, fascia_command_ref_t command) {
    push(ui, command->target.table, (uint8_t)(ui->tables->deepest + 1));
}

void fascia_page_back(fascia_ui_t *ui) {
    leave(ui);
    if (ui->depth != 0) {
        ui->depth--;
        ui->frame--;
    }
}

static bool unwind_to(fascia_ui_t *ui, fascia_page_ref_t page) {
    const fascia_nav_entry_t *frame = ui->frame;
    for (uint8_t depth = ui->depth; frame->page != page; depth--, frame--) {
        if (depth == 0) {
            return false;
        }
    }
    while (ui->frame > frame) {
        fascia_page_back(ui);
    }
    return true;
}

void fascia_page_go(fascia_ui_t *ui, fascia_page_ref_t page) {
    if (ui->frame->page != page) {
        leave(ui);
    }
    if (!unwind_to(ui, page)) {
        fascia_page_open(ui, page);
    }
}

void fascia_page_present(fascia_ui_t *ui, fascia_page_ref_t page) {
    ui->effects |= FASCIA_EFFECT_WAKE;
    fascia_page_go(ui, page);
}

void fascia_page_home(fascia_ui_t *ui) {
    do {
        fascia_page_back(ui);
    } while (ui->depth != 0);
    /* A screen that rotates may have taken home's place. */
    if (ui->frame->page != ui->tables->home) {
        enter(ui->frame, ui->tables->home);
    }
}

void fascia_run_replace(fascia_ui_t *ui, fascia_command_ref_t command) {
    leave(ui);
    if (!unwind_to(ui, command->target.table)) {
        enter(ui->frame, command->target.table);
    }
}
