#include "tests/check/audit.h"

#include "layouts/compiler/widgets/widget.h"
#include "tests/check/meaning.h"
#include "widgets/pages/dialog.h"

#include <fascia/internal/features.h>

#include <string.h>

static const char marks[] = "→↑↓↕▶▲▼";

typedef struct {
    rig_t *rig;
    meaning_t m;
    audited_t *audited;
    glass_t glass;
    int rows, columns;
    const char *fault;
} auditor_t;

static const char *read_region(auditor_t *a, region_t region) {
    const char *text = "";
    for (int row = region.row; row < region.row + region.height; row++) {
        for (int column = region.column; column < region.column + region.width; column++) {
            const uint32_t character = glass_character(&a->glass, &a->rig->hints, row, column);
            text = meaning_append(&a->m, text, character);
        }
    }
    return text;
}

static const char *read_row(auditor_t *a, int row) {
    return read_region(a, (region_t){row, 0, a->columns, 1});
}

static void insist(auditor_t *a, bool holds, const char *wanted) {
    if (!holds) {
        a->fault = arena_format(a->m.arena, "'%s' is not whole", wanted);
    }
}

static void expect(auditor_t *a, const char *seen, const char *wanted) {
    if (strcmp(seen, wanted) != 0) {
        a->fault = arena_format(a->m.arena, "'%s' shows as '%s'", wanted, seen);
    }
}

/* What follows `start` in the text, or NULL if it starts otherwise. */
static const char *after(const char *text, const char *start) {
    return text != NULL && strncmp(text, start, strlen(start)) == 0 ? text + strlen(start) : NULL;
}

static bool is_marks(const char *rest) {
    return rest != NULL && rest[strspn(rest, marks)] == '\0';
}

static bool is_bracketed(const char *text) {
    const char *end = after(text, "[") != NULL ? strrchr(text, ']') : NULL;
    return end != NULL && end[1] == '\0';
}

static bool shows_item(auditor_t *a, int row, const item_t *item, const text_t *label,
                       bool editing) {
    const value_t *value = item->value.value;
    const char *seen = read_region(a, (region_t){row, !editing, a->columns - !editing, 1});
    const char *rest =
        after(seen + strspn(seen, marks), label != NULL ? meaning_of_text(&a->m, label) : "");
    if (editing && value->slides) { /* whose bar may take the label's place */
        return is_bracketed(strchr(seen, '['));
    }
    if (value != NULL && value->type->is_text) { /* which scrolls, and takes the row to edit */
        return rest != NULL || editing;
    }
    if (editing) {
        return is_bracketed(rest);
    }
    return is_marks(value != NULL
                        ? after(rest, meaning_of_value(&a->m, &(placeholder_t){.ref = item->value}))
                        : rest);
}

static bool shows_label(auditor_t *a, int row, const item_t *item, const text_t *label,
                        bool editing) {
    if (!item->label_above) {
        return shows_item(a, row, item, label, editing);
    }
    return strcmp(read_row(a, row - 1), meaning_of_text(&a->m, label)) == 0 &&
           shows_item(a, row, item, NULL, editing);
}

static void audit_menu(auditor_t *a, const page_t *menu, const fascia_nav_entry_t *frame, int row) {
    const size_t cursor = frame->cursor != FASCIA_NOWHERE ? frame->cursor : 0;
    const bool two_line = menu->style.two_line;
    row = two_line ? a->rows / 2 : row;
    const int end = two_line ? row + 1 : a->rows;
    for (size_t i = frame->top; i < menu->items.count && row < end; i++) {
        const item_t *item = &menu->items.at[i];
        const bool editing = i == cursor && a->rig->ui->editing != NULL;
        if (!meaning_holds(&a->m, item->visible_if)) {
            continue;
        }
        if (two_line && !item->label_above && menu->title != NULL) {
            expect(a, read_row(a, row - 1), meaning_of_text(&a->m, menu->title));
        }
        insist(a,
               shows_label(a, row, item, item->label, editing) ||
                   (item->brief != NULL && shows_label(a, row, item, item->brief, editing)),
               meaning_of_text(&a->m, item->label));
        a->audited->rows++;
        a->audited->edits += editing;
        a->audited->full_rows +=
            is_marks(read_region(a, (region_t){row, a->columns - 1, 1, 1})) ? 0 : 1;
        row++;
    }
}

static void audit_field(auditor_t *a, const widget_t *widget) {
    const char *seen = read_region(a, widget->region);
    const char *wanted = meaning_of_value(&a->m, &(placeholder_t){.ref = widget->value});
    if (!widget->value.value->type->is_text && !is_bracketed(seen)) {
        expect(a, seen + (*seen == '>'), wanted);
    }
}

static void audit_turns(auditor_t *a, const widget_t *widget) {
    bool is_whole = false;
    for (size_t i = 0; i < widget->turns.count; i++) {
        is_whole |= strcmp(read_region(a, widget->region),
                           meaning_of_text(&a->m, widget->turns.at[i])) == 0;
    }
    insist(a, is_whole, "the text whose turn it is");
}

static void audit_screen(auditor_t *a, const layout_t *layout) {
    bool is_taken[GLASS_MAX_ROWS][GLASS_MAX_COLUMNS] = {0};
    for (size_t i = 0; i < layout->widgets.count; i++) {
        const widget_t *widget = &layout->widgets.at[i];
        const region_t region = widget->region;
        if (!meaning_holds(&a->m, widget->visible_if)) {
            continue;
        }
        for (int cell = 0; cell < region.width * region.height; cell++) {
            bool *taken =
                &is_taken[region.row + cell / region.width][region.column + cell % region.width];
            a->fault = *taken ? "two widgets overlap" : a->fault;
            *taken = true;
        }
        if (widget->type->lines != NULL) {
            expect(a, read_region(a, region), meaning_of_text(&a->m, widget->text));
            a->audited->widgets++;
        } else if (widget->edits) {
            audit_field(a, widget);
        } else if (widget->turns.count > 0) {
            audit_turns(a, widget);
        }
    }
}

