#include "tools/preview/hot_reload.h"

#include "layouts/compiler/lower/menu_style.h"
#include "widgets/pages/form.h"
#include "widgets/services/alert.h"
#include "widgets/services/page_hooks.h"

#include <string.h>
#include <strings.h>

/* False if the setting means nothing to the new value. */
static bool translate(const value_t *to, const value_t *from, int32_t *number) {
    if (to->type != from->type) {
        return false;
    }
    if (to->type->is_enum) {
        for (size_t i = 0; i < to->options.count; i++) {
            if (strcasecmp(to->options.at[i], from->options.at[*number]) == 0) {
                *number = (int32_t)i;
                return true;
            }
        }
        return false;
    }
    int64_t scaled = *number;
    for (int decimals = from->decimals; decimals < to->decimals; decimals++) {
        scaled *= 10;
    }
    for (int decimals = from->decimals; decimals > to->decimals; decimals--) {
        scaled /= 10;
    }
    *number = scaled > INT32_MAX ? INT32_MAX : scaled < INT32_MIN ? INT32_MIN : (int32_t)scaled;
    return true;
}

static bool find_element(value_ref_t *to, value_ref_t from) {
    const value_t *index = to->value->index;
    if (index == NULL || !from.fixed) {
        return index == NULL && !from.fixed;
    }
    int32_t number = from.value->index->min + from.element;
    if (!translate(index, from.value->index, &number) || number < index->min ||
        number > index->max) {
        return false;
    }
    *to = (value_ref_t){to->value, true, (uint8_t)(number - index->min)};
    return true;
}

static void copy_element(fascia_ui_t *ui, value_ref_t to, fascia_ui_t *old_ui, value_ref_t from) {
    if (!find_element(&to, from)) {
        return;
    }
    if (from.value->type->is_text) {
        const char *text = host_get_text(old_ui, from);
        const char *initial = value_initial_text(from.value, from.element);
        if (to.value->type->is_text && strcmp(text, initial) != 0) {
            host_set_text(ui, to, text);
        }
        return;
    }
    int32_t number = host_get(old_ui, from);
    if (number == value_initial(from.value, from.element)) {
        return;
    }
    if (value_is_unset(from.value, number)) {
        if (to.value->optional) {
            host_set(ui, to, value_highest(to.value));
        }
    } else if (translate(to.value, from.value, &number)) {
        host_set(ui, to, number);
    }
}

static void copy_values(player_t *to, const player_t *from) {
    const model_t *old = from->rig->lowered->model;
    for (size_t i = 0; i < old->values.count; i++) {
        value_t *was = old->values.at[i];
        value_t *value = names_find(&to->rig->lowered->model->value_names, was->id);
        for (size_t element = 0; value != NULL && element < value_elements(was); element++) {
            copy_element(to->rig->ui, (value_ref_t){.value = value}, from->rig->ui,
                         (value_ref_t){was, was->index != NULL, (uint8_t)element});
        }
        if (value != NULL && value->on_change && was->on_change) {
            to->refused[value->callback] = from->refused[was->callback];
        }
    }
}

static void copy_lists(player_t *to, const player_t *from) {
    const lower_t *l = to->rig->lowered;
    const model_t *old = from->rig->lowered->model;
    for (size_t i = 0; i < old->lists.all.count; i++) {
        const page_t *was = names_find(&old->page_names, old->lists.all.at[i]);
        const callback_t *list = names_find(&l->model->lists, was->id);
        const entries_t *entries = &from->lists[i];
        if (list == NULL || entries->at == was->samples.at) {
            continue;
        }
        entries_t copy = {0};
        for (size_t entry = 0; entry < entries->count; entry++) {
            LIST_ADD(l->arena, copy, arena_format(l->arena, "%s", entries->at[entry]));
        }
        player_give_list(to, list, copy);
    }
}

static const page_t *page_of(const model_t *model, const fascia_nav_entry_t *entry) {
    size_t i = 0;
    while (model->pages.at[i]->lowered != entry->page) {
        i++;
    }
    return model->pages.at[i];
}

