/* Plays scripts on a rig. */
#ifndef TOOLS_PLAY_PLAYER_H
#define TOOLS_PLAY_PLAYER_H

#include "tools/play/rig.h"
#include "tools/play/script.h"

enum { PLAYER_DEFAULT_PACE_MS = 100 };

typedef struct {
    rig_t *rig;
    report_t *report;
    FILE *out; /* gets the glass and the actions */
    uint32_t pace_ms;
    /* The application's part, each by the number of its callback. */
    entries_t *lists;
    bool *refused;
    bool *has_run; /* each action, since a script last asked */
} player_t;

/* The hooks with which to start the rig, which print actions and play the application. */
host_hooks_t player_init(player_t *player, rig_t *rig, report_t *report, FILE *out);

/* In place of its samples, or of the application's entries. */
void player_give_list(player_t *player, const callback_t *list, entries_t entries);

/* Waits for the first frame, and stops with an error at a failed expectation, a violation or a
 * failure of the application. */
bool player_play(player_t *player, const script_t *script);

/* One step, at once. False after an error. */
bool player_step(player_t *player, const script_line_t *line);

#endif
