/* A module drawn to scale: its dots at their true pitch, in its colours, inside its bezel. */
#ifndef TOOLS_PICTURES_PICTURE_H
#define TOOLS_PICTURES_PICTURE_H

#include "drivers/emulator/glass.h"

#include <stdio.h>

enum { PICTURE_DEFAULT_PITCH_PX = 6 };

typedef struct {
    unsigned width, height;
    uint32_t *pixels; /* 0xRRGGBB, row by row from the top */
} picture_t;

/* `pitch_px` is the number of pixels from one dot to the next across, at least 1; `at_ms` sets the
 * phase of a blinking cursor. Returns false if memory ran out. */
bool picture_draw(picture_t *picture, const glass_t *glass, unsigned pitch_px, uint64_t at_ms);
void picture_free(picture_t *picture);
unsigned picture_width(const glass_t *glass, unsigned pitch_px);

/* Draws and writes it. Returns NULL, or the cause of a failure. */
const char *picture_write_png(const glass_t *glass, unsigned pitch_px, uint64_t at_ms, FILE *out);

#endif