static bool has_same_name(const page_t *one, const page_t *other) {
    return one->kind == other->kind && !one->is_alert && strcmp(one->name, other->name) == 0;
}

/* Of several with one name, the second stays the second. */
static const page_t *find_page(const model_t *model, const model_t *old, const page_t *was) {
    size_t earlier = 0;
    for (size_t i = 0; i < was->number; i++) {
        earlier += has_same_name(old->pages.at[i], was);
    }
    for (size_t i = 0; i < model->pages.count; i++) {
        if (has_same_name(model->pages.at[i], was) && earlier-- == 0) {
            return model->pages.at[i];
        }
    }
    return NULL;
}

static bool has_label_of(const item_t *one, const item_t *other) {
    return strcmp(one->label->phrases[0].written, other->label->phrases[0].written) == 0;
}

/* An item whose label is gone was most likely renamed, and has kept its place. */
static uint16_t find_item(const page_t *page, const page_t *was, uint16_t cursor) {
    if (cursor >= was->items.count || page->items.count == 0) {
        return FASCIA_NOWHERE;
    }
    size_t earlier = 0;
    for (size_t i = 0; i < cursor; i++) {
        earlier += has_label_of(&was->items.at[i], &was->items.at[cursor]);
    }
    for (size_t i = 0; i < page->items.count; i++) {
        if (has_label_of(&page->items.at[i], &was->items.at[cursor]) && earlier-- == 0) {
            return (uint16_t)i;
        }
    }
    return cursor < page->items.count ? cursor : (uint16_t)(page->items.count - 1);
}

/* Finds a submenu that has been renamed. */
static const page_t *page_under_cursor(const model_t *model, const fascia_nav_entry_t *entry,
                                       page_kind_t kind) {
    const page_t *page = page_of(model, entry);
    const uint16_t cursor = nav_cursor(entry);
    const command_t *command = cursor < page->items.count ? &page->items.at[cursor].command : NULL;
    for (size_t i = 0; command != NULL && i < command->count; i++) {
        if (command->at[i].page != NULL && command->at[i].page->kind == kind) {
            return command->at[i].page;
        }
    }
    return NULL;
}

/* A menu never scrolls further than its last item needs, and one that fits has no marks to draw. */
static void copy_cursor(rig_t *to, const page_t *page, const fascia_nav_entry_t *old_entry,
                        const page_t *was) {
    fascia_nav_entry_t *entry = &to->ui->nav;
    if (page->kind == PAGE_LIST || screen_field(page, old_entry->cursor) != NULL) {
        entry->cursor = old_entry->cursor;
        entry->top = old_entry->top;
    } else if (page->kind == PAGE_MENU) {
        const int rows = page_window(to->lowered, page).height;
        const int last_top = (int)page->items.count - rows;
        entry->cursor = find_item(page, was, nav_cursor(old_entry));
        int top = nav_cursor(entry) - (nav_cursor(old_entry) - old_entry->top);
        top = top < last_top ? top : last_top;
        entry->top = (uint16_t)(top > 0 ? top : 0);
    }
}

static void copy_pages(rig_t *to, const rig_t *from) {
    const model_t *model = to->lowered->model;
    const model_t *old = from->lowered->model;
    fascia_page_home(to->ui);
    for (size_t depth = 0; depth <= from->ui->depth; depth++) {
        const fascia_nav_entry_t *entry =
            depth < from->ui->depth ? &fascia_page_stack(from->ui)[depth] : &from->ui->nav;
        const page_t *was = page_of(old, entry);
        const page_t *page = was == old->home ? model->home : find_page(model, old, was);
        if (page == NULL && depth > 0) {
            page = page_under_cursor(model, &to->ui->nav, was->kind);
        }
        if (page == NULL) {
            continue;
        }
        if (depth == 0) {
            to->ui->nav.page = page->lowered;
        } else {
            fascia_page_go(to->ui, page->lowered);
        }
        if (page->kind == was->kind) {
            copy_cursor(to, page, entry, was);
        }
    }
}

