/* What bars and graphs share. */
#include <fascia/internal/meter.h>

uint8_t fascia_meter_level(fascia_meter_ref_t meter, int32_t number) {
    return (uint8_t)fascia_scaled(number, meter->min, meter->max, meter->steps);
}

bool fascia_meter_needs_slot(fascia_meter_ref_t meter, fascia_glyph_t *cell) {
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
        cell->fallback = meter->block;
        cell->importance++; /* it fills the most cells */
        if (meter->has_block) {
            return false;
        }
    }
    return true;
}

void fascia_meter_put(fascia_pen_t *pen, fascia_meter_ref_t meter, fascia_glyph_t *cell) {
    if (fascia_meter_needs_slot(meter, cell)) {
        cell->fallback =
            fascia_screen_glyph(&pen->ui->display, cell->rows, cell->fallback, cell->importance);
    }
    fascia_pen_put(pen, cell->fallback);
}
