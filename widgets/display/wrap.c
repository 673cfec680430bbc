/* A `text` widget that wraps at run time. */
#include "widgets/display/label.h"

/* Of a full row that has more to come, the cells up to its last space; all, if it has none. */
static uint8_t whole_words(fascia_ui_t *ui, fascia_text_t line, int16_t done) {
    uint8_t *cells = ui->pen.cells;
    const uint8_t width = ui->pen.width;
    const uint8_t first = cells[0];
    ui->pen.width = 1;
    ui->pen.column = (int16_t)(-done - width);
    (void)fascia_pen_line(ui, line);
    ui->pen.width = width;
    const bool ends_a_word = cells[0] == ' ';
    cells[0] = first;
    uint8_t length = width;
    while (!ends_a_word && length > 0 && cells[--length] != ' ') {
    }
    return length > 0 ? length : width;
}

static void align_row(const fascia_pen_t *row, uint8_t length, uint8_t align) {
    const uint8_t indent = (uint8_t)((row->width - length) * align / 2);
    for (uint8_t column = row->width; column-- > 0;) {
        const uint8_t from = (uint8_t)(column - indent);
        row->cells[column] = from < length ? row->cells[from] : ' ';
    }
}

void fascia_label_draw_wrapped(fascia_ui_t *ui, fascia_widget_ref_t widget) {
    fascia_pen_t *pen = &ui->pen;
    fascia_text_t line = fascia_label_text(widget);
    int16_t done = 0;
    for (uint8_t row = 0; row < fascia_widget_height(widget) && line != FASCIA_NULL; row++) {
        fascia_pen_on_widget(ui, widget, row);
        pen->column = (int16_t)-done;
        fascia_text_t next = fascia_pen_line(ui, line);
        if (pen->column > 0 && pen->cells[0] == ' ' && done > 0) { /* the space it broke at */
            pen->column = (int16_t) - ++done;
            next = fascia_pen_line(ui, line);
        }
        uint8_t length = (uint8_t)(pen->column > 0 ? pen->column : 0);
        if (pen->column > pen->width) {
            length = whole_words(ui, line, done);
            done = (int16_t)(done + length);
        } else {
            line = next;
            done = 0;
        }
        align_row(pen, length, fascia_label_align(widget));
    }
}
