/* A menu's cursor and window. The work is by the rows shown, not by the items there are. */
#include <fascia/internal/features.h>
#include <fascia/internal/menu.h>

typedef const FASCIA_FLASH fascia_menu_t *menu_ref_t;

static fascia_item_state_t state_of(fascia_ui_t *ui, fascia_item_ref_t item) {
    const FASCIA_FLASH fascia_guard_t *guard = item->guard;
    return guard != FASCIA_NULL ? guard->state(ui, guard) : FASCIA_ITEM_ENABLED;
}

/* The nearest visible item that way, or FASCIA_NOWHERE, which is also just before the first. */
static uint16_t neighbour(fascia_ui_t *ui, uint16_t index, int8_t direction) {
    const menu_ref_t menu = (menu_ref_t)ui->frame->page;
    for (;;) {
        index = (uint16_t)(direction > 0 ? index + 1U : index - 1U);
        if (index >= menu->count) {
            return FASCIA_NOWHERE;
        }
        if (state_of(ui, &menu->items[index]) != FASCIA_ITEM_HIDDEN) {
            return index;
        }
    }
}

/* Moves the cursor off an item that has vanished. Returns the state of the item it was on. */
static fascia_item_state_t settle(fascia_ui_t *ui, fascia_nav_entry_t *frame) {
    const menu_ref_t menu = (menu_ref_t)frame->page;
    if (frame->cursor == FASCIA_NOWHERE) {
        frame->cursor = neighbour(ui, FASCIA_NOWHERE, 1);
        if (frame->cursor == FASCIA_NOWHERE) {
            return FASCIA_ITEM_HIDDEN;
        }
    }
    const fascia_item_ref_t item = &menu->items[frame->cursor];
    const fascia_item_state_t state = state_of(ui, item);
    if (state == FASCIA_ITEM_HIDDEN) {
        const uint16_t below = neighbour(ui, frame->cursor, 1);
        frame->cursor = below != FASCIA_NOWHERE ? below : neighbour(ui, frame->cursor, -1);
    }
    FASCIA_ASSERT(ui->editing == FASCIA_NULL || ui->editing == item->value);
    if (state != FASCIA_ITEM_ENABLED) {
        fascia_edit_handle(ui, FASCIA_EVENT_BACK);
    }
    return state;
}

/* The application hears of a cancelled edit, and may change the page. */
static bool is_on_top(const fascia_ui_t *ui, menu_ref_t menu) {
    return ui->frame->page == &menu->page;
}

void fascia_menu_handle(fascia_ui_t *ui, fascia_nav_entry_t *frame, fascia_event_t event) {
    const menu_ref_t menu = (menu_ref_t)frame->page;
    /* A press meant for an item that has just vanished must not land on its neighbour. */
    const bool usable = settle(ui, frame) == FASCIA_ITEM_ENABLED;
    if (!is_on_top(ui, menu)) {
        return;
    }
    frame = ui->frame;
    const int8_t direction = fascia_event_along(event);
    if (ui->editing != FASCIA_NULL) {
        fascia_edit_handle(ui, event);
    } else if (direction != 0) {
        uint16_t next = neighbour(ui, frame->cursor, direction);
        if (next == FASCIA_NOWHERE && menu->style->wrap) {
            next = neighbour(ui, direction > 0 ? FASCIA_NOWHERE : menu->count, direction);
        }
        if (next != FASCIA_NOWHERE) {
            frame->cursor = next;
        }
    } else if (usable) {
        fascia_item_press(ui, &menu->items[frame->cursor], event);
    } else if (fascia_event_leaves(event)) {
        fascia_page_back(ui);
    }
}

/* The window moves as little as it can, and leaves no row empty that could be filled. */
static void place_window(fascia_ui_t *ui, fascia_nav_entry_t *frame, uint8_t rows) {
    uint16_t top = frame->cursor;
    uint16_t below = neighbour(ui, top, 1);
    while (--rows > 0) {
        const uint16_t above = neighbour(ui, top, -1);
        if (above != FASCIA_NOWHERE && (above >= frame->top || below == FASCIA_NOWHERE)) {
            top = above;
        } else if (below != FASCIA_NOWHERE) {
            below = neighbour(ui, below, 1);
        }
    }
    frame->top = top;
}

