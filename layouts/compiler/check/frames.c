#include "layouts/compiler/check/frames.h"

#include "layouts/compiler/lower/menu_style.h"

enum { MAX_AREAS = 260, TRIES_A_PAGE = 20000, TRIES_AN_ITEM = 8, TRIES_IN_ALL = 2000000 };
enum { MAX_HIDDEN = 200 };

typedef struct {
    const toast_t *toast;
    area_t area;
    size_t alone;
} cover_t;

struct frames {
    check_t *c;
    demand_t demand;
    LIST_OF(cover_t) covers; /* the toasts that have glyphs */
    area_t marks[3];         /* of the page, as list_marks */
    int64_t tries_left, all_tries_left;
    bool counts_covered; /* the glyphs under a toast */

    /* The frame being put together. */
    area_t areas[MAX_AREAS];
    claim_t claims[MAX_AREAS];
    size_t count, claim_count;
    scene_t scene;
    bool is_estimate;
    worst_t worst;
};

static frames_t *frames_counting(check_t *c, bool every_request) {
    const model_t *model = c->model;
    frames_t *f = ARENA_NEW(c->arena, frames_t, 1);
    f->c = f->demand.c = c;
    f->demand.counts_every_request = every_request;
    f->all_tries_left = TRIES_IN_ALL;
    for (size_t i = 0; i < model->pages.count; i++) {
        if (model->pages.at[i]->kind == PAGE_LIST && model->pages.at[i]->value.value != NULL) {
            LIST_ADD(c->arena, f->demand.lists, model->pages.at[i]);
        }
    }
    for (size_t i = 0; i < model->toasts.count; i++) {
        cover_t cover = {.toast = model->toasts.at[i]};
        const phrase_t lines = phrase_wrapped(c->l, &cover.toast->text->phrases[c->language],
                                              c->language, model->panel.columns);
        area_add_phrase(&f->demand, &cover.area, &lines);
        cover.area.row = model->panel.rows - phrase_lines(&lines);
        cover.alone = demand_count(&f->demand, &(const area_t *){&cover.area}, 1);
        if (cover.alone > 0) {
            LIST_ADD(c->arena, f->covers, cover);
        }
    }
    return f;
}

frames_t *frames_new(check_t *c) {
    return frames_counting(c, false);
}

frames_t *frames_of_every_request(check_t *c, bool with_covered) {
    frames_t *f = frames_counting(c, true);
    f->counts_covered = with_covered;
    return f;
}

/* What is left to see of the frame, with a toast over it or with none. */
static size_t gather(const frames_t *f, const cover_t *cover, const area_t **seen) {
    size_t count = 0;
    for (size_t i = 0; i < f->count; i++) {
        if (cover == NULL || f->counts_covered || f->areas[i].row < cover->area.row) {
            seen[count++] = &f->areas[i];
        }
    }
    if (cover != NULL) {
        seen[count++] = &cover->area;
    }
    return count;
}

static size_t count_under(frames_t *f, const cover_t *cover) {
    const area_t *seen[MAX_AREAS + 1];
    f->tries_left--;
    f->all_tries_left--;
    return demand_count(&f->demand, seen, gather(f, cover, seen));
}

/* The frame's demand if that is above the worst so far, with the toast that makes it highest. */
static size_t count_frame(frames_t *f, const cover_t **costliest) {
    const size_t bare = count_under(f, NULL);
    size_t most = bare;
    *costliest = NULL;
    for (size_t i = 0; !f->scene.page->is_alert && i < f->covers.count; i++) {
        const cover_t *cover = &f->covers.at[i];
        size_t count = bare + cover->alone;
        if (count > most && count > f->worst.count) {
            count = f->all_tries_left > 0 ? count_under(f, cover) : count;
            *costliest = count > most ? cover : *costliest;
            most = count > most ? count : most;
        }
    }
    return most;
}

static bool can_beat_the_worst(frames_t *f) {
    const cover_t *cover;
    return count_frame(f, &cover) > f->worst.count;
}

static bool is_possible(frames_t *f) {
    return solver_ask(f->c->solver, f->claims, f->claim_count, NULL) != ANSWER_NEVER;
}

static void try_frame(frames_t *f) {
    arena_t *arena = f->c->arena;
    const cover_t *cover;
    const size_t count = count_frame(f, &cover);
    if (count <= f->worst.count || !is_possible(f)) {
        return;
    }
    const area_t *seen[MAX_AREAS + 1];
    f->worst = (worst_t){.count = count, .scene = f->scene, .is_estimate = f->is_estimate};
    f->worst.scene.toast = cover != NULL ? cover->toast : NULL;
    for (size_t i = 0, areas = gather(f, cover, seen); i < areas; i++) {
        area_t *copy = ARENA_NEW(arena, area_t, 1);
        *copy = *seen[i];
        LIST_ADD(arena, f->worst.areas, copy);
    }
    for (size_t i = 0; i < f->claim_count; i++) {
        LIST_ADD(arena, f->worst.scene.claims, f->claims[i]);
    }
}

static bool is_out_of_tries(const frames_t *f) {
    return f->tries_left < 0;
}

