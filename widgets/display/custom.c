#include "widgets/display/custom.h"

typedef struct {
    fascia_canvas_t calls;
    fascia_ui_t *ui;
    fascia_widget_ref_t widget;
} fascia_open_canvas_t;

static const fascia_open_canvas_t *aim_on_canvas(fascia_canvas_t *canvas, uint8_t row,
                                                 uint8_t column) {
    const fascia_open_canvas_t *open = (const fascia_open_canvas_t *)canvas;
    fascia_pen_on_widget(open->ui, open->widget, row);
    open->ui->pen.column = column;
    return open;
}

static void put_canvas_text(fascia_canvas_t *canvas, uint8_t row, uint8_t column,
                            const char *text) {
    const fascia_open_canvas_t *open = aim_on_canvas(canvas, row, column);
    (void)fascia_pen_utf8(open->ui, fascia_custom_charset(open->widget), text, UINT8_MAX);
}

static void put_canvas_glyph(fascia_canvas_t *canvas, uint8_t row, uint8_t column,
                             const uint8_t *dots, uint8_t fallback) {
    fascia_ui_t *ui = aim_on_canvas(canvas, row, column)->ui;
    fascia_pen_put(ui, fascia_frame_glyph(&ui->display, dots, fallback, FASCIA_IMPORTANCE_BAR));
}

static uint32_t tick_canvas(fascia_canvas_t *canvas, uint16_t period_ms) {
    return fascia_animation_tick(((const fascia_open_canvas_t *)canvas)->ui, NULL, period_ms);
}

void fascia_custom_draw(fascia_ui_t *ui, fascia_widget_ref_t widget) {
    fascia_open_canvas_t canvas;
    canvas.calls.text = put_canvas_text;
    canvas.calls.glyph = put_canvas_glyph;
    canvas.calls.tick = tick_canvas;
    canvas.calls.rows = fascia_widget_height(widget);
    canvas.calls.columns = fascia_widget_width(widget);
    canvas.ui = ui;
    canvas.widget = widget;
    FASCIA_CALL(custom_on_draw, widget, ui, fascia_custom_callback(widget), &canvas.calls);
}
