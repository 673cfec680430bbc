/* The `toasts`, `dialogs`, `alerts`, `lists` and `idle` keys. */
#include "layouts/compiler/model/builder.h"

enum { MAX_BUTTONS = 8, MIN_TIME_MS = 100 };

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

static void fill_dialog(builder_t *b, page_t *dialog, const spec_dialog_t *spec) {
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
        command_build(b, &button.command, &written->command, written->label);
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
        const spec_dialog_t dialog = {
            .text = spec->text, .buttons = spec->buttons, .buttons_count = spec->buttons_count};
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

void idle_build(builder_t *b, const spec_idle_t *spec) {
    idle_t *idle = &b->model->idle;
    if (spec == NULL) {
        return;
    }
    idle->home_ms = key_time_ms(b, spec->home, MIN_TIME_MS, MAX_TIME_MS, 0);
    idle->backlight_ms = key_time_ms(b, spec->backlight, MIN_TIME_MS, MAX_TIME_MS, 0);
    idle->saver_ms = key_time_ms(b, spec->saver, MIN_TIME_MS, MAX_TIME_MS, 0);
    idle->screen = spec->screen != NULL ? page_find(b, spec->screen) : NULL;
    if (idle->screen != NULL && idle->screen->kind != PAGE_SCREEN) {
        report_error(b->report, location_of(spec->screen),
                     "a screen saver must be a screen, and '%s' is not", idle->screen->id);
    } else if (idle->screen != NULL && spec->saver == NULL) {
        report_error(b->report, location_of_key(spec->screen),
                     "'screen' needs 'saver', the time until it shows");
    }
}
