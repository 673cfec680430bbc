/* Takes a colour to wherever the backlight is. */
#include <fascia/internal/color.h>

_Static_assert(FASCIA_LIGHT_END <= 16, "a colour chip's number must not be a power of two");

/* The shield only switches its colours: each is on if it is over half of the brightest. */
static void set_shield_color(fascia_display_t *display, const uint8_t *rgb) {
    uint8_t brightest = rgb[0] > rgb[1] ? rgb[0] : rgb[1];
    if (rgb[2] > brightest) {
        brightest = rgb[2];
    }
    fascia_queue_t *queue = fascia_backpack_queue(display);
    uint8_t pins = queue->pins & ((1U << FASCIA_BACKPACK_COLOR_SHIFT) - 1);
    for (uint8_t i = 0; i < FASCIA_COLORS; i++) {
        if (rgb[i] <= brightest / 2) {
            pins = (uint8_t)(pins | 1U << (FASCIA_BACKPACK_COLOR_SHIFT + i));
        }
    }
    if (pins != queue->pins) {
        /* It then seems that the light was not sent as it is wanted. */
        pins &= (uint8_t)~FASCIA_BACKPACK_SENT_DARK;
        queue->pins = queue->dark ? pins : (uint8_t)(pins | FASCIA_BACKPACK_SENT_DARK);
        display->flags |= FASCIA_ROUND_WANTED;
    }
}

static void set_chip_color(fascia_display_t *display, const uint8_t *rgb) {
    fascia_color_queue_t *state = fascia_state_at(display, fascia_config(display)->bus.state_at);
    for (uint8_t i = 0; i < FASCIA_COLORS; i++) {
        if (state->dimmed[i] != UINT8_MAX - rgb[i]) {
            state->dimmed[i] = (uint8_t)(UINT8_MAX - rgb[i]);
            state->queue.pins |= FASCIA_COLOR_STALE;
            display->flags |= FASCIA_ROUND_WANTED;
        }
    }
}

void fascia_set_color(fascia_display_t *display, const uint8_t *rgb) {
    const fascia_board_t *board = display->board;
    uint8_t light = fascia_backpack_light(display);
    if (light == FASCIA_LIGHT_SHIELD) {
        set_shield_color(display, rgb);
    } else if (light >= FASCIA_LIGHT_CHIP && light < FASCIA_LIGHT_END) {
        set_chip_color(display, rgb);
    } else if (board->set_line != NULL) {
        board->set_line(board->context, FASCIA_LINE_RED, rgb[0]);
        board->set_line(board->context, FASCIA_LINE_GREEN, rgb[1]);
        board->set_line(board->context, FASCIA_LINE_BLUE, rgb[2]);
    }
}
