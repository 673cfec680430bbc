/* Writes a UI's texts as a gettext template. */
#ifndef LAYOUTS_COMPILER_EMIT_TEMPLATE_H
#define LAYOUTS_COMPILER_EMIT_TEMPLATE_H

#include "layouts/compiler/lower/lower.h"

/* Files are named from the folder of the main one, so the bytes are the same from anywhere. */
void emit_template(lower_t *l, FILE *out);

#endif
