#include <fascia/input.h>
#include <fascia/internal/color.h>
#include <fascia/internal/lcd_config.h>

_Static_assert(FASCIA_LCD_AT(bus) + sizeof(fascia_color_queue_t) <=
                       FASCIA_LCD_AT(icons) + sizeof(fascia_icons_t) &&
                   FASCIA_LCD_AT(icons) ==
                       FASCIA_LCD_AT(bus) + sizeof(((struct fascia_lcd *)0)->bus),
               "a colour chip's state runs on into the icons', and no further");

void fascia_display_set_color(fascia_display_t *display, uint8_t red, uint8_t green, uint8_t blue) {
    const uint8_t rgb[] = {red, green, blue};
    fascia_set_color(display, rgb);
}

/* Gives FASCIA_ERROR, and asks for a heal, if the register is not as it was set. */
static fascia_status_t shield_check(fascia_display_t *display, uint8_t number, uint8_t expected) {
    uint8_t value = expected;
    fascia_status_t status = display->board->read(
        display->board->context, fascia_config(display)->bus.address, number, &value);
    if (status != FASCIA_OK || value == expected) {
        return status;
    }
    if (!(display->flags & FASCIA_RESTORING)) {
        display->flags |= FASCIA_HEAL_WANTED;
    }
    return FASCIA_ERROR;
}

static uint8_t shield_keys(uint8_t port) {
    enum { SELECT = 0x01, RIGHT = 0x02, DOWN = 0x04, UP = 0x08, LEFT = 0x10 };
    return (uint8_t)((port & SELECT ? 0 : FASCIA_PIN_SELECT) |
                     (port & RIGHT ? 0 : FASCIA_PIN_RIGHT) | (port & DOWN ? 0 : FASCIA_PIN_DOWN) |
                     (port & UP ? 0 : FASCIA_PIN_UP) | (port & LEFT ? 0 : FASCIA_PIN_LEFT));
}

fascia_status_t fascia_display_read_keys(fascia_display_t *display, uint8_t *pins) {
    const fascia_board_t *board = display->board;
    uint8_t port = UINT8_MAX;
    fascia_status_t status = FASCIA_ERROR;
    if (fascia_is_shield(display) && board->read != NULL) {
        status = board->read(board->context, fascia_config(display)->bus.address,
                             FASCIA_MCP23017_PORT, &port);
    }
    uint8_t keys = shield_keys(port);
    /* On a chip that has lost its set-up the inputs float or are inverted, and seem pressed. */
    if (status == FASCIA_OK && (keys & ~*pins) != 0) {
        status = shield_check(display, FASCIA_MCP23017_PULL_UPS, FASCIA_SHIELD_KEYS);
        if (status == FASCIA_OK) {
            status = shield_check(display, FASCIA_MCP23017_POLARITY, 0);
        }
    }
    if (status != FASCIA_BUSY) {
        *pins = status == FASCIA_OK ? keys : 0;
    }
    return status;
}