static void push(frames_t *f, area_t area, int row) {
    area.row = row;
    f->areas[f->count++] = area;
}

static void push_phrase(frames_t *f, const phrase_t *phrase, int row) {
    area_t area = {0};
    area_add_phrase(&f->demand, &area, phrase);
    push(f, area, row);
}

static void push_text(frames_t *f, const text_t *text, int row) {
    if (text != NULL) {
        push_phrase(f, &text->phrases[f->c->language], row);
    }
}

static void push_marks(frames_t *f, int first_row, uint8_t more) {
    const int last_row = f->c->model->panel.rows - 1;
    if (first_row == last_row && more != 0) {
        push(f, f->marks[more - 1], first_row);
        return;
    }
    if ((more & FASCIA_MORE_ABOVE) != 0) {
        push(f, f->marks[FASCIA_MORE_ABOVE - 1], first_row);
    }
    if ((more & FASCIA_MORE_BELOW) != 0) {
        push(f, f->marks[FASCIA_MORE_BELOW - 1], last_row);
    }
}

/* A menu leaves no row empty while it has an item above its window. */
static bool is_filled_from_above(const page_t *menu, size_t top) {
    while (top > 0 && menu->items.at[top - 1].visible_if != NULL) {
        top--;
    }
    return top > 0;
}

/* The rows from `row` on, filled from the item `index` on. A hidden item lets the next move up. */
static void try_windows(frames_t *f, const area_t *items, size_t index, int row) {
    const page_t *menu = f->scene.page;
    const int first_row = page_shows_title(f->c->l, menu);
    const int rows = f->c->model->panel.rows;
    const size_t count = f->count;
    const size_t claim_count = f->claim_count;
    if (row < rows && index == menu->items.count && is_filled_from_above(menu, f->scene.top)) {
        return;
    }
    if (row == rows || index == menu->items.count) {
        /* A conditional item outside the window may be hidden, which changes a lone row's mark. */
        const unsigned most = menu->items.count <= (size_t)(rows - first_row)
                                  ? 0
                                  : (f->scene.top > 0 ? FASCIA_MORE_ABOVE : 0U) |
                                        (index < menu->items.count ? FASCIA_MORE_BELOW : 0U);
        for (unsigned more = most;; more = (more - 1) & most) {
            push_marks(f, first_row, (uint8_t)more);
            try_frame(f);
            f->count = count;
            if (more == 0 || rows - first_row > 1) {
                return;
            }
        }
    }
    f->claims[f->claim_count++] = (claim_t){items[index].condition, false};
    push(f, items[index], row);
    try_windows(f, items, index + 1, row + 1);
    f->count = count;
    if (claim_count > MAX_HIDDEN) {
        f->tries_left = -1;
    }
    if (items[index].condition != NULL && row > first_row && !is_out_of_tries(f)) {
        f->claims[claim_count].negated = true;
        try_windows(f, items, index + 1, row);
    }
    f->claim_count = claim_count;
}

static void push_any_window(frames_t *f, area_t any, int first_row) {
    push(f, any, first_row);
    for (size_t i = 0; i < (first_row + 1 == f->c->model->panel.rows ? 3U : 2U); i++) {
        push(f, f->marks[i], first_row);
    }
}

/* A toast may cover an item's lower row only, so all of it counts as in the upper. */
static void try_two_line_menu(frames_t *f, const page_t *menu) {
    const int row = page_window(f->c->l, menu).row;
    const size_t count = f->count;
    for (size_t i = 0; i < menu->items.count; i++) {
        const area_t item = area_of_item(&f->demand, menu, &menu->items.at[i]);
        const unsigned most =
            (i > 0 ? FASCIA_MORE_ABOVE : 0U) | (i + 1 < menu->items.count ? FASCIA_MORE_BELOW : 0U);
        f->scene.top = f->scene.cursor = i;
        f->claims[0] = (claim_t){item.condition, false};
        f->claim_count = 1;
        for (unsigned more = 0; more <= most; more++) {
            push(f, item, row - 1);
            if (more != 0 && (more & ~most) == 0) {
                push(f, f->marks[more - 1], row);
            }
            try_frame(f);
            f->count = count;
        }
    }
}

static void try_menu(frames_t *f, const page_t *menu, int first_row) {
    area_t *items = ARENA_NEW(f->c->arena, area_t, menu->items.count);
    for (size_t i = 0; i < menu->items.count; i++) {
        items[i] = area_of_item(&f->demand, menu, &menu->items.at[i]);
    }
    const size_t count = f->count;
    const area_t any =
        area_of_any(&f->demand, items, menu->items.count, f->c->model->panel.rows - first_row);
    const cover_t *cover;
    push_any_window(f, any, first_row);
    const size_t ceiling = count_frame(f, &cover);
    f->count = count;
    f->tries_left += (int64_t)(TRIES_AN_ITEM * menu->items.count);
    for (size_t top = 0; top < menu->items.count && f->worst.count < ceiling && !is_out_of_tries(f);
         top++) {
        f->scene.top = f->scene.cursor = top;
        try_windows(f, items, top, first_row);
    }
    if (is_out_of_tries(f)) {
        f->is_estimate = true;
        push_any_window(f, any, first_row);
        try_frame(f);
    }
}

