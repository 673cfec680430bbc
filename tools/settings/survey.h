/* Divides all that is not blank in an image into records, whole or broken, and stray bytes. */
#ifndef TOOLS_SETTINGS_SURVEY_H
#define TOOLS_SETTINGS_SURVEY_H

#include "tools/settings/image.h"

typedef enum {
    PIECE_WHOLE,
    PIECE_FOREIGN,  /* whole, but in another version of the format */
    PIECE_ONE_BYTE, /* a record that would be whole but for one byte */
    PIECE_BROKEN,   /* it starts as a record does */
    PIECE_STRAY,
} piece_kind_t;

typedef struct {
    piece_kind_t kind;
    uint32_t start, size; /* in the image */
    uint32_t sequence;    /* unless it is stray; that of a broken one may be wrong */
    const uint8_t *bytes; /* with the one wrong byte put right */
    uint32_t wrong_at;    /* in the image */
} piece_t;

typedef LIST_OF(piece_t) pieces_t;

/* In the order of their addresses. `usual_size` is that of the UI's own records. */
pieces_t survey_image(arena_t *arena, image_t image, uint32_t usual_size);

#endif
