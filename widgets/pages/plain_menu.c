/* The menus of a UI in which no item has a condition and every row fits. They behave as those of
 * menu.c do, with arithmetic in place of its searches. */
#include <fascia/internal/features.h>
#include <fascia/internal/menu.h>

typedef const FASCIA_FLASH fascia_menu_t *menu_ref_t;

static uint8_t cursor_of(const fascia_nav_entry_t *frame) {
    const uint8_t cursor = (uint8_t)frame->cursor;
    return cursor != (uint8_t)FASCIA_NOWHERE ? cursor : 0;
}

void fascia_plain_menu_handle(fascia_ui_t *ui, fascia_nav_entry_t *frame, fascia_event_t event) {
    if (ui->editing != FASCIA_NULL) {
        fascia_edit_handle(ui, event);
        return;
    }
    const menu_ref_t menu = (menu_ref_t)frame->page;
    const int8_t direction = fascia_event_along(event);
    uint8_t cursor = cursor_of(frame);
    if (direction == 0) {
        fascia_item_press(ui, &menu->items[cursor], event);
        return;
    }
    const uint8_t count = (uint8_t)menu->count;
    cursor = (uint8_t)(cursor + direction);
    if (cursor >= count) {
        if (!menu->style->wrap) {
            return;
        }
        cursor = (uint8_t)(cursor == count ? 0 : count - 1);
    }
    frame->cursor = cursor;
}

void fascia_plain_menu_draw(fascia_ui_t *ui, fascia_nav_entry_t *frame) {
    const menu_ref_t menu = (menu_ref_t)frame->page;
    const fascia_list_style_ref_t style = menu->style;
    const uint8_t cursor = cursor_of(frame);
    uint8_t row = style->first_row;
    uint8_t index = (uint8_t)frame->top;
    const uint8_t further_rows = (uint8_t)(ui->display.rows - row - 1);
    if (cursor < index) {
        index = cursor;
    } else if ((uint8_t)(cursor - index) > further_rows) {
        index = (uint8_t)(cursor - further_rows);
    }
    frame->top = index;
    fascia_pen_t pen;
    pen.ui = ui;
    fascia_item_ref_t item = &menu->items[index];
    const uint8_t cursor_row = (uint8_t)(cursor - index + row);
    uint8_t items_left = (uint8_t)(menu->count - index);
    uint8_t more = index > 0 ? FASCIA_MORE_ABOVE : 0;
    do {
        const bool selected = row == cursor_row;
        fascia_list_row(&pen, row);
        items_left--;
        if (++row == pen.ui->display.rows && items_left != 0) {
            more |= FASCIA_MORE_BELOW;
            items_left = 0;
        }
        if (selected && pen.ui->editing == FASCIA_NULL) {
            pen.cells[-1] = '>';
        } else if (selected) {
            more = 0;
        }
        fascia_frame_favour_glyphs(&ui->display, selected);
        const bool last_is_free = fascia_row_draw(&pen, item++, selected, style);
        fascia_frame_favour_glyphs(&ui->display, false);
        fascia_list_mark(&pen, style, more, last_is_free);
        more = 0;
    } while (items_left != 0);
}

void fascia_titled_plain_menu_draw(fascia_ui_t *ui, fascia_nav_entry_t *frame) {
    fascia_title_draw(ui, ((const FASCIA_FLASH fascia_titled_menu_t *)frame->page)->title);
    fascia_plain_menu_draw(ui, frame);
}
