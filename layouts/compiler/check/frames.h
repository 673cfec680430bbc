/* Finds the frame of a page that wants the most glyphs. */
#ifndef LAYOUTS_COMPILER_CHECK_FRAMES_H
#define LAYOUTS_COMPILER_CHECK_FRAMES_H

#include "layouts/compiler/check/demand.h"

typedef LIST_OF(const piece_t *) pieces_t;

typedef struct {
    size_t count;
    pieces_t pieces;
    scene_t scene;
    bool is_estimate; /* there were too many frames to try, so this is a bound on them */
} worst_t;

typedef struct frames frames_t;

/* For the checker's current language. */
frames_t *frames_new(checker_t *c);
demand_t *frames_demand(frames_t *frames);

/* Frames that want no more than `floor` are not looked for. */
worst_t frames_worst(frames_t *frames, const page_t *page, size_t floor);

#endif
