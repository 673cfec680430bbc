/* The parts of a starter sketch that serve the console and Modbus. Each writes nothing for a UI
 * that has neither. */
#ifndef TOOLS_EXPORT_SKETCH_SERIAL_H
#define TOOLS_EXPORT_SKETCH_SERIAL_H

#include "layouts/compiler/model/model.h"

/* After `ui` is declared; at the end of setup; before the poll call. */
void sketch_serial_functions(const model_t *model, FILE *out);
void sketch_serial_setup(const model_t *model, FILE *out);
void sketch_serial_loop(const model_t *model, FILE *out);

#endif
