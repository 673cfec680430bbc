/* The keys of the keyboard that stand in for the UI's own. */
#ifndef TOOLS_PREVIEW_PANEL_KEYS_H
#define TOOLS_PREVIEW_PANEL_KEYS_H

#include "drivers/terminal/keys.h"
#include "layouts/compiler/model/model.h"

/* The step of a script for that key; NULL if it stands for none. */
const char *panel_keys_step(arena_t *arena, const input_t *input, keypress_t key);

const char *panel_keys_help(arena_t *arena, const input_t *input, bool utf8);

#endif
