/* An Arduino sketch to start from. */
#ifndef TOOLS_EXPORT_SKETCH_H
#define TOOLS_EXPORT_SKETCH_H

#include "layouts/compiler/lower/lower.h"

/* It has the UI's bus, contacts and storage, on an Uno's pins, and a body for each callback. */
void sketch_write(const lower_t *l, FILE *out);

#endif
