#include "widgets/display/turns.h"

void fascia_turns_draw(fascia_ui_t *ui, fascia_widget_ref_t widget) {
    const uint32_t tick =
        fascia_animation_tick(ui, &fascia_clock(ui)->page_ms, fascia_turns_every_ms(widget));
    const fascia_text_list_ref_t shown =
        (fascia_text_list_ref_t)(fascia_turns_texts(widget) + tick % fascia_turns_count(widget));
    (void)fascia_pen_aligned(ui, fascia_text_list_text(shown), fascia_turns_align(widget));
}
