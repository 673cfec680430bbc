#include "widgets/pages/editor_page.h"

/* A page that opens over this one cancels the edit, which then starts again. */
static void keep_editing(fascia_ui_t *ui) {
    ui->nav.cursor = 0;
    if (ui->editing == 0) {
        fascia_edit_begin(ui, fascia_item_value(fascia_menu_item(ui, 0)));
    }
}

void fascia_editor_page_handle(fascia_ui_t *ui, fascia_page_ref_t page, fascia_event_t event) {
    keep_editing(ui);
    const fascia_command_ref_t after_edit = fascia_item_after_edit(fascia_menu_item(ui, 0));
    const bool confirmed = fascia_edit_is_confirmed_by(ui, event);
    if (ui->editing != 0 || ui->nav.page != page) {
        return;
    }
    fascia_page_close(ui);
    if (confirmed) {
        fascia_command_run(ui, after_edit);
    }
}

void fascia_editor_page_draw(fascia_ui_t *ui, fascia_page_ref_t page) {
    keep_editing(ui);
    fascia_list_draw(ui, page);
}
