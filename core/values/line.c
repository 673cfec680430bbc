#include "core/values/line.h"

void fascia_pen_value(fascia_ui_t *ui, fascia_value_ref_t value) {
    fascia_value_print(ui, value, fascia_value_get(ui, value));
}

static void put_reference(fascia_ui_t *ui, fascia_reference_ref_t reference) {
    const fascia_value_ref_t value = fascia_reference_value(reference);
    const uint8_t field_width = fascia_reference_width(reference);
    if (fascia_reference_is_left(reference)) {
        const int16_t end = (int16_t)(ui->pen.column + field_width);
        fascia_pen_value(ui, value);
        while (ui->pen.column < end) {
            fascia_pen_put(ui, ' ');
        }
        return;
    }
    if (field_width > 0) {
        const int16_t column = ui->pen.column;
        const uint8_t width = ui->pen.width;
        fascia_pen_lift(ui);
        fascia_pen_value(ui, value);
        int16_t cells = ui->pen.column;
        ui->pen.column = column;
        ui->pen.width = width;
        for (; cells < field_width; cells++) {
            fascia_pen_put(ui, ' ');
        }
    }
    fascia_pen_value(ui, value);
}

/* Values are expanded here and not in fascia_pen_text, which prints their units and labels. */
fascia_text_t fascia_pen_line(fascia_ui_t *ui, fascia_text_t text) {
    const fascia_reference_ref_t references = fascia_root_references(fascia_root(ui));
    for (;;) {
        text = fascia_pen_text(ui, text);
        const uint8_t mark = *text++;
        if (references == 0 || mark != FASCIA_TEXT_VALUE) {
            if (mark == FASCIA_TEXT_END) {
                return FASCIA_NULL;
            }
            return text;
        }
        put_reference(ui, (fascia_reference_ref_t)(references + fascia_text_operand(ui, &text)));
    }
}

int16_t fascia_line_width(fascia_ui_t *ui, fascia_text_t text) {
    fascia_pen_lift(ui);
    (void)fascia_pen_line(ui, text);
    return ui->pen.column;
}

static fascia_text_t put_indented(fascia_ui_t *ui, fascia_text_t text, uint8_t align) {
    const uint8_t width = ui->pen.width;
    const int16_t spare = (int16_t)(width - fascia_line_width(ui, text));
    ui->pen.width = width;
    ui->pen.column = (uint8_t)(spare > 0 ? (uint8_t)spare * align / 2 : 0);
    return fascia_pen_line(ui, text);
}

fascia_text_t fascia_pen_aligned(fascia_ui_t *ui, fascia_text_t text, uint8_t align) {
    return align == FASCIA_ALIGN_LEFT ? fascia_pen_line(ui, text) : put_indented(ui, text, align);
}

fascia_text_t fascia_line_centred(fascia_ui_t *ui, fascia_text_t text, uint8_t row) {
    fascia_pen_clear_row(ui, row);
    return put_indented(ui, text, FASCIA_ALIGN_CENTRE);
}
