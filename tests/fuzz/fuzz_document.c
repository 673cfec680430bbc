#include "tests/fuzz/fuzz.h"

#include "layouts/compiler/read/source.h"
#include "tests/read/sample_schema.h"

#include <string.h>

static void require_placed(const char *scalar) {
    const size_t length = strlen(scalar);
    FUZZ_REQUIRE(source_utf8_length(scalar, length) == length);
    FUZZ_REQUIRE(fuzz_is_inside_source(location_within(scalar, length / 2, length - length / 2)));
    FUZZ_REQUIRE(fuzz_is_inside_source(location_of_key(scalar)));
}

static void require_sound(const sample_item_t *items, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        FUZZ_REQUIRE(fuzz_is_inside_source(items[i].place));
        require_placed(items[i].label);
        for (uint32_t option = 0; option < items[i].options_count; option++) {
            require_placed(items[i].options[option]);
        }
        require_sound(items[i].items, items[i].items_count);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char *said = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&said, &length);
    report_t *report = report_new(arena_new(), out);
    const source_t *source = source_decode(report, "fuzz.yaml", data, size);
    const sample_t *sample = source == NULL ? NULL : document_load(report, source, &sample_schema);
    fclose(out);
    FUZZ_REQUIRE((sample == NULL) == (report_errors(report) > 0));
    /* What passes the check must load. The fuzzer may learn the word and have it quoted. */
    FUZZ_REQUIRE(strstr(said, "libcyaml") == NULL || source == NULL ||
                 strstr(source->text, "cyaml") != NULL);
    FUZZ_REQUIRE(source_utf8_length(said, length) == length && strchr(said, '\033') == NULL);
    if (sample != NULL) {
        require_sound(sample->items, sample->items_count);
    }
    free(said);
    fuzz_report_free(report);
    return 0;
}
