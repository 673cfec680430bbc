#include "tools/benchmark/reference.h"

#include "tools/play/expected_text.h"

#include "tools/play/rig.h"

#include <string.h>

struct reference {
    report_t *report;
    rig_t rig;
    const glass_t *firmware_glass;
    bool found;
};

static bool screens_are_equal(const glass_t *a, const glass_t *b) {
    for (unsigned row = 0; row < a->panel.rows; row++) {
        for (unsigned column = 0; column < a->panel.columns; column++) {
            if (memcmp(a->cells[row][column].dots, b->cells[row][column].dots, FONT_ROWS) != 0) {
                return false;
            }
        }
    }
    return a->cursor == b->cursor && a->blink == b->blink &&
           (!(a->cursor || a->blink) ||
            (a->cursor_row == b->cursor_row && a->cursor_column == b->cursor_column));
}

static void compare_screens(void *context, rig_t *rig) {
    reference_t *reference = context;
    glass_t glass;
    if (fascia_ui_settled(rig->ui) &&
        screens_are_equal(rig_glass(rig, &glass), reference->firmware_glass)) {
        reference->found = true;
    }
}

reference_t *reference_start(report_t *report, const timeline_t *timeline) {
    reference_t *reference = ARENA_NEW(report_arena(report), reference_t, 1);
    reference->report = report;
    rig_init(&reference->rig, timeline->lowered);
    reference->rig.on_poll = compare_screens;
    reference->rig.context = reference;
    rig_start(&reference->rig, &(host_hooks_t){0});
    return reference;
}

static void apply_line(fascia_ui_t *ui, const script_line_t *line) {
    if (line->kind == LINE_EVENT) {
        (void)fascia_ui_post(ui, line->event);
    } else if (line->value.value->type->is_text) {
        host_set_text(ui, line->value, line->text);
    } else {
        host_set(ui, line->value, line->number);
    }
}

static bool report_mismatch(reference_t *reference, const script_line_t *line, const char *cause) {
    glass_t host;
    rig_glass(&reference->rig, &host);
    report_error(reference->report, line != NULL ? line->place : (location_t){0},
                 "%s; here is its glass, and the host's:", cause);
    for (unsigned row = 0; row < host.panel.rows; row++) {
        char left[GLASS_ROW_TEXT_SIZE];
        char right[GLASS_ROW_TEXT_SIZE];
        report_note(reference->report, (location_t){0}, "|%s| |%s|",
                    glass_row_text(reference->firmware_glass, &reference->rig.hints, row, left),
                    glass_row_text(&host, &reference->rig.hints, row, right));
    }
    return false;
}

bool reference_matches(reference_t *reference, const timeline_step_t *step, const glass_t *glass) {
    if (step->line != NULL) {
        apply_line(reference->rig.ui, step->line);
    }
    if (step->then_ms == 0) {
        return true;
    }
    reference->firmware_glass = glass;
    reference->found = false;
    rig_run_us(&reference->rig, (uint64_t)step->then_ms * 1000);
    if (!reference->found) {
        return report_mismatch(reference, step->line,
                               "the firmware shows another screen than the host");
    }
    for (size_t i = 0; i < step->expected_texts.count; i++) {
        const script_line_t *line = step->expected_texts.at[i];
        if (expected_text_is_shown(&reference->rig, glass, line->text) == line->negated) {
            return report_mismatch(reference, line, "the firmware fails this expectation");
        }
    }
    return true;
}
