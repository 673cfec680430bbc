/* One row of a menu, where something may have to give way, scroll or show a cursor. The row's one
 * pen is aimed at each part in turn, as a pen on the stack is dear on an 8-bit chip. */
#include <fascia/internal/display.h>
#include <fascia/internal/editor.h>
#include <fascia/internal/menu.h>

enum {
    NO_CARET = -1,
    MIN_LABEL = 3, /* with fewer cells left, the label takes turns with the value */
    TURN_MS = 1500,
    WIDER_THAN_ANY_ROW = 100,
};

/* With no width, it measures. */
static void aim(fascia_pen_t *pen, uint8_t *cells, uint8_t width) {
    pen->cells = cells;
    pen->column = 0;
    pen->width = width;
}

static uint8_t at_most(int16_t cells, uint8_t most) {
    return (uint8_t)(cells < most ? cells : most);
}

static int16_t print_draft(fascia_pen_t *pen, fascia_value_ref_t value) {
    if (value->kind->print_draft != FASCIA_NULL) {
        return value->kind->print_draft(pen, value);
    }
    value->kind->print(pen, value, pen->ui->draft);
    return NO_CARET;
}

/* Keeps the caret near the middle of a text that is too long. */
static int16_t hidden_cells(int16_t caret, int16_t length, uint8_t cells) {
    const int16_t wanted = (int16_t)(caret - cells / 3);
    const int16_t most = (int16_t)(length - cells);
    return (int16_t)(wanted <= 0 ? 0 : wanted < most ? wanted : most);
}

/* Draws the draft on the right of a whole row, and returns the cells that are left. */
static uint8_t draw_draft(fascia_pen_t *pen, fascia_value_ref_t value, uint8_t *row) {
    aim(pen, row, 0);
    const int16_t caret = print_draft(pen, value);
    uint8_t end = pen->ui->display.columns;
    const bool brackets = pen->column + 2 <= end || value->step == 0;
    const uint8_t cells = at_most(pen->column, (uint8_t)(end - 2 * brackets));
    const int16_t hidden = hidden_cells(caret, pen->column, cells);
    if (brackets) {
        row[--end] = ']';
    }
    end = (uint8_t)(end - cells);
    aim(pen, row + end, cells);
    if (brackets) {
        row[--end] = '[';
    }
    if ((uint16_t)(caret - hidden) < cells) {
        fascia_frame_cursor(&pen->ui->display, pen->cells + (caret - hidden), FASCIA_CURSOR_BOTH);
    }
    pen->column = (int16_t)-hidden;
    (void)print_draft(pen, value);
    return end;
}

static void scroll(fascia_pen_t *pen, int16_t length, fascia_list_style_ref_t style) {
    if (style != FASCIA_NULL && pen->width > 0) {
        pen->column =
            (int16_t)-fascia_bounce(pen->ui, &style->pace, (int16_t)(length - pen->width));
    }
}

/* Returns the cells that are left for the label, and narrows the pen if it has one to spare.
 * `style` is NULL for a row that stands still. */
static uint8_t draw_value(fascia_pen_t *pen, fascia_value_ref_t value, uint8_t label,
                          fascia_list_style_ref_t style) {
    uint8_t width = pen->width;
    const int16_t length = fascia_value_width(pen, value);
    uint8_t cells = at_most(length, WIDER_THAN_ANY_ROW);
    if ((uint8_t)(label + 1 + cells) < width) {
        width--;
    }
    uint8_t most = width;
    if (value->step == 0) { /* a text has no natural limit, so it leaves up to half of the row */
        most = (uint8_t)(width -
                         at_most((uint8_t)(label + (label > 0)), (uint8_t)(width - width / 2)));
    }
    cells = at_most(cells, most);
    uint8_t left = (uint8_t)(width - cells);
    aim(pen, pen->cells + left, cells);
    if (cells > 0 && left > 0) {
        left--;
    }
    if (style != FASCIA_NULL && left < label && left < MIN_LABEL &&
        fascia_animation_tick(pen->ui, fascia_clock(pen->ui)->scroll_ms, TURN_MS) % 2 != 0) {
        left = width;
    } else {
        scroll(pen, length, style);
        fascia_value_print(pen, value);
    }
    pen->width = width;
    return left;
}

bool fascia_row_draw_overflow(fascia_pen_t *pen, fascia_item_ref_t item, bool selected,
                              fascia_list_style_ref_t style) {
    const int16_t length = fascia_line_width(pen->ui, item->label);
    const uint8_t label = at_most(length, WIDER_THAN_ANY_ROW);
    uint8_t *const row = pen->cells;
    const uint8_t width = pen->width;
    uint8_t *start = row;
    uint8_t room = width;
    bool last_is_free = false;
    if (!selected) {
        style = FASCIA_NULL;
    }
    if (selected && pen->ui->editing != FASCIA_NULL) {
        /* An edit has no use for the cursor's column or the marks', and takes them if it must. */
        style = FASCIA_NULL;
        room = draw_draft(pen, item->value, --start);
        if (label < room) {
            start++;
            room--;
        }
    } else if (item->value != FASCIA_NULL) {
        room = draw_value(pen, item->value, label, style);
        last_is_free = pen->width < width;
    } else if (label < width) {
        last_is_free = label + 1 < width || item->arrow == 0;
        if (item->arrow != 0) {
            row[(uint8_t)(width - 1 - last_is_free)] = item->arrow;
        }
    }
    aim(pen, start, room);
    scroll(pen, length, style);
    (void)fascia_pen_line(pen, item->label);
    aim(pen, row, width);
    return last_is_free;
}
