/* Menus, and lists that the application supplies. */
#include "layouts/compiler/lower/host.h"

enum { ARROW = 0x2192, ROWS_FOR_A_TITLE = 4, QUICKEST_STEP_MS = 300, PAUSE_MS = 1200 };

const uint32_t list_marks[3] = {0x2191, 0x2193, 0x2195};

/* Text that moves faster than the crystal turns is a smear. */
fascia_pace_t usual_pace(const lower_t *l) {
    const uint16_t response_ms = l->model->panel.response_ms;
    const uint16_t step_ms = response_ms > QUICKEST_STEP_MS ? response_ms : QUICKEST_STEP_MS;
    return (fascia_pace_t){.step_ms = step_ms, .pause_steps = (uint8_t)(PAUSE_MS / step_ms)};
}

bool page_shows_title(const lower_t *l, const page_t *page) {
    return page->title != NULL && l->model->panel.rows >= ROWS_FOR_A_TITLE;
}

row_fit_t row_fit(lower_t *l, const item_t *item, size_t language) {
    const int width = l->model->panel.columns - 1;
    row_fit_t fit = {.label = &item->label->phrases[language], .room = width};
    if (item->value.value != NULL) {
        fit.value_cells = value_widest(l, &(placeholder_t){.ref = item->value}, language).cells;
        const bool may_shrink = item->value.value->type->is_text && fit.value_cells > width / 2;
        fit.room -= (may_shrink ? width / 2 : fit.value_cells) + (fit.value_cells > 0);
    }
    fit.label_cells = phrase_width(l, fit.label, language);
    const phrase_t *brief = item->brief != NULL ? &item->brief->phrases[language] : NULL;
    /* A translated label that scrolls is better than a short one in another language. */
    if (fit.label_cells > fit.room && brief != NULL &&
        (!brief->missing || fit.label->missing || !item->brief->has_words)) {
        fit.label = brief;
        fit.label_cells = phrase_width(l, brief, language);
    }
    return fit;
}

/* Whether fascia_row_draw will do: it neither measures nor clips. */
static bool row_always_fits(lower_t *l, const item_t *item, const row_fit_t *fit) {
    const value_t *value = item->value.value;
    const bool bracketed = item->editable && !value->type->is_flag;
    if (value != NULL && (value->type->is_text || (item->editable && value_edits_fields(value)))) {
        return false;
    }
    return !phrase_shows(fit->label, false) &&
           fit->label_cells + fit->value_cells + (bracketed ? 2 : value != NULL || item->opens) <=
               l->model->panel.columns - 1;
}

static bool is_plain(lower_t *l, const page_t *menu) {
    bool plain = menu->items.count > 0 && menu->items.count <= FASCIA_MAX_PLAIN_ITEMS;
    for (size_t i = 0; plain && i < menu->items.count; i++) {
        const item_t *item = &menu->items.at[i];
        plain = item->visible_if == NULL && item->enabled_if == NULL;
        for (size_t language = 0; plain && language < l->model->languages.count; language++) {
            const row_fit_t fit = row_fit(l, item, language);
            plain = row_always_fits(l, item, &fit);
        }
    }
    return plain;
}

bool menus_are_plain(lower_t *l) {
    for (size_t i = 0; i < l->model->pages.count; i++) {
        const page_t *page = l->model->pages.at[i];
        if (page->kind == PAGE_MENU && !is_plain(l, page)) {
            return false;
        }
    }
    return true;
}

static void lower_guard(lower_t *l, fascia_item_t *table, const item_t *item) {
    fascia_guard_t *guard = TABLE(l->out, fascia_guard_t, "guard");
    SET_SYMBOL(l->out, guard, state, fascia_guard_state);
    SET_TABLE(l->out, guard, visible_if, lower_condition(l, item->visible_if));
    SET_TABLE(l->out, guard, enabled_if, lower_condition(l, item->enabled_if));
    SET_TABLE(l->out, table, guard, table_share(l->out, guard));
}

static bool lower_item(lower_t *l, fascia_item_t *table, const item_t *item) {
    phrase_t *labels = ARENA_NEW(l->arena, phrase_t, l->model->languages.count);
    bool fits = true;
    for (size_t language = 0; language < l->model->languages.count; language++) {
        const row_fit_t fit = row_fit(l, item, language);
        labels[language] = *fit.label;
        fits &= row_always_fits(l, item, &fit);
    }
    SET_TABLE(l->out, table, label, lower_phrases(l, labels));
    SET_TABLE(l->out, table, value, lower_value(l, item->value));
    lower_command(l, table, &table->command, &item->command);
    if (item->visible_if != NULL || item->enabled_if != NULL) {
        lower_guard(l, table, item);
    }
    if (item->opens) {
        const int code = rom_code_of(l->model->panel.rom, ARROW);
        characters_add(l->arena, &l->shown, ARROW);
        SET(l->out, table, arrow, code >= 0 ? code : '>');
    }
    return fits;
}

static fascia_text_t lower_mark(lower_t *l, uint8_t more) {
    return lower_part(l, (part_t){.character = list_marks[more - 1]}, FASCIA_IMPORTANCE_MARK);
}

