/* Commands, and the actions that they call. */
#include "layouts/compiler/lower/host.h"

/* Where a command is: `member` is "command." within another struct, and "" alone. */
typedef struct {
    lower_t *l;
    const void *owner;
    const char *member;
    fascia_command_t *command;
} command_site_t;

static void set_runner(const command_site_t *site, fascia_runner_t *run, const char *name,
                       const void *target) {
    lower_t *l = site->l;
    site->command->run = run;
    site->command->target.table = target;
    note_text(l->out, site->owner, site->member[0] != '\0' ? "command.run" : "run", name);
    note_pointer(l->out, site->owner,
                 site->member[0] != '\0' ? "command.target.table" : "target.table", target);
}
#define RUN(site, runner, target) set_runner(site, runner, #runner, target)

static const fascia_assignment_t *lower_assignment(lower_t *l, const step_t *step) {
    fascia_assignment_t *assignment =
        TABLE(l->out, fascia_assignment_t, arena_format(l->arena, "set_%s", step->value.value->id));
    SET_TABLE(l->out, assignment, value, lower_value(l, step->value));
    SET(l->out, assignment, number, step->number);
    return table_share(l->out, assignment);
}

static const fascia_settings_t *settings_for(lower_t *l, const step_t *step) {
    if (l->settings == NULL) {
        report_error(l->report, step->place, "this needs a value with 'persist: true'");
    }
    return l->settings;
}

static void lower_step(const command_site_t *site, const step_t *step) {
    lower_t *l = site->l;
    switch (step->kind) {
    case STEP_ACTION:
        RUN(site, fascia_run_action, NULL);
        site->command->target.action = step->action->number;
        note_text(l->out, site->owner, arena_format(l->arena, "%starget.action", site->member),
                  arena_format(l->arena, "%d /* %s */", step->action->number, step->action->id));
        break;
    case STEP_EDIT:
        RUN(site, fascia_run_edit, lower_value(l, step->value));
        break;
    case STEP_SET:
        RUN(site, fascia_run_set, lower_assignment(l, step));
        break;
    case STEP_OPEN:
        if (step->page->kind == PAGE_MENU) {
            RUN(site, fascia_run_open, step->page->lowered);
        } else {
            l->wants_spare_entry = true;
            RUN(site, fascia_run_ask, step->page->lowered);
        }
        break;
    case STEP_GO:
        RUN(site, fascia_run_go, step->page->lowered);
        break;
    case STEP_REPLACE:
        RUN(site, fascia_run_replace, step->page->lowered);
        break;
    case STEP_BACK:
        RUN(site, fascia_run_back, NULL);
        break;
    case STEP_HOME:
        RUN(site, fascia_run_home, NULL);
        break;
    case STEP_TOAST:
        RUN(site, fascia_run_toast, step->toast->lowered);
        break;
    case STEP_FACTORY_RESET:
        RUN(site, fascia_run_factory_reset, settings_for(l, step));
        break;
    case STEP_SAVE:
        RUN(site, fascia_run_save, settings_for(l, step));
        break;
    }
}

/* fascia_run_all stops at a change of page, so a last toast goes before that. */
static const step_t *step_to_run(const command_t *command, size_t place) {
    const size_t last = command->count - 1;
    const step_kind_t before = command->at[last - 1].kind;
    const bool swapped =
        command->at[last].kind == STEP_TOAST &&
        (command->at[last - 1].page != NULL || before == STEP_BACK || before == STEP_HOME);
    return &command->at[swapped && place + 1 >= last ? 2 * last - 1 - place : place];
}

void lower_command(lower_t *l, const void *owner, fascia_command_t *into,
                   const command_t *command) {
    const command_site_t site = {l, owner, "command.", into};
    if (command->provided != NULL) {
        fascia_guarded_command_t *guarded = TABLE(l->out, fascia_guarded_command_t, "guarded");
        SET_TABLE(l->out, guarded, condition, lower_condition(l, command->provided));
        lower_command(l, guarded, &guarded->command,
                      &(command_t){command->at, command->count, NULL});
        RUN(&site, fascia_run_guarded, guarded);
    } else if (command->count == 1) {
        lower_step(&site, &command->at[0]);
    } else if (command->count > 1) {
        fascia_command_t *steps = ARRAY(l->out, fascia_command_t, "steps", command->count + 1);
        for (size_t i = 0; i < command->count; i++) {
            lower_step(&(command_site_t){l, &steps[i], "", &steps[i]}, step_to_run(command, i));
        }
        RUN(&site, fascia_run_all, table_share(l->out, steps));
    }
}

void actions_lower(lower_t *l) {
    const names_t *actions = &l->model->actions;
    if (actions->all.count == 0) {
        return;
    }
    dispatcher_t *dispatcher = api_dispatcher(
        l->api, "void dispatch_action(fascia_ui_t *core, uint16_t which)", NULL, NULL);
    SET_AS(l->out, l->tables, act, host_act, "dispatch_action");
    for (size_t i = 0; i < actions->all.count; i++) {
        const callback_t *action = names_find(actions, actions->all.at[i]);
        const char *name = api_name(l->api, action->place, "on_%s", action->id);
        api_function(l->api, API_CALLBACKS, i == 0 ? "Actions." : NULL, "void", name, "", NULL);
        LIST_ADD(l->arena, dispatcher->cases, arena_format(l->arena, "%s(ui);\nbreak;", name));
    }
}
