/* Turns what was done in a preview into a script that passes. */
#ifndef TOOLS_PREVIEW_RECORDER_H
#define TOOLS_PREVIEW_RECORDER_H

#include "tools/play/player.h"

typedef struct {
    const char *text;  /* NULL for the end */
    uint32_t after_ms; /* since the step before */
    bool may_repeat;   /* a move, which can take a count */
} recorded_t;

/* Starts as {arena}. */
typedef struct {
    arena_t *arena;
    LIST_OF(recorded_t) steps;
} recorder_t;

/* `line` is NULL for the end of the recording. What changes nothing is left out. */
void recorder_add(recorder_t *recorder, const script_line_t *line, uint64_t after_ms);

/* Plays the steps on a fresh rig like that one, as `fascia play` will, and writes each with
 * expectations of the rows and values that it changed. A step that this UI does not know becomes a
 * comment. */
void recorder_write(const recorder_t *recorder, const rig_t *like, FILE *out);

#endif