/* Each set of the conditional widgets that can show together. */
static void try_widgets(frames_t *f, const area_t *rest, size_t left) {
    const size_t count = f->count;
    for (size_t i = 0; i < left; i++) {
        f->areas[f->count++] = rest[i];
    }
    const bool is_last = left == 0 || is_out_of_tries(f);
    f->is_estimate = left > 0;
    if (is_last) {
        try_frame(f);
    }
    const bool goes_on = !is_last && can_beat_the_worst(f);
    f->count = count;
    if (goes_on) {
        f->areas[f->count++] = *rest;
        f->claims[f->claim_count++] = (claim_t){rest->condition, false};
        if (is_possible(f)) {
            try_widgets(f, rest + 1, left - 1);
        }
        f->count--;
        f->claim_count--;
        try_widgets(f, rest + 1, left - 1);
    }
}

static void try_screen(frames_t *f, const layout_t *layout) {
    LIST_OF(area_t) conditional = {0};
    for (size_t i = 0; i < layout->widgets.count; i++) {
        const area_t area = area_of_widget(&f->demand, &layout->widgets.at[i]);
        if (area.condition == NULL) {
            f->areas[f->count++] = area;
        } else if (!area_is_plain(&area)) {
            LIST_ADD(f->c->arena, conditional, area);
        }
    }
    try_widgets(f, conditional.at, conditional.count);
}

static void try_dialog(frames_t *f, const page_t *dialog) {
    const int rows = f->c->model->panel.rows;
    const phrase_t text = dialog_phrase(f->c->l, dialog, f->c->language);
    const int count = phrase_lines(&text);
    phrase_t *lines = ARENA_NEW(f->c->arena, phrase_t, (size_t)count);
    for (size_t i = 0, start = 0; i < (size_t)count; i++) {
        lines[i] = phrase_next_line(&text, &start);
    }
    for (int page = 0; page <= count / rows; page++) {
        const bool is_last = page == count / rows;
        const int shown = is_last && count < rows ? count : rows - is_last;
        const int first = is_last ? count - shown : page * rows;
        f->count = 0;
        f->scene.top = (size_t)page;
        for (int row = 0; row < shown; row++) {
            push_phrase(f, &lines[first + row], row);
        }
        for (size_t i = 0; is_last && i < dialog->items.count; i++) {
            push_text(f, dialog->items.at[i].label, rows - 1);
        }
        if (!is_last) {
            push(f, f->marks[FASCIA_MORE_BELOW - 1], rows - 1);
        }
        try_frame(f);
    }
}

static void try_list(frames_t *f, const page_t *list, int first_row) {
    push_text(f, list->back, first_row);
    push_text(f, list->text, first_row);
    f->scene.is_empty = true;
    try_frame(f);
    f->count--;
    f->scene.is_empty = false;
    push(f, area_of_entries(&f->demand, list, f->c->model->panel.rows - first_row), first_row);
    const size_t count = f->count;
    for (uint8_t more = 1; more <= (uint8_t)(FASCIA_MORE_ABOVE | FASCIA_MORE_BELOW); more++) {
        push_marks(f, first_row, more);
        try_frame(f);
        f->count = count;
    }
}

static void try_pin(frames_t *f, const page_t *pin) {
    const int rows = f->c->model->panel.rows;
    for (int wrong = 0; wrong <= 1; wrong++) {
        f->count = 0;
        f->scene.is_locked_out = wrong;
        push_text(f, wrong ? pin->text : pin->title, rows > 1 ? rows / 2 - 1 : 0);
        try_frame(f);
    }
}

worst_t frames_worst(frames_t *f, const page_t *page, size_t floor) {
    const bool titled = page->kind != PAGE_PIN && page_shows_title(f->c->l, page);
    f->worst = (worst_t){.count = floor};
    f->scene = (scene_t){.page = page};
    f->count = f->claim_count = 0;
    f->is_estimate = false;
    f->tries_left = f->all_tries_left > 0 ? TRIES_A_PAGE : 0;
    push_text(f, titled ? page->title : NULL, 0);
    for (size_t i = 0; i < sizeof f->marks / sizeof *f->marks; i++) {
        f->marks[i] =
            area_of_mark(&f->demand, page->kind == PAGE_DIALOG
                                         ? (part_t){.character = list_marks[i]}
                                         : page_more_mark(f->c->l, page, (fascia_mark_t)i));
    }
    if (page->style.two_line) {
        try_two_line_menu(f, page);
    } else if (page->kind == PAGE_MENU) {
        try_menu(f, page, titled);
    } else if (page->kind == PAGE_SCREEN) {
        try_screen(f, page->layout);
    } else if (page->kind == PAGE_DIALOG) {
        try_dialog(f, page);
    } else if (page->kind == PAGE_LIST) {
        try_list(f, page, titled);
    } else {
        try_pin(f, page);
    }
    f->worst.demand = &f->demand;
    return f->worst;
}
