#include "layouts/compiler/lower/menu_style.h"
#include "layouts/compiler/read/min_max.h"

enum { ARROW = 0x2192, MIN_SLIDER_CELLS = 2, MIN_SLIDER_CELLS_BESIDE_LABEL = 5 };

enum { ROWS_FOR_A_TITLE = 4 };

const uint32_t list_marks[3] = {0x2191, 0x2193, 0x2195};
const uint32_t slider_cells[3] = {'-', 0x258D, 0x2588};

bool page_shows_title(const lower_t *l, const page_t *page) {
    return page->title != NULL && !page->style.two_line && l->model->panel.rows >= ROWS_FOR_A_TITLE;
}

region_t page_window(const lower_t *l, const page_t *page) {
    const panel_t *panel = &l->model->panel;
    const int row = page->style.two_line ? panel->rows / 2 : page_shows_title(l, page);
    return (region_t){row, 0, panel->columns, page->style.two_line ? 1 : panel->rows - row};
}

bool page_scrolls(const lower_t *l, const page_t *page) {
    return page->kind == PAGE_LIST || page->items.count > (size_t)page_window(l, page).height;
}

const menu_style_t *page_style(const lower_t *l, const page_t *page) {
    return page->kind == PAGE_MENU ? &page->style : &l->model->menu_style;
}

part_t page_more_mark(const lower_t *l, const page_t *page, fascia_mark_t mark) {
    const part_t *const *chosen = page_style(l, page)->marks;
    const part_t *below = chosen[FASCIA_MARK_BELOW];
    /* The usual mark for both ways would not match a chosen one. */
    if (mark == FASCIA_MARK_BOTH && (below != NULL || chosen[FASCIA_MARK_ABOVE] != NULL)) {
        const bool is_blank = below != NULL && part_code_point(below) == ' ';
        mark = is_blank ? FASCIA_MARK_ABOVE : FASCIA_MARK_BELOW;
    }
    return chosen[mark] != NULL ? *chosen[mark] : (part_t){.character = list_marks[mark]};
}

static uint8_t rom_code_or(const lower_t *l, uint32_t character, uint8_t otherwise) {
    const int code = rom_code_of(l->model->panel.rom, character);
    return code >= 0 ? (uint8_t)code : otherwise;
}

uint8_t lower_arrow(lower_t *l) {
    characters_add(l->arena, &l->shown, ARROW);
    return rom_code_or(l, ARROW, '>');
}

static size_t more_marks_needed(const lower_t *l, const page_t *page) {
    if (page->kind == PAGE_SCREEN || !page_scrolls(l, page)) {
        return 0;
    }
    return page_window(l, page).height == 1 ? 3 : 2;
}

static void fill_more_marks(lower_t *l, const page_t *page, fascia_text_list_t *marks) {
    for (size_t i = 0; i < more_marks_needed(l, page); i++) {
        marks[i].text =
            lower_part(l, page_more_mark(l, page, (fascia_mark_t)i), FASCIA_IMPORTANCE_MARK);
    }
}

const fascia_text_list_t *lower_usual_marks(lower_t *l, const page_t *page,
                                            const fascia_text_list_t *so_far) {
    if (so_far != NULL && table_at(so_far)->count >= more_marks_needed(l, page)) {
        return so_far;
    }
    fascia_text_list_t *marks = ARRAY(l->out, text_list, more_marks_needed(l, page));
    fill_more_marks(l, page, marks);
    return marks;
}

const fascia_text_list_t *lower_own_marks(lower_t *l, const page_t *page) {
    const part_t *const *chosen = page_style(l, page)->marks;
    bool has_own = false;
    for (size_t i = 0; i < FASCIA_MARK_COUNT; i++) {
        has_own |= chosen[i] != NULL;
    }
    if (!has_own) {
        return NULL;
    }
    const uint8_t usual[FASCIA_MARK_COUNT] = {[FASCIA_MARK_CURSOR] = '>',
                                              [FASCIA_MARK_SUBMENU] = lower_arrow(l),
                                              [FASCIA_MARK_OPENING] = rom_code_or(l, '[', '('),
                                              [FASCIA_MARK_CLOSING] = rom_code_or(l, ']', ')')};
    fascia_text_list_t *marks = ARRAY(l->out, text_list, FASCIA_MARK_COUNT);
    fill_more_marks(l, page, marks);
    for (size_t i = FASCIA_MARK_CURSOR; i < FASCIA_MARK_COUNT; i++) {
        marks[i].text = chosen[i] != NULL ? lower_part(l, *chosen[i], FASCIA_IMPORTANCE_ICON)
                                          : table_string(l->out, &usual[i], 1, NULL);
    }
    return table_share(l->out, marks);
}

/* It stands still while the draft changes its width, and takes the label's place if it must. */
static region_t slider_region(lower_t *l, const item_t *item) {
    int draft = 0;
    int label = 0;
    for (size_t language = 0; language < l->model->languages.count; language++) {
        draft = MAX(draft, value_widest_draft(l, item->value, language));
        label = MAX(label, item->label_above ? 0 : row_fit(l, item, language).label_cells);
    }
    const int end = l->model->panel.columns - draft - BRACKETS;
    const int after_label = label + 2; /* and the cursor's column, and a space */
    const int start =
        label > 0 && end - after_label >= MIN_SLIDER_CELLS_BESIDE_LABEL ? after_label : 0;
    return (region_t){.column = start, .width = end - start};
}

bool item_slides(lower_t *l, const item_t *item) {
    return item->editable && item->value.value->slides &&
           slider_region(l, item).width >= MIN_SLIDER_CELLS;
}

const fascia_slider_t *lower_slider(lower_t *l, const item_t *item) {
    if (!item_slides(l, item)) {
        return NULL;
    }
    const size_t count = sizeof slider_cells / sizeof *slider_cells;
    fascia_text_list_t *cells = ARRAY(l->out, text_list, count);
    for (size_t i = 0; i < count; i++) {
        cells[i].text =
            lower_part(l, (part_t){.character = slider_cells[i]}, FASCIA_IMPORTANCE_BAR);
    }
    const region_t region = slider_region(l, item);
    fascia_slider_t *slider = TABLE(l->out, slider);
    *slider = (fascia_slider_t){table_share(l->out, cells), (uint8_t)region.column,
                                (uint8_t)region.width};
    return table_share(l->out, slider);
}
