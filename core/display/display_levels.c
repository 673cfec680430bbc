/* Backlight, contrast and the display's switch: the settings that outlast a frame. */
#include <fascia/internal/features.h>

enum { DISPLAY_MAX_CONTRAST = 63 };

static void set_board_line(const fascia_display_t *display, fascia_line_t line, uint8_t level) {
    if (display->board->set_line != NULL) {
        display->board->set_line(display->board->context, line, level);
    }
}

void fascia_set_backlight(fascia_display_t *display, uint8_t level) {
    if (fascia_config(display)->bus.lines_stage != NULL) {
        bool *dark = fascia_state_at(display, fascia_config(display)->bus.state_at);
        *dark = level == 0;
        display->flags |= FASCIA_ROUND_WANTED;
    } else {
        set_board_line(display, FASCIA_LINE_BACKLIGHT, level);
    }
}

void fascia_set_contrast(fascia_display_t *display, uint8_t level) {
    if (level > DISPLAY_MAX_CONTRAST) {
        level = DISPLAY_MAX_CONTRAST;
    }
    if (fascia_config(display)->controller.extended_at != 0) {
        fascia_extended_t *extended =
            fascia_state_at(display, fascia_config(display)->controller.extended_at);
        extended->contrast = level;
        extended->contrast_chosen = true;
        display->flags |= FASCIA_ROUND_WANTED;
    } else {
        /* Repeating the top bits takes 63 to 255. */
        set_board_line(display, FASCIA_LINE_CONTRAST, (uint8_t)(level << 2 | level >> 4));
    }
}

void fascia_set_on(fascia_display_t *display, bool on) {
    if (on != ((display->modes & FASCIA_MODE_ON) != 0)) {
        display->modes ^= FASCIA_MODE_ON;
        display->flags |= FASCIA_CONTROL_STALE | FASCIA_ROUND_WANTED;
    }
}
