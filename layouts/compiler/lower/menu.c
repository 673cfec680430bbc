/* Menus, and lists that the application supplies. */
#include "widgets/pages/menu.h"
#include "layouts/compiler/lower/host.h"
#include "layouts/compiler/lower/menu_style.h"
#include "widgets/editors/number.h"
#include "widgets/pages/editor_page.h"
#include "widgets/pages/picker.h"

enum { QUICKEST_STEP_MS = 300, PAUSE_MS = 1200 };

/* Text that moves faster than the crystal turns is a smear. */
fascia_pace_t usual_pace(const lower_t *l) {
    const uint16_t response_ms = l->model->panel.response_ms;
    const uint16_t step_ms = response_ms > QUICKEST_STEP_MS ? response_ms : QUICKEST_STEP_MS;
    return (fascia_pace_t){.step_ms = step_ms, .pause_steps = (uint8_t)(PAUSE_MS / step_ms)};
}

static int cells_beside_value(const item_t *item, const row_fit_t *fit) {
    return item->label_above ? 0 : fit->label_cells;
}

static bool shown_row_fits(const lower_t *l, const item_t *item, const row_fit_t *fit) {
    return cells_beside_value(item, fit) + fit->value_cells +
               (item->value.value != NULL || item->opens) <
           l->model->panel.columns;
}

static bool leaves_half_to_a_text(const lower_t *l, const item_t *item, const row_fit_t *fit) {
    return item->value.value != NULL && item->value.value->type->is_text &&
           cells_beside_value(item, fit) < l->model->panel.columns / 2;
}

static bool edited_row_fits(lower_t *l, const item_t *item, const row_fit_t *fit, size_t language) {
    const value_t *value = item->value.value;
    if (!item_has_draft(item)) {
        return true;
    }
    return !value->type->is_text &&
           cells_beside_value(item, fit) + value_widest_draft(l, item->value, language) + BRACKETS <
               l->model->panel.columns;
}

/* All lists share one style, with what any of them needs. */
static fascia_list_style_t *shared_style(lower_t *l) {
    if (l->list_style == NULL) {
        l->list_style = TABLE(l->out, list_style);
    }
    return l->list_style;
}

static void let_rows_scroll(lower_t *l) {
    fascia_list_style_t *style = shared_style(l);
    if (style->pace == NULL) {
        fascia_pace_t *pace = TABLE(l->out, pace);
        *pace = usual_pace(l);
        style->pace = table_share(l->out, pace);
    }
    l->animates = true;
}

/* What `select` would change at once is turned to, and confirmed, on a page of its own. */
static const fascia_value_t *lower_item_value(lower_t *l, const item_t *item) {
    const fascia_value_t *usual = lower_value(l, item->value);
    if (!item->is_alone || item->value.value == NULL || value_has_draft(item->value.value)) {
        return usual;
    }
    fascia_value_t *stepped = TABLE(l->out, value);
    *stepped = *usual;
    stepped->editor = FUNCTION(l->out, fascia_wrapping_edit);
    return table_share(l->out, stepped);
}

static void lower_item(lower_t *l, fascia_item_t *table, const page_t *menu, const item_t *item) {
    const value_t *value = item->value.value;
    phrase_t *labels = ARENA_NEW(l->arena, phrase_t, l->model->languages.count);
    for (size_t language = 0; language < l->model->languages.count; language++) {
        const row_fit_t fit = row_fit(l, item, language);
        const bool fits = shown_row_fits(l, item, &fit);
        labels[language] = *fit.label;
        if (!fits || (item->label_above && fit.label_cells > fit.room)) {
            let_rows_scroll(l);
        }
        const bool cuts_text = !fits && leaves_half_to_a_text(l, item, &fit);
        shared_style(l)->cuts_texts |= cuts_text;
        shared_style(l)->overflows |=
            (!fits && !cuts_text) || !edited_row_fits(l, item, &fit, language);
        l->has_slow_rows |= phrase_shows(fit.label, false);
    }
    l->has_slow_rows |= value != NULL && (value->type->is_text || value_edits_fields(value));
    table->label = lower_phrases(l, labels);
    if (item->label_above) {
        table->caption = table->label;
        table->label = table_string(l->out, "", 0, NULL);
    } else if (menu->style.two_line) {
        table->caption = lower_text(l, menu->title);
    }
    table->value = lower_item_value(l, item);
    table->command = item->is_alone ? NULL : lower_command(l, &item->command);
    table->after_edit = lower_command(l, item->is_alone ? &menu->command : &item->after_edit);
    table->slider = lower_slider(l, item);
    table->is_heading = item->is_heading;
    l->root->follows_edits |= table->after_edit != NULL || item->is_alone;
    l->has_slow_rows |= table->slider != NULL;
    shared_style(l)->overflows |= table->slider != NULL;
    table->visible_if = lower_condition(l, item->visible_if);
    table->enabled_if = lower_condition(l, item->enabled_if);
    table->arrow = item->opens ? lower_arrow(l) : 0;
}

