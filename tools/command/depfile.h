/* The list of a UI's inputs, in a form that make, Ninja and CMake all read. */
#ifndef TOOLS_COMMAND_DEPFILE_H
#define TOOLS_COMMAND_DEPFILE_H

#include "tools/output/batch.h"

/* Adds the file to the batch, for the outputs `stem`.c and `stem`.h. An input whose path those
 * tools cannot all spell is listed as a symbolic link to it, in the folder `stem`.inputs. */
void depfile_add(batch_t *batch, const char *path, const char *stem);

#endif
