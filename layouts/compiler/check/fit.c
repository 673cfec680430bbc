/* The room that each kind of page gives to its texts. */
#include "layouts/compiler/check/context.h"
#include "layouts/compiler/lower/menu_style.h"

enum { LONGEST_LOCKOUT_CELLS = 4 };

static box_t whole_row(check_t *c, const page_t *page, const char *what, const text_t *text,
                       int row) {
    return (box_t){.what = what,
                   .phrase = &text->phrases[c->language],
                   .row = row,
                   .width = c->model->panel.columns,
                   .height = 1,
                   .scene.page = page};
}

static void show_item(check_t *c, const page_t *menu, const item_t *item, const phrase_t *label,
                      widest_t widest, bool editing) {
    if (!report_takes_notes(c->report)) {
        return;
    }
    const size_t index = (size_t)(item - menu->items.at);
    scene_t scene = {
        .page = menu, .cursor = index, .top = index, .editing = editing && !item->is_alone};
    scene_require(c, &scene, item->visible_if);
    scene_require(c, &scene, editing ? item->enabled_if : NULL);
    if (item->value.value != NULL) {
        LIST_ADD(c->arena, scene.wanted, (assignment_t){item->value, widest.number, NULL});
    }
    scene_widen(c, &scene, label, item->visible_if);
    if (menu->style.two_line) {
        scene_show(c, &scene, page_window(c->l, menu).row - 1, 2);
    } else if (item->is_heading || menu->style.marks[FASCIA_MARK_CURSOR] != NULL) {
        scene_show(c, &scene, 0, c->model->panel.rows); /* no '>' tells which row it is */
    } else {
        scene_show(c, &scene, SELECTED_ROW, 1);
    }
}

/* An edit can reach settings that would hide the item once they are confirmed. */
static widest_t widest_of(check_t *c, const item_t *item) {
    const placeholder_t placeholder = {.ref = item->value};
    if (item->value.value == NULL) {
        return (widest_t){0};
    }
    return item->editable ? value_widest(c->l, &placeholder, c->language)
                          : widest_when(c, &placeholder, item->visible_if);
}

/* The editor keeps its caret a third of the way along, and writes a tool from there. */
static void check_tools(check_t *c, const value_t *value) {
    const int cells = c->model->panel.columns - BRACKETS;
    for (size_t i = 0; i < sizeof value->tools / sizeof(const text_t *); i++) {
        const phrase_t *tool = &value->tools[i]->phrases[c->language];
        const int over = phrase_width(c->l, tool, c->language) - (cells - cells / 3);
        if (over > 0) {
            report_warning(c->report, location_of(tool->written),
                           "the text editor's '%s' can be cut by %s", tool->written,
                           plural(c, over, "cell"));
        }
    }
}

static void check_label(check_t *c, const page_t *menu, const item_t *item, const row_fit_t *fit,
                        widest_t widest, int draft_cells) {
    const int columns = c->model->panel.columns;
    const bool is_text = item->value.value != NULL && item->value.value->type->is_text;
    const int needs = phrase_width_when(c, fit->label, item->visible_if);
    const int room = is_text || item->label_above || item->is_alone
                         ? fit->room
                         : columns - 1 - widest.cells - (widest.cells > 0);
    const int room_in_edit = draft_cells > 0 && !item->label_above && !item_slides(c->l, item)
                                 ? columns - BRACKETS - draft_cells
                                 : room;
    const bool in_edit = needs <= room;
    const int has = in_edit ? room_in_edit : room;
    if (needs <= has || needs == 0) {
        return;
    }
    report_warning(c->report, location_of(fit->label->written),
                   "this label %s by %s: it needs %d, and has %d%s",
                   in_edit ? "is cut during an edit" : "must scroll",
                   plural(c, needs - (has > 0 ? has : 0), "cell"), needs, has > 0 ? has : 0,
                   item->brief == NULL && !in_edit && has > 0 ? "; 'short' can give a shorter one"
                                                              : "");
    show_item(c, menu, item, fit->label, widest, in_edit);
}

