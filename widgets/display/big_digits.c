/* The `big_digits` widget. */
#include <fascia/internal/big_digits.h>

enum { LONGEST_NUMBER = 14 }; /* a sign, ten digits and a point; or hours, minutes and seconds */

static uint8_t columns_of(uint8_t character) {
    if (character == '.' || character == ':') {
        return 1;
    }
    return character == '-' ? 2 : FASCIA_BIG_COLUMNS;
}

uint8_t fascia_big_digits_row(fascia_pen_t *pen, fascia_big_digits_ref_t big, int32_t number,
                              uint8_t row) {
    uint8_t characters[LONGEST_NUMBER];
    fascia_pen_t plain = {.ui = pen->ui, .cells = characters, .width = LONGEST_NUMBER};
    big->digits->kind->print(&plain, big->digits, number);
    const uint8_t count = (uint8_t)(plain.column - big->left_out);
    const uint8_t rows = big->widget.height;
    uint8_t columns = 0;
    for (uint8_t i = 0; i < count; i++) {
        const uint8_t columns_before = columns;
        columns = columns_of(characters[i]);
        /* In two rows, a point or a colon is small enough to be the gap. */
        if (i > 0 && (rows > 2 || (columns > 1 && columns_before > 1))) {
            pen->column++;
        }
        const FASCIA_FLASH uint8_t *shape =
            &big->shapes[(size_t)((characters[i] - FASCIA_BIG_FIRST) * rows + row) *
                         FASCIA_BIG_COLUMNS];
        for (uint8_t column = 0; column < columns; column++) {
            (void)fascia_pen_text(pen, big->pieces[shape[column]]);
        }
    }
    return count;
}

/* Prints the whole value with a pen that clips off its first characters. */
static void print_rest(fascia_pen_t *pen, fascia_value_ref_t whole, int32_t number, uint8_t done) {
    fascia_pen_t rest = {.ui = pen->ui, .column = (int16_t)-done};
    if (fascia_pen_inside(pen)) {
        rest.cells = pen->cells + pen->column;
        rest.width = (uint8_t)(pen->width - pen->column);
    }
    whole->kind->print(&rest, whole, number);
    pen->column = (int16_t)(pen->column + rest.column);
}

static void draw_row(fascia_pen_t *pen, fascia_big_digits_ref_t big, int32_t number, uint8_t row) {
    const uint8_t done = fascia_big_digits_row(pen, big, number, row);
    if (big->whole != FASCIA_NULL && row + 1 == big->widget.height) {
        print_rest(pen, big->whole, number, done);
    }
}

void fascia_big_digits_draw(fascia_ui_t *ui, fascia_widget_ref_t widget) {
    const fascia_big_digits_ref_t big = (fascia_big_digits_ref_t)widget;
    const int32_t number = fascia_value_get(ui, big->digits);
    fascia_pen_t ruler = {.ui = ui};
    draw_row(&ruler, big, number, (uint8_t)(widget->height - 1));
    for (uint8_t row = 0; row < widget->height; row++) {
        fascia_pen_t pen;
        fascia_pen_on_widget(&pen, ui, widget, row);
        pen.column = (int16_t)((pen.width - ruler.column) * big->align / 2);
        draw_row(&pen, big, number, row);
    }
}
