/* Whatever compiles must also be written as C, and survive a few events on the glass. */
#include "tests/fuzz/compiling.h"

#include "layouts/compiler/emit/emit.h"
#include "tools/play/rig.h"

enum { EVENTS = 6 };

static void require_clean_code(const lower_t *l) {
    char *text = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&text, &length);
    emit_header(l, out);
    emit_source(l, out);
    fclose(out);
    FUZZ_REQUIRE(strlen(text) == length && source_utf8_length(text, length) == length);
    free(text);
}

static void drive(const lower_t *l, const uint8_t *choices) {
    rig_t *rig = ARENA_NEW(l->arena, rig_t, 1);
    rig_init(rig, l);
    rig_start(rig, NULL);
    for (size_t i = 0; i < EVENTS; i++) {
        (void)fascia_ui_post(
            rig->ui, (uint8_t)(choices[i] % 2 != 0 ? FASCIA_EVENT_SELECT : 1 + choices[i] / 2 % 8));
        (void)rig_settle(rig);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    report_t *report = fuzz_report_new();
    const lower_t *l = fuzz_compile(report, data, size);
    if (l != NULL) {
        require_clean_code(l);
        drive(l, data + size - EVENTS);
    }
    fuzz_report_free(report);
    return 0;
}
