#include <fascia/internal/canvas_calls.h>

#include <stddef.h>

uint8_t fascia_canvas_rows(const fascia_canvas_t *canvas) {
    return canvas->rows;
}

uint8_t fascia_canvas_columns(const fascia_canvas_t *canvas) {
    return canvas->columns;
}

void fascia_canvas_text(fascia_canvas_t *canvas, uint8_t row, uint8_t column, const char *text) {
    if (row < canvas->rows && text != NULL) {
        canvas->text(canvas, row, column, text);
    }
}

void fascia_canvas_glyph(fascia_canvas_t *canvas, uint8_t row, uint8_t column,
                         const uint8_t dots[8], char fallback) {
    if (row < canvas->rows && column < canvas->columns) {
        canvas->glyph(canvas, row, column, dots, (uint8_t)fallback < ' ' ? ' ' : (uint8_t)fallback);
    }
}

uint32_t fascia_canvas_beat(fascia_canvas_t *canvas, uint16_t period_ms) {
    return canvas->tick(canvas, period_ms > 0 ? period_ms : 1);
}