static void look(auditor_t *a) {
    if (!rig_settle(a->rig)) {
        a->fault = "the display never comes up to date";
    }
    rig_glass(a->rig, &a->glass);
    if (fascia_slots_overflowed(&a->rig->ui->display)) {
        a->fault = "a glyph fell back";
    }
    a->audited->full_slots += fascia_slots_in_use(&a->rig->ui->display) == a->glass.panel.slots;
}

static void turn_to(auditor_t *a, fascia_nav_entry_t *frame, uint16_t page) {
    frame->top = page;
    fascia_ui_redraw(a->rig->ui);
    look(a);
}

static const char *buttons_of(auditor_t *a, const page_t *dialog, size_t chosen) {
    const char *text = "";
    for (size_t i = 0; i < dialog->items.count; i++) {
        text = arena_format(a->m.arena, i == chosen ? "%s[%s]" : "%s%s", text,
                            meaning_of_text(&a->m, dialog->items.at[i].label));
    }
    return text;
}

/* Turns every page. The last ends with the buttons, and may repeat lines of the one before. */
static void audit_dialog(auditor_t *a, const page_t *dialog, fascia_nav_entry_t *frame) {
    const uint16_t was_on = frame->top;
    const char *whole = meaning_of_text(&a->m, dialog->text);
    const char *rest = whole;
    turn_to(a, frame, fascia_dialog_max_lines(frame->page));
    const uint16_t last = frame->top;
    const char *ending = read_region(a, (region_t){0, 0, a->columns, a->rows - 1});
    expect(a, read_row(a, a->rows - 1), buttons_of(a, dialog, frame->cursor));
    for (uint16_t page = 0; page < last; page++) {
        turn_to(a, frame, page);
        rest = after(rest, read_region(a, (region_t){0, 0, a->columns, a->rows - 1}));
        rest = after(rest, read_region(a, (region_t){a->rows - 1, 0, a->columns - 1, 1}));
    }
    insist(a,
           rest != NULL && strlen(rest) <= strlen(ending) && strlen(ending) <= strlen(whole) &&
               strcmp(whole + strlen(whole) - strlen(ending), ending) == 0,
           whole);
    turn_to(a, frame, was_on);
    a->audited->dialogs++;
}

static void audit_page(auditor_t *a, const page_t *page, fascia_nav_entry_t *frame) {
    const int first_row =
        page->kind != PAGE_PIN && page->title != NULL && a->rows == 4 && !page->style.two_line;
    if (first_row > 0) {
        expect(a, read_row(a, 0), meaning_of_text(&a->m, page->title));
    }
    if (page->kind == PAGE_MENU) {
        audit_menu(a, page, frame, first_row);
    } else if (page->kind == PAGE_SCREEN) {
        audit_screen(a, page->layout);
    } else if (page->kind == PAGE_DIALOG) {
        audit_dialog(a, page, frame);
    } else if (page->kind == PAGE_LIST) {
        const char *empty = meaning_of_text(&a->m, page->text);
        const char *wanted = a->rows > 1 ? arena_format(a->m.arena, ">%s%s",
                                                        meaning_of_text(&a->m, page->back), empty)
                                         : empty;
        expect(a, read_region(a, (region_t){0, 0, a->columns, a->rows}), wanted);
    } else if (page->kind == PAGE_PIN) {
        const char *all = read_region(a, (region_t){0, 0, a->columns, a->rows});
        insist(a,
               after(all, meaning_of_text(&a->m, page->title)) ||
                   after(all, meaning_of_text(&a->m, page->text)),
               "the PIN page's heading");
    }
}

static void *state_named(const rig_t *rig, const char *name) {
    const output_t *out = rig->lowered->out;
    for (size_t i = 0; i < out->members.count; i++) {
        if (strcmp(out->members.at[i].name, name) == 0) {
            return fascia_ui_state(rig->ui, (uint16_t)out->members.at[i].offset);
        }
    }
    return NULL;
}

/* Returns whether there is one. */
static bool audit_toast(auditor_t *a) {
    const model_t *model = a->m.model;
    const void *const *shown = state_named(a->rig, "shown_toast");
    for (size_t i = 0; i < model->toasts.count; i++) {
        if (*shown == model->toasts.at[i]->lowered) {
            const char *wanted = meaning_of_text(&a->m, model->toasts.at[i]->text);
            const char *all = read_region(a, (region_t){0, 0, a->columns, a->rows});
            insist(a,
                   strlen(all) >= strlen(wanted) &&
                       strcmp(all + strlen(all) - strlen(wanted), wanted) == 0,
                   wanted);
            a->audited->toasts++;
            return true;
        }
    }
    return false;
}

const char *audit(rig_t *rig, arena_t *arena, audited_t *audited) {
    const model_t *model = rig->lowered->model;
    auditor_t a = {rig,
                   {arena, model, rig->ui},
                   audited,
                   .rows = model->panel.rows,
                   .columns = model->panel.columns};
    look(&a);
    fascia_nav_entry_t *frame = state_named(rig, "alert");
    const bool is_alerted = frame != NULL && frame->page != NULL;
    if (!is_alerted && audit_toast(&a)) {
        return a.fault;
    }
    frame = is_alerted ? frame : &rig->ui->nav;
    for (size_t i = 0; i < model->pages.count; i++) {
        if (model->pages.at[i]->lowered == frame->page) {
            audit_page(&a, model->pages.at[i], frame);
        }
    }
    return a.fault;
}
