/* A list of items. */
#ifndef WIDGETS_PAGES_MENU_H
#define WIDGETS_PAGES_MENU_H

#include "core/ui/command.h"
#include "widgets/pages/list.h"

/* The bar beside the draft of a number. */
FASCIA_TABLE(slider, (LINK, text_list, cells), /* empty, half full and full */
             (NUMBER, uint8_t, column), (NUMBER, uint8_t, width))

FASCIA_TABLE(item, (BYTES, uint8_t, label), (LINK, value, value), /* shown on the right */
             (LINK, command, command), (LINK, test, visible_if), (LINK, test, enabled_if),
             (NUMBER, uint8_t, arrow),  /* the ROM code on the right of an item that opens a page */
             (BYTES, uint8_t, caption), /* for the row above, in the two-line layout */
             (LINK, command, after_edit), /* follows a confirmed edit */
             (LINK, slider, slider), (NUMBER, bool, is_heading))

FASCIA_SUBTABLE(menu, list, (LINK, item, items))

/* Of the menu that shows. */
FASCIA_INLINE fascia_item_ref_t fascia_menu_item(const fascia_ui_t *ui, fascia_index_t index) {
    return (fascia_item_ref_t)(fascia_menu_items(ui->nav.page) + index);
}

FASCIA_PRIVATE fascia_entry_tester_t fascia_menu_test;
FASCIA_PRIVATE fascia_entry_presser_t fascia_menu_press;
FASCIA_PRIVATE fascia_entry_editor_t fascia_menu_edit;
FASCIA_PRIVATE fascia_entry_drawer_t fascia_menu_draw_row;

#endif
