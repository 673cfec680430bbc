#include "widgets/pages/dialog.h"

FASCIA_INLINE bool is_paged(fascia_ui_t *ui, fascia_page_ref_t dialog) {
    return fascia_dialog_max_lines(dialog) >= fascia_ui_rows(ui);
}

/* Keeps the entry within the text. Returns the number of lines, or 0 if they all fit above the
 * buttons. The buttons follow the lines, so page lines / rows is the last. */
static fascia_index_t fit_to_text(fascia_ui_t *ui, fascia_nav_entry_t *entry) {
    if (entry->cursor == FASCIA_NOWHERE) {
        entry->cursor = 0;
    }
    if (!is_paged(ui, entry->page)) {
        return 0;
    }
    const fascia_index_t lines =
        fascia_text_count_lines(fascia_text_localised(ui, fascia_dialog_text(entry->page)));
    if (entry->top > lines / fascia_ui_rows(ui)) { /* after a change of language */
        entry->top = lines / fascia_ui_rows(ui);
    }
    return lines;
}

fascia_button_ref_t fascia_dialog_press(fascia_ui_t *ui, fascia_nav_entry_t *entry,
                                        fascia_event_t event) {
    const fascia_page_ref_t dialog = entry->page;
    const fascia_index_t last_page = fit_to_text(ui, entry) / fascia_ui_rows(ui);
    if (fascia_event_along(event) < 0) {
        if (entry->cursor > 0) {
            entry->cursor--;
        } else if (is_paged(ui, dialog) && entry->top > 0) {
            entry->top--;
        }
    } else if (entry->top < last_page) {
        entry->top++;
    } else if (event == FASCIA_EVENT_SELECT) {
        return (fascia_button_ref_t)(fascia_dialog_buttons(dialog) + entry->cursor);
    } else if (entry->cursor + 1U < fascia_dialog_count(dialog)) {
        entry->cursor++;
    } else if (fascia_dialog_wraps(dialog)) {
        entry->top = entry->cursor = 0;
    }
    return 0;
}

void fascia_dialog_handle(fascia_ui_t *ui, fascia_page_ref_t page, fascia_event_t event) {
    (void)page;
    fascia_button_ref_t button = 0;
    if (fascia_event_leaves(event) || ((button = fascia_dialog_press(ui, &ui->nav, event)) != 0 &&
                                       !fascia_button_stays(button))) {
        fascia_page_back(ui); /* a modal one is closed by a step of the button's command */
    }
    if (button != 0) {
        fascia_command_run(ui, fascia_button_command(button));
    }
}

/* Returns the column just after the chosen button. */
static int16_t print_buttons(fascia_ui_t *ui, fascia_page_ref_t dialog, uint8_t chosen) {
    int16_t end = 0;
    fascia_button_ref_t button = fascia_dialog_buttons(dialog);
    for (uint8_t left = fascia_dialog_count(dialog); left > 0; left--, chosen--) {
        fascia_pen_put(ui, chosen == 0 ? fascia_rom_mark(ui, '[') : ' ');
        (void)fascia_pen_line(ui, fascia_button_label(button++));
        fascia_pen_put(ui, chosen == 0 ? fascia_rom_mark(ui, ']') : ' ');
        if (chosen == 0) {
            end = ui->pen.column;
        }
    }
    return end;
}

static void draw_buttons(fascia_ui_t *ui, fascia_page_ref_t dialog, uint8_t chosen) {
    const uint8_t columns = fascia_ui_columns(ui);
    fascia_pen_lift(ui);
    const int16_t end = print_buttons(ui, dialog, chosen);
    const int16_t spare = (int16_t)(columns - ui->pen.column);
    fascia_pen_clear_row(ui, (uint8_t)(fascia_ui_rows(ui) - 1));
    if (spare >= 0) {
        ui->pen.column = (uint8_t)((uint8_t)spare / 2);
    } else if (end > columns) {
        ui->pen.column = (int16_t)(columns - end);
    }
    (void)print_buttons(ui, dialog, chosen);
}

void fascia_dialog_show(fascia_ui_t *ui, fascia_nav_entry_t *entry) {
    if (!fascia_piece_due(ui)) {
        return;
    }
    const fascia_page_ref_t dialog = entry->page;
    const fascia_index_t lines = fit_to_text(ui, entry);
    const bool is_last = !is_paged(ui, dialog) || entry->top == lines / fascia_ui_rows(ui);
    const uint8_t rows = (uint8_t)(fascia_ui_rows(ui) - is_last);
    /* The last page repeats lines rather than leave the buttons without their question. */
    fascia_index_t skipped = (fascia_index_t)(entry->top * fascia_ui_rows(ui));
    if (is_last) {
        skipped = (fascia_index_t)(lines > rows ? lines - rows : 0);
    }
    fascia_text_t line = fascia_text_localised(ui, fascia_dialog_text(dialog));
    for (; skipped > 0 && line != FASCIA_NULL; skipped--) {
        line = fascia_text_next_line(line);
    }
    for (uint8_t row = 0; row < rows && line != FASCIA_NULL; row++) {
        fascia_pen_clear_row(ui, row);
        line = fascia_pen_line(ui, line);
    }
    if (is_last) {
        draw_buttons(ui, dialog, (uint8_t)entry->cursor);
    } else {
        ui->pen.column = (int16_t)(fascia_ui_columns(ui) - 1);
        (void)fascia_pen_text(ui, fascia_dialog_more(dialog));
    }
}

void fascia_dialog_draw(fascia_ui_t *ui, fascia_page_ref_t page) {
    (void)page;
    fascia_dialog_show(ui, &ui->nav);
}
