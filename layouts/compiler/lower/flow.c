/* Dialogs, PIN pages, toasts, and the services that run beside the pages. */
#include "layouts/compiler/lower/lower.h"
#include "layouts/compiler/read/min_max.h"
#include "widgets/pages/pin.h"
#include "widgets/services/alert.h"
#include "widgets/services/control.h"
#include "widgets/services/idle.h"
#include "widgets/services/toast.h"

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

static fascia_index_t max_lines(const lower_t *l, const phrase_t *phrases) {
    int most = 0;
    for (size_t language = 0; language < l->model->languages.count; language++) {
        most = MAX(most, phrase_lines(&phrases[language]));
    }
    return (fascia_index_t)MIN(most, UINT16_MAX);
}

void dialog_lower(lower_t *l, page_t *page) {
    fascia_dialog_t *dialog = page->lowered;
    phrase_t *phrases = ARENA_NEW(l->arena, phrase_t, l->model->languages.count);
    for (size_t language = 0; language < l->model->languages.count; language++) {
        phrases[language] = dialog_phrase(l, page, language);
    }
    fascia_button_t *buttons = ARRAY(l->out, button, page->items.count);
    for (size_t i = 0; i < page->items.count; i++) {
        buttons[i].label = lower_text(l, page->items.at[i].label);
        buttons[i].stays = page->items.at[i].stays;
        buttons[i].command = lower_command(l, &page->items.at[i].command);
    }
    dialog->page.handler = FUNCTION(l->out, fascia_dialog_handle);
    dialog->page.drawer = FUNCTION(l->out, fascia_dialog_draw);
    dialog->text = lower_phrases(l, phrases);
    const fascia_index_t lines = max_lines(l, phrases);
    if (lines >= l->model->panel.rows) {
        dialog->max_lines = lines;
        dialog->more = lower_part(l, (part_t){.character = list_marks[FASCIA_MORE_BELOW - 1]},
                                  FASCIA_IMPORTANCE_MARK);
    }
    dialog->buttons = table_share(l->out, buttons);
    dialog->count = (uint8_t)page->items.count;
    dialog->wraps = page->wrap;
}

/* All PIN pages count wrong tries together, so a second page gives no more of them. */
void pin_lower(lower_t *l, page_t *page) {
    fascia_pin_t *pin = page->lowered;
    l->animates = true;
    pin->page.handler = FUNCTION(l->out, fascia_pin_handle);
    pin->page.drawer = FUNCTION(l->out, fascia_pin_draw);
    pin->prompt = lower_text(l, page->title);
    pin->wrong = lower_text(l, page->text);
    pin->value = lower_value(l, page->value);
    pin->code = page->code;
    pin->digits = page->digits;
    pin->state_offset = MEMBER(l->out, fascia_pin_state_t, "pin");
    pin->command = lower_command(l, &page->command);
}

void toasts_lower(lower_t *l) {
    const model_t *model = l->model;
    if (model->toasts.count == 0) {
        return;
    }
    fascia_toaster_t *toaster = TABLE(l->out, toaster);
    for (size_t i = 0; i < model->toasts.count; i++) {
        toast_t *toast = model->toasts.at[i];
        phrase_t *phrases = ARENA_NEW(l->arena, phrase_t, model->languages.count);
        for (size_t language = 0; language < model->languages.count; language++) {
            phrases[language] =
                phrase_wrapped(l, &toast->text->phrases[language], language, model->panel.columns);
        }
        fascia_toast_t *table = toast->lowered = TABLE(l->out, toast);
        table->text = lower_phrases(l, phrases);
        table->duration_ms = toast->duration_ms;
        table->max_lines = max_lines(l, phrases);
        table->toaster = &toaster->service;
        if (toast->id != NULL) {
            api_function(l->api, API_PAGES, NULL, "void",
                         api_name(l->api, toast->place, "show_%s", toast->id), "",
                         arena_format(l->arena, "fascia_toast_show(&ui->core, %s);",
                                      table_root(l->out, table, "TOAST", toast->id)));
        }
    }
    toaster->service.ticker = FUNCTION(l->out, fascia_toaster_tick);
    toaster->service.handler = FUNCTION(l->out, fascia_toaster_handle);
    toaster->service.overlay = FUNCTION(l->out, fascia_toaster_draw);
    toaster->state_offset = MEMBER(l->out, fascia_toast_state_t, "toast");
    toaster->shown_offset = MEMBER(l->out, fascia_toast_ref_t, "shown_toast");
    LIST_ADD(l->arena, l->services, &toaster->service);
}

