/* A firmware that is built only to be measured. */
#ifndef TOOLS_SIZE_FIRMWARE_H
#define TOOLS_SIZE_FIRMWARE_H

#include "layouts/compiler/lower/lower.h"
#include "tools/size/scratch.h"

typedef struct {
    const char *name;
    const char *tools; /* what comes before "-gcc" */
    const char *flags;
    const char *packages; /* of Debian */
} target_t;

typedef struct {
    size_t flash, ram;
} usage_t;

typedef struct {
    const lower_t *lowered;
    const scratch_t *scratch;
    LIST_OF(const char *) origins; /* by line of the generated C: the runtime's file, or NULL */
} firmware_t;

/* Writes its sources. False after an error. */
bool firmware_write(firmware_t *firmware);

/* Builds it, and returns what each of `features` takes. NULL after an error. */
const usage_t *firmware_measure(const firmware_t *firmware, const target_t *target);

#endif
