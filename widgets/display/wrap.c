/* A `text` widget that wraps at run time, because it shows a text value. */
#include <fascia/internal/widget.h>

/* Of a full row that has more to come, the cells up to its last space; all, if it has none. */
static uint8_t whole_words(const fascia_pen_t *row, fascia_text_t line, int16_t done) {
    const uint8_t first = row->cells[0];
    fascia_pen_t peek = *row;
    peek.width = 1;
    peek.column = (int16_t)(-done - row->width);
    (void)fascia_pen_line(&peek, line);
    const bool ends_a_word = row->cells[0] == ' ';
    row->cells[0] = first;
    uint8_t length = row->width;
    while (!ends_a_word && length > 0 && row->cells[--length] != ' ') {
    }
    return length > 0 ? length : row->width;
}

static void align_row(const fascia_pen_t *row, uint8_t length, uint8_t align) {
    const uint8_t indent = (uint8_t)((row->width - length) * align / 2);
    for (uint8_t column = row->width; column-- > 0;) {
        const uint8_t from = (uint8_t)(column - indent);
        row->cells[column] = from < length ? row->cells[from] : ' ';
    }
}

void fascia_label_draw_wrapped(fascia_ui_t *ui, fascia_widget_ref_t widget) {
    const FASCIA_FLASH fascia_label_t *label = (const FASCIA_FLASH fascia_label_t *)widget;
    fascia_text_t line = label->text;
    int16_t done = 0;
    for (uint8_t row = 0; row < widget->height && line != FASCIA_NULL; row++) {
        fascia_pen_t pen;
        fascia_pen_on_widget(&pen, ui, widget, row);
        pen.column = (int16_t)-done;
        fascia_text_t next = fascia_pen_line(&pen, line);
        if (pen.column > 0 && pen.cells[0] == ' ' && done > 0) { /* the space it broke at */
            pen.column = (int16_t) - ++done;
            next = fascia_pen_line(&pen, line);
        }
        uint8_t length = (uint8_t)(pen.column > 0 ? pen.column : 0);
        if (pen.column > pen.width) {
            length = whole_words(&pen, line, done);
            done = (int16_t)(done + length);
        } else {
            line = next;
            done = 0;
        }
        align_row(&pen, length, label->align);
    }
}
