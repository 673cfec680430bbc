/* A screen: its widgets and its keys. */
#include <fascia/internal/display.h>
#include <fascia/internal/widget.h>

void fascia_screen_page_handle(fascia_ui_t *ui, fascia_nav_entry_t *frame, fascia_event_t event) {
    const FASCIA_FLASH fascia_key_t *key =
        ((const FASCIA_FLASH fascia_screen_page_t *)frame->page)->keys;
    for (; key != FASCIA_NULL && key->event != FASCIA_EVENT_NONE; key++) {
        if (key->event == event) {
            fascia_command_run(ui, &key->command);
            return;
        }
    }
    if (fascia_event_leaves(event)) {
        fascia_page_back(ui);
    }
}

void fascia_screen_page_draw(fascia_ui_t *ui, fascia_nav_entry_t *frame) {
    const FASCIA_FLASH fascia_widget_ref_t *each =
        ((const FASCIA_FLASH fascia_screen_page_t *)frame->page)->widgets;
    for (; *each != FASCIA_NULL; each++) {
        const fascia_widget_ref_t widget = *each;
        if (fascia_piece_due(ui) && fascia_condition_eval(ui, widget->visible_if) &&
            (widget->blink == FASCIA_NULL || widget->blink(ui))) {
            widget->draw(ui, widget);
        }
    }
}

void fascia_screen_page_draw_tall(fascia_ui_t *ui, fascia_nav_entry_t *frame) {
    fascia_screen_double_height(&ui->display);
    fascia_screen_page_draw(ui, frame);
}

void fascia_pen_on_widget(fascia_pen_t *pen, fascia_ui_t *ui, fascia_widget_ref_t widget,
                          uint8_t row) {
    pen->ui = ui;
    pen->column = 0;
    pen->width = widget->width;
    pen->cells = fascia_screen_row(&ui->display, (uint8_t)(widget->row + row)) + widget->column;
}

void fascia_pen_on_row(fascia_pen_t *pen, fascia_ui_t *ui, uint8_t row) {
    pen->ui = ui;
    pen->column = 0;
    pen->width = ui->display.columns;
    pen->cells = fascia_screen_row(&ui->display, row);
    fascia_blank(pen->cells, pen->width);
}
