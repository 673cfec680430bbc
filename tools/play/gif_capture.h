/* Records a rig's glass into a GIF. */
#ifndef TOOLS_PLAY_GIF_CAPTURE_H
#define TOOLS_PLAY_GIF_CAPTURE_H

#include "tools/pictures/animation.h"
#include "tools/play/rig.h"

typedef struct {
    animation_t *animation;
    glass_t glass; /* as last recorded */
    bool started;
    uint64_t at_ms, whole_at_ms;
    unsigned long transfers;
} gif_capture_t;

/* Takes the rig's on_poll. The recording starts with the first whole frame. */
void gif_capture_start(gif_capture_t *capture, rig_t *rig, unsigned pitch_px, FILE *out);

/* Holds the last frame for a second. Returns NULL, or the cause of a failure. */
const char *gif_capture_stop(gif_capture_t *capture, rig_t *rig);

#endif
