/* Takes a running UI's place and values over to another revision of it. */
#ifndef TOOLS_PREVIEW_HOT_RELOAD_H
#define TOOLS_PREVIEW_HOT_RELOAD_H

#include "tools/play/player.h"

/* Things are matched by name. A value that still has its default takes the new default. */
void hot_reload(player_t *to, const player_t *from);

#endif
