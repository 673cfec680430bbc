/* Printing what has parts: a time, a date, a duration, an address, a number by its digits. */
#include <fascia/internal/editor.h>

bool fascia_fields_are_signed(fascia_value_ref_t value) {
    const FASCIA_FLASH fascia_fields_t *format = value->format;
    return (format->flags & FASCIA_FIELDS_SIGNED) != 0;
}

bool fascia_fields_have_minus(int32_t number, uint8_t field) {
    return number == 0 ? (field & FASCIA_FIELD_MINUS) != 0 : number < 0;
}

uint32_t fascia_fields_magnitude(fascia_value_ref_t value, int32_t number) {
    return number < 0 && fascia_fields_are_signed(value) ? 0 - (uint32_t)number : (uint32_t)number;
}

/* With no divider, 16 bits take a third of the time of 32. */
uint16_t fascia_field_of(const FASCIA_FLASH fascia_field_t *field, uint32_t magnitude) {
    uint32_t unit = field->unit;
    for (; (uint8_t)unit == 0; unit >>= 8) { /* as an address's are */
        magnitude >>= 8;
    }
    if (unit != 1) {
        magnitude = (magnitude | unit) <= UINT16_MAX ? (uint16_t)magnitude / (uint16_t)unit
                                                     : magnitude / unit;
    }
    const uint16_t modulus = field->modulus;
    if ((modulus & (modulus - 1U)) == 0) { /* a power of two, or none */
        return (uint16_t)(magnitude & (modulus - 1U));
    }
    return (uint16_t)(magnitude <= UINT16_MAX ? (uint16_t)magnitude % modulus
                                              : magnitude % modulus);
}

static void print_part(fascia_pen_t *pen, const FASCIA_FLASH fascia_field_t *field, uint16_t part,
                       uint8_t flags) {
    if (field->before != 0) {
        fascia_pen_put(pen, field->before);
    }
    if ((flags & FASCIA_FIELDS_HEX) != 0) {
        fascia_pen_put(pen, (uint8_t)(part < 10 ? '0' + part : 'A' - 10 + part));
    } else {
        fascia_pen_digits(pen, part, field->digits, 0);
    }
}

/* Returns the last column of the field `edited`, which is as ui->field. An edit shows every field,
 * zero or not. */
static int16_t print(fascia_pen_t *pen, fascia_value_ref_t value, int32_t number, uint8_t edited) {
    const FASCIA_FLASH fascia_fields_t *format = value->format;
    const uint32_t magnitude = fascia_fields_magnitude(value, number);
    const int16_t start = pen->column;
    int16_t caret = 0;
    bool started = edited != FASCIA_NO_FIELD;
    const bool minus = fascia_fields_have_minus(number, edited);
    edited &= (uint8_t)~FASCIA_FIELD_MINUS;
    bool afternoon = false;
    for (uint8_t i = 0; i < format->count; i++) {
        const FASCIA_FLASH fascia_field_t *field = &format->fields[i];
        if (field->unit == 0) {
            if (minus || started || (format->flags & FASCIA_FIELDS_PLUS) != 0) {
                fascia_pen_put(pen, minus ? '-' : '+');
            }
            continue;
        }
        uint16_t part = fascia_field_of(field, magnitude);
        if (i == 0 && (format->flags & FASCIA_FIELDS_TWELVE_HOURS) != 0) {
            afternoon = part >= 12;
            part = (uint16_t)((part + 11U) % 12U + 1U);
        }
        started |= part != 0 || format->count - i <= format->least;
        if (started) {
            print_part(pen, field, part, format->flags);
        }
        if (i == edited) {
            caret = (int16_t)(pen->column - start - 1);
        }
    }
    if (format->suffix[afternoon] != FASCIA_NULL) {
        (void)fascia_pen_text(pen, format->suffix[afternoon]);
    }
    return caret;
}

void fascia_fields_print(fascia_pen_t *pen, fascia_value_ref_t value, int32_t number) {
    (void)print(pen, value, number, FASCIA_NO_FIELD);
}

int16_t fascia_fields_print_draft(fascia_pen_t *pen, fascia_value_ref_t value) {
    return print(pen, value, pen->ui->draft, pen->ui->field);
}