static void check_item(check_t *c, const page_t *menu, const item_t *item) {
    const int columns = c->model->panel.columns;
    const value_t *value = item->value.value;
    const bool is_text = value != NULL && value->type->is_text;
    const bool has_draft = value != NULL && item_has_draft(item) && !is_text;
    const int draft_cells = has_draft ? value_widest_draft(c->l, item->value, c->language) : 0;
    const row_fit_t fit = row_fit(c->l, item, c->language);
    const widest_t widest = widest_of(c, item);
    if (!is_text && widest.cells > columns - 1) {
        report_too_wide(c, item->place, value, widest, "row", columns - 1);
        show_item(c, menu, item, fit.label, widest, false);
    } else if (draft_cells > columns) {
        report_too_wide(c, item->place, value, (widest_t){draft_cells, widest.number, widest.unit},
                        "editor", columns);
        show_item(c, menu, item, fit.label, widest, true);
    } else if (value != NULL && item->editable && value->slides && !item_slides(c->l, item)) {
        report_error(c->report, item->place,
                     "a row has no room for a slider beside '%s', which takes %d cells to edit; "
                     "use 'editor: steps', or a shorter unit",
                     value->id, draft_cells + BRACKETS);
    } else if (c->warns && has_draft && (item->label_above || item->is_alone) &&
               draft_cells + BRACKETS > columns) {
        report_warning(
            c->report, item->place,
            "an edit of '%s' can lose its brackets: with them it needs %d cells, and has %d",
            value->id, draft_cells + BRACKETS, columns);
    } else if (c->warns) {
        check_label(c, menu, item, &fit, widest, draft_cells);
    }
    if (c->warns && is_text && item->editable) {
        check_tools(c, value);
    }
}

static void check_menu(check_t *c, const page_t *menu) {
    const region_t window = page_window(c->l, menu);
    bool title_is_due = menu->style.two_line && menu->title != NULL;
    for (size_t i = 0; i < menu->items.count; i++) {
        const item_t *item = &menu->items.at[i];
        if (!solver_allows(c->solver, item->visible_if, NULL)) {
            continue;
        }
        check_item(c, menu, item);
        if (title_is_due && !item->label_above) {
            box_t title = whole_row(c, menu, "title", menu->title, window.row - 1);
            title.scene.cursor = title.scene.top = i;
            scene_require(c, &title.scene, item->visible_if);
            box_check(c, title);
            title_is_due = false;
        }
    }
    if (menu->text != NULL) {
        box_check(c, whole_row(c, menu, "text", menu->text, window.row));
    }
}

static void check_widget(check_t *c, const page_t *screen, const widget_t *widget) {
    box_t box = whole_row(c, screen, "text", widget->text, widget->region.row);
    box.width = widget->region.width;
    box.height = widget->region.height;
    box.condition = widget->visible_if;
    phrase_t lines;
    if (widget->type->scrolls) {
        (void)box_check_values(c, box);
    } else if (widget->type->lines != NULL &&
               !widget->type->lines(c->l, widget, c->language, &lines)) {
        box_check_flowing(c, box);
    } else if (widget->type->lines != NULL) {
        box.phrase = &lines;
        box_check(c, box);
    }
}

static void check_turns(check_t *c, const page_t *screen, const widget_t *widget) {
    for (size_t i = 0; i < widget->turns.count; i++) {
        box_t box = whole_row(c, screen, "text", widget->turns.at[i], widget->region.row);
        box.width = widget->region.width;
        box.condition = widget->visible_if;
        box.scene.shown_ms = (uint32_t)i * widget->turn_ms;
        box_check(c, box);
    }
}

static void check_screen(check_t *c, const page_t *screen) {
    for (size_t i = 0; i < screen->layout->widgets.count; i++) {
        const widget_t *widget = &screen->layout->widgets.at[i];
        if (widget->text != NULL && solver_allows(c->solver, widget->visible_if, NULL)) {
            check_widget(c, screen, widget);
        } else if (widget->turns.count > 0 && solver_allows(c->solver, widget->visible_if, NULL)) {
            check_turns(c, screen, widget);
        }
    }
}

static void check_buttons(check_t *c, const page_t *dialog, size_t last_page) {
    const panel_t *panel = &c->model->panel;
    int cells = -1; /* the space beside the button at the far end may be lost */
    bool each_fits = true;
    for (size_t i = 0; i < dialog->items.count; i++) {
        box_t box = whole_row(c, dialog, "button", dialog->items.at[i].label, panel->rows - 1);
        const int needs = phrase_width_when(c, box.phrase, dialog->when);
        box.width -= BRACKETS;
        box.is_bracketed = true;
        box.condition = dialog->when;
        box.scene.cursor = i;
        box.scene.top = last_page;
        box_check(c, box);
        each_fits &= needs <= box.width;
        cells += needs + BRACKETS;
    }
    if (c->warns && each_fits && cells > panel->columns) {
        scene_t scene = {.page = dialog, .top = last_page};
        for (size_t i = 0; i < dialog->items.count; i++) {
            scene_widen(c, &scene, &dialog->items.at[i].label->phrases[c->language], dialog->when);
        }
        report_warning(c->report, dialog->items.at[0].place,
                       "these buttons must scroll by %s: they need %d, and have %d",
                       plural(c, cells - panel->columns, "cell"), cells, panel->columns);
        scene_show(c, &scene, panel->rows - 1, 1);
    }
}

