/* Says what a firmware would load from a dump, and what in it is damaged. */
#ifndef TOOLS_SETTINGS_EXAMINE_H
#define TOOLS_SETTINGS_EXAMINE_H

#include "tools/settings/store.h"

/* Prints the values to `out`, and reports damage. It is an error if damage leaves nothing to load.
 * Returns a UI that holds the values. */
fascia_ui_t *examine_image(const lower_t *l, const char *path, image_t image, FILE *out);

#endif
