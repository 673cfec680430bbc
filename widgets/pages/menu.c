#include "widgets/pages/menu.h"

fascia_entry_state_t fascia_menu_test(fascia_ui_t *ui, fascia_index_t index) {
    const fascia_item_ref_t item = fascia_menu_item(ui, index);
    if (!fascia_condition_eval(ui, fascia_item_visible_if(item))) {
        return FASCIA_ENTRY_HIDDEN;
    }
    if (fascia_item_is_heading(item)) {
        return FASCIA_ENTRY_HEADING;
    }
    return fascia_condition_eval(ui, fascia_item_enabled_if(item)) ? FASCIA_ENTRY_ENABLED
                                                                   : FASCIA_ENTRY_DISABLED;
}

void fascia_menu_edit(fascia_ui_t *ui, fascia_event_t event) {
    const fascia_page_ref_t menu = ui->nav.page;
    const fascia_item_ref_t item = fascia_menu_item(ui, ui->nav.cursor);
    if (fascia_edit_is_confirmed_by(ui, event) && ui->nav.page == menu) {
        fascia_command_run(ui, fascia_item_after_edit(item));
    }
}

void fascia_menu_press(fascia_ui_t *ui, fascia_event_t event) {
    const fascia_item_ref_t item = fascia_menu_item(ui, ui->nav.cursor);
    if (event == FASCIA_EVENT_SELECT || fascia_item_arrow(item) != 0) {
        fascia_command_run(ui, fascia_item_command(item));
    }
}