/* A dialog has as many pages as its text needs, so each line stands alone. */
static void check_dialog(check_t *c, const page_t *dialog) {
    const panel_t *panel = &c->model->panel;
    const phrase_t text = dialog_phrase(c->l, dialog, c->language);
    const int lines = phrase_lines(&text);
    const int last_page = lines / panel->rows;
    size_t start = 0;
    for (int number = 0; number < lines; number++) {
        const phrase_t line = phrase_next_line(&text, &start);
        const int page = number / panel->rows;
        const bool has_mark = page < last_page && (number + 1) % panel->rows == 0;
        box_t box = whole_row(c, dialog, "dialog", dialog->text, 0);
        box.phrase = &line;
        box.width -= has_mark;
        box.shown_rows = panel->rows;
        box.condition = dialog->when;
        box.scene.top = (size_t)page;
        box_check(c, box);
    }
    check_buttons(c, dialog, (size_t)last_page);
}

static void check_list(check_t *c, const page_t *list) {
    const int first_row = page_shows_title(c->l, list);
    box_t empty = whole_row(c, list, "text", list->text, first_row + (list->back != NULL));
    empty.scene.is_empty = true;
    empty.row = empty.row < c->model->panel.rows ? empty.row : 0;
    box_check(c, empty);
    if (list->back != NULL) {
        box_t back = whole_row(c, list, "label", list->back, first_row);
        back.width -= 2; /* the cursor's column and the marks' */
        box_check(c, back);
    }
}

/* With one row, the heading shares it with the digits, or with the seconds to wait. */
static void check_pin(check_t *c, const page_t *pin) {
    const panel_t *panel = &c->model->panel;
    const int entry = pin->digits + BRACKETS;
    const int row = panel->rows > 1 ? panel->rows / 2 - 1 : 0;
    if (entry > panel->columns) {
        report_error(c->report, pin->place,
                     "this PIN cannot fit: with its brackets it takes %d cells, and a row has %d",
                     entry, panel->columns);
        scene_show(c, &(scene_t){.page = pin}, panel->rows / 2, 1);
    }
    box_t prompt = whole_row(c, pin, "PIN page's heading", pin->title, row);
    box_t wrong = whole_row(c, pin, "PIN page's heading", pin->text, row);
    prompt.width -= panel->rows == 1 ? entry + 1 : 0;
    wrong.width -= panel->rows == 1 ? LONGEST_LOCKOUT_CELLS + 1 : 0;
    wrong.scene.is_locked_out = true;
    box_check(c, prompt);
    box_check(c, wrong);
}

static void check_toast(check_t *c, const toast_t *toast) {
    const panel_t *panel = &c->model->panel;
    box_t box = whole_row(c, NULL, "toast", toast->text, 0);
    const phrase_t lines = phrase_wrapped(c->l, box.phrase, c->language, panel->columns);
    box.phrase = &lines;
    box.height = phrase_lines(&lines) < panel->rows ? phrase_lines(&lines) : panel->rows;
    box.row = panel->rows - box.height;
    box.scene.toast = toast;
    box_check(c, box);
}

void fit_check(check_t *c) {
    static void (*const check[])(check_t *, const page_t *) = {
        [PAGE_MENU] = check_menu, [PAGE_SCREEN] = check_screen, [PAGE_DIALOG] = check_dialog,
        [PAGE_LIST] = check_list, [PAGE_PIN] = check_pin,
    };
    for (size_t i = 0; i < c->model->pages.count; i++) {
        const page_t *page = c->model->pages.at[i];
        if (page->kind != PAGE_PIN && page_shows_title(c->l, page)) {
            box_check(c, whole_row(c, page, "title", page->title, 0));
        }
        check[page->kind](c, page);
    }
    for (size_t i = 0; i < c->model->toasts.count; i++) {
        check_toast(c, c->model->toasts.at[i]);
    }
}
