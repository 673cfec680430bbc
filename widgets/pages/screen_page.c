#include "widgets/pages/screen_page.h"

bool fascia_screen_page_takes(fascia_ui_t *ui, fascia_page_ref_t page, fascia_event_t event) {
    fascia_key_ref_t key = fascia_screen_page_keys(page);
    for (uint8_t left = fascia_screen_page_key_count(page); left > 0; left--, key++) {
        if (fascia_key_applies(ui, key, event)) {
            fascia_command_run(ui, fascia_key_command(key));
            return true;
        }
    }
    if (fascia_event_leaves(event)) {
        fascia_page_back(ui);
        return true;
    }
    return false;
}

void fascia_screen_page_handle(fascia_ui_t *ui, fascia_page_ref_t page, fascia_event_t event) {
    (void)fascia_screen_page_takes(ui, page, event);
}

void fascia_screen_page_draw(fascia_ui_t *ui, fascia_page_ref_t page) {
    if (fascia_screen_page_is_tall(page)) {
        fascia_frame_double_height(&ui->display);
    }
    fascia_link_ref_t each = fascia_screen_page_widgets(page);
    for (uint8_t left = fascia_screen_page_widget_count(page); left > 0; left--, each++) {
        if (fascia_piece_due(ui)) {
            fascia_widget_draw(ui, (fascia_widget_ref_t)fascia_link_target(each));
        }
    }
}
