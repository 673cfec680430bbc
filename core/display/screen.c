#include <fascia/internal/features.h>

void fascia_blank(uint8_t *cells, uint8_t count) {
    while (count-- != 0) {
        *cells++ = ' ';
    }
}

void fascia_screen_begin(fascia_display_t *display) {
    fascia_blank(display->cells, fascia_cell_count(display));
    if (display->config->begin != NULL) {
        display->config->begin(display);
    }
}

void fascia_screen_commit(fascia_display_t *display) {
    display->flags |= FASCIA_ROUND_WANTED;
    if (display->config->commit != NULL) {
        display->config->commit(display);
    }
}

uint8_t *fascia_screen_row(fascia_display_t *display, uint8_t row) {
    /* In address order, four rows come as 0, 2, 1, 3. */
    if (display->rows == 4 && (row == 1 || row == 2)) {
        row ^= 3;
    }
    return &display->cells[(uint8_t)(row * display->columns)];
}

void fascia_screen_print(fascia_display_t *display, uint8_t row, uint8_t column, const char *text) {
    if (row >= display->rows) {
        return;
    }
    uint8_t *cells = fascia_screen_row(display, row);
    while (column < display->columns && *text != '\0') {
        cells[column++] = (uint8_t)*text++;
    }
}

uint8_t fascia_screen_glyph(fascia_display_t *display, const uint8_t rows[FASCIA_GLYPH_ROWS],
                            uint8_t fallback, uint8_t importance) {
    if (display->config->glyph == NULL) {
        return fallback;
    }
    return display->config->glyph(display, rows, fallback, importance);
}

void fascia_screen_cursor_on(fascia_display_t *display, const uint8_t *cell,
                             fascia_cursor_t style) {
    if (display->config->cursor_at != 0) {
        fascia_cursor_state_t *cursor = fascia_state_at(display, display->config->cursor_at);
        cursor->cell = (uint8_t)(cell - display->cells);
        cursor->style = style;
    }
}

void fascia_screen_cursor(fascia_display_t *display, uint8_t row, uint8_t column,
                          fascia_cursor_t style) {
    if (row < display->rows && column < display->columns) {
        fascia_screen_cursor_on(display, fascia_screen_row(display, row) + column, style);
    }
}

void fascia_screen_icon(fascia_display_t *display, uint8_t address, uint8_t mask) {
    if (display->config->icons_at != 0 && address < FASCIA_ICON_ADDRESSES) {
        fascia_icons_t *icons = fascia_state_at(display, display->config->icons_at);
        icons->wanted[address] = (icons->wanted[address] | mask) & FASCIA_DOT_MASK;
    }
}

void fascia_screen_double_height(fascia_display_t *display) {
    if (display->config->extended_at != 0 && display->rows == 2) {
        fascia_extended_t *extended = fascia_state_at(display, display->config->extended_at);
        extended->tall = true;
    }
}

void fascia_features_begin(fascia_display_t *display) {
    const FASCIA_FLASH fascia_display_config_t *config = display->config;
    if (config->slots_at != 0) {
        fascia_slots_t *slots = fascia_state_at(display, config->slots_at);
        slots->count = 0;
        slots->overflowed = false;
    }
    if (config->cursor_at != 0) {
        fascia_cursor_state_t *cursor = fascia_state_at(display, config->cursor_at);
        cursor->style = FASCIA_CURSOR_NONE;
    }
    if (config->icons_at != 0) {
        fascia_icons_t *icons = fascia_state_at(display, config->icons_at);
        for (uint8_t address = 0; address < (uint8_t)FASCIA_ICON_ADDRESSES; address++) {
            icons->wanted[address] = 0;
        }
    }
    if (config->extended_at != 0) {
        fascia_extended_t *extended = fascia_state_at(display, config->extended_at);
        extended->tall = false;
    }
}
