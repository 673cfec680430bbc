/* For the targets that run the whole compiler. */
#ifndef TESTS_FUZZ_COMPILING_H
#define TESTS_FUZZ_COMPILING_H

#include "tests/fuzz/fuzz.h"

#include "layouts/compiler/compiler.h"
#include "layouts/compiler/read/source.h"

#include <string.h>

/* A value of every type, for conditions and scripts to name. */
#define FUZZ_VALUES                                                                                \
    "fascia: 1\nname: fuzz\ndisplay: {size: 2x16, controller: hd44780, bus: parallel4}\n"          \
    "home: main\nvalues:\n"                                                                        \
    "- {id: a, type: number, min: -3, max: 4}\n"                                                   \
    "- {id: b, type: number, min: 0, max: 1.5, decimals: 1}\n"                                     \
    "- {id: door, type: toggle}\n"                                                                 \
    "- {id: mode, type: choice, options: [Bake, Grill, Fan]}\n"                                    \
    "- {id: trim, type: number, min: 0, max: 2, per: mode}\n"                                      \
    "- {id: name, type: text, length: 4}\n"                                                        \
    "- {id: alarm, type: time}\n- {id: day, type: date}\n- {id: host, type: ipv4}\n"

static inline lower_t *fuzz_compile(report_t *report, const void *yaml, size_t size) {
    const source_t *source = source_decode(report, "fuzz.yaml", yaml, size);
    const model_options_t options = {.alone = true, .warnings = true};
    lower_t *l = source != NULL ? compile_source(report, source, &options, NULL) : NULL;
    FUZZ_REQUIRE((l == NULL) == (report_errors(report) > 0));
    return l;
}

#endif
