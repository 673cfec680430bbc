/* A sound driver violations nothing. This makes a `fascia` whose module loses its power just as the
 * character 7 is sent to it, so that the byte comes too soon after power-on. */
#include "tools/play/rig.h"

#include <string.h>

static fascia_status_t brown_out_write(void *context, uint8_t target, const uint8_t *bytes,
                                       uint8_t count) {
    sim_t *sim = context;
    if (memchr(bytes, '7', count) != NULL) {
        sim_inject(sim, SIM_POWER_CYCLE);
    }
    return sim->board.write(sim, target, bytes, count);
}

// NOLINTBEGIN(bugprone-reserved-identifier): the linker's names
void __real_rig_start(rig_t *rig, const host_hooks_t *hooks);
void __wrap_rig_start(rig_t *rig, const host_hooks_t *hooks);

void __wrap_rig_start(rig_t *rig, const host_hooks_t *hooks) {
    static fascia_board_t board;
    board = rig->sim.board;
    board.write = brown_out_write;
    rig->board = &board;
    __real_rig_start(rig, hooks);
}
// NOLINTEND(bugprone-reserved-identifier)
