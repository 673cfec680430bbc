/* Dialogs, PIN pages, toasts, and the services that run beside the pages. */
#include "layouts/compiler/lower/lower.h"

#include <stdlib.h>

/* A text of several pages leaves the last column to the mark. */
phrase_t dialog_phrase(lower_t *l, const page_t *dialog, size_t language) {
    const panel_t *panel = &l->model->panel;
    const phrase_t *phrase = &dialog->text->phrases[language];
    const phrase_t wide = phrase_wrapped(l, phrase, language, panel->columns);
    return phrase_lines(&wide) < panel->rows
               ? wide
               : phrase_wrapped(l, phrase, language, panel->columns - 1);
}

void dialog_lower(lower_t *l, page_t *page) {
    fascia_dialog_t *dialog = page->lowered;
    phrase_t *phrases = ARENA_NEW(l->arena, phrase_t, l->model->languages.count);
    bool paged = false;
    for (size_t language = 0; language < l->model->languages.count; language++) {
        phrases[language] = dialog_phrase(l, page, language);
        paged |= phrase_lines(&phrases[language]) >= l->model->panel.rows;
    }
    fascia_button_t *buttons = ARRAY(l->out, fascia_button_t, "buttons", page->items.count);
    for (size_t i = 0; i < page->items.count; i++) {
        SET_TABLE(l->out, &buttons[i], label, lower_text(l, page->items.at[i].label));
        lower_command(l, &buttons[i], &buttons[i].command, &page->items.at[i].command);
    }
    SET_SYMBOL(l->out, dialog, page.handle, fascia_dialog_handle);
    SET_SYMBOL(l->out, dialog, page.draw, fascia_dialog_draw);
    SET_TABLE(l->out, dialog, text, lower_phrases(l, phrases));
    if (paged) {
        SET_TABLE(l->out, dialog, more,
                  lower_part(l, (part_t){.character = list_marks[FASCIA_MORE_BELOW - 1]},
                             FASCIA_IMPORTANCE_MARK));
    }
    SET_TABLE(l->out, dialog, buttons, table_share(l->out, buttons));
    SET(l->out, dialog, count, page->items.count);
    SET(l->out, dialog, wrap, page->wrap);
}

/* All PIN pages count wrong tries together, so a second page gives no more of them. */
void pin_lower(lower_t *l, page_t *page) {
    fascia_pin_t *pin = page->lowered;
    l->wants_clock = true;
    SET_SYMBOL(l->out, pin, page.handle, fascia_pin_handle);
    SET_SYMBOL(l->out, pin, page.draw, fascia_pin_draw);
    SET_TABLE(l->out, pin, prompt, lower_text(l, page->title));
    SET_TABLE(l->out, pin, wrong, lower_text(l, page->text));
    SET_TABLE(l->out, pin, value, lower_value(l, page->value));
    SET(l->out, pin, code, page->code);
    SET(l->out, pin, digits, page->digits);
    SET_OFFSET(l->out, pin, state_offset, MEMBER(l->out, fascia_pin_state_t, "pin"));
    lower_command(l, pin, &pin->command, &page->command);
}

void toasts_lower(lower_t *l) {
    const model_t *model = l->model;
    if (model->toasts.count == 0) {
        return;
    }
    const member_t *state = MEMBER(l->out, fascia_toast_state_t, "toast");
    for (size_t i = 0; i < model->toasts.count; i++) {
        toast_t *toast = model->toasts.at[i];
        phrase_t *phrases = ARENA_NEW(l->arena, phrase_t, model->languages.count);
        for (size_t language = 0; language < model->languages.count; language++) {
            phrases[language] =
                phrase_wrapped(l, &toast->text->phrases[language], language, model->panel.columns);
        }
        fascia_toast_t *table = toast->lowered = TABLE(l->out, fascia_toast_t, "toast");
        SET_TABLE(l->out, table, text, lower_phrases(l, phrases));
        SET(l->out, table, duration_ms, toast->duration_ms);
        SET_OFFSET(l->out, table, state_offset, state);
        if (toast->id != NULL) {
            api_function(l->api, API_PAGES, NULL, "void",
                         api_name(l->api, toast->place, "show_%s", toast->id), "",
                         arena_format(l->arena, "fascia_toast_show(&ui->core, %s);",
                                      table_root(l->out, table)));
        }
    }
    fascia_toaster_t *toaster = TABLE_BASED(l->out, fascia_toaster_t, service, "toaster");
    SET_SYMBOL(l->out, toaster, service.tick, fascia_toaster_tick);
    SET_SYMBOL(l->out, toaster, service.handle, fascia_toaster_handle);
    SET_SYMBOL(l->out, toaster, service.draw, fascia_toaster_draw);
    SET_OFFSET(l->out, toaster, state_offset, state);
    LIST_ADD(l->arena, l->services, &toaster->service);
}

static int by_urgency(const void *one, const void *other) {
    const page_t *a = *(const page_t *const *)one;
    const page_t *b = *(const page_t *const *)other;
    return a->priority != b->priority ? b->priority - a->priority
                                      : (a->number > b->number) - (a->number < b->number);
}

/* An index picks what the condition reads, and a limit can take it along. */
static void mark_causes(lower_t *l, value_t *read) {
    LIST_OF(value_t *) causes = {0};
    LIST_ADD(l->arena, causes, read);
    for (size_t i = 0; i < causes.count; i++) {
        value_t *value = causes.at[i];
        if (value != NULL && !value->raises_alert) {
            value->raises_alert = true;
            LIST_ADD(l->arena, causes, value->index);
            LIST_ADD(l->arena, causes, value->at_least);
            LIST_ADD(l->arena, causes, value->at_most);
        }
    }
}

