#include "widgets/editors/choice.h"

void fascia_choice_print(fascia_ui_t *ui, fascia_value_ref_t value, fascia_number_t number) {
    fascia_pen_listed(ui, (fascia_text_list_ref_t)fascia_value_format(value), (uint16_t)number);
}

/* It is confirmed as it starts. */
fascia_outcome_t fascia_toggle_edit(fascia_ui_t *ui, fascia_value_ref_t value,
                                    fascia_event_t event) {
    (void)value;
    (void)event;
    ui->draft ^= 1;
    return FASCIA_EDIT_CONFIRMED;
}

/* Likewise. */
fascia_outcome_t fascia_cycle_edit(fascia_ui_t *ui, fascia_value_ref_t value,
                                   fascia_event_t event) {
    (void)event;
    ui->draft = (fascia_number_t)(ui->draft < fascia_value_max(value) ? ui->draft + 1 : 0);
    return FASCIA_EDIT_CONFIRMED;
}
