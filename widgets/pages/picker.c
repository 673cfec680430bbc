/* A list that the application supplies. Names are asked for as they are drawn, never copied. */
#include <fascia/internal/features.h>
#include <fascia/internal/menu.h>

typedef const FASCIA_FLASH fascia_picker_t *picker_ref_t;

enum { ENTRIES_PER_LEAP = 16 }; /* a fast turn crosses a list in no fewer leaps than this */

/* Counts the rows, with the one that leads back, and keeps the cursor among them. */
static uint16_t settle(fascia_ui_t *ui, fascia_nav_entry_t *frame) {
    const picker_ref_t picker = (picker_ref_t)frame->page;
    uint16_t count = picker->count(ui, picker->callback);
    if (picker->back_rows > 0 && count < UINT16_MAX) {
        count++;
    }
    if (frame->cursor == FASCIA_NOWHERE || count == 0) {
        frame->cursor = 0;
    } else if (frame->cursor >= count) {
        frame->cursor = (uint16_t)(count - 1);
    }
    return count;
}

static void move(fascia_ui_t *ui, fascia_nav_entry_t *frame, uint16_t count, int8_t direction) {
    const uint16_t last = (uint16_t)(count - 1);
    const uint16_t room = direction > 0 ? (uint16_t)(last - frame->cursor) : frame->cursor;
    uint16_t leap = (uint16_t)(1U << ui->speed);
    while (leap > 1 && leap > count / ENTRIES_PER_LEAP) {
        leap /= 2;
    }
    if (room == 0 && ((picker_ref_t)frame->page)->style->wrap) {
        frame->cursor = (uint16_t)(last - frame->cursor);
    } else {
        leap = leap < room ? leap : room;
        frame->cursor = (uint16_t)(direction > 0 ? frame->cursor + leap : frame->cursor - leap);
    }
}

static void pick(fascia_ui_t *ui, picker_ref_t picker, uint16_t row) {
    if (picker->back_rows > 0 && row-- == 0) {
        fascia_page_back(ui);
        return;
    }
    if (picker->into != FASCIA_NULL) {
        fascia_text_set(ui, picker->into, picker->name(ui, picker->callback, row));
    }
    picker->pick(ui, picker->callback, row);
    if (ui->frame->page == &picker->page) { /* else the application has something else to show */
        fascia_command_run(ui, &picker->command);
    }
}

void fascia_picker_handle(fascia_ui_t *ui, fascia_nav_entry_t *frame, fascia_event_t event) {
    const uint16_t seen = frame->cursor;
    const uint16_t count = settle(ui, frame);
    const int8_t direction = fascia_event_along(event);
    if (fascia_event_leaves(event) || (count == 0 && event == FASCIA_EVENT_SELECT)) {
        fascia_page_back(ui);
    } else if (direction != 0 && count > 0) {
        move(ui, frame, count, direction);
    } else if (event == FASCIA_EVENT_SELECT && (seen == frame->cursor || seen == FASCIA_NOWHERE)) {
        pick(ui, (picker_ref_t)frame->page, frame->cursor);
    }
}

static void place_window(fascia_nav_entry_t *frame, uint16_t count, uint8_t rows) {
    const uint16_t lowest = (uint16_t)(count > rows ? count - rows : 0);
    if (frame->top > frame->cursor) {
        frame->top = frame->cursor;
    } else if (frame->cursor - frame->top >= rows) {
        frame->top = (uint16_t)(frame->cursor - rows + 1U);
    }
    frame->top = frame->top < lowest ? frame->top : lowest;
}

static void draw_entry(fascia_pen_t *pen, picker_ref_t picker, uint16_t row, bool selected) {
    if (picker->back_rows > 0 && row-- == 0) {
        (void)fascia_pen_line(pen, picker->back);
        return;
    }
    const char *name = picker->name(pen->ui, picker->callback, row);
    if (selected) {
        fascia_pen_t ruler = {.ui = pen->ui};
        fascia_pen_utf8(&ruler, picker->charset, name);
        pen->column = (int16_t)-fascia_bounce(pen->ui, &picker->style->pace,
                                              (int16_t)(ruler.column - pen->width));
    }
    while (name != FASCIA_NULL && *name != '\0' && pen->column < pen->width) {
        name = fascia_pen_first(pen, picker->charset, name);
    }
}

void fascia_picker_draw(fascia_ui_t *ui, fascia_nav_entry_t *frame) {
    const picker_ref_t picker = (picker_ref_t)frame->page;
    const uint16_t count = settle(ui, frame);
    uint8_t row = picker->style->first_row;
    if (row > 0 && fascia_piece_due(ui)) {
        fascia_title_draw(ui, picker->title);
    }
    place_window(frame, count, (uint8_t)(ui->display.rows - row));
    fascia_pen_t pen = {.ui = ui};
    uint8_t more = frame->top > 0 ? FASCIA_MORE_ABOVE : 0;
    for (uint16_t index = frame->top; row < ui->display.rows && index < count; index++, row++) {
        if (row + 1 == ui->display.rows && index + 1U < count) {
            more |= FASCIA_MORE_BELOW;
        }
        if (fascia_piece_due(ui)) {
            fascia_list_row(&pen, row);
            pen.cells[-1] = index == frame->cursor ? '>' : ' ';
            pen.width--;
            fascia_frame_favour_glyphs(&ui->display, index == frame->cursor);
            draw_entry(&pen, picker, index, index == frame->cursor);
            fascia_frame_favour_glyphs(&ui->display, false);
            pen.width++;
            fascia_list_mark(&pen, picker->style, more, true);
        }
        more = 0;
    }
    /* On one row, this takes the place of the way back, which it still is. */
    if (count == picker->back_rows && fascia_piece_due(ui)) {
        fascia_pen_on_row(&pen, ui, row < ui->display.rows ? row : 0);
        (void)fascia_pen_aligned(&pen, picker->empty, FASCIA_ALIGN_CENTRE);
    }
}