const char *alerts_rearm_statement(lower_t *l) {
    return l->alerts != NULL ? arena_format(l->arena, "fascia_alerts_rearm(&ui->core, %s);\n",
                                            table_root(l->out, l->alerts))
                             : "";
}

void alerts_lower(lower_t *l) {
    LIST_OF(const page_t *) pages = {0};
    for (size_t i = 0; i < l->model->pages.count; i++) {
        if (l->model->pages.at[i]->is_alert) {
            LIST_ADD(l->arena, pages, l->model->pages.at[i]);
        }
    }
    if (pages.count == 0) {
        return;
    }
    qsort(pages.at, pages.count, sizeof(const page_t *), by_urgency);
    fascia_alert_t *list = ARRAY(l->out, fascia_alert_t, "alert_list", pages.count);
    for (size_t i = 0; i < pages.count; i++) {
        const condition_t *when = pages.at[i]->when;
        for (size_t test = 0; when != NULL && test < when->tests.count; test++) {
            mark_causes(l, when->tests.at[test].left.value);
            mark_causes(l, when->tests.at[test].right.value);
        }
        SET_TABLE(l->out, &list[i], when, lower_condition(l, when));
        SET_TABLE(l->out, &list[i], dialog, pages.at[i]->lowered);
    }
    fascia_alerts_t *alerts = TABLE_BASED(l->out, fascia_alerts_t, service, "alerts");
    SET_SYMBOL(l->out, alerts, service.handle, fascia_alerts_handle);
    SET_SYMBOL(l->out, alerts, service.cover, fascia_alerts_cover);
    SET_TABLE(l->out, alerts, alerts, list);
    SET(l->out, alerts, count, pages.count);
    SET_OFFSET(l->out, alerts, frame_offset, MEMBER(l->out, fascia_nav_entry_t, "alert"));
    SET_OFFSET(l->out, alerts, dismissed_offset,
               MEMBER_ARRAY(l->out, uint8_t, "dismissed", (pages.count + 7) / 8));
    l->alerts = &alerts->service;
    LIST_ADD(l->arena, l->services, l->alerts);
}

void idle_lower(lower_t *l) {
    const idle_t *wanted = &l->model->idle;
    if (wanted->home_ms == 0 && wanted->backlight_ms == 0 && wanted->saver_ms == 0) {
        return;
    }
    fascia_idle_t *idle = TABLE_BASED(l->out, fascia_idle_t, service, "idle");
    SET_SYMBOL(l->out, idle, service.tick, fascia_idle_tick);
    SET_SYMBOL(l->out, idle, service.handle, fascia_idle_handle);
    if (wanted->saver_ms != 0) {
        SET_SYMBOL(l->out, idle, service.cover, fascia_idle_cover);
    }
    SET(l->out, idle, after_ms[FASCIA_IDLE_HOME], wanted->home_ms);
    SET(l->out, idle, after_ms[FASCIA_IDLE_DARK], wanted->backlight_ms);
    SET(l->out, idle, after_ms[FASCIA_IDLE_SAVER], wanted->saver_ms);
    SET_TABLE(l->out, idle, saver, wanted->screen != NULL ? wanted->screen->lowered : NULL);
    SET_OFFSET(l->out, idle, state_offset, MEMBER(l->out, fascia_idle_state_t, "idle"));
    LIST_ADD(l->arena, l->services, &idle->service);
}

void timeouts_lower(lower_t *l) {
    size_t count = 0;
    for (size_t i = 0; i < l->model->pages.count; i++) {
        count += l->model->pages.at[i]->after_ms != 0;
    }
    if (count == 0) {
        return;
    }
    fascia_timeout_t *list = ARRAY(l->out, fascia_timeout_t, "timeout_list", count + 1);
    fascia_timeouts_t *timeouts = TABLE_BASED(l->out, fascia_timeouts_t, service, "timeouts");
    SET_SYMBOL(l->out, timeouts, service.tick, fascia_timeouts_tick);
    SET_TABLE(l->out, timeouts, timeouts, list);
    for (size_t i = 0; i < l->model->pages.count; i++) {
        const page_t *page = l->model->pages.at[i];
        if (page->after_ms != 0) {
            SET_TABLE(l->out, list, page, page->lowered);
            SET(l->out, list, after_ms, page->after_ms);
            lower_command(l, list, &list->command, &page->command);
            list++;
        }
    }
    LIST_ADD(l->arena, l->services, &timeouts->service);
}

static fascia_control_t *lower_control(lower_t *l, const char *name, value_t *value) {
    fascia_control_t *control = TABLE_BASED(l->out, fascia_control_t, service, name);
    SET_TABLE(l->out, control, value, lower_value(l, (value_ref_t){.value = value}));
    LIST_ADD(l->arena, l->services, &control->service);
    return control;
}

void controls_lower(lower_t *l) {
    const model_t *model = l->model;
    l->wants.contrast = model->contrast != NULL;
    if (model->backlight != NULL || model->idle.backlight_ms != 0) {
        fascia_control_t *control = lower_control(l, "backlight", model->backlight);
        SET_SYMBOL(l->out, control, service.draw, fascia_backlight_apply);
    }
    if (l->wants.contrast) {
        fascia_control_t *control = lower_control(l, "contrast", model->contrast);
        SET_SYMBOL(l->out, control, service.draw, fascia_contrast_apply);
    }
}
