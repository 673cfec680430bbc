/* What every fuzz target needs. */
#ifndef TESTS_FUZZ_FUZZ_H
#define TESTS_FUZZ_FUZZ_H

#include "layouts/compiler/read/report.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define FUZZ_REQUIRE(condition)                                                                    \
    ((condition) ? (void)0                                                                         \
                 : (fprintf(stderr, "%s:%d: %s\n", __FILE__, __LINE__, #condition), abort()))

/* A report in an arena of its own, whose messages are written in full and thrown away. */
static inline report_t *fuzz_report_new(void) {
    static FILE *nowhere;
    if (nowhere == NULL) {
        nowhere = fopen("/dev/null", "w");
    }
    return report_new(arena_new(), nowhere);
}

static inline void fuzz_report_free(report_t *report) {
    arena_free(report_arena(report));
}

static inline bool fuzz_is_inside_source(location_t place) {
    return place.source != NULL && (size_t)place.offset + place.length <= place.source->length;
}

#endif
