/* Part of a picture as a palette and an index for each pixel, as both file formats want it. */
#ifndef TOOLS_PICTURES_INDEXED_H
#define TOOLS_PICTURES_INDEXED_H

#include "tools/pictures/picture.h"

enum { INDEXED_MAX_COLOURS = 256, INDEXED_UNCHANGED = 0 };

typedef struct {
    unsigned left, top, width, height;
    uint8_t *indexes; /* the caller frees them, even after a failure */
    uint8_t palette[INDEXED_MAX_COLOURS][3];
    unsigned colour_count;
} indexed_t;

/* The whole picture; or, given the one `before` it, which has the same size, the smallest
 * rectangle that holds every change, with INDEXED_UNCHANGED for the pixels that stay. Returns
 * NULL, or the cause of a failure. */
const char *indexed_make(indexed_t *indexed, const picture_t *picture, const picture_t *before);

#endif
