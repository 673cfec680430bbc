#include "widgets/pages/key.h"

/* No edit is under way, as it would have kept the event. So the draft is free. */
void fascia_run_adjust(fascia_ui_t *ui, fascia_command_ref_t command) {
    const fascia_value_ref_t value = (fascia_value_ref_t)fascia_command_target(command);
    const fascia_number_t before = fascia_value_get(ui, value);
    ui->draft = fascia_value_is_unset(value, before) ? fascia_value_limit(ui, value, 0) : before;
    (void)FASCIA_CALL(adjust_command_stepper, command, ui, value,
                      (fascia_event_t)fascia_adjust_command_event(command));
    if (ui->draft != before && !fascia_value_change(ui, value, ui->draft, FASCIA_CHANGE_FINAL)) {
        ui->effects |= FASCIA_EFFECT_REFUSED;
    }
}
