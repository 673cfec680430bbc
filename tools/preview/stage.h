/* One reading of a UI's files, running on one module or on several, in step with the real clock. */
#ifndef TOOLS_PREVIEW_STAGE_H
#define TOOLS_PREVIEW_STAGE_H

#include "drivers/emulator/face.h"
#include "tools/play/player.h"
#include "tools/preview/device.h"

enum { STAGE_MAX_SEATS = 8 };

typedef struct {
    rig_t rig;
    player_t player;
    uint64_t origin_us; /* the real time at which the sim's clock read 0; may wrap */
    uint64_t due_us;    /* the real time of the next poll */
    face_t face;        /* when the bus last fell quiet, after so many bytes */
    unsigned long quiet_bytes;
    unsigned long update_bytes; /* of the last update that changed the glass */
} seat_t;

typedef struct {
    arena_t *arena; /* holds the stage itself */
    paths_t paths;
    const char *messages;
    size_t errors, warnings;
    seat_t *seats[STAGE_MAX_SEATS]; /* those on which the UI compiled */
    size_t count;
    FILE *nowhere;
} stage_t;

/* With `every_size`, on the catalogue's first module of each size. Never NULL. */
stage_t *stage_compile(const char *path, const model_options_t *options, bool every_size);
void stage_free(stage_t *stage);

/* Powers on. The first seat's actions go to `out`. `device` may be NULL. */
void stage_start(stage_t *stage, device_t *device, FILE *out);

/* Brings the first frame to each glass, without the wait unless the module is real. */
void stage_settle(stage_t *stage);

/* Does what is due, and returns the real time at which there is more. */
uint64_t stage_poll(stage_t *stage);

/* Has the next stage_poll attend to every seat. */
void stage_stir(stage_t *stage);

/* Plays one line of a script on every seat; time that it takes passes at once. Returns the messages
 * if it failed, else NULL. `line` gets what it was, with no place if it was blank. */
const char *stage_play(stage_t *stage, const char *text, script_line_t *line);

static inline const model_t *stage_model(const stage_t *stage) {
    return stage->seats[0]->rig.lowered->model;
}

#endif
