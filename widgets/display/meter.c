#include "widgets/display/meter.h"

#include "core/values/scale.h"

uint8_t fascia_meter_level_of(fascia_widget_ref_t meter, fascia_number_t number) {
    return fascia_scaled(number, fascia_meter_min(meter), fascia_meter_max(meter),
                         fascia_meter_steps(meter));
}

bool fascia_meter_needs_slot(fascia_widget_ref_t meter, fascia_bitmap_t *cell) {
    uint8_t in_any_row = 0;
    uint8_t in_every_row = FASCIA_ALL_DOTS;
    for (uint8_t row = 0; row < FASCIA_GLYPH_ROWS; row++) {
        in_any_row |= cell->rows[row];
        in_every_row &= cell->rows[row];
    }
    if (in_any_row == 0) {
        cell->fallback = ' ';
        return false;
    }
    if (in_every_row == FASCIA_ALL_DOTS) {
        cell->fallback = fascia_meter_block(meter);
        cell->importance++; /* it fills the most cells */
        return !fascia_meter_has_block(meter);
    }
    return true;
}

void fascia_meter_put(fascia_ui_t *ui, fascia_widget_ref_t meter, fascia_bitmap_t *cell) {
    fascia_pen_put(ui,
                   fascia_meter_needs_slot(meter, cell)
                       ? fascia_frame_glyph(&ui->display, cell->rows,
                                            fascia_rom_mark(ui, cell->fallback), cell->importance)
                       : cell->fallback);
}
