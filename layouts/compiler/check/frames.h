/* Finds the frame of a page that wants the most glyphs. */
#ifndef LAYOUTS_COMPILER_CHECK_FRAMES_H
#define LAYOUTS_COMPILER_CHECK_FRAMES_H

#include "layouts/compiler/check/demand.h"

typedef LIST_OF(const area_t *) areas_t;

typedef struct {
    demand_t *demand;
    size_t count;
    areas_t areas;
    scene_t scene;
    bool is_estimate; /* there were too many frames to try, so this is a bound on them */
} worst_t;

typedef struct frames frames_t;

/* For the check's current language. */
frames_t *frames_new(check_t *c);

/* The same, for a bound on what a frame asks for, whatever its run-time text holds. */
frames_t *frames_of_every_request(check_t *c, bool with_covered);

/* Frames that want no more than `floor` are not looked for. */
worst_t frames_worst(frames_t *frames, const page_t *page, size_t floor);

#endif
