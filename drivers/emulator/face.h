/* A glass at one moment as dots and colours, for the terminal and the pictures to draw. Icons take
 * rows of cells above the text, each near the column that its address drives. */
#ifndef DRIVERS_EMULATOR_FACE_H
#define DRIVERS_EMULATOR_FACE_H

#include "drivers/emulator/glass.h"

enum { FACE_MAX_ROWS = GLASS_MAX_ROWS + GLASS_MAX_ICONS / 8 };

typedef enum { FACE_BACKGROUND, FACE_UNLIT, FACE_LIT, FACE_SHADE_COUNT } face_shade_t;

typedef struct {
    uint8_t etched[FONT_ROWS]; /* the dots that exist */
    uint8_t lit[FONT_ROWS];
} face_cell_t;

typedef struct {
    unsigned rows, columns;         /* with the rows of icons */
    uint32_t rgb[FACE_SHADE_COUNT]; /* with this backlight and contrast */
    face_cell_t cells[FACE_MAX_ROWS][GLASS_MAX_COLUMNS];
} face_t;

unsigned face_rows(const glass_t *glass);
void face_read(face_t *face, const glass_t *glass, uint64_t at_ms);
face_shade_t face_shade(const face_cell_t *cell, unsigned x, unsigned y);

/* The colour that is so many percent of the way from one to another. */
uint32_t face_mix(uint32_t from_rgb, uint32_t to_rgb, int percent);

#endif
