#include <fascia/internal/pen.h>

void fascia_pen_put(fascia_pen_t *pen, uint8_t code) {
    if (fascia_pen_inside(pen)) {
        pen->cells[pen->column] = code;
    }
    pen->column++;
}

fascia_text_t fascia_pen_text(fascia_pen_t *pen, fascia_text_t text) {
    for (;;) {
        const uint8_t code = *text;
        if (code <= FASCIA_TEXT_VALUE) {
            return text;
        }
        text++;
        if (code >= FASCIA_TEXT_PRESET) {
            fascia_pen_put(pen, code < FASCIA_TEXT_ROM ? code % FASCIA_TEXT_PRESET : code);
        } else {
            const FASCIA_FLASH fascia_escape_t *escape =
                &pen->ui->tables->escapes[code - FASCIA_TEXT_VALUE];
            text = escape->expand(pen, text, escape->table);
        }
    }
}

/* Subtracting these is several times faster than dividing, on a chip with no divider. */
static const FASCIA_FLASH uint32_t powers_of_ten[] = {
    1, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000, 1000000000,
};

void fascia_pen_digits(fascia_pen_t *pen, uint32_t magnitude, uint8_t digits, uint8_t decimals) {
    while (digits < sizeof powers_of_ten / sizeof *powers_of_ten &&
           magnitude >= powers_of_ten[digits]) {
        digits++;
    }
    while (digits > 0) {
        if (digits == decimals) {
            fascia_pen_put(pen, '.');
        }
        const uint32_t power = powers_of_ten[--digits];
        uint8_t digit = '0';
        for (; magnitude >= power; magnitude -= power) {
            digit++;
        }
        fascia_pen_put(pen, digit);
    }
}
