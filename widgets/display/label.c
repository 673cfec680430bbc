#include "widgets/display/label.h"

void fascia_label_draw(fascia_ui_t *ui, fascia_widget_ref_t widget) {
    fascia_text_t line = fascia_label_text(widget);
    for (uint8_t row = 1;; row++) {
        line = fascia_pen_aligned(ui, line, fascia_label_align(widget));
        if (row == fascia_widget_height(widget) || line == FASCIA_NULL) {
            return;
        }
        fascia_pen_on_widget(ui, widget, row);
    }
}
