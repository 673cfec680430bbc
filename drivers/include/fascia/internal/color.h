/* Backlights with three colours: on the RGB shield, on a chip of their own, or on the board. */
#ifndef FASCIA_INTERNAL_COLOR_H
#define FASCIA_INTERNAL_COLOR_H

#include <fascia/internal/backpack.h>

#define FASCIA_COLORS 3

/* The bus's state where there is a colour chip. */
typedef struct {
    fascia_queue_t queue;
    uint8_t dimmed[FASCIA_COLORS]; /* how far each is below full, so that it starts white */
} fascia_color_queue_t;

/* Its queue's `pins` holds these. */
enum { FASCIA_COLOR_SENT_DARK = 0x01, FASCIA_COLOR_STALE = 0x02 };

/* `rgb` is red, green and blue, from 0 to 255. */
FASCIA_PRIVATE void fascia_set_color(fascia_display_t *display, const uint8_t *rgb);

#endif
