#include "widgets/editors/fields.h"

/* With no divider, 16 bits take a third of the time of 32. */
uint16_t fascia_fields_part(fascia_fields_ref_t format, fascia_field_ref_t field,
                            fascia_number_t number) {
    uint32_t magnitude = fascia_fields_magnitude(format, number);
    uint32_t unit = fascia_field_unit(field);
    for (; fascia_fields_is_address(format) && unit > 1; unit >>= 8) {
        magnitude >>= 8;
    }
    if (unit > 1) {
        magnitude = (magnitude | unit) <= UINT16_MAX ? (uint16_t)magnitude / (uint16_t)unit
                                                     : magnitude / unit;
    }
    const uint16_t modulus = fascia_field_modulus(field);
    if (modulus == 0) {
        return (uint16_t)magnitude;
    }
    return (uint16_t)(magnitude <= UINT16_MAX ? (uint16_t)magnitude % modulus
                                              : magnitude % modulus);
}

static void print_part(fascia_ui_t *ui, fascia_fields_ref_t format, fascia_field_ref_t field,
                       uint16_t part, bool leads) {
    const uint8_t before = fascia_field_before(field);
    if (before != 0 && !(leads && fascia_fields_is_grouped(format))) {
        fascia_pen_put(ui, before);
    }
    if (fascia_fields_is_hex(format)) {
        fascia_pen_put(ui, (uint8_t)(part < 10 ? '0' + part : 'A' - 10 + part));
    } else {
        fascia_pen_digits(ui, part, fascia_field_digits(field), 0);
    }
}

/* Returns the pen's column at the end of the part `edited`, which is as the edited field. An edit
 * shows every part, zero or not. */
static int16_t print_fields(fascia_ui_t *ui, fascia_fields_ref_t format, fascia_number_t number,
                            uint8_t edited) {
    int16_t caret = 0;
    bool started = edited != FASCIA_NO_FIELD;
    uint8_t i = 0;
    if (fascia_fields_has_sign(format)) {
        const bool minus = fascia_fields_have_minus(format, number, edited);
        if (minus || started || fascia_fields_shows_plus(format)) {
            fascia_pen_put(ui, minus ? '-' : '+');
        }
        edited &= (uint8_t)~FASCIA_FIELD_MINUS;
        caret = ui->pen.column;
        i++;
    }
    fascia_text_t suffix = fascia_fields_suffix(format);
    for (; i < fascia_fields_count(format); i++) {
        const fascia_field_ref_t field = (fascia_field_ref_t)(fascia_fields_parts(format) + i);
        uint16_t part = fascia_fields_part(format, field, number);
        if (fascia_fields_twelve_hours(format) && i == 0) {
            if (part >= 12) {
                suffix = fascia_fields_afternoon_suffix(format);
                part = (uint16_t)(part - 12);
            }
            part = part == 0 ? 12 : part;
        }
        const bool leads = !started;
        started = i >= fascia_fields_optional(format) || started || part != 0;
        if (started) {
            print_part(ui, format, field, part, leads);
        }
        if (i == edited) {
            caret = ui->pen.column;
        }
    }
    if (suffix != FASCIA_NULL) {
        (void)fascia_pen_text(ui, suffix);
    }
    return caret;
}

void fascia_fields_print(fascia_ui_t *ui, fascia_value_ref_t value, fascia_number_t number) {
    (void)print_fields(ui, fascia_fields_of(value), number, FASCIA_NO_FIELD);
}

int16_t fascia_fields_print_draft(fascia_ui_t *ui, fascia_value_ref_t value) {
    const fascia_value_ref_t view = fascia_value_in_unit(value, fascia_value_unit(ui, value));
    return (int16_t)(print_fields(ui, fascia_fields_of(view), ui->draft, *fascia_edited_field(ui)) -
                     1);
}
