#include "tests/fuzz/fuzz.h"

#include "layouts/compiler/read/document.h"
#include "layouts/compiler/read/po.h"
#include "layouts/compiler/read/source.h"

#include <string.h>

static void require_sound(const char *translation) {
    if (translation != NULL) {
        const size_t length = strlen(translation);
        FUZZ_REQUIRE(length > 0 && source_utf8_length(translation, length) == length);
        FUZZ_REQUIRE(fuzz_is_inside_source(location_within(translation, length / 2, 1)));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    report_t *report = fuzz_report_new();
    const po_t *po = po_decode(report, "fuzz.po", data, size);
    FUZZ_REQUIRE((po == NULL) == (report_errors(report) > 0));
    if (po != NULL) {
        require_sound(po_lookup(po, NULL, "Start"));
        require_sound(po_lookup(po, "menu", "Start"));
        require_sound(po_lookup(po, NULL, "cup"));
    }
    fuzz_report_free(report);
    return 0;
}
