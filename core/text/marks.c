#include "core/text/marks.h"

void fascia_mark_draw_chosen(fascia_ui_t *ui, uint8_t *cell, fascia_text_list_ref_t chosen,
                             fascia_mark_t mark) {
    uint8_t *const cells = ui->pen.cells;
    const int16_t column = ui->pen.column;
    const uint8_t width = ui->pen.width;
    ui->pen.cells = cell;
    ui->pen.column = 0;
    ui->pen.width = 1;
    fascia_pen_listed(ui, chosen, mark);
    ui->pen.cells = cells;
    ui->pen.column = column;
    ui->pen.width = width;
}
