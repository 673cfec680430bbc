/* A UI's files as they were at one save, running in real time on one module or on several. */
#ifndef TOOLS_PREVIEW_REVISION_H
#define TOOLS_PREVIEW_REVISION_H

#include "drivers/emulator/face.h"
#include "tools/play/player.h"
#include "tools/preview/device.h"

enum { MAX_INSTANCES = 8 };

/* The UI on one module. */
typedef struct {
    rig_t rig;
    player_t player;
    uint64_t origin_us; /* the real time at which the sim's clock read 0; may wrap */
    uint64_t due_us;    /* the real time of the next poll */
    face_t face;        /* when the bus last fell quiet, after so many bytes */
    unsigned long quiet_bytes;
    unsigned long update_bytes; /* of the last update that changed the glass */
} instance_t;

typedef struct {
    arena_t *arena; /* holds the revision itself */
    paths_t paths;
    const char *messages;
    size_t errors, warnings;
    instance_t *instances[MAX_INSTANCES]; /* those on which the UI compiled */
    size_t count;
    FILE *null_stream;
} revision_t;

typedef struct {
    const char *path;
    model_options_t options;
    paths_t apps;    /* the user's C */
    bool every_size; /* on the catalogue's first module of each size */
} revision_request_t;

/* Never NULL. What has not changed since `earlier`, which may be NULL, is not built again. */
revision_t *revision_compile(const revision_request_t *request, const revision_t *earlier);
void revision_free(revision_t *revision);

/* Powers on. The first instance's actions go to `out`. `device` may be NULL. */
void revision_start(revision_t *revision, device_t *device, FILE *out);

/* Brings the first frame to each glass, without the wait unless the module is real. */
void revision_show_first_frame(revision_t *revision);

/* Does what is due, and returns the real time at which there is more. */
uint64_t revision_poll(revision_t *revision);

/* Makes the next revision_poll poll every instance. */
void revision_wake(revision_t *revision);

/* Plays one line of a script on every instance; time that it takes passes at once. Returns the
 * messages if it failed, else NULL. `line` gets what it was, with no place if it was blank. */
const char *revision_play(revision_t *revision, const char *text, script_line_t *line);

static inline const model_t *revision_model(const revision_t *revision) {
    return revision->instances[0]->rig.lowered->model;
}

#endif
