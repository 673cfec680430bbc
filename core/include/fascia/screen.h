/* Drawing on a display's virtual screen. A frame is drawn whole, between begin and commit, with no
 * poll call in between; only what differs from the glass is then sent. Leaving out begin draws over
 * the last frame. A call for something that the display lacks does no harm. */
#ifndef FASCIA_SCREEN_H
#define FASCIA_SCREEN_H

#include <fascia/display.h>

#ifdef __cplusplus
extern "C" {
#endif

#define FASCIA_GLYPH_ROWS 8

/* When a frame wants more glyphs than there are slots, the higher importance wins. Or-ed with
 * this, a glyph is one frame of an animation, and is redrawn in its slot. */
#define FASCIA_GLYPH_ANIMATED 0x80

typedef FASCIA_BYTE_ENUM{
    FASCIA_CURSOR_NONE,
    FASCIA_CURSOR_BLINK,
    FASCIA_CURSOR_UNDERLINE,
    FASCIA_CURSOR_BOTH,
} fascia_cursor_t;

/* Starts a frame: blank, with no glyph, cursor or icon, at normal height. */
void fascia_screen_begin(fascia_display_t *display);

void fascia_screen_commit(fascia_display_t *display);

/* The cells of a row, which must exist. Each holds a ROM code, or what fascia_screen_glyph gave.
 * One row does not follow another in memory. */
uint8_t *fascia_screen_row(fascia_display_t *display, uint8_t row);

/* Copies a string of ROM codes to the screen. What falls outside the row is dropped. */
void fascia_screen_print(fascia_display_t *display, uint8_t row, uint8_t column, const char *text);

/* Asks for a glyph, and returns the code to put in a cell at once. `rows` has bit 4 on the left;
 * `fallback` is the ROM code to show if no slot is left; `importance` is 0 to 127, and among
 * equals the first to ask wins. A later call may change the cells that hold the code to the
 * stand-in, so do not keep the code across one. */
uint8_t fascia_screen_glyph(fascia_display_t *display, const uint8_t rows[FASCIA_GLYPH_ROWS],
                            uint8_t fallback, uint8_t importance);

void fascia_screen_cursor(fascia_display_t *display, uint8_t row, uint8_t column,
                          fascia_cursor_t style);

/* Lights the segments of `mask` at an address of the controller's icon RAM. */
void fascia_screen_icon(fascia_display_t *display, uint8_t address, uint8_t mask);

/* Shows row 0 across both rows, on a controller that can. */
void fascia_screen_double_height(fascia_display_t *display);

#ifdef __cplusplus
}
#endif

#endif
