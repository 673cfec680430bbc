/* The stock layouts, which are built into the command. */
#ifndef LAYOUTS_COMPILER_MODEL_STOCK_H
#define LAYOUTS_COMPILER_MODEL_STOCK_H

#include "layouts/compiler/read/report.h"

#include <string.h>

/* What the path of each starts with, in messages. */
#define STOCK_FOLDER "<stock>/"

typedef struct {
    const char *name; /* such as "splash.yaml" */
    const char *text;
    size_t length;
} stock_layout_t;

/* By index from 0; a NULL name past the end. */
stock_layout_t stock_layout_at(size_t index);

static inline bool stock_holds(location_t place) {
    return strncmp(place.source->path, STOCK_FOLDER, strlen(STOCK_FOLDER)) == 0;
}

#endif
