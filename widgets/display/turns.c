#include "widgets/display/turns.h"

void fascia_turns_draw(fascia_ui_t *ui, fascia_widget_ref_t widget) {
    const uint16_t turn = fascia_animation_step(
        ui, fascia_page_time(ui), fascia_turns_every_ms(widget), fascia_turns_count(widget));
    const fascia_text_list_ref_t shown =
        (fascia_text_list_ref_t)(fascia_turns_texts(widget) + turn);
    (void)fascia_pen_aligned(ui, fascia_text_list_text(shown), fascia_turns_align(widget));
}
