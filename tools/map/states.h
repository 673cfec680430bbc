/* The states of a screen: each is another set of widgets that show. */
#ifndef TOOLS_MAP_STATES_H
#define TOOLS_MAP_STATES_H

#include "layouts/compiler/check/solver.h"
#include "layouts/compiler/lower/host.h"

/* Each is the settings that lead to it, which leave as many values as they can unchanged. */
typedef LIST_OF(assignments_t) states_t;

/* Up to `most` states other than the one that the UI is in. Those that show or hide one more widget
 * come first. */
states_t states_of_screen(arena_t *arena, fascia_ui_t *ui, const layout_t *layout, size_t most);

#endif
