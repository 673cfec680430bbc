/* The work is by the rows shown, not by the entries there are. */
#include "widgets/pages/list.h"

#include "core/input/input.h"

enum { ENTRIES_PER_LEAP = 16 }; /* a fast turn crosses a list in no fewer leaps than this */

FASCIA_INLINE bool is_counted(fascia_page_ref_t list) {
    return fascia_list_counter(list) != 0;
}

FASCIA_INLINE fascia_index_t *last_count(fascia_ui_t *ui, fascia_page_ref_t list) {
    return fascia_ui_state(ui, fascia_list_count_offset(list));
}

static fascia_index_t entry_count(fascia_ui_t *ui) {
    const fascia_page_ref_t list = ui->nav.page;
    return is_counted(list) ? *last_count(ui, list) : fascia_list_count(list);
}

static void count_again(fascia_ui_t *ui, fascia_page_ref_t list) {
    if (is_counted(list)) {
        *last_count(ui, list) = FASCIA_CALL(list_counter, list, ui);
    }
}

static fascia_entry_state_t entry_state(fascia_ui_t *ui, fascia_index_t index) {
    const fascia_page_ref_t list = ui->nav.page;
    return fascia_list_tester(list) != 0 ? FASCIA_CALL(list_tester, list, ui, index)
                                         : FASCIA_ENTRY_ENABLED;
}

/* The nearest visible entry that way, or FASCIA_NOWHERE, which is also just before the first. */
static FASCIA_NOINLINE fascia_index_t neighbour(fascia_ui_t *ui, fascia_index_t index,
                                                int8_t direction) {
    do {
        index = (fascia_index_t)(index + (fascia_index_t)direction);
        if (index >= entry_count(ui)) {
            return FASCIA_NOWHERE;
        }
    } while (entry_state(ui, index) == FASCIA_ENTRY_HIDDEN);
    return index;
}

FASCIA_INLINE uint8_t window_start(fascia_page_ref_t list) {
    const uint8_t only_row = fascia_list_only_row(list);
    return only_row != 0 ? only_row : fascia_list_title(list) != FASCIA_NULL;
}

FASCIA_INLINE uint8_t window_end(const fascia_ui_t *ui, fascia_page_ref_t list) {
    const uint8_t only_row = fascia_list_only_row(list);
    return only_row != 0 ? (uint8_t)(only_row + 1) : fascia_ui_rows(ui);
}

FASCIA_INLINE uint8_t window_rows(const fascia_ui_t *ui, fascia_page_ref_t list) {
    return (uint8_t)(window_end(ui, list) - window_start(list));
}

FASCIA_INLINE bool is_heading(fascia_ui_t *ui, fascia_index_t index) {
    return fascia_list_has_headings(ui->nav.page) && entry_state(ui, index) == FASCIA_ENTRY_HEADING;
}

/* As `neighbour`, but passes as many headings as can show beside the entry that it gives. */
static fascia_index_t next_stop(fascia_ui_t *ui, fascia_index_t index, int8_t direction) {
    uint8_t left = window_rows(ui, ui->nav.page);
    do {
        index = neighbour(ui, index, direction);
    } while (index != FASCIA_NOWHERE && --left > 0 && is_heading(ui, index));
    return index;
}

/* The next stop that way, or else the other way, or else a heading. */
static fascia_index_t nearest_stop(fascia_ui_t *ui, fascia_index_t index) {
    fascia_index_t stop = next_stop(ui, index, 1);
    if (stop == FASCIA_NOWHERE) {
        stop = next_stop(ui, index, -1);
    }
    return stop != FASCIA_NOWHERE ? stop : neighbour(ui, FASCIA_NOWHERE, 1);
}

/* Moves the cursor off an entry that has vanished. Returns whether the entry that it was on can be
 * used. The application hears of an edit that this cancels, and may change the page. */
