#include <fascia/internal/flow.h>

void fascia_run_guarded(fascia_ui_t *ui, fascia_command_ref_t command) {
    const FASCIA_FLASH fascia_guarded_command_t *guarded = command->target.table;
    if (fascia_condition_eval(ui, guarded->condition)) {
        fascia_command_run(ui, &guarded->command);
    }
}
