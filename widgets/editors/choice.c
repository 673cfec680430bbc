/* Printing a choice or a toggle, and flipping a toggle. */
#include <fascia/internal/editor.h>

void fascia_choice_print(fascia_pen_t *pen, fascia_value_ref_t value, int32_t number) {
    const FASCIA_FLASH fascia_text_t *labels = value->format;
    (void)fascia_pen_text(pen, labels[(uint16_t)number]);
}

fascia_outcome_t fascia_toggle_edit(fascia_ui_t *ui, fascia_value_ref_t value,
                                    fascia_event_t event) {
    (void)value;
    if (event != FASCIA_EVENT_NONE) {
        return FASCIA_EDIT_CANCELLED;
    }
    ui->draft ^= 1;
    return FASCIA_EDIT_CONFIRMED;
}