static bool place_cursor(fascia_ui_t *ui) {
    const fascia_page_ref_t list = ui->nav.page;
    if (is_counted(list)) {
        const fascia_index_t count = *last_count(ui, list);
        if (ui->nav.cursor != FASCIA_NOWHERE && ui->nav.cursor >= count) {
            ui->nav.cursor = (fascia_index_t)(count - 1);
            return false;
        }
    }
    if (ui->nav.cursor == FASCIA_NOWHERE) {
        if (!is_counted(list) && fascia_list_tester(list) == 0) {
            ui->nav.cursor = 0;
        } else if ((ui->nav.cursor = fascia_list_has_headings(list)
                                         ? nearest_stop(ui, FASCIA_NOWHERE)
                                         : neighbour(ui, FASCIA_NOWHERE, 1)) == FASCIA_NOWHERE) {
            return false;
        }
    }
    const fascia_index_t cursor = ui->nav.cursor;
    const fascia_entry_state_t state = entry_state(ui, cursor);
    if (state == FASCIA_ENTRY_HIDDEN && fascia_list_has_headings(list)) {
        ui->nav.cursor = nearest_stop(ui, cursor);
    } else if (state == FASCIA_ENTRY_HIDDEN) {
        const fascia_index_t below = neighbour(ui, cursor, 1);
        ui->nav.cursor = below != FASCIA_NOWHERE ? below : neighbour(ui, cursor, -1);
    }
    if (state != FASCIA_ENTRY_ENABLED) {
        fascia_edit_cancel(ui);
    }
    return state == FASCIA_ENTRY_ENABLED;
}

/* Only a list that the application supplies can be so long that a fast turn needs leaps. */
static fascia_index_t leap_from_cursor(fascia_ui_t *ui, int8_t direction) {
    const fascia_index_t cursor = ui->nav.cursor;
    const fascia_index_t count = entry_count(ui);
    const fascia_index_t room = (fascia_index_t)(direction > 0 ? count - 1 - cursor : cursor);
    fascia_index_t leap = 1;
    for (uint8_t speed = ui->speed; speed > 0 && leap <= count / (2 * ENTRIES_PER_LEAP); speed--) {
        leap = (fascia_index_t)(2 * leap);
    }
    leap = leap < room ? leap : room;
    return (fascia_index_t)(direction > 0 ? cursor + leap : cursor - leap);
}

static void move_cursor(fascia_ui_t *ui, fascia_page_ref_t list, int8_t direction) {
    fascia_index_t next = neighbour(ui, ui->nav.cursor, direction);
    if (next != FASCIA_NOWHERE && is_counted(list)) {
        next = leap_from_cursor(ui, direction);
    } else if (next == FASCIA_NOWHERE && fascia_list_wraps(list)) {
        next = neighbour(ui, direction > 0 ? FASCIA_NOWHERE : entry_count(ui), direction);
    }
    if (next != FASCIA_NOWHERE) {
        ui->nav.cursor = next;
    }
}

/* The window moves as little as it can, and leaves no row empty that could be filled. */
static void place_window(fascia_ui_t *ui, uint8_t rows) {
    fascia_index_t top = ui->nav.cursor;
    fascia_index_t below = neighbour(ui, top, 1);
    while (--rows > 0) {
        const fascia_index_t above = neighbour(ui, top, -1);
        if (above != FASCIA_NOWHERE && (above >= ui->nav.top || below == FASCIA_NOWHERE)) {
            top = above;
        } else if (below != FASCIA_NOWHERE) {
            below = neighbour(ui, below, 1);
        }
    }
    ui->nav.top = top;
}

/* Shows all that it can beyond the cursor. */
static void push_window(fascia_ui_t *ui, fascia_page_ref_t list, int8_t direction) {
    ui->nav.top = direction > 0 ? ui->nav.cursor : 0;
    place_window(ui, window_rows(ui, list));
}

/* Headings at an end of the list come into view before the cursor wraps round. */
static void move_past_headings(fascia_ui_t *ui, fascia_page_ref_t list, int8_t direction) {
    fascia_index_t next = next_stop(ui, ui->nav.cursor, direction);
    if (ui->nav.cursor == FASCIA_NOWHERE) {
        return;
    }
    place_window(ui, window_rows(ui, list));
    if (next != FASCIA_NOWHERE) {
        ui->nav.cursor = next;
        return;
    }
    const fascia_index_t top = ui->nav.top;
    push_window(ui, list, direction);
    if (ui->nav.top == top && fascia_list_wraps(list)) {
        next = next_stop(ui, direction > 0 ? FASCIA_NOWHERE : entry_count(ui), direction);
    }
    if (next != FASCIA_NOWHERE) {
        ui->nav.cursor = next;
        push_window(ui, list, (int8_t)-direction);
    }
}

