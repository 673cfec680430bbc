/* The terminal's screen as cells. Each frame is drawn whole, and only the difference is sent. */
#ifndef DRIVERS_TERMINAL_CANVAS_H
#define DRIVERS_TERMINAL_CANVAS_H

#include "drivers/terminal/tty.h"

#include <stdio.h>

/* A colour is 0xRRGGBB with this bit set; 0 is the terminal's own. */
#define CANVAS_RGB(rgb) (0x1000000U | (rgb))

enum { CANVAS_BOLD = 1, CANVAS_DIM = 2, CANVAS_UNDERLINE = 4, CANVAS_REVERSE = 8 };

/* All zeroes is ordinary text. */
typedef struct {
    uint32_t ink, paper;
    uint32_t effects;
} canvas_pen_t;

typedef struct {
    uint32_t code_point; /* 0 for the right half of a wide character */
    canvas_pen_t pen;
} canvas_cell_t;

/* Start with all zeroes but for `features`. */
typedef struct {
    tty_features_t features;
    tty_size_t size;
    canvas_cell_t *wanted, *shown;
    bool screen_known; /* set it false after TTY_REDRAW */
} canvas_t;

/* Starts a blank frame. If memory runs out, the canvas has no cells, and may still be used. */
void canvas_begin(canvas_t *canvas, tty_size_t size);

/* What lies outside is cut off. A control character is shown as `?`, and without UTF-8 every
 * character as ASCII. Both return the column after what they drew. */
int canvas_put(canvas_t *canvas, int x, int y, canvas_pen_t pen, uint32_t code_point);
int canvas_text(canvas_t *canvas, int x, int y, canvas_pen_t pen, const char *utf8);

/* Sends the cells that differ from the last frame, which may be none, in one write. */
void canvas_flush(canvas_t *canvas, FILE *out);

void canvas_free(canvas_t *canvas);

#endif
