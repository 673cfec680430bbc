#include <fascia/internal/display.h>

void fascia_screen_begin(fascia_display_t *display) {
    fascia_frame_begin(display);
}

void fascia_screen_commit(fascia_display_t *display) {
    fascia_frame_commit(display);
}

uint8_t *fascia_screen_row(fascia_display_t *display, uint8_t row) {
    return fascia_frame_row(display, row);
}

uint8_t fascia_screen_glyph(fascia_display_t *display, const uint8_t rows[FASCIA_GLYPH_ROWS],
                            uint8_t fallback, uint8_t importance) {
    return fascia_frame_glyph(display, rows, fallback, importance);
}

void fascia_screen_icon(fascia_display_t *display, uint8_t address, uint8_t mask) {
    fascia_frame_icon(display, address, mask);
}

void fascia_screen_double_height(fascia_display_t *display) {
    fascia_frame_double_height(display);
}

void fascia_screen_print(fascia_display_t *display, uint8_t row, uint8_t column, const char *text) {
    if (row >= display->rows) {
        return;
    }
    uint8_t *cells = fascia_screen_row(display, row);
    while (column < display->columns && *text != '\0') {
        cells[column++] = (uint8_t)*text++;
    }
}

void fascia_screen_cursor(fascia_display_t *display, uint8_t row, uint8_t column,
                          fascia_cursor_t style) {
    if (row < display->rows && column < display->columns) {
        fascia_frame_cursor(display, fascia_screen_row(display, row) + column, style);
    }
}
