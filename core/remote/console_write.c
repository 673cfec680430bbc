/* Settings as scripts write them, and the screen's rows, written with the pen. */
#include "core/remote/console.h"

#include "core/values/division.h"

#include <fascia/internal/features.h>

/* The calls are many, and this one is shorter where the C compiler knows the UI's address. */
FASCIA_NOINLINE void fascia_console_put(fascia_ui_t *ui, uint8_t byte) {
    fascia_pen_put(ui, byte);
}

FASCIA_NOINLINE void fascia_console_write_word(fascia_ui_t *ui, fascia_text_t words,
                                               fascia_index_t index) {
    (void)fascia_pen_text(ui, fascia_word_at(words, index));
}

void fascia_console_write_number(fascia_ui_t *ui, fascia_exposed_ref_t entry,
                                 fascia_number_t number) {
    const uint8_t decimals = fascia_notation_decimals(fascia_exposed_notation(entry));
    fascia_magnitude_t magnitude = (fascia_magnitude_t)number;
    if (number < 0) {
        fascia_console_put(ui, '-');
        magnitude = (fascia_magnitude_t)(0U - magnitude);
    }
    fascia_pen_digits(ui, magnitude, (uint8_t)(decimals + 1), decimals);
}

void fascia_console_write_option(fascia_ui_t *ui, fascia_exposed_ref_t entry,
                                 fascia_number_t number) {
    fascia_console_write_word(ui, fascia_notation_options(fascia_exposed_notation(entry)),
                              (fascia_index_t)number);
}

static FASCIA_NOINLINE void write_part(fascia_ui_t *ui, uint8_t separator, uint8_t part,
                                       uint8_t digits) {
    fascia_console_put(ui, separator);
    fascia_pen_digits(ui, part, digits, 0);
}

/* Writes what is above the last two parts, each below `base`, and the first of those. Returns the
 * second. */
FASCIA_INLINE uint8_t write_two_of_three(fascia_ui_t *ui, fascia_number_t number, uint8_t digits,
                                         uint8_t separator, uint8_t base) {
    const uint16_t square = (uint16_t)(base * base);
    const uint16_t first = (uint16_t)fascia_quotient((fascia_magnitude_t)number, square);
    const uint16_t rest = fascia_remainder((uint16_t)number, square, first);
    fascia_pen_digits(ui, first, digits, 0);
    const uint8_t second = (uint8_t)fascia_quotient(rest, base);
    write_part(ui, separator, second, 2);
    return (uint8_t)fascia_remainder(rest, base, second);
}

void fascia_console_write_duration(fascia_ui_t *ui, fascia_exposed_ref_t entry,
                                   fascia_number_t number) {
    (void)entry;
    write_part(ui, ':', write_two_of_three(ui, number, 1, ':', 60), 2);
}

void fascia_console_write_time(fascia_ui_t *ui, fascia_exposed_ref_t entry,
                               fascia_number_t number) {
    (void)entry;
    const uint8_t seconds = write_two_of_three(ui, number, 2, ':', 60);
    if (seconds != 0) {
        write_part(ui, ':', seconds, 2);
    }
}

void fascia_console_write_date(fascia_ui_t *ui, fascia_exposed_ref_t entry,
                               fascia_number_t number) {
    (void)entry;
    write_part(ui, '-', write_two_of_three(ui, number, 4, '-', 100), 2);
}

void fascia_console_write_address(fascia_ui_t *ui, fascia_exposed_ref_t entry,
                                  fascia_number_t number) {
    (void)entry;
    const uint32_t bits = (uint32_t)(int32_t)number;
    fascia_pen_digits(ui, (uint8_t)(bits >> 24), 1, 0);
    write_part(ui, '.', (uint8_t)(bits >> 16), 1);
    write_part(ui, '.', (uint8_t)(bits >> 8), 1);
    write_part(ui, '.', (uint8_t)bits, 1);
}

void fascia_console_write_text(fascia_ui_t *ui, fascia_exposed_ref_t entry,
                               fascia_number_t number) {
    (void)number;
    fascia_console_put(ui, '"');
    for (const char *at = fascia_text_get(ui, fascia_exposed_value(entry)); *at != '\0'; at++) {
        if (*at == '"' || *at == '\\') {
            fascia_console_put(ui, '\\');
        }
        fascia_console_put(ui, (uint8_t)*at);
    }
    fascia_console_put(ui, '"');
}

/* A slot holds only dots, so a glyph that is not preset is written as its fallback. */
FASCIA_INLINE void write_cell(fascia_ui_t *ui, uint8_t code) {
    if (fascia_config(&ui->display)->glyph != NULL && code < fascia_config(&ui->display)->slots) {
        code = fascia_slots(&ui->display)->slots[code].fallback;
    }
    const fascia_console_ref_t console = fascia_console(ui);
    fascia_text_t codes = fascia_console_codes(console);
    for (uint8_t index = 0, listed; (listed = *codes++) != ' '; index++) {
        if (listed == code) {
            fascia_console_write_word(ui, fascia_console_characters(console), index);
            return;
        }
    }
    fascia_console_put(ui, code >= ' ' && code <= '~' ? code : '?');
}

void fascia_console_write_row(fascia_ui_t *ui, uint8_t row) {
    const uint8_t *cell = fascia_frame_row(&ui->display, row);
    fascia_console_put(ui, '|');
    for (uint8_t left = fascia_ui_columns(ui); left > 0; left--) {
        write_cell(ui, *cell++);
    }
    fascia_console_put(ui, '|');
}
