#include <fascia/internal/value.h>

uint8_t *fascia_value_locate(fascia_ui_t *ui, fascia_value_ref_t value) {
    return fascia_ui_values(ui) + value->offset;
}

int32_t fascia_value_read(fascia_value_ref_t value, const uint8_t *bytes) {
    uint32_t stored = 0;
    /* Reading a few bytes of a text is harmless, and spares those who print any value a test. */
    for (uint8_t left = value->size % 8; left > 0;) {
        stored = stored << 8 | bytes[--left];
    }
    return (int32_t)(stored + (uint32_t)value->min);
}

int32_t fascia_value_get(fascia_ui_t *ui, fascia_value_ref_t value) {
    return fascia_value_read(value, value->kind->locate(ui, value));
}

bool fascia_value_write(fascia_value_ref_t value, uint8_t *bytes, int32_t number) {
    uint32_t stored = (uint32_t)number - (uint32_t)value->min;
    uint8_t difference = 0;
    for (uint8_t left = (uint8_t)value->size; left > 0; left--, stored >>= 8) {
        difference |= (uint8_t)(*bytes ^ stored);
        *bytes++ = (uint8_t)stored;
    }
    return difference != 0;
}

void fascia_value_print(fascia_pen_t *pen, fascia_value_ref_t value) {
    const int32_t number = fascia_value_get(pen->ui, value);
    value->kind->print(pen, value, number);
}

int16_t fascia_value_width(fascia_pen_t *pen, fascia_value_ref_t value) {
    const int16_t column = pen->column;
    const uint8_t width = pen->width;
    pen->width = 0;
    fascia_value_print(pen, value);
    const int16_t cells = (int16_t)(pen->column - column);
    pen->column = column;
    pen->width = width;
    return cells;
}

int32_t fascia_value_limit(fascia_ui_t *ui, fascia_value_ref_t value, int32_t number) {
    return value->kind->limit(ui, value, number);
}

int32_t fascia_value_clamp(fascia_ui_t *ui, fascia_value_ref_t value, int32_t number) {
    (void)ui;
    const int32_t min = value->min;
    if (number < min) {
        return min;
    }
    const int32_t max = value->max;
    return number > max ? max : number;
}

void fascia_value_store(fascia_ui_t *ui, fascia_value_ref_t value, int32_t number) {
    number = fascia_value_limit(ui, value, number);
    if (fascia_value_write(value, value->kind->locate(ui, value), number)) {
        ui->effects |= value->effects;
    }
}

uint16_t fascia_scaled(int32_t number, int32_t min, int32_t max, uint16_t steps) {
    if (number <= min) {
        return 0;
    }
    if (number >= max) {
        return steps;
    }
    uint32_t along = (uint32_t)number - (uint32_t)min;
    uint32_t span = (uint32_t)max - (uint32_t)min;
    while (span > UINT16_MAX) { /* so that the product fits */
        span >>= 1;
        along >>= 1;
    }
    const uint16_t scaled = (uint16_t)((along * steps + span / 2) / span);
    if (scaled >= steps) {
        return (uint16_t)(steps > 1 ? steps - 1 : steps);
    }
    return scaled > 0 ? scaled : 1;
}
