#include "core/text/pen.h"

#include <fascia/internal/flash_reach.h>

void fascia_pen_aim(fascia_ui_t *ui, uint8_t row, uint8_t column, uint8_t width) {
    ui->pen.width = width;
    ui->pen.column = 0;
    fascia_frame_note_row(&ui->display, row);
    ui->pen.cells = fascia_frame_row(&ui->display, row) + column;
}

void fascia_pen_clear_row(fascia_ui_t *ui, uint8_t row) {
    fascia_pen_aim(ui, row, 0, fascia_ui_columns(ui));
    fascia_blank(ui->pen.cells, fascia_ui_columns(ui));
}

void fascia_pen_put(fascia_ui_t *ui, uint8_t code) {
    const uint16_t column = (uint16_t)ui->pen.column++;
    if (column < ui->pen.width) {
        ui->pen.cells[column] = code;
    }
}

static FASCIA_NOINLINE uint8_t request_glyph(fascia_ui_t *ui, fascia_glyph_ref_t glyph) {
    uint8_t rows[FASCIA_GLYPH_ROWS];
    /* Volatile, or the compiler calls memcpy, which is 140 bytes on a Cortex-M0. */
    const volatile FASCIA_FLASH uint8_t *source = fascia_glyph_rows(glyph);
    for (uint8_t row = 0; row < FASCIA_GLYPH_ROWS; row++) {
        rows[row] = *source++;
    }
    return fascia_frame_glyph(&ui->display, rows, fascia_glyph_fallback(glyph),
                              fascia_glyph_importance(glyph));
}

fascia_text_t fascia_text_localised(fascia_ui_t *ui, fascia_text_t text) {
    const fascia_root_ref_t root = fascia_root(ui);
    if (fascia_root_has_languages(root) && *text == FASCIA_TEXT_LANGUAGES) {
        text++;
        for (uint8_t left = fascia_ui_values(ui)[fascia_root_language_at(root)]; left > 0;) {
            if (*text++ == FASCIA_TEXT_END) {
                left--;
            }
        }
    }
    return text;
}

fascia_text_t fascia_pen_text(fascia_ui_t *ui, fascia_text_t text) {
    const fascia_glyph_ref_t glyphs = fascia_root_glyphs(fascia_root(ui));
    text = fascia_text_localised(ui, text);
    for (uint8_t code; (code = *text) > FASCIA_TEXT_VALUE;) {
        text++;
        if (code < FASCIA_TEXT_PRESET && glyphs != 0) {
            const uint16_t number = fascia_text_operand(ui, &text);
            if (fascia_pen_inside(ui)) {
                code = request_glyph(ui, (fascia_glyph_ref_t)(glyphs + number));
            }
        } else if (code < FASCIA_TEXT_ROM && glyphs == 0) {
            code %= FASCIA_TEXT_PRESET;
        }
        fascia_pen_put(ui, code);
    }
    return text;
}

void fascia_pen_listed(fascia_ui_t *ui, fascia_text_list_ref_t list, uint16_t index) {
    (void)fascia_pen_text(ui, fascia_text_list_text((fascia_text_list_ref_t)(list + index)));
}

fascia_text_t fascia_text_next_line(fascia_text_t text) {
    for (uint8_t code; (code = *text++) != FASCIA_TEXT_END;) {
        if (code == FASCIA_TEXT_NEWLINE) {
            return text;
        }
    }
    return FASCIA_NULL;
}

fascia_index_t fascia_text_count_lines(fascia_text_t localised) {
    fascia_index_t lines = 1;
    for (uint8_t code; (code = *localised++) != FASCIA_TEXT_END;) {
        if (code == FASCIA_TEXT_NEWLINE) {
            lines++;
        }
    }
    return lines;
}

/* Subtracting these is several times faster than dividing, on a chip with no divider. */
static const FASCIA_FLASH uint16_t narrow_powers_of_ten[] = {1, 10, 100, 1000, 10000};
static const FASCIA_FLASH uint32_t powers_of_ten[] = {
    1, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000, 1000000000,
};
FASCIA_CHECK_STATIC_REACH(narrow_powers_of_ten, 10);
FASCIA_CHECK_STATIC_REACH(powers_of_ten, 40);

void fascia_pen_digits(fascia_ui_t *ui, fascia_magnitude_t magnitude, uint8_t digits,
                       uint8_t decimals) {
    const bool narrow = sizeof magnitude == sizeof(uint16_t);
    uint8_t place = narrow ? 5 : 10;
    do {
        const fascia_magnitude_t power =
            (fascia_magnitude_t)(narrow ? narrow_powers_of_ten[place - 1]
                                        : powers_of_ten[place - 1]);
        uint8_t digit = '0';
        for (; magnitude >= power; magnitude = (fascia_magnitude_t)(magnitude - power)) {
            digit++;
            digits = place;
        }
        if (place <= digits) {
            if (place == decimals) {
                fascia_pen_put(ui, '.');
            }
            fascia_pen_put(ui, digit);
        }
    } while (--place != 0);
}
