/* The features that `fascia size` counts by. */
#ifndef TOOLS_SIZE_FEATURES_H
#define TOOLS_SIZE_FEATURES_H

#include "layouts/compiler/model/model.h"

typedef struct feature feature_t;

struct feature {
    const char *name;
    const char *parts; /* how its files, its tables and its members of the UI's struct begin */
    location_t (*first_need)(const model_t *model, const feature_t *feature); /* may be NULL */
    const char *types; /* of the values or widgets that need it */
};

extern const feature_t features[];
extern const size_t feature_count;

/* The place in `features` of the one that a part belongs to. The last takes what no other does. */
size_t feature_of(const char *part);

#endif
