#include "widgets/editors/draft.h"

#include "widgets/editors/typing.h"

enum { NO_CARET = -1 };

static int16_t print_draft(fascia_ui_t *ui) {
    const fascia_value_ref_t value = ui->editing;
    const fascia_rules_ref_t rules = fascia_value_rules(value);
    if (fascia_rules_draft_printer(rules) != 0) {
        return FASCIA_CALL(rules_draft_printer, rules, ui, value);
    }
    if (!fascia_typing_print(ui)) {
        fascia_value_print(ui, value, ui->draft);
    }
    return NO_CARET;
}

/* Keeps the caret near the middle of a text that is too long. */
static int16_t hidden_cells(int16_t caret, int16_t length, uint8_t cells) {
    const int16_t wanted = (int16_t)(caret - cells / 3);
    const int16_t most = (int16_t)(length - cells);
    return (int16_t)(wanted <= 0 ? 0 : wanted < most ? wanted : most);
}

uint8_t fascia_draft_draw(fascia_ui_t *ui, uint8_t row, uint8_t column, uint8_t width,
                          bool may_overflow, fascia_text_list_ref_t marks) {
    fascia_pen_lift(ui);
    const int16_t caret = print_draft(ui);
    const int16_t length = ui->pen.column;
    const bool brackets = !may_overflow || length + 2 <= width || fascia_value_is_text(ui->editing);
    const uint8_t most = (uint8_t)(width - 2 * brackets);
    const uint8_t cells = (uint8_t)(may_overflow && length > most ? most : length);
    const uint8_t start = (uint8_t)(width - brackets - cells);
    const int16_t hidden = (int16_t)(may_overflow ? hidden_cells(caret, length, cells) : 0);
    fascia_pen_aim(ui, row, (uint8_t)(column + start), cells);
    if (brackets) {
        fascia_mark_draw(ui, ui->pen.cells - 1, marks, FASCIA_MARK_OPENING,
                         fascia_rom_mark(ui, '['));
        fascia_mark_draw(ui, ui->pen.cells + cells, marks, FASCIA_MARK_CLOSING,
                         fascia_rom_mark(ui, ']'));
    }
    if ((uint16_t)(caret - hidden) < cells) {
        fascia_frame_cursor(&ui->display, ui->pen.cells + (caret - hidden), FASCIA_CURSOR_BOTH);
    }
    ui->pen.column = (int16_t)-hidden;
    (void)print_draft(ui);
    return (uint8_t)(start - brackets);
}
