#include "tools/benchmark/timeline.h"

#include "layouts/compiler/compiler.h"
#include "layouts/compiler/read/source.h"
#include "tools/play/player.h"

enum { START_MS = 200, UPDATE_MS = 100 };

static uint32_t common_divisor(uint32_t a, uint32_t b) {
    return b == 0 ? a : common_divisor(b, a % b);
}

static uint32_t tick_of(const script_t *script) {
    uint32_t tick_ms = common_divisor(START_MS, UPDATE_MS);
    for (size_t i = 0; i < script->lines.count; i++) {
        const script_line_t *line = &script->lines.at[i];
        if (line->kind == LINE_PACE || line->kind == LINE_WAIT) {
            tick_ms = common_divisor(tick_ms, (uint32_t)line->number);
        }
    }
    return tick_ms;
}

static void add_step(timeline_t *timeline, const script_line_t *line, uint32_t ms) {
    const uint32_t longest_ms = UINT8_MAX * timeline->tick_ms;
    do {
        const uint32_t part_ms = ms < longest_ms ? ms : longest_ms;
        LIST_ADD(timeline->lowered->arena, timeline->steps,
                 (timeline_step_t){.line = line, .then_ms = part_ms});
        line = NULL;
        ms -= part_ms;
    } while (ms > 0);
}

static void add_expected_text(timeline_t *timeline, const script_line_t *line) {
    timeline_step_t *last = &timeline->steps.at[timeline->steps.count - 1];
    if (last->then_ms == 0) {
        last->then_ms = UPDATE_MS;
    }
    LIST_ADD(timeline->lowered->arena, last->expected_texts, line);
}

static bool add_lines(report_t *report, timeline_t *timeline, const script_t *script) {
    uint32_t pace_ms = PLAYER_DEFAULT_PACE_MS;
    for (size_t i = 0; i < script->lines.count; i++) {
        const script_line_t *line = &script->lines.at[i];
        if (line->kind == LINE_EVENT) {
            for (int32_t count = 0; count < line->number; count++) {
                add_step(timeline, line, pace_ms);
            }
        } else if (line->kind == LINE_PACE) {
            pace_ms = (uint32_t)line->number;
        } else if (line->kind == LINE_WAIT) {
            add_step(timeline, NULL, (uint32_t)line->number);
        } else if (line->kind == LINE_SET && line->value.value->index == NULL) {
            add_step(timeline, line, 0);
        } else if (line->kind == LINE_EXPECT_TEXT) {
            add_expected_text(timeline, line);
        } else if (line_acts(line)) {
            report_error(report, line->place, "the benchmark's firmware cannot take this step");
            return false;
        }
    }
    return true;
}

static bool passes_on_host(report_t *report, const lower_t *lowered, const script_t *script) {
    FILE *unread = fopen("/dev/null", "w");
    if (unread == NULL) {
        return false;
    }
    rig_t *rig = ARENA_NEW(lowered->arena, rig_t, 1);
    player_t player;
    rig_init(rig, lowered);
    const host_hooks_t hooks = player_init(&player, rig, report, unread);
    rig_start(rig, &hooks);
    const bool passed = player_play(&player, script);
    (void)fclose(unread);
    return passed;
}

const timeline_t *timeline_read(report_t *report, const char *ui_path, const char *script_path) {
    const lower_t *lowered = compile_file(report, ui_path, &(model_options_t){0}, NULL);
    const source_t *source = lowered ? source_read(report, script_path, (location_t){0}) : NULL;
    const script_t *script = source ? script_read(report, source, lowered->model) : NULL;
    if (script == NULL || !passes_on_host(report, lowered, script)) {
        return NULL;
    }
    timeline_t *timeline = ARENA_NEW(lowered->arena, timeline_t, 1);
    *timeline = (timeline_t){.lowered = lowered, .tick_ms = tick_of(script)};
    add_step(timeline, NULL, START_MS);
    return add_lines(report, timeline, script) ? timeline : NULL;
}