void fascia_list_handle(fascia_ui_t *ui, fascia_page_ref_t list, fascia_event_t event) {
    const bool looked_empty = ui->nav.cursor == FASCIA_NOWHERE || is_counted(list);
    count_again(ui, list);
    /* A press meant for an entry that has just vanished must not land on its neighbour. */
    const bool usable = place_cursor(ui);
    if (!usable && ui->nav.page != list) {
        return;
    }
    const int8_t direction = fascia_input_along_list(ui, event);
    if (ui->editing != 0 && fascia_list_editor(list) != 0) {
        FASCIA_CALL(list_editor, list, ui, event);
    } else if (ui->editing != 0) {
        fascia_edit_handle(ui, event);
    } else if (direction != 0 && fascia_list_has_headings(list)) {
        move_past_headings(ui, list, direction);
    } else if (direction != 0) {
        move_cursor(ui, list, direction);
    } else if (fascia_event_leaves(event) ||
               (fascia_list_empty(list) != FASCIA_NULL && looked_empty &&
                ui->nav.cursor == FASCIA_NOWHERE && event == FASCIA_EVENT_SELECT)) {
        fascia_page_back(ui);
    } else if (usable) {
        FASCIA_CALL(list_presser, list, ui, event);
    }
}

/* A mark goes in the last column, or else in the first. */
static void draw_entry(fascia_ui_t *ui, fascia_index_t index, uint8_t row, uint8_t more) {
    const fascia_page_ref_t list = ui->nav.page;
    const bool selected = index == ui->nav.cursor && !is_heading(ui, index);
    const fascia_text_list_ref_t own_marks = fascia_list_own_marks(list);
    uint8_t cursor = selected ? '>' : ' ';
    if (entry_state(ui, index) == FASCIA_ENTRY_DISABLED) {
        cursor = selected ? 'x' : '-';
    } else if (selected && ui->editing != 0) {
        cursor = ' ';
        more = 0; /* it would pass for the cursor, and the keys do not scroll now */
    }
    *fascia_frame_row(&ui->display, row) = cursor;
    fascia_frame_favour_glyphs(&ui->display, selected);
    if (own_marks != 0 && cursor == '>') {
        fascia_mark_draw_chosen(ui, fascia_frame_row(&ui->display, row), own_marks,
                                FASCIA_MARK_CURSOR);
    }
    const bool last_is_free = FASCIA_CALL(list_entry_drawer, list, ui, index, row);
    fascia_frame_favour_glyphs(&ui->display, false);
    const fascia_text_list_ref_t marks =
        own_marks != 0 ? own_marks : fascia_list_style_marks(fascia_list_style(list));
    if (marks != 0 && more != 0) {
        fascia_pen_aim(ui, row, (uint8_t)(last_is_free ? fascia_ui_columns(ui) - 1 : 0), 1);
        if (*ui->pen.cells == ' ') {
            fascia_pen_listed(ui, marks, (uint8_t)(more - 1));
        }
    }
}

void fascia_list_draw(fascia_ui_t *ui, fascia_page_ref_t list) {
    const uint8_t rows = window_end(ui, list);
    const fascia_text_t title = fascia_list_title(list);
    const uint8_t first_row = window_start(list);
    count_again(ui, list); /* also in the middle of a frame, as the list may have shrunk */
    if (title != FASCIA_NULL && fascia_piece_due(ui)) {
        (void)fascia_line_centred(ui, title, 0);
    }
    if (fascia_piece_due(ui)) {
        if (!place_cursor(ui) && ui->nav.page != list) {
            return;
        }
        place_window(ui, (uint8_t)(rows - first_row));
    }
    if (fascia_frame_is_paused(ui)) {
        return;
    }
    uint8_t row = first_row;
    for (fascia_index_t index = ui->nav.top; row < rows && index < entry_count(ui); row++) {
        const fascia_index_t next = neighbour(ui, index, 1);
        if (fascia_piece_due(ui)) {
            uint8_t more = 0;
            if (row == first_row && neighbour(ui, index, -1) != FASCIA_NOWHERE) {
                more = FASCIA_MORE_ABOVE;
            }
            if (row + 1 == rows && next != FASCIA_NOWHERE) {
                more |= FASCIA_MORE_BELOW;
            }
            draw_entry(ui, index, row, more);
        } else if (fascia_frame_is_paused(ui)) {
            return;
        }
        index = next;
    }
    const fascia_text_t empty = fascia_list_empty(list);
    if (empty != FASCIA_NULL &&
        (ui->nav.cursor == FASCIA_NOWHERE || entry_count(ui) == fascia_list_empty_count(list)) &&
        fascia_piece_due(ui)) {
        /* On one row, this takes the place of the way back, which it still is. */
        (void)fascia_line_centred(ui, empty, row < rows ? row : 0);
    }
}
