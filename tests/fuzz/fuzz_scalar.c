#include "tests/fuzz/fuzz.h"

#include "layouts/compiler/compiler.h"
#include "layouts/compiler/read/scalar.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const words[] = {"parallel4", "i2c", NULL};
    report_t *report = fuzz_report_new();
    const char *text = arena_copy(report_arena(report), (const char *)data, size);
    const location_t nowhere = {0};
    int32_t whole = 0;
    int32_t number = 0;
    uint32_t ms = 0;
    uint8_t rows = 0;
    uint8_t columns = 0;
    size_t index = 0;
    if (scalar_integer(report, nowhere, text, -1000, 1000, &whole)) {
        FUZZ_REQUIRE(scalar_number(report, nowhere, text, 4, &number) && number == whole * 10000);
    }
    FUZZ_REQUIRE(!scalar_time_of_day(report, nowhere, text, &number) ||
                 (number >= 0 && number < 24 * 60 * 60));
    FUZZ_REQUIRE(!scalar_duration(report, nowhere, text, &number) || number >= 0);
    FUZZ_REQUIRE(!scalar_time_ms(report, nowhere, text, &ms) || ms <= INT32_MAX);
    FUZZ_REQUIRE(!scalar_size(report, nowhere, text, &rows, &columns) || rows <= columns);
    FUZZ_REQUIRE(!scalar_keyword(report, nowhere, text, "bus", words, &index) || index < 2);
    scalar_number(report, nowhere, text, 2, &number);
    scalar_identifier(report, nowhere, text);
    for (const value_type_t *const *type = value_types; *type != NULL; type++) {
        if ((*type)->parse != NULL) {
            (*type)->parse(report, nowhere, text, &number);
        }
    }
    fuzz_report_free(report);
    return 0;
}
