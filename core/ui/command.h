/* What an item, a key or a button does: a chain of steps. */
#ifndef CORE_UI_COMMAND_H
#define CORE_UI_COMMAND_H

#include "core/ui/page.h"
#include "core/values/condition.h"

FASCIA_DECLARE_TABLE(command)

typedef void fascia_runner_t(fascia_ui_t *ui, fascia_command_ref_t command);
typedef void fascia_action_callback_t(fascia_ui_t *ui, uint16_t which);

FASCIA_TABLE(command, (FUNCTION, fascia_runner_t, runner), (ANY, void, target),
             (LINK, command, next), (NUMBER, bool, goes_on)) /* though it changes the page */

FASCIA_SUBTABLE(action_command, command, (FUNCTION, fascia_action_callback_t, callback),
                (NUMBER, uint16_t, which))

FASCIA_SUBTABLE(set_command, command, (NUMBER, fascia_number_t, number))

/* `command` may be 0. */
FASCIA_PRIVATE void fascia_command_run(fascia_ui_t *ui, fascia_command_ref_t command);

/* With what their target is. */
FASCIA_PRIVATE fascia_runner_t fascia_run_action;
FASCIA_PRIVATE fascia_runner_t fascia_run_edit; /* a value */
FASCIA_PRIVATE fascia_runner_t fascia_run_set;  /* a value */
FASCIA_PRIVATE fascia_runner_t
    fascia_run_guard;                           /* a condition, without which the rest is dropped */
FASCIA_PRIVATE fascia_runner_t fascia_run_open; /* a page */
FASCIA_PRIVATE fascia_runner_t fascia_run_ask;  /* a page */
FASCIA_PRIVATE fascia_runner_t fascia_run_go;   /* a page */
FASCIA_PRIVATE fascia_runner_t fascia_run_replace; /* a page */
FASCIA_PRIVATE fascia_runner_t fascia_run_back;
FASCIA_PRIVATE fascia_runner_t fascia_run_home;

#endif
