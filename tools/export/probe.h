/* The first-light sketch, which finds a module on I2C and prints its `display:` line. */
#ifndef TOOLS_EXPORT_PROBE_H
#define TOOLS_EXPORT_PROBE_H

#include <stdio.h>

void probe_write(FILE *out);

#endif
