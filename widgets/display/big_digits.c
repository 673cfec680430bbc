#include "widgets/display/big_digits.h"

enum { LONGEST_NUMBER = 14 }; /* a sign, ten digits and a point; or hours, minutes and seconds */

static uint8_t big_columns(uint8_t character) {
    if (character == '.' || character == ':') {
        return 1;
    }
    return character == '-' ? 2 : FASCIA_BIG_COLUMNS;
}

uint8_t fascia_big_digits_row(fascia_ui_t *ui, fascia_widget_ref_t big, fascia_number_t number,
                              uint8_t row) {
    uint8_t characters[LONGEST_NUMBER];
    const fascia_pen_t pen = ui->pen;
    ui->pen = (fascia_pen_t){.cells = characters, .width = LONGEST_NUMBER};
    fascia_value_print(ui, fascia_big_digits_digits(big), number);
    const uint8_t count = (uint8_t)(ui->pen.column - fascia_big_digits_left_out(big));
    ui->pen = pen;
    const uint8_t rows = fascia_widget_height(big);
    uint8_t columns = 0;
    for (uint8_t i = 0; i < count; i++) {
        const uint8_t columns_before = columns;
        columns = big_columns(characters[i]);
        /* In two rows, a point or a colon is small enough to be the gap. */
        if (i > 0 && (rows > 2 || (columns > 1 && columns_before > 1))) {
            ui->pen.column++;
        }
        const FASCIA_FLASH uint8_t *shape =
            fascia_big_digits_shapes(big) +
            (size_t)((characters[i] - FASCIA_BIG_FIRST) * rows + row) * FASCIA_BIG_COLUMNS;
        for (uint8_t column = 0; column < columns; column++) {
            fascia_pen_listed(ui, fascia_big_digits_pieces(big), shape[column]);
        }
    }
    return count;
}

/* Prints the whole value with the pen narrowed, so that its first characters are clipped off. */
static void print_rest(fascia_ui_t *ui, fascia_value_ref_t whole, fascia_number_t number,
                       uint8_t done) {
    fascia_pen_t *pen = &ui->pen;
    const int16_t start = pen->column;
    if (fascia_pen_inside(ui)) {
        pen->cells += start;
        pen->width = (uint8_t)(pen->width - start);
    } else {
        pen->width = 0;
    }
    pen->column = (int16_t)-done;
    fascia_value_print(ui, whole, number);
    pen->column = (int16_t)(pen->column + start);
}

static void draw_big_row(fascia_ui_t *ui, fascia_widget_ref_t big, fascia_number_t number,
                         uint8_t row) {
    const uint8_t done = fascia_big_digits_row(ui, big, number, row);
    if (fascia_big_digits_whole(big) != 0 && row + 1 == fascia_widget_height(big)) {
        print_rest(ui, fascia_big_digits_whole(big), number, done);
    }
}

void fascia_big_digits_draw(fascia_ui_t *ui, fascia_widget_ref_t widget) {
    const fascia_number_t number = fascia_value_get(ui, fascia_big_digits_digits(widget));
    const uint8_t height = fascia_widget_height(widget);
    fascia_pen_lift(ui);
    draw_big_row(ui, widget, number, (uint8_t)(height - 1));
    const int16_t spare = (int16_t)(fascia_widget_width(widget) - ui->pen.column);
    for (uint8_t row = 0; row < height; row++) {
        fascia_pen_on_widget(ui, widget, row);
        ui->pen.column = (int16_t)(spare * fascia_big_digits_align(widget) / 2);
        draw_big_row(ui, widget, number, row);
    }
}