static int by_urgency(const void *one, const void *other) {
    const page_t *a = *(const page_t *const *)one;
    const page_t *b = *(const page_t *const *)other;
    return a->priority != b->priority ? b->priority - a->priority
                                      : (a->number > b->number) - (a->number < b->number);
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
    fascia_alert_t *list = ARRAY(l->out, alert, pages.count);
    for (size_t i = 0; i < pages.count; i++) {
        list[i].when = lower_condition(l, pages.at[i]->when);
        list[i].dialog = pages.at[i]->lowered;
        list[i].latches = pages.at[i]->latches;
    }
    fascia_alerts_t *alerts = TABLE(l->out, alerts);
    alerts->service.handler = FUNCTION(l->out, fascia_alerts_handle);
    alerts->service.cover = FUNCTION(l->out, fascia_alerts_cover);
    alerts->list = list;
    alerts->count = (uint16_t)pages.count;
    alerts->entry_offset = MEMBER(l->out, fascia_nav_entry_t, "alert");
    alerts->states_offset = MEMBER_ARRAY(l->out, uint8_t, "alert_states", pages.count);
    l->root->alerts = &alerts->service;
    l->root->before_set = FUNCTION(l->out, fascia_alerts_rearm);
    LIST_ADD(l->arena, l->services, &alerts->service);
}

void idle_lower(lower_t *l) {
    const idle_t *wanted = &l->model->idle;
    if (wanted->home_ms == 0 && wanted->backlight_ms == 0 && wanted->saver_ms == 0) {
        return;
    }
    fascia_idle_t *idle = TABLE(l->out, idle);
    idle->service.ticker = FUNCTION(l->out, fascia_idle_tick);
    idle->service.handler = FUNCTION(l->out, fascia_idle_handle);
    if (wanted->saver_ms != 0) {
        idle->service.cover = FUNCTION(l->out, fascia_idle_cover);
    }
    idle->home_ms = wanted->home_ms;
    idle->dark_ms = wanted->backlight_ms;
    idle->saver_ms = wanted->saver_ms;
    idle->home_value = lower_value(l, wanted->home_value);
    idle->dark_value = lower_value(l, wanted->backlight_value);
    idle->saver_value = lower_value(l, wanted->saver_value);
    idle->awake_if = lower_condition(l, wanted->awake_if);
    idle->keeps_edits = wanted->keep_edits;
    idle->saver = wanted->screen != NULL ? wanted->screen->lowered : NULL;
    idle->state_offset = MEMBER(l->out, fascia_idle_state_t, "idle");
    l->root->idle = &idle->service;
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
    fascia_timeout_t *list = ARRAY(l->out, timeout, count);
    fascia_timeouts_t *timeouts = TABLE(l->out, timeouts);
    timeouts->service.ticker = FUNCTION(l->out, fascia_timeouts_tick);
    l->root->page_time_offset = MEMBER(l->out, uint32_t, "page_ms");
    timeouts->list = list;
    timeouts->count = (uint16_t)count;
    for (size_t i = 0; i < l->model->pages.count; i++) {
        const page_t *page = l->model->pages.at[i];
        if (page->after_ms != 0) {
            list->page = page->lowered;
            list->after_ms = page->after_ms;
            list->command = lower_command(l, &page->command);
            list++;
        }
    }
    LIST_ADD(l->arena, l->services, &timeouts->service);
}

static fascia_control_t *lower_control(lower_t *l, value_t *value) {
    fascia_control_t *control = TABLE(l->out, control);
    control->value = lower_value(l, (value_ref_t){.value = value});
    LIST_ADD(l->arena, l->services, &control->service);
    return control;
}

void controls_lower(lower_t *l) {
    const model_t *model = l->model;
    l->wants.contrast = model->contrast != NULL;
    if (model->backlight != NULL || model->idle.backlight_ms != 0) {
        fascia_control_t *control = lower_control(l, model->backlight);
        control->service.overlay = FUNCTION(l->out, fascia_backlight_apply);
    }
    if (l->wants.contrast) {
        fascia_control_t *control = lower_control(l, model->contrast);
        control->service.overlay = FUNCTION(l->out, fascia_contrast_apply);
    }
}
