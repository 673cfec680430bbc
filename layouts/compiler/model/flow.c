/* The `toasts`, `dialogs`, `alerts`, `lists` and `idle` keys. */
#include "layouts/compiler/model/builder.h"

#include <string.h>

enum { MAX_BUTTONS = 8, MIN_TIME_MS = 100, MS_PER_S = 1000, S_PER_HOUR = 3600 };

void toasts_build(builder_t *b) {
    for (uint32_t i = 0; i < b->scope->spec->toasts_count; i++) {
        const spec_toast_t *spec = &b->scope->spec->toasts[i];
        toast_t *toast = ARENA_NEW(b->arena, toast_t, 1);
        toast->place = location_of(spec->id);
        toast->id = name_declare(b, &b->model->toast_names, spec->id, "toast", toast);
        toast->text = text_build(b, spec->text, NULL, TEXT_VALUES | TEXT_LINES);
        toast->duration_ms =
            key_time_ms(b, spec->duration, MIN_TIME_MS, MAX_TIME_MS, DEFAULT_TOAST_MS);
        LIST_ADD(b->arena, b->model->toasts, toast);
    }
}

/* What is left of a command once each of its questions has been answered. */
static command_t *after_questions(command_t *command) {
    while (command->count > 0 && command->at[0].kind == STEP_OPEN) {
        page_t *question = command->at[0].page;
        command = question->kind == PAGE_DIALOG
                      ? &question->items.at[question->items.count - 1].command
                      : &question->command;
    }
    return command;
}

/* So that a question that is cancelled leads back to the dialog. */
static void close_after_questions(builder_t *b, item_t *button) {
    command_t *command = after_questions(&button->command);
    command_t closing = {.provided = command->provided};
    LIST_ADD(b->arena, closing, (step_t){.kind = STEP_CLOSE, .place = button->place});
    for (size_t i = 0; i < command->count; i++) {
        LIST_ADD(b->arena, closing, command->at[i]);
    }
    *command = closing;
}

static void finish_modal_button(builder_t *b, const page_t *dialog, item_t *button) {
    if (!dialog->is_alert) {
        close_after_questions(b, button);
    } else if (after_questions(&button->command) != &button->command) {
        report_error(
            b->report, button->place,
            "the button of a modal alert cannot ask or edit anything, as cancelling would leave "
            "the alert dismissed; let it 'go' to a modal dialog whose button asks");
    }
}

static void fill_dialog(builder_t *b, page_t *dialog, const spec_dialog_t *spec) {
    page_flow_build(b, dialog, &spec->flow);
    dialog->text = text_build(b, spec->text, NULL, TEXT_VALUES | TEXT_LINES);
    if (spec->buttons_count > MAX_BUTTONS) {
        report_error(b->report, spec->buttons[MAX_BUTTONS].place, "there are at most %d buttons",
                     MAX_BUTTONS);
    }
    for (uint32_t i = 0; i < spec->buttons_count; i++) {
        const spec_button_t *written = &spec->buttons[i];
        item_t button = {.place = location_of(written->label)};
        button.label = text_build(b, written->label, NULL, TEXT_VALUES);
        command_check_one(b, written->place, &written->command, NULL, true);
        command_build_with_editor(b, &button.command, &written->command, written->label,
                                  button.label);
        button.stays = written->command.edit != NULL && !dialog->is_alert;
        /* Any button closes the dialog, which is all that `go: back` can mean here. */
        if (written->command.go != NULL && button.command.count > 0 &&
            button.command.at[0].kind == STEP_BACK) {
            button.command.at++;
            button.command.count--;
        }
        LIST_ADD(b->arena, dialog->items, button);
    }
    if (spec->buttons_count == 0) {
        const item_t ok = {.place = dialog->place, .label = text_stock(b, "OK", dialog->place)};
        LIST_ADD(b->arena, dialog->items, ok);
    }
    for (size_t i = 0; i < dialog->items.count; i++) {
        if (dialog->modal) {
            finish_modal_button(b, dialog, &dialog->items.at[i]);
        } else if (dialog->items.at[i].stays) {
            close_after_questions(b, &dialog->items.at[i]);
        }
    }
}

