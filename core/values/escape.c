/* What the marks in a text stand for. */
#include <fascia/internal/value.h>

enum { OPERAND_BYTES = 2 };

static uint16_t read_operand(fascia_text_t operand) {
    return (uint16_t)((uint16_t)(operand[0] - FASCIA_TEXT_ROM) +
                      (uint16_t)(operand[1] - FASCIA_TEXT_ROM) * (uint16_t)FASCIA_TEXT_BASE);
}

void fascia_pen_glyph(fascia_pen_t *pen, const FASCIA_FLASH fascia_glyph_t *glyph) {
    uint8_t code = ' ';
    if (fascia_pen_inside(pen)) {
        uint8_t rows[FASCIA_GLYPH_ROWS];
        for (uint8_t row = 0; row < FASCIA_GLYPH_ROWS; row++) {
            rows[row] = glyph->rows[row];
        }
        code = fascia_screen_glyph(&pen->ui->display, rows, glyph->fallback, glyph->importance);
    }
    fascia_pen_put(pen, code);
}

fascia_text_t fascia_expand_glyph(fascia_pen_t *pen, fascia_text_t operand,
                                  const FASCIA_FLASH void *table) {
    if (fascia_pen_inside(pen)) {
        fascia_pen_glyph(pen, (const FASCIA_FLASH fascia_glyph_t *)table + read_operand(operand));
    } else {
        pen->column++;
    }
    return operand + OPERAND_BYTES;
}

fascia_text_t fascia_expand_value(fascia_pen_t *pen, fascia_text_t operand,
                                  const FASCIA_FLASH void *table) {
    const FASCIA_FLASH fascia_reference_t *reference =
        (const FASCIA_FLASH fascia_reference_t *)table + read_operand(operand);
    const fascia_value_ref_t value = reference->value;
    const uint8_t width = reference->width;
    if (width > 0) {
        for (int16_t cells = fascia_value_width(pen, value); cells < width; cells++) {
            fascia_pen_put(pen, ' ');
        }
    }
    fascia_value_print(pen, value);
    return operand + OPERAND_BYTES;
}

fascia_text_t fascia_expand_language(fascia_pen_t *pen, fascia_text_t operand,
                                     const FASCIA_FLASH void *table) {
    for (uint8_t language = *fascia_value_locate(pen->ui, table); language > 0;) {
        if (*operand++ == FASCIA_TEXT_END) {
            language--;
        }
    }
    return operand;
}

static fascia_text_t expand(fascia_pen_t *pen, fascia_text_t mark) {
    const FASCIA_FLASH fascia_escape_t *escape =
        &pen->ui->tables->escapes[*mark - FASCIA_TEXT_VALUE];
    return escape->expand(pen, mark + 1, escape->table);
}

fascia_text_t fascia_text_localised(fascia_ui_t *ui, fascia_text_t text) {
    fascia_pen_t ruler = {.ui = ui};
    return *text == FASCIA_TEXT_LANGUAGES ? expand(&ruler, text) : text;
}

/* Values are expanded here and not in fascia_pen_text, which prints their units and labels. */
fascia_text_t fascia_pen_line(fascia_pen_t *pen, fascia_text_t text) {
    for (text = fascia_pen_text(pen, text); *text == FASCIA_TEXT_VALUE;) {
        text = fascia_pen_text(pen, expand(pen, text));
    }
    if (*text == FASCIA_TEXT_END) {
        return FASCIA_NULL;
    }
    return text + 1;
}

int16_t fascia_line_width(fascia_ui_t *ui, fascia_text_t text) {
    fascia_pen_t ruler = {.ui = ui};
    (void)fascia_pen_line(&ruler, text);
    return ruler.column;
}