static const fascia_list_style_t *lower_style(lower_t *l, const page_t *page, bool fits) {
    const int rows = l->model->panel.rows - page_shows_title(l, page);
    fascia_list_style_t *style = TABLE(l->out, fascia_list_style_t, "style");
    const bool draws_any_row = page->kind == PAGE_MENU && !l->plain_menus;
    if (draws_any_row && fits) {
        SET_SYMBOL(l->out, style, draw_row, fascia_row_draw);
    } else if (draws_any_row) {
        SET_SYMBOL(l->out, style, draw_row, fascia_row_draw_overflow);
    }
    if (!fits) {
        l->wants_clock = true;
        SET(l->out, style, pace.step_ms, usual_pace(l).step_ms);
        SET(l->out, style, pace.pause_steps, usual_pace(l).pause_steps);
    }
    if (page->kind == PAGE_LIST || page->items.count > (size_t)rows) {
        SET_TABLE(l->out, style, marks[0], lower_mark(l, FASCIA_MORE_ABOVE));
        SET_TABLE(l->out, style, marks[1], lower_mark(l, FASCIA_MORE_BELOW));
        if (rows == 1) {
            SET_TABLE(l->out, style, marks[2],
                      lower_mark(l, FASCIA_MORE_ABOVE | FASCIA_MORE_BELOW));
        }
    }
    SET(l->out, style, first_row, page_shows_title(l, page));
    SET(l->out, style, wrap, page->wrap);
    return table_share(l->out, style);
}

/* Of a plain menu, or of any other. */
#define SET_EITHER(l, table, field, plain, other)                                                  \
    ((l)->plain_menus ? SET_SYMBOL((l)->out, table, field, plain)                                  \
                      : SET_SYMBOL((l)->out, table, field, other))

void menu_lower(lower_t *l, page_t *page) {
    fascia_item_t *items = ARRAY(l->out, fascia_item_t,
                                 arena_format(l->arena, "items_%s", page->name), page->items.count);
    bool fits = true;
    for (size_t i = 0; i < page->items.count; i++) {
        fits &= lower_item(l, &items[i], &page->items.at[i]);
    }
    const fascia_list_style_t *style = lower_style(l, page, fits);
    if (page->text != NULL) {
        fascia_emptiable_menu_t *emptiable = page->lowered;
        SET_SYMBOL(l->out, emptiable, menu.page.handle, fascia_emptiable_menu_handle);
        SET_SYMBOL(l->out, emptiable, menu.page.draw, fascia_emptiable_menu_draw);
        SET_TABLE(l->out, emptiable, menu.style, style);
        SET_TABLE(l->out, emptiable, menu.items, items);
        SET(l->out, emptiable, menu.count, page->items.count);
        SET_TABLE(l->out, emptiable, title,
                  page_shows_title(l, page) ? lower_text(l, page->title) : NULL);
        SET_TABLE(l->out, emptiable, empty, lower_text(l, page->text));
        return;
    }
    if (page_shows_title(l, page)) {
        fascia_titled_menu_t *titled = page->lowered;
        SET_EITHER(l, titled, menu.page.handle, fascia_plain_menu_handle, fascia_menu_handle);
        SET_EITHER(l, titled, menu.page.draw, fascia_titled_plain_menu_draw,
                   fascia_titled_menu_draw);
        SET_TABLE(l->out, titled, menu.style, style);
        SET_TABLE(l->out, titled, menu.items, items);
        SET(l->out, titled, menu.count, page->items.count);
        SET_TABLE(l->out, titled, title, lower_text(l, page->title));
        return;
    }
    fascia_menu_t *menu = page->lowered;
    SET_EITHER(l, menu, page.handle, fascia_plain_menu_handle, fascia_menu_handle);
    SET_EITHER(l, menu, page.draw, fascia_plain_menu_draw, fascia_menu_draw);
    SET_TABLE(l->out, menu, style, style);
    SET_TABLE(l->out, menu, items, items);
    SET(l->out, menu, count, page->items.count);
}

void list_lower(lower_t *l, page_t *page) {
    fascia_picker_t *picker = page->lowered;
    SET_SYMBOL(l->out, picker, page.handle, fascia_picker_handle);
    SET_SYMBOL(l->out, picker, page.draw, fascia_picker_draw);
    SET_TABLE(l->out, picker, style, lower_style(l, page, false));
    SET_TABLE(l->out, picker, title, page_shows_title(l, page) ? lower_text(l, page->title) : NULL);
    SET_TABLE(l->out, picker, empty, lower_text(l, page->text));
    SET_TABLE(l->out, picker, back, lower_text(l, page->back));
    SET(l->out, picker, back_rows, page->back != NULL);
    SET_TABLE(l->out, picker, charset, lower_charset(l, &page->charset));
    SET_AS(l->out, picker, count, host_count, "dispatch_count");
    SET_AS(l->out, picker, name, host_name, "dispatch_name");
    SET_AS(l->out, picker, pick, host_pick, "dispatch_pick");
    SET(l->out, picker, callback, page->callback->number);
    SET_TABLE(l->out, picker, into, lower_value(l, page->value));
    lower_command(l, picker, &picker->command, &page->command);
}

void lists_declare(lower_t *l) {
    const names_t *lists = &l->model->lists;
    api_t *api = l->api;
    if (lists->all.count == 0) {
        return;
    }
    dispatcher_t *count = api_dispatcher(
        api, "uint16_t dispatch_count(fascia_ui_t *core, uint16_t which)", NULL, "return 0;");
    dispatcher_t *name = api_dispatcher(
        api, "const char *dispatch_name(fascia_ui_t *core, uint16_t which, uint16_t index)", NULL,
        "return \"\";");
    dispatcher_t *pick = api_dispatcher(
        api, "void dispatch_pick(fascia_ui_t *core, uint16_t which, uint16_t index)", NULL, NULL);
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