static void draw_item(fascia_ui_t *ui, menu_ref_t menu, uint16_t index, uint8_t row, uint8_t more) {
    const fascia_list_style_ref_t style = menu->style;
    const fascia_item_ref_t item = &menu->items[index];
    const bool selected = index == ui->frame->cursor;
    fascia_pen_t pen;
    pen.ui = ui;
    fascia_list_row(&pen, row);
    if (state_of(ui, item) == FASCIA_ITEM_DISABLED) {
        pen.cells[-1] = selected ? 'x' : '-';
    } else if (selected && ui->editing == FASCIA_NULL) {
        pen.cells[-1] = '>';
    } else if (selected) { /* a mark would pass for the cursor, and the keys do not scroll now */
        more = 0;
    }
    fascia_frame_favour_glyphs(&ui->display, selected);
    const bool last_is_free = style->draw_row(&pen, item, selected, style);
    fascia_frame_favour_glyphs(&ui->display, false);
    fascia_list_mark(&pen, style, more, last_is_free);
}

void fascia_menu_draw(fascia_ui_t *ui, fascia_nav_entry_t *frame) {
    const menu_ref_t menu = (menu_ref_t)frame->page;
    const uint8_t first_row = menu->style->first_row;
    if (fascia_piece_due(ui)) {
        (void)settle(ui, frame);
        if (!is_on_top(ui, menu)) {
            return;
        }
        frame = ui->frame;
        place_window(ui, frame, (uint8_t)(ui->display.rows - first_row));
    }
    uint16_t index = frame->top;
    for (uint8_t row = first_row; row < ui->display.rows && index < menu->count; row++) {
        const uint16_t next = neighbour(ui, index, 1);
        if (fascia_piece_due(ui)) {
            uint8_t more = 0;
            if (row == first_row && neighbour(ui, index, -1) != FASCIA_NOWHERE) {
                more = FASCIA_MORE_ABOVE;
            }
            if (row + 1 == ui->display.rows && next != FASCIA_NOWHERE) {
                more |= FASCIA_MORE_BELOW;
            }
            draw_item(ui, menu, index, row, more);
        }
        index = next;
    }
}

fascia_item_state_t fascia_guard_state(fascia_ui_t *ui, const FASCIA_FLASH fascia_guard_t *guard) {
    if (!fascia_condition_eval(ui, guard->visible_if)) {
        return FASCIA_ITEM_HIDDEN;
    }
    return fascia_condition_eval(ui, guard->enabled_if) ? FASCIA_ITEM_ENABLED
                                                        : FASCIA_ITEM_DISABLED;
}

void fascia_titled_menu_draw(fascia_ui_t *ui, fascia_nav_entry_t *frame) {
    if (fascia_piece_due(ui)) {
        fascia_title_draw(ui, ((const FASCIA_FLASH fascia_titled_menu_t *)frame->page)->title);
    }
    fascia_menu_draw(ui, frame);
}

void fascia_emptiable_menu_handle(fascia_ui_t *ui, fascia_nav_entry_t *frame,
                                  fascia_event_t event) {
    const bool empty =
        frame->cursor == FASCIA_NOWHERE && neighbour(ui, FASCIA_NOWHERE, 1) == FASCIA_NOWHERE;
    fascia_menu_handle(ui, frame,
                       empty && event == FASCIA_EVENT_SELECT ? FASCIA_EVENT_BACK : event);
}

void fascia_emptiable_menu_draw(fascia_ui_t *ui, fascia_nav_entry_t *frame) {
    const FASCIA_FLASH fascia_emptiable_menu_t *menu =
        (const FASCIA_FLASH fascia_emptiable_menu_t *)frame->page;
    if (menu->title != FASCIA_NULL && fascia_piece_due(ui)) {
        fascia_title_draw(ui, menu->title);
    }
    fascia_menu_draw(ui, frame);
    if (is_on_top(ui, &menu->menu) && ui->frame->cursor == FASCIA_NOWHERE && fascia_piece_due(ui)) {
        fascia_pen_t pen;
        fascia_pen_on_row(&pen, ui, menu->menu.style->first_row);
        (void)fascia_pen_aligned(&pen, menu->empty, FASCIA_ALIGN_CENTRE);
    }
}
