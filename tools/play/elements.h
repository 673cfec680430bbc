/* Every value of a UI, with an array as its elements, in the words of a script. */
#ifndef TOOLS_PLAY_ELEMENTS_H
#define TOOLS_PLAY_ELEMENTS_H

#include "layouts/compiler/lower/host.h"

typedef LIST_OF(value_ref_t) elements_t;

elements_t elements_of(arena_t *arena, const model_t *model);

/* `id` or `id[index]`. */
const char *element_name(arena_t *arena, value_ref_t element);

/* What it holds now; a text is in quotes. */
const char *element_value_text(arena_t *arena, fascia_ui_t *ui, value_ref_t element);

#endif
