#include <fascia/internal/page.h>

void fascia_command_run(fascia_ui_t *ui, fascia_command_ref_t command) {
    fascia_runner_t *const run = command->run;
    if (run != FASCIA_NULL) {
        run(ui, command);
    }
}

void fascia_run_action(fascia_ui_t *ui, fascia_command_ref_t command) {
    ui->tables->act(ui, command->target.action);
}

void fascia_run_edit(fascia_ui_t *ui, fascia_command_ref_t command) {
    const fascia_value_ref_t value = command->target.table;
    ui->editing = value;
    ui->draft = fascia_value_get(ui, value);
    fascia_edit_handle(ui, FASCIA_EVENT_NONE);
}

void fascia_run_set(fascia_ui_t *ui, fascia_command_ref_t command) {
    const FASCIA_FLASH fascia_assignment_t *assignment = command->target.table;
    if (!fascia_value_change(ui, assignment->value, assignment->number)) {
        ui->effects |= FASCIA_EFFECT_REFUSED;
    }
}

void fascia_run_open(fascia_ui_t *ui, fascia_command_ref_t command) {
    fascia_page_open(ui, command->target.table);
}

void fascia_run_go(fascia_ui_t *ui, fascia_command_ref_t command) {
    fascia_page_go(ui, command->target.table);
}

void fascia_run_back(fascia_ui_t *ui, fascia_command_ref_t command) {
    (void)command;
    fascia_page_back(ui);
}

void fascia_run_home(fascia_ui_t *ui, fascia_command_ref_t command) {
    (void)command;
    fascia_page_home(ui);
}

/* A step that changes the page comes last. So if the page changes sooner, the application has
 * something else to show, and the rest would hide it. */
void fascia_run_all(fascia_ui_t *ui, fascia_command_ref_t command) {
    const fascia_page_ref_t page = ui->frame->page;
    ui->effects &= (uint8_t)~FASCIA_EFFECT_REFUSED;
    for (fascia_command_ref_t step = command->target.table;
         step->run != FASCIA_NULL && ui->frame->page == page &&
         (ui->effects & FASCIA_EFFECT_REFUSED) == 0;
         step++) {
        step->run(ui, step);
    }
}
