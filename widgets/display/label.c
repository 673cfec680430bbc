/* The `text` widget. */
#include <fascia/internal/widget.h>

fascia_text_t fascia_pen_aligned(fascia_pen_t *pen, fascia_text_t text, uint8_t align) {
    if (align != FASCIA_ALIGN_LEFT) {
        const int16_t spare = (int16_t)(pen->width - fascia_line_width(pen->ui, text));
        pen->column = (int16_t)(spare > 0 ? spare * align / 2 : 0);
    }
    return fascia_pen_line(pen, text);
}

void fascia_label_draw(fascia_ui_t *ui, fascia_widget_ref_t widget) {
    const FASCIA_FLASH fascia_label_t *label = (const FASCIA_FLASH fascia_label_t *)widget;
    fascia_text_t line = label->text;
    for (uint8_t row = 0; row < widget->height && line != FASCIA_NULL; row++) {
        fascia_pen_t pen;
        fascia_pen_on_widget(&pen, ui, widget, row);
        line = fascia_pen_aligned(&pen, line, label->align);
    }
}
