/* One row of a list, where everything fits. */
#include <fascia/internal/menu.h>

void fascia_item_press(fascia_ui_t *ui, fascia_item_ref_t item, fascia_event_t event) {
    if (fascia_event_leaves(event)) {
        fascia_page_back(ui);
    } else if (event == FASCIA_EVENT_SELECT || item->arrow != 0) {
        fascia_command_run(ui, &item->command);
    }
}

void fascia_list_row(fascia_pen_t *pen, uint8_t row) {
    pen->cells = fascia_screen_row(&pen->ui->display, row) + 1;
    pen->column = 0;
    pen->width = (uint8_t)(pen->ui->display.columns - 1);
}

void fascia_list_mark(fascia_pen_t *pen, fascia_list_style_ref_t style, uint8_t more,
                      bool last_is_free) {
    pen->column = (uint8_t)(last_is_free ? pen->width : 0);
    pen->cells--;
    pen->width++;
    /* A menu that cannot scroll has no marks, but an item may appear in the middle of a frame. */
    if (more != 0 && style->marks[more - 1] != FASCIA_NULL && pen->cells[pen->column] == ' ') {
        (void)fascia_pen_text(pen, style->marks[more - 1]);
    }
}

void fascia_title_draw(fascia_ui_t *ui, fascia_text_t title) {
    fascia_pen_t pen;
    fascia_pen_on_row(&pen, ui, 0);
    (void)fascia_pen_aligned(&pen, title, FASCIA_ALIGN_CENTRE);
}

/* The value is written straight after the label and then moved right, which saves measuring it. */
bool fascia_row_draw(fascia_pen_t *pen, fascia_item_ref_t item, bool selected,
                     fascia_list_style_ref_t style) {
    (void)style;
    fascia_ui_t *ui = pen->ui;
    const fascia_value_ref_t value = item->value;
    (void)fascia_pen_text(pen, item->label);
    const uint8_t start = (uint8_t)pen->column;
    const bool editing = selected && ui->editing != FASCIA_NULL;
    if (editing) {
        fascia_pen_put(pen, '[');
        value->kind->print(pen, value, ui->draft);
        fascia_pen_put(pen, ']');
    } else if (value != FASCIA_NULL) {
        fascia_value_print(pen, value);
    } else if (item->arrow != 0) {
        fascia_pen_put(pen, item->arrow);
    }
    uint8_t end = (uint8_t)pen->column;
    const bool roomy = !editing && (uint8_t)(end + (value != FASCIA_NULL)) < pen->width;
    for (uint8_t *to = pen->cells + pen->width - roomy; end != start;) {
        const uint8_t code = pen->cells[--end];
        pen->cells[end] = ' ';
        *--to = code;
    }
    return roomy;
}
