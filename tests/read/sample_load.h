/* Loads YAML by the sample schema, as the file "f". */
#ifndef TESTS_READ_SAMPLE_LOAD_H
#define TESTS_READ_SAMPLE_LOAD_H

#include "layouts/compiler/read/source.h"
#include "tests/read/sample_schema.h"
#include "tests/support/heard.h"
#include "tests/support/test.h"

#include <string.h>

static report_t *report;

static inline const sample_t *load(const char *yaml) {
    report = heard_report();
    return document_load(report, source_decode(report, "f", yaml, strlen(yaml)), &sample_schema);
}

#define assert_refused(yaml, messages) (assert_null(load(yaml)), assert_heard(messages))

#endif
