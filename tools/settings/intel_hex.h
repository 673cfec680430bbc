/* Intel HEX, as programmers read and write it. */
#ifndef TOOLS_SETTINGS_INTEL_HEX_H
#define TOOLS_SETTINGS_INTEL_HEX_H

#include "layouts/compiler/read/report.h"

/* The data of one line, which never runs past the last 32-bit address. */
typedef struct {
    location_t place;
    uint32_t address;
    const uint8_t *bytes;
    size_t count;
} hex_run_t;

typedef LIST_OF(hex_run_t) hex_runs_t;

/* Adds the file's data to `runs`, in its order. False after an error. */
bool intel_hex_read(report_t *report, const source_t *source, hex_runs_t *runs);

void intel_hex_write(FILE *out, uint32_t address, const uint8_t *bytes, size_t count);

#endif
