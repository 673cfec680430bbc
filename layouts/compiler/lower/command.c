/* Commands, and the actions that they call. */
#include "layouts/compiler/lower/host.h"
#include "widgets/editors/number.h"
#include "widgets/pages/key.h"
#include "widgets/services/toast.h"

static fascia_command_t *new_step(lower_t *l, fascia_runner_t *runner, const void *target) {
    fascia_command_t *command = TABLE(l->out, command);
    *command = (fascia_command_t){.runner = runner, .target = target};
    return command;
}
#define STEP(l, runner, target) new_step(l, FUNCTION((l)->out, runner), target)

static fascia_command_t *lower_action(lower_t *l, const step_t *step) {
    fascia_action_command_t *action = TABLE(l->out, action_command);
    action->command.runner = FUNCTION(l->out, fascia_run_action);
    action->callback = FUNCTION_AS(l->out, host_act, "fascia_dispatch_action");
    action->which = step->action->number;
    return &action->command;
}

static fascia_command_t *lower_set(lower_t *l, const step_t *step) {
    fascia_set_command_t *set = TABLE(l->out, set_command);
    set->command.runner = FUNCTION(l->out, fascia_run_set);
    set->command.target = lower_value(l, step->value);
    set->number = step->number;
    return &set->command;
}

static fascia_command_t *lower_adjustment(lower_t *l, const step_t *step) {
    fascia_adjust_command_t *adjust = TABLE(l->out, adjust_command);
    adjust->command.runner = FUNCTION(l->out, fascia_run_adjust);
    const value_t *value = step->value.value;
    const fascia_value_t *table = lower_value(l, step->value);
    adjust->command.target = table;
    if (value_edits_fields(value) || value->options.count > 0) {
        adjust->stepper = value->wrap ? FUNCTION(l->out, fascia_wrapping_edit)
                                      : FUNCTION(l->out, fascia_step_edit);
    } else {
        adjust->stepper = table->editor;
    }
    adjust->event = (uint8_t)step->number;
    return &adjust->command;
}

static fascia_command_t *lower_close(lower_t *l) {
    fascia_command_t *close = STEP(l, fascia_run_back, NULL);
    close->goes_on = true;
    return close;
}

static fascia_command_t *lower_step(lower_t *l, const step_t *step) {
    if ((step->kind == STEP_FACTORY_RESET || step->kind == STEP_SAVE) && l->settings == NULL) {
        report_error(l->report, step->place, "this needs a value with 'persist: true'");
    }
    switch (step->kind) {
    case STEP_ACTION:
        return lower_action(l, step);
    case STEP_EDIT:
        return STEP(l, fascia_run_edit, lower_value(l, step->value));
    case STEP_SET:
        return lower_set(l, step);
    case STEP_ADJUST:
        return lower_adjustment(l, step);
    case STEP_OPEN:
        l->wants_spare_entry |= page_is_prompt(step->page);
        return page_is_prompt(step->page) ? STEP(l, fascia_run_ask, step->page->lowered)
                                          : STEP(l, fascia_run_open, step->page->lowered);
    case STEP_GO:
        return STEP(l, fascia_run_go, step->page->lowered);
    case STEP_REPLACE:
        return STEP(l, fascia_run_replace, step->page->lowered);
    case STEP_BACK:
        return STEP(l, fascia_run_back, NULL);
    case STEP_CLOSE:
        return lower_close(l);
    case STEP_HOME:
        return STEP(l, fascia_run_home, NULL);
    case STEP_TOAST:
        return STEP(l, fascia_run_toast, step->toast->lowered);
    case STEP_FACTORY_RESET:
        return STEP(l, fascia_run_factory_reset, NULL);
    case STEP_SAVE:
        return STEP(l, fascia_run_save, NULL);
    }
    return NULL;
}

/* A command stops at a change of page, so a last toast goes before that. */
static const step_t *step_to_run(const command_t *command, size_t place) {
    const size_t last = command->count - 1;
    if (last == 0) {
        return &command->at[0];
    }
    const step_kind_t before = command->at[last - 1].kind;
    const bool swapped =
        command->at[last].kind == STEP_TOAST &&
        (command->at[last - 1].page != NULL || before == STEP_BACK || before == STEP_HOME);
    return &command->at[swapped && place + 1 >= last ? 2 * last - 1 - place : place];
}

static fascia_command_ref_t put_before(lower_t *l, fascia_command_t *step,
                                       fascia_command_ref_t rest) {
    step->next = rest;
    return table_share(l->out, step);
}

fascia_command_ref_t lower_command(lower_t *l, const command_t *command) {
    fascia_command_ref_t first = NULL;
    for (size_t i = command->count; i-- > 0;) {
        first = put_before(l, lower_step(l, step_to_run(command, i)), first);
    }
    if (command->provided != NULL) {
        first =
            put_before(l, STEP(l, fascia_run_guard, lower_condition(l, command->provided)), first);
    }
    return first;
}

void actions_lower(lower_t *l) {
    const names_t *actions = &l->model->actions;
    if (actions->all.count == 0) {
        return;
    }
    dispatcher_t *dispatcher = api_dispatcher(
        l->api, "void fascia_dispatch_action(fascia_ui_t *core, uint16_t which)", NULL, NULL);
    for (size_t i = 0; i < actions->all.count; i++) {
        const callback_t *action = names_find(actions, actions->all.at[i]);
        const char *name = api_name(l->api, action->place, "on_%s", action->id);
        api_function(l->api, API_CALLBACKS, i == 0 ? "Actions." : NULL, "void", name, "", NULL);
        LIST_ADD(l->arena, dispatcher->cases, arena_format(l->arena, "%s(ui);\nbreak;", name));
    }
}
