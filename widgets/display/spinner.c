/* The `spinner` widget. */
#include <fascia/internal/widget.h>

void fascia_spinner_draw(fascia_ui_t *ui, fascia_widget_ref_t widget) {
    const FASCIA_FLASH fascia_spinner_t *spinner = (const FASCIA_FLASH fascia_spinner_t *)widget;
    const uint8_t frame =
        (uint8_t)(fascia_animation_tick(ui, 0, spinner->step_ms) % spinner->count);
    fascia_pen_t pen;
    fascia_pen_on_widget(&pen, ui, widget, 0);
    (void)fascia_pen_text(&pen, spinner->frames[frame]);
}