/* The pages have stayed open, so no `on_enter` is due. */
static void mark_pages_entered(rig_t *rig) {
    const fascia_page_hooks_t *hooks = rig->lowered->page_hooks;
    fascia_ui_t *ui = rig->ui;
    if (hooks != NULL) {
        fascia_page_ref_t *entered = fascia_ui_state(ui, hooks->entered_offset);
        uint8_t *count = fascia_ui_state(ui, hooks->count_offset);
        for (*count = 0; *count <= ui->depth; ++*count) {
            entered[*count] = fascia_page_entry_at(ui, *count)->page;
        }
    }
}

static uint8_t *alert_state(const rig_t *rig, const page_t *page) {
    const fascia_alerts_t *alerts = (const fascia_alerts_t *)rig->lowered->root->alerts;
    uint8_t *state = fascia_ui_state(rig->ui, alerts->states_offset);
    for (fascia_alert_ref_t alert = alerts->list; alert->dialog != page->lowered; alert++) {
        state++;
    }
    return state;
}

static void copy_latches(rig_t *to, const rig_t *from) {
    const model_t *model = to->lowered->model;
    const model_t *old = from->lowered->model;
    for (size_t i = 0; i < old->pages.count; i++) {
        const page_t *was = old->pages.at[i];
        for (size_t at = 0; was->latches && at < model->pages.count; at++) {
            const page_t *page = model->pages.at[at];
            if (page->latches && strcmp(page->name, was->name) == 0) {
                *alert_state(to, page) = *alert_state(from, was);
            }
        }
    }
}

/* What `select` would begin to edit, and its table; NULL if that is nothing, or has no draft. */
static const value_t *chosen_value(const rig_t *rig, fascia_value_ref_t *table) {
    const page_t *page = page_of(rig->lowered->model, &rig->ui->nav);
    const uint16_t cursor = nav_cursor(&rig->ui->nav);
    if (page->kind == PAGE_MENU && cursor < page->items.count) {
        *table = fascia_item_value(fascia_menu_item(rig->ui, cursor));
        return item_has_draft(&page->items.at[cursor]) ? page->items.at[cursor].value.value : NULL;
    }
    const widget_t *field = screen_field(page, cursor);
    if (field == NULL || !value_has_draft(field->value.value)) {
        return NULL;
    }
    *table = fascia_form_field_value(field->detail);
    return field->value.value;
}

/* The edit starts again, and keeps its draft if that still means the same. */
static void copy_edit(rig_t *to, const rig_t *from) {
    fascia_value_ref_t table = NULL;
    const value_t *was = chosen_value(from, &table);
    const value_t *value = chosen_value(to, &table);
    if (from->ui->editing == NULL || value == NULL || was == NULL ||
        strcmp(value->id, was->id) != 0 || value->type != was->type) {
        return;
    }
    to->ui->nav.cursor = nav_cursor(&to->ui->nav);
    fascia_edit_begin(to->ui, table);
    int32_t draft = from->ui->draft;
    if (value->type->is_stepped && !value->by_digit && !was->by_digit && value->live == was->live &&
        translate(value, was, &draft) && draft >= value->min && draft <= value->max) {
        to->ui->draft = draft;
    }
}

void hot_reload(player_t *to, const player_t *from) {
    /* Twice, as a value may be held back by a limit that is copied after it. */
    copy_values(to, from);
    copy_values(to, from);
    copy_lists(to, from);
    copy_pages(to->rig, from->rig);
    if (to->rig->app != NULL) { /* it has started anew, so it must hear of each page that is open */
        app_restore(to->rig->app);
        return;
    }
    mark_pages_entered(to->rig);
    copy_latches(to->rig, from->rig);
    copy_edit(to->rig, from->rig);
    if (to->rig->lowered->settings != NULL) {
        fascia_settings_save(to->rig->ui);
    }
}
