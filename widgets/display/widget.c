#include "widgets/display/widget.h"

void fascia_pen_on_widget(fascia_ui_t *ui, fascia_widget_ref_t widget, uint8_t row) {
    fascia_pen_aim(ui, (uint8_t)(fascia_widget_row(widget) + row), fascia_widget_column(widget),
                   fascia_widget_width(widget));
}

void fascia_widget_draw(fascia_ui_t *ui, fascia_widget_ref_t widget) {
    if (fascia_condition_eval(ui, fascia_widget_visible_if(widget)) &&
        (!fascia_widget_blinks(widget) || fascia_blink_on(ui))) {
        fascia_pen_on_widget(ui, widget, 0);
        FASCIA_CALL(widget_drawer, widget, ui, widget);
    }
}
