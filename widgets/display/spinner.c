#include "widgets/display/spinner.h"

void fascia_spinner_draw(fascia_ui_t *ui, fascia_widget_ref_t widget) {
    fascia_pen_listed(ui, fascia_spinner_frames(widget),
                      fascia_animation_step(ui, NULL, fascia_spinner_step_ms(widget),
                                            fascia_spinner_count(widget)));
}
