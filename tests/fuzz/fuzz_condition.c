/* The input is a condition. It and its negation must never hold together. */
#include "tests/fuzz/compiling.h"

#include "tools/play/rig.h"

static const char *quoted(arena_t *arena, const uint8_t *data, size_t size) {
    char *text = arena_take(arena, 2 * size + 1);
    for (size_t i = 0, length = 0; i < size; i++) {
        text[length++] = (char)(data[i] < ' ' ? ' ' : data[i]);
        if (data[i] == '\'') {
            text[length++] = '\'';
        }
    }
    return text;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    report_t *report = fuzz_report_new();
    const char *condition = quoted(report_arena(report), data, size);
    const char *yaml =
        arena_format(report_arena(report),
                     FUZZ_VALUES "menus:\n- id: main\n  items:\n"
                                 "  - {label: A, go: back, visible_if: '%s'}\n"
                                 "  - {label: B, go: back, visible_if: 'not (%s)'}\n",
                     condition, condition);
    lower_t *l = fuzz_compile(report, yaml, strlen(yaml));
    if (l != NULL) {
        const item_t *items = l->model->home->items.at;
        rig_t *rig = ARENA_NEW(l->arena, rig_t, 1);
        rig_init(rig, l);
        rig_start(rig, NULL);
        FUZZ_REQUIRE(fascia_condition_eval(rig->ui, lower_condition(l, items[0].visible_if)) !=
                     fascia_condition_eval(rig->ui, lower_condition(l, items[1].visible_if)));
    }
    fuzz_report_free(report);
    return 0;
}
