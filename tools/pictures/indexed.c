#include "tools/pictures/indexed.h"

#include <stdlib.h>
#include <string.h>

static void find_changes(indexed_t *indexed, const picture_t *picture, const picture_t *before) {
    unsigned left = picture->width, top = picture->height, right = 0, bottom = 0;
    for (unsigned y = 0; y < picture->height; y++) {
        for (unsigned x = 0; x < picture->width; x++) {
            size_t at = (size_t)y * picture->width + x;
            if (picture->pixels[at] != before->pixels[at]) {
                left = x < left ? x : left;
                right = x > right ? x : right;
                top = y < top ? y : top;
                bottom = y;
            }
        }
    }
    indexed->left = left < right ? left : right;
    indexed->top = top < bottom ? top : bottom;
    indexed->width = right - indexed->left + 1;
    indexed->height = bottom - indexed->top + 1;
}

/* Adds the colour if it is new. Returns INDEXED_MAX_COLOURS if there is no room. */
static unsigned index_of(indexed_t *indexed, unsigned first, uint32_t rgb) {
    const uint8_t colour[3] = {(uint8_t)(rgb >> 16), (uint8_t)(rgb >> 8), (uint8_t)rgb};
    unsigned index = first;
    while (index < indexed->colour_count && memcmp(indexed->palette[index], colour, 3) != 0) {
        index++;
    }
    if (index == indexed->colour_count && index < INDEXED_MAX_COLOURS) {
        memcpy(indexed->palette[indexed->colour_count++], colour, 3);
    }
    return index;
}

const char *indexed_make(indexed_t *indexed, const picture_t *picture, const picture_t *before) {
    unsigned first = before ? INDEXED_UNCHANGED + 1 : 0;
    *indexed =
        (indexed_t){.width = picture->width, .height = picture->height, .colour_count = first};
    if (before) {
        find_changes(indexed, picture, before);
    }
    uint8_t *next = indexed->indexes = calloc(indexed->width, indexed->height);
    if (!next) {
        return "out of memory";
    }
    for (unsigned y = 0; y < indexed->height; y++) {
        for (unsigned x = 0; x < indexed->width; x++) {
            size_t at = (size_t)(indexed->top + y) * picture->width + indexed->left + x;
            unsigned index = before && before->pixels[at] == picture->pixels[at]
                                 ? INDEXED_UNCHANGED
                                 : index_of(indexed, first, picture->pixels[at]);
            if (index == INDEXED_MAX_COLOURS) {
                return "the picture has too many colours";
            }
            *next++ = (uint8_t)index;
        }
    }
    return NULL;
}
