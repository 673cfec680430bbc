/* An entry of `keys`. */
#ifndef WIDGETS_PAGES_KEY_H
#define WIDGETS_PAGES_KEY_H

#include "core/ui/command.h"

FASCIA_TABLE(key, (LINK, command, command), (LINK, test, enabled_if), (NUMBER, uint8_t, event))

FASCIA_INLINE bool fascia_key_applies(fascia_ui_t *ui, fascia_key_ref_t key, fascia_event_t event) {
    return fascia_key_event(key) == event && fascia_condition_eval(ui, fascia_key_enabled_if(key));
}

/* Its target is a value, which `stepper` moves as that event would in an edit. */
FASCIA_SUBTABLE(adjust_command, command, (FUNCTION, fascia_editor_t, stepper),
                (NUMBER, uint8_t, event))

FASCIA_PRIVATE fascia_runner_t fascia_run_adjust;

#endif