static void lower_list(lower_t *l, fascia_list_t *list, const page_t *page) {
    list->page.handler = FUNCTION(l->out, fascia_list_handle);
    list->page.drawer = FUNCTION(l->out, fascia_list_draw);
    list->style = shared_style(l);
    list->own_marks = lower_own_marks(l, page);
    if (list->own_marks == NULL && page_scrolls(l, page)) {
        shared_style(l)->marks = lower_usual_marks(l, page, list->style->marks);
    }
    list->only_row = (uint8_t)(page->style.two_line ? page_window(l, page).row : 0);
    list->title = page_shows_title(l, page) ? lower_text(l, page->title) : NULL;
    list->empty = lower_text(l, page->text);
    list->wraps = page->wrap;
}

void menu_lower(lower_t *l, page_t *page) {
    fascia_menu_t *menu = page->lowered;
    fascia_item_t *items = ARRAY(l->out, item, page->items.count);
    for (size_t i = 0; i < page->items.count; i++) {
        lower_item(l, &items[i], page, &page->items.at[i]);
        menu->list.has_headings |= items[i].is_heading;
        if (page->items.at[i].after_edit.count > 0) {
            menu->list.editor = FUNCTION(l->out, fascia_menu_edit);
        }
        if (items[i].visible_if != NULL || items[i].enabled_if != NULL || items[i].is_heading) {
            menu->list.tester = FUNCTION(l->out, fascia_menu_test);
            l->has_slow_rows = true;
        }
    }
    menu->items = items;
    menu->list.count = (fascia_index_t)page->items.count;
    menu->list.entry_drawer = FUNCTION(l->out, fascia_menu_draw_row);
    menu->list.presser = FUNCTION(l->out, fascia_menu_press);
    lower_list(l, &menu->list, page);
    if (page->is_editor) {
        menu->list.page.handler = FUNCTION(l->out, fascia_editor_page_handle);
        menu->list.page.drawer = FUNCTION(l->out, fascia_editor_page_draw);
    }
}

void list_lower(lower_t *l, page_t *page) {
    fascia_picker_t *picker = page->lowered;
    let_rows_scroll(l);
    picker->list.count = UINT16_MAX;
    picker->list.counter = FUNCTION(l->out, fascia_picker_count);
    picker->list.count_offset = MEMBER(l->out, fascia_index_t, "list_count");
    picker->list.empty_count = page->back != NULL;
    picker->list.entry_drawer = FUNCTION(l->out, fascia_picker_draw_row);
    picker->list.presser = FUNCTION(l->out, fascia_picker_press);
    lower_list(l, &picker->list, page);
    picker->back = lower_text(l, page->back);
    picker->charset = lower_charset(l, &page->charset);
    picker->on_count = FUNCTION_AS(l->out, host_count, "fascia_dispatch_count");
    picker->on_name = FUNCTION_AS(l->out, host_name, "fascia_dispatch_name");
    picker->on_pick = FUNCTION_AS(l->out, host_pick, "fascia_dispatch_pick");
    picker->callback = page->callback->number;
    picker->into = lower_value(l, page->value);
    picker->command = lower_command(l, &page->command);
}

void lists_declare(lower_t *l) {
    const names_t *lists = &l->model->lists;
    api_t *api = l->api;
    if (lists->all.count == 0) {
        return;
    }
    dispatcher_t *count =
        api_dispatcher(api, "uint16_t fascia_dispatch_count(fascia_ui_t *core, uint16_t which)",
                       NULL, "return 0;");
    dispatcher_t *name = api_dispatcher(
        api, "const char *fascia_dispatch_name(fascia_ui_t *core, uint16_t which, uint16_t index)",
        NULL, "return \"\";");
    dispatcher_t *pick = api_dispatcher(
        api, "void fascia_dispatch_pick(fascia_ui_t *core, uint16_t which, uint16_t index)", NULL,
        NULL);
    for (size_t i = 0; i < lists->all.count; i++) {
        const callback_t *list = names_find(lists, lists->all.at[i]);
        const char *on_count = api_name(api, list->place, "on_count_%s", list->id);
        const char *on_name = api_name(api, list->place, "on_name_%s", list->id);
        const char *on_pick = api_name(api, list->place, "on_pick_%s", list->id);
        api_function(api, API_CALLBACKS,
                     "A list's length, each entry's UTF-8, which must last until the next call, "
                     "and the\nentry that the user picked.",
                     "uint16_t", on_count, "", NULL);
        api_function(api, API_CALLBACKS, NULL, "const char *", on_name, ", uint16_t index", NULL);
        api_function(api, API_CALLBACKS, NULL, "void", on_pick, ", uint16_t index", NULL);
        LIST_ADD(l->arena, count->cases, arena_format(l->arena, "return %s(ui);", on_count));
        LIST_ADD(l->arena, name->cases, arena_format(l->arena, "return %s(ui, index);", on_name));
        LIST_ADD(l->arena, pick->cases, arena_format(l->arena, "%s(ui, index);\nbreak;", on_pick));
    }
}
