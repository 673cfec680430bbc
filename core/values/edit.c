#include <fascia/internal/value.h>

void fascia_edit_handle(fascia_ui_t *ui, fascia_event_t event) {
    const fascia_value_ref_t value = ui->editing;
    if (value == FASCIA_NULL) {
        return;
    }
    const fascia_outcome_t outcome = value->kind->edit(ui, value, event);
    FASCIA_ASSERT(event != FASCIA_EVENT_BACK || outcome != FASCIA_EDIT_GOES_ON);
    if (outcome != FASCIA_EDIT_GOES_ON) {
        ui->editing = FASCIA_NULL;
    }
    if (outcome == FASCIA_EDIT_CONFIRMED) {
        fascia_value_set(ui, value, ui->draft);
    }
}
