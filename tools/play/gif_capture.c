#include "tools/play/gif_capture.h"

enum { LAST_FRAME_MS = 1000, LONGEST_UPDATE_MS = 100 };

/* The controller blinks its cursor by itself, while the UI sleeps. */
static void capture_blinks(gif_capture_t *capture, uint64_t until_ms) {
    uint64_t at_ms = (capture->at_ms / GLASS_BLINK_MS + 1) * GLASS_BLINK_MS;
    for (; capture->glass.blink && at_ms < until_ms; at_ms += GLASS_BLINK_MS) {
        animation_add(capture->animation, &capture->glass, at_ms);
    }
}

static void capture_frame(void *context, rig_t *rig) {
    gif_capture_t *capture = context;
    const uint64_t now_ms = rig_now_ms(rig);
    const bool whole = rig_is_settled(rig);
    if (whole) {
        capture->transfers = rig->sim.transfers;
        capture->whole_at_ms = now_ms;
    } else if (capture->transfers == rig->sim.transfers) {
        capture->whole_at_ms = now_ms;
    }
    /* The crystal is too slow to show half an update, unless that goes on and on. */
    if (whole || (capture->started && now_ms > capture->whole_at_ms + LONGEST_UPDATE_MS)) {
        capture_blinks(capture, now_ms);
        animation_add(capture->animation, rig_glass(rig, &capture->glass), now_ms);
        capture->at_ms = capture->whole_at_ms = now_ms;
        capture->started = true;
    }
}

void gif_capture_start(gif_capture_t *capture, rig_t *rig, unsigned pitch_px, FILE *out) {
    *capture = (gif_capture_t){.animation = animation_new(pitch_px, out)};
    rig->on_poll = capture_frame;
    rig->context = capture;
}

const char *gif_capture_stop(gif_capture_t *capture, rig_t *rig) {
    const uint64_t end_ms = rig_now_ms(rig) + LAST_FRAME_MS;
    rig->on_poll = NULL;
    capture_blinks(capture, end_ms);
    return animation_finish(capture->animation, end_ms);
}
