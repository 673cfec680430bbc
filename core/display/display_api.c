#include <fascia/internal/display.h>

uint32_t fascia_display_poll(fascia_display_t *display) {
    return fascia_flush_poll(display);
}

bool fascia_display_settled(const fascia_display_t *display) {
    return fascia_flush_done(display);
}

void fascia_display_set_backlight(fascia_display_t *display, uint8_t level) {
    fascia_set_backlight(display, level);
}

void fascia_display_set_contrast(fascia_display_t *display, uint8_t level) {
    fascia_set_contrast(display, level);
}

void fascia_display_set_on(fascia_display_t *display, bool on) {
    fascia_set_on(display, on);
}

void fascia_display_set_budget(fascia_display_t *display, uint16_t budget_us) {
    if (budget_us > INT16_MAX) {
        budget_us = INT16_MAX;
    }
    display->budget_us =
        budget_us > FASCIA_FLUSH_OVERHEAD_US ? (uint16_t)(budget_us - FASCIA_FLUSH_OVERHEAD_US) : 0;
}

fascia_status_t fascia_display_status(const fascia_display_t *display) {
    return display->back_off == 0 ? FASCIA_OK : FASCIA_ERROR;
}

void fascia_display_heal(fascia_display_t *display) {
    display->flags |= FASCIA_HEAL_WANTED;
}
