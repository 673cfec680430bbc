/* A widget that the application draws. */
#include <fascia/canvas.h>
#include <fascia/internal/widget.h>

struct fascia_canvas {
    fascia_ui_t *ui;
    const FASCIA_FLASH fascia_custom_t *custom;
};

void fascia_custom_draw(fascia_ui_t *ui, fascia_widget_ref_t widget) {
    fascia_canvas_t canvas = {ui, (const FASCIA_FLASH fascia_custom_t *)widget};
    canvas.custom->draw(ui, canvas.custom->callback, &canvas);
}

uint8_t fascia_canvas_rows(const fascia_canvas_t *canvas) {
    return canvas->custom->widget.height;
}

uint8_t fascia_canvas_columns(const fascia_canvas_t *canvas) {
    return canvas->custom->widget.width;
}

static fascia_pen_t pen_at(const fascia_canvas_t *canvas, uint8_t row, uint8_t column) {
    fascia_pen_t pen = {.ui = canvas->ui};
    if (row < fascia_canvas_rows(canvas)) {
        fascia_pen_on_widget(&pen, canvas->ui, &canvas->custom->widget, row);
    }
    pen.column = column;
    return pen;
}

void fascia_canvas_text(fascia_canvas_t *canvas, uint8_t row, uint8_t column, const char *text) {
    fascia_pen_t pen = pen_at(canvas, row, column);
    fascia_pen_utf8(&pen, canvas->custom->charset, text);
}

void fascia_canvas_glyph(fascia_canvas_t *canvas, uint8_t row, uint8_t column,
                         const uint8_t dots[8], char fallback) {
    fascia_pen_t pen = pen_at(canvas, row, column);
    if (fascia_pen_inside(&pen)) {
        const uint8_t code = (uint8_t)fallback < ' ' ? ' ' : (uint8_t)fallback;
        fascia_pen_put(
            &pen, fascia_screen_glyph(&canvas->ui->display, dots, code, FASCIA_IMPORTANCE_BAR));
    }
}

uint32_t fascia_canvas_beat(fascia_canvas_t *canvas, uint16_t period_ms) {
    return fascia_animation_tick(canvas->ui, 0, period_ms > 0 ? period_ms : 1);
}
