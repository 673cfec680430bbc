/* The keys of `display` that say how a backpack and a colour backlight are wired. */
#ifndef LAYOUTS_COMPILER_MODEL_BACKPACK_H
#define LAYOUTS_COMPILER_MODEL_BACKPACK_H

#include "layouts/compiler/model/builder.h"

/* The panel's bus must be known. */
void backpack_read(builder_t *b, const spec_display_t *spec);

#endif
