#include "widgets/pages/editor_page.h"

/* A page that opens over this one cancels the edit, which then starts again. */
static void keep_editing(fascia_ui_t *ui) {
    ui->nav.cursor = 0;
    if (ui->editing == 0) {
        fascia_edit_begin(ui, fascia_item_value(fascia_menu_item(ui, 0)));
    }
}

/* The edit's own callback has opened another page, which must not lead back to a finished edit. */
static void close_from_under(fascia_ui_t *ui, fascia_page_ref_t page) {
    fascia_nav_entry_t *entry = fascia_page_entry(ui, page);
    if (entry == NULL) {
        return;
    }
    for (const fascia_nav_entry_t *last = &fascia_page_stack(ui)[--ui->depth]; entry < last;
         entry++) {
        entry->page = entry[1].page;
        entry->cursor = entry[1].cursor;
        entry->top = entry[1].top;
    }
}

void fascia_editor_page_handle(fascia_ui_t *ui, fascia_page_ref_t page, fascia_event_t event) {
    keep_editing(ui);
    const fascia_command_ref_t after_edit = fascia_item_after_edit(fascia_menu_item(ui, 0));
    const bool confirmed = fascia_edit_is_confirmed_by(ui, event);
    if (ui->nav.page != page) {
        close_from_under(ui, page);
    } else if (ui->editing == 0) {
        fascia_page_close(ui);
        fascia_command_run(ui, confirmed ? after_edit : 0);
    }
}

void fascia_editor_page_draw(fascia_ui_t *ui, fascia_page_ref_t page) {
    keep_editing(ui);
    fascia_list_draw(ui, page);
}
