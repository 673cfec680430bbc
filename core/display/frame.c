#include <fascia/internal/features.h>

FASCIA_NOINLINE void fascia_blank(uint8_t *cells, uint8_t count) {
    /* Or the compiler calls memset, which is 170 bytes on a Cortex-M0. */
    volatile uint8_t *cell = cells;
    do {
        *cell++ = ' ';
    } while (--count != 0);
}

void fascia_frame_begin(fascia_display_t *display) {
    fascia_blank(fascia_cells(display), fascia_cell_count(display));
    if (fascia_config(display)->begin != NULL) {
        fascia_config(display)->begin(display);
    }
}

void fascia_frame_commit(fascia_display_t *display) {
    display->flags |= FASCIA_ROUND_WANTED;
    if (fascia_config(display)->commit != NULL) {
        fascia_config(display)->commit(display);
    }
}

FASCIA_READS_CONFIG uint8_t *fascia_cells(fascia_display_t *display) {
    return (uint8_t *)display + fascia_config(display)->cells_at;
}

uint8_t fascia_cell_count(const fascia_display_t *display) {
    return (uint8_t)(fascia_rows(display) * fascia_columns(display));
}

uint8_t *fascia_glass(fascia_display_t *display) {
    return fascia_cells(display) + fascia_cell_count(display);
}

FASCIA_READS_CONFIG fascia_slots_t *fascia_slots(fascia_display_t *display) {
    return fascia_state_at(display, fascia_config(display)->slots_at);
}

FASCIA_READS_CONFIG fascia_arbiter_t *fascia_arbiter(fascia_display_t *display) {
    return fascia_state_at(display, fascia_config(display)->arbiter_at);
}

uint8_t *fascia_frame_row(fascia_display_t *display, uint8_t row) {
    /* In address order, four rows on two lines come as 0, 2, 1, 3. */
    if (fascia_rows(display) == 4 && (row == 1 || row == 2) &&
        fascia_config(display)->line_cells != fascia_columns(display)) {
        row ^= 3;
    }
    return &fascia_cells(display)[(uint8_t)(row * fascia_columns(display))];
}

uint8_t fascia_frame_glyph(fascia_display_t *display, const uint8_t *rows, uint8_t fallback,
                           uint8_t importance) {
    if (fascia_config(display)->glyph == NULL) {
        return fallback;
    }
    return fascia_config(display)->glyph(display, rows, fallback, importance);
}

void fascia_frame_cursor(fascia_display_t *display, const uint8_t *cell, fascia_cursor_t style) {
    if (fascia_config(display)->cursor_at != 0) {
        fascia_cursor_state_t *cursor = fascia_state_at(display, fascia_config(display)->cursor_at);
        cursor->cell = (uint8_t)(cell - fascia_cells(display));
        cursor->style = style;
    }
}

void fascia_frame_hide_cursor(fascia_display_t *display) {
    if (fascia_config(display)->cursor_at != 0) {
        fascia_cursor_state_t *cursor = fascia_state_at(display, fascia_config(display)->cursor_at);
        cursor->style = FASCIA_CURSOR_NONE;
    }
}

void fascia_frame_favour_glyphs(fascia_display_t *display, bool favoured) {
    if (fascia_config(display)->arbiter_at != 0) {
        fascia_arbiter(display)->favour = favoured ? FASCIA_FAVOUR : 0;
    }
}

void fascia_frame_icon(fascia_display_t *display, uint8_t address, uint8_t mask) {
    if (fascia_config(display)->controller.icons_at != 0 && address < FASCIA_ICON_ADDRESSES) {
        fascia_icons_t *icons =
            fascia_state_at(display, fascia_config(display)->controller.icons_at);
        icons->wanted[address] = (icons->wanted[address] | mask) & FASCIA_DOT_MASK;
    }
}

void fascia_frame_double_height(fascia_display_t *display) {
    if (fascia_config(display)->controller.extended_at != 0 && fascia_rows(display) == 2) {
        fascia_extended_t *extended =
            fascia_state_at(display, fascia_config(display)->controller.extended_at);
        extended->tall = true;
    }
}

void fascia_features_begin(fascia_display_t *display) {
    const FASCIA_FLASH fascia_display_config_t *config = fascia_config(display);
    if (config->slots != 0) {
        fascia_slots(display)->in_use = 0;
        fascia_slots(display)->overflowed = false;
    }
    if (config->arbiter_at != 0) {
        fascia_arbiter(display)->count = 0;
    }
    fascia_frame_hide_cursor(display);
    if (config->controller.icons_at != 0) {
        fascia_icons_t *icons = fascia_state_at(display, config->controller.icons_at);
        for (uint8_t address = 0; address < (uint8_t)FASCIA_ICON_ADDRESSES; address++) {
            icons->wanted[address] = 0;
        }
    }
    if (config->controller.extended_at != 0) {
        fascia_extended_t *extended = fascia_state_at(display, config->controller.extended_at);
        extended->tall = false;
    }
}
