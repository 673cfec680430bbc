/* Paged text with a row of buttons under its end. frame->top is the page, and cursor the button. */
#include <fascia/internal/flow.h>

typedef const FASCIA_FLASH fascia_dialog_t *dialog_ref_t;

static fascia_text_t next_line(fascia_text_t text) {
    for (; *text != FASCIA_TEXT_END; text++) {
        if (*text == FASCIA_TEXT_NEWLINE) {
            return text + 1;
        }
    }
    return FASCIA_NULL;
}

uint16_t fascia_count_lines(fascia_text_t localised) {
    uint16_t lines = 0;
    for (; localised != FASCIA_NULL; localised = next_line(localised)) {
        lines++;
    }
    return lines;
}

/* Returns the number of lines. The buttons follow them, so page lines / rows is the last. */
static uint16_t settle(fascia_ui_t *ui, fascia_nav_entry_t *frame) {
    const uint16_t lines =
        fascia_count_lines(fascia_text_localised(ui, ((dialog_ref_t)frame->page)->text));
    if (frame->top > lines / ui->display.rows) { /* after a change of language */
        frame->top = lines / ui->display.rows;
    }
    if (frame->cursor == FASCIA_NOWHERE) {
        frame->cursor = 0;
    }
    return lines;
}

const FASCIA_FLASH fascia_button_t *fascia_dialog_press(fascia_ui_t *ui, fascia_nav_entry_t *frame,
                                                        fascia_event_t event) {
    const dialog_ref_t dialog = (dialog_ref_t)frame->page;
    const uint16_t last_page = settle(ui, frame) / ui->display.rows;
    if (event == FASCIA_EVENT_SELECT && frame->top == last_page) {
        return &dialog->buttons[frame->cursor];
    }
    if (fascia_event_along(event) < 0) {
        if (frame->cursor > 0) {
            frame->cursor--;
        } else if (frame->top > 0) {
            frame->top--;
        }
    } else if (frame->top < last_page) {
        frame->top++;
    } else if (frame->cursor + 1U < dialog->count) {
        frame->cursor++;
    } else if (dialog->wrap) {
        frame->top = frame->cursor = 0;
    }
    return FASCIA_NULL;
}

void fascia_dialog_handle(fascia_ui_t *ui, fascia_nav_entry_t *frame, fascia_event_t event) {
    if (fascia_event_leaves(event)) {
        fascia_page_back(ui);
        return;
    }
    const FASCIA_FLASH fascia_button_t *button = fascia_dialog_press(ui, frame, event);
    if (button != FASCIA_NULL) {
        fascia_page_back(ui);
        fascia_command_run(ui, &button->command);
    }
}

/* Returns the column just after the chosen button. */
static int16_t print_buttons(fascia_pen_t *pen, dialog_ref_t dialog, uint16_t chosen) {
    int16_t end = 0;
    for (uint8_t i = 0; i < dialog->count; i++) {
        fascia_pen_put(pen, i == chosen ? '[' : ' ');
        (void)fascia_pen_line(pen, dialog->buttons[i].label);
        fascia_pen_put(pen, i == chosen ? ']' : ' ');
        if (i == chosen) {
            end = pen->column;
        }
    }
    return end;
}

static void draw_buttons(fascia_ui_t *ui, dialog_ref_t dialog, uint16_t chosen) {
    fascia_pen_t ruler = {.ui = ui};
    const int16_t end = print_buttons(&ruler, dialog, chosen);
    fascia_pen_t pen;
    fascia_pen_on_row(&pen, ui, (uint8_t)(ui->display.rows - 1));
    if (ruler.column <= pen.width) {
        pen.column = (int16_t)((pen.width - ruler.column) / 2);
    } else if (end > pen.width) {
        pen.column = (int16_t)(pen.width - end);
    }
    (void)print_buttons(&pen, dialog, chosen);
}

void fascia_dialog_draw(fascia_ui_t *ui, fascia_nav_entry_t *frame) {
    if (!fascia_piece_due(ui)) {
        return;
    }
    const dialog_ref_t dialog = (dialog_ref_t)frame->page;
    const uint16_t lines = settle(ui, frame);
    const bool last_page = frame->top == lines / ui->display.rows;
    const uint8_t rows = (uint8_t)(ui->display.rows - last_page);
    /* The last page repeats lines rather than leave the buttons without their question. */
    uint16_t skipped = (uint16_t)(frame->top * ui->display.rows);
    if (last_page) {
        skipped = (uint16_t)(lines > rows ? lines - rows : 0);
    }
    fascia_text_t line = fascia_text_localised(ui, dialog->text);
    for (; skipped > 0 && line != FASCIA_NULL; skipped--) {
        line = next_line(line);
    }
    for (uint8_t row = 0; row < rows && line != FASCIA_NULL; row++) {
        fascia_pen_t pen;
        fascia_pen_on_row(&pen, ui, row);
        line = fascia_pen_line(&pen, line);
        if (!last_page && row + 1 == rows) {
            pen.column = (int16_t)(pen.width - 1);
            (void)fascia_pen_text(&pen, dialog->more);
        }
    }
    if (last_page) {
        draw_buttons(ui, dialog, frame->cursor);
    }
}
