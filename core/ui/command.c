#include "core/ui/command.h"

/* A step that changes the page comes last. So if the page changes sooner, the application has
 * something else to show, and the rest would hide it. */
void fascia_command_run(fascia_ui_t *ui, fascia_command_ref_t command) {
    fascia_page_ref_t page = ui->nav.page;
    while (command != 0) {
        const fascia_command_ref_t next = fascia_command_next(command);
        if (next != 0) {
            fascia_ui_clear_effects(ui, FASCIA_EFFECT_REFUSED);
        }
        FASCIA_CALL(command_runner, command, ui, command);
        if (fascia_command_goes_on(command)) {
            page = ui->nav.page;
        }
        command = ui->nav.page == page && (ui->effects & FASCIA_EFFECT_REFUSED) == 0 ? next : 0;
    }
}

void fascia_run_action(fascia_ui_t *ui, fascia_command_ref_t command) {
    FASCIA_CALL(action_command_callback, command, ui, fascia_action_command_which(command));
}

/* The rest of the command goes on only after an edit that is confirmed as it begins. */
void fascia_run_edit(fascia_ui_t *ui, fascia_command_ref_t command) {
    fascia_edit_await_confirmation(ui);
    fascia_edit_begin(ui, (fascia_value_ref_t)fascia_command_target(command));
}

void fascia_run_set(fascia_ui_t *ui, fascia_command_ref_t command) {
    if (!fascia_value_change(ui, (fascia_value_ref_t)fascia_command_target(command),
                             fascia_set_command_number(command), FASCIA_CHANGE_FINAL)) {
        ui->effects |= FASCIA_EFFECT_REFUSED;
    }
}

void fascia_run_guard(fascia_ui_t *ui, fascia_command_ref_t command) {
    if (!fascia_tests_pass(ui, (fascia_condition_t)fascia_command_target(command))) {
        ui->effects |= FASCIA_EFFECT_REFUSED;
    }
}

void fascia_run_open(fascia_ui_t *ui, fascia_command_ref_t command) {
    fascia_page_open(ui, (fascia_page_ref_t)fascia_command_target(command));
}

void fascia_run_ask(fascia_ui_t *ui, fascia_command_ref_t command) {
    fascia_page_ask(ui, (fascia_page_ref_t)fascia_command_target(command));
}

void fascia_run_go(fascia_ui_t *ui, fascia_command_ref_t command) {
    fascia_page_go(ui, (fascia_page_ref_t)fascia_command_target(command));
}

void fascia_run_replace(fascia_ui_t *ui, fascia_command_ref_t command) {
    fascia_page_replace(ui, (fascia_page_ref_t)fascia_command_target(command));
}

void fascia_run_back(fascia_ui_t *ui, fascia_command_ref_t command) {
    (void)command;
    fascia_page_close(ui);
}

void fascia_run_home(fascia_ui_t *ui, fascia_command_ref_t command) {
    (void)command;
    fascia_page_home(ui);
}
