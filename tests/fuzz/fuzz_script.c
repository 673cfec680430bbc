/* The input is a script, which is played if it is short. */
#include "tests/fuzz/compiling.h"

#include "tools/play/player.h"

enum { MAX_EVENTS = 60 };

static const lower_t *compiled_once(void) {
    static const char yaml[] = FUZZ_VALUES
        "menus:\n- id: main\n  items:\n"
        "  - {label: A, edit: a}\n  - {label: Name, edit: name}\n  - {label: Trim, edit: trim}\n"
        "  - {label: At, edit: alarm}\n  - {label: Day, edit: day}\n  - {label: IP, edit: host}\n"
        "  - {label: Go, action: go, confirm: on, toast: '{name} {b}', visible_if: not door}\n";
    static const lower_t *l;
    if (l == NULL) {
        l = fuzz_compile(fuzz_report_new(), yaml, strlen(yaml));
    }
    FUZZ_REQUIRE(l != NULL);
    return l;
}

static bool is_short(const script_t *script) {
    int64_t events = 0;
    for (size_t i = 0; i < script->lines.count; i++) {
        const script_line_t *line = &script->lines.at[i];
        FUZZ_REQUIRE(fuzz_is_inside_source(line->place));
        events += line->kind == LINE_EVENT                             ? line->number
                  : line->kind == LINE_WAIT || line->kind == LINE_PACE ? line->number / 100
                                                                       : 1;
    }
    return events <= MAX_EVENTS;
}

static void play(report_t *report, const script_t *script) {
    lower_t l = *compiled_once();
    l.arena = report_arena(report);
    rig_t *rig = ARENA_NEW(l.arena, rig_t, 1);
    player_t player;
    FILE *out = fopen("/dev/null", "w");
    rig_init(rig, &l);
    const host_hooks_t hooks = player_init(&player, rig, report, out);
    rig_start(rig, &hooks);
    FUZZ_REQUIRE(player_play(&player, script) == (report_errors(report) == 0));
    fclose(out);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    report_t *report = fuzz_report_new();
    const source_t *source = source_decode(report, "fuzz.script", data, size);
    const script_t *script =
        source != NULL ? script_read(report, source, compiled_once()->model) : NULL;
    FUZZ_REQUIRE((script == NULL) == (report_errors(report) > 0));
    if (script != NULL && is_short(script)) {
        play(report, script);
    }
    fuzz_report_free(report);
    return 0;
}