void dialogs_build(builder_t *b) {
    const spec_file_t *file = b->scope->spec;
    for (uint32_t i = 0; i < file->dialogs_count; i++) {
        fill_dialog(b, page_declared(b, PAGE_DIALOG, file->dialogs[i].id), &file->dialogs[i]);
    }
    for (uint32_t i = 0; i < file->alerts_count; i++) {
        const spec_alert_t *spec = &file->alerts[i];
        const char *name = spec->id != NULL ? spec->id : spec->text;
        page_t *alert = page_new(b, PAGE_DIALOG, NULL, name, location_of(name));
        alert->is_alert = true;
        alert->when = condition_build(b, spec->when);
        alert->priority = key_integer(b, spec->priority, -1000, 1000, 0);
        alert->latches = key_flag(b, spec->latch, false);
        const spec_dialog_t dialog = {.text = spec->text,
                                      .flow.modal = spec->modal,
                                      .buttons = spec->buttons,
                                      .buttons_count = spec->buttons_count};
        fill_dialog(b, alert, &dialog);
    }
}

void lists_build(builder_t *b) {
    for (uint32_t i = 0; i < b->scope->spec->lists_count; i++) {
        const spec_list_t *spec = &b->scope->spec->lists[i];
        page_t *list = page_declared(b, PAGE_LIST, spec->id);
        list->callback = callback_named(b, &b->model->lists, list->name, list->place);
        list->title = text_build(b, spec->title, NULL, TEXT_VALUES);
        list->back = text_build(b, spec->back, NULL, 0);
        list->text = spec->empty != NULL ? text_build(b, spec->empty, NULL, 0)
                                         : text_stock(b, "Empty", list->place);
        list->charset = charset_build(b, spec->charset);
        list->by_application = key_flag(b, spec->by_application, false);
        list->on_back = key_flag(b, spec->on_back, false);
        page_flow_build(b, list, &spec->flow);
        keys_build(b, list, spec->keys, spec->keys_count);
        list->wrap |= key_flag(b, spec->wrap, false);
        for (uint32_t sample = 0; sample < spec->samples_count; sample++) {
            LIST_ADD(b->arena, list->samples, spec->samples[sample]);
        }
        if (spec->into != NULL) {
            list->value = value_find(b, location_of(spec->into), spec->into);
        }
        if (list->value.value != NULL && !list->value.value->type->is_text) {
            report_error(b->report, location_of(spec->into),
                         "'into' takes the name that was picked, so '%s' must be a text",
                         list->value.value->id);
        }
        command_build(b, &list->command,
                      &(spec_command_t){.then = spec->then, .toast = spec->toast}, list->name);
    }
}

/* A time, or a duration that holds it. */
static uint32_t idle_time_ms(builder_t *b, const char *scalar, value_ref_t *ref) {
    if (scalar == NULL || !scalar_names_a_value(scalar)) {
        return key_time_ms(b, scalar, MIN_TIME_MS, MAX_TIME_MS, 0);
    }
    *ref = value_find(b, location_of(scalar), scalar);
    const value_t *value = ref->value;
    if (value != NULL && strcmp(value->type->name, "duration") != 0) {
        report_error(b->report, location_of(scalar),
                     "an idle time is a time such as 30s, or a value with 'type: duration'; '%s' "
                     "is a %s",
                     value->id, value->type->name);
    } else if (value != NULL && value->max > MAX_TIME_MS / MS_PER_S) {
        report_error(b->report, location_of(scalar),
                     "an idle time is at most %dh; lower the 'max' of '%s'",
                     MAX_TIME_MS / MS_PER_S / S_PER_HOUR, value->id);
    }
    return MS_PER_S;
}

void idle_build(builder_t *b, const spec_idle_t *spec) {
    idle_t *idle = &b->model->idle;
    if (spec == NULL) {
        return;
    }
    idle->home_ms = idle_time_ms(b, spec->home, &idle->home_value);
    idle->backlight_ms = idle_time_ms(b, spec->backlight, &idle->backlight_value);
    idle->saver_ms = idle_time_ms(b, spec->saver, &idle->saver_value);
    idle->awake_if = condition_build(b, spec->awake_if);
    idle->keep_edits = key_flag(b, spec->keep_edits, false);
    if (spec->awake_if != NULL && idle->awake_if == NULL) {
        report_error(b->report, location_of(spec->awake_if),
                     "this always holds, so no idle time would ever run; take 'idle' away");
    }
    if (idle->keep_edits && spec->home == NULL) {
        report_error(b->report, location_of_key(spec->keep_edits),
                     "'keep_edits' needs 'home', the time after which an edit ends");
    }
    idle->screen = spec->screen != NULL ? page_find(b, spec->screen) : NULL;
    if (idle->screen != NULL && idle->screen->kind != PAGE_SCREEN) {
        report_error(b->report, location_of(spec->screen),
                     "a screen saver must be a screen, and '%s' is not", idle->screen->id);
    } else if (idle->screen != NULL && spec->saver == NULL) {
        report_error(b->report, location_of_key(spec->screen),
                     "'screen' needs 'saver', the time until it shows");
    }
}
