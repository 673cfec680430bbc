/* Draws a glass on a canvas. */
#ifndef DRIVERS_TERMINAL_VIEW_H
#define DRIVERS_TERMINAL_VIEW_H

#include "drivers/emulator/glass_text.h"
#include "drivers/terminal/canvas.h"

/* From the largest to the smallest. */
typedef enum {
    VIEW_HALF_BLOCKS, /* 1x2 dots to a character, unlit dots too */
    VIEW_QUADRANTS,   /* 2x2 */
    VIEW_BRAILLE,     /* 2x4 */
    VIEW_PLAIN,       /* a character for each cell, in a frame, over the names of lit icons */
    VIEW_STYLE_COUNT,
} view_style_t;

tty_size_t view_size(const glass_t *glass, view_style_t style);

/* Puts glasses side by side, starting a new line where the next does not fit in `columns`. Sets the
 * top left corner of each, with a free row above it for a caption, and returns the size of all. */
tty_size_t view_arrange(const glass_t *const *glasses, size_t count, view_style_t style,
                        int columns, tty_size_t *corners);

/* The first style from `largest` on that the terminal can show, and in which that arrangement
 * fits the room; failing all, VIEW_PLAIN. */
view_style_t view_choose(const glass_t *const *glasses, size_t count, view_style_t largest,
                         tty_features_t features, tty_size_t room);

/* `at_ms` sets the phase of a blinking cursor. */
void view_draw(canvas_t *canvas, int x, int y, const glass_t *glass, const glass_hints_t *hints,
               view_style_t style, uint64_t at_ms);

#endif
