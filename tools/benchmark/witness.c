#include "tools/benchmark/witness.h"

#include "tools/play/expected_text.h"

#include "tools/play/rig.h"

#include <string.h>

struct witness {
    report_t *report;
    rig_t rig;
    const glass_t *sought;
    bool found;
};

static bool look_alike(const glass_t *a, const glass_t *b) {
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
    witness_t *witness = context;
    glass_t glass;
    if (fascia_ui_settled(rig->ui) && look_alike(rig_glass(rig, &glass), witness->sought)) {
        witness->found = true;
    }
}

witness_t *witness_start(report_t *report, const tour_t *tour) {
    witness_t *witness = ARENA_NEW(report_arena(report), witness_t, 1);
    witness->report = report;
    rig_init(&witness->rig, tour->lowered);
    witness->rig.on_poll = compare_screens;
    witness->rig.context = witness;
    rig_start(&witness->rig, &(host_hooks_t){0});
    return witness;
}

static void take_line(fascia_ui_t *ui, const script_line_t *line) {
    if (line->kind == LINE_EVENT) {
        (void)fascia_ui_post(ui, line->event);
    } else if (line->value.value->type == VALUE_TEXT) {
        host_set_text(ui, line->value, line->text);
    } else {
        host_set(ui, line->value, line->number);
    }
}

static bool disagree(witness_t *witness, const script_line_t *line, const char *cause) {
    glass_t host;
    rig_glass(&witness->rig, &host);
    report_error(witness->report, line != NULL ? line->place : (location_t){0},
                 "%s; here is its glass, and the host's:", cause);
    for (unsigned row = 0; row < host.panel.rows; row++) {
        char left[GLASS_ROW_TEXT_SIZE];
        char right[GLASS_ROW_TEXT_SIZE];
        report_note(witness->report, (location_t){0}, "|%s| |%s|",
                    glass_row_text(witness->sought, &witness->rig.hints, row, left),
                    glass_row_text(&host, &witness->rig.hints, row, right));
    }
    return false;
}

bool witness_agrees(witness_t *witness, const tour_step_t *step, const glass_t *glass) {
    if (step->line != NULL) {
        take_line(witness->rig.ui, step->line);
    }
    if (step->then_ms == 0) {
        return true;
    }
    witness->sought = glass;
    witness->found = false;
    rig_run_us(&witness->rig, (uint64_t)step->then_ms * 1000);
    if (!witness->found) {
        return disagree(witness, step->line, "the firmware shows another screen than the host");
    }
    for (size_t i = 0; i < step->expected_texts.count; i++) {
        const script_line_t *line = step->expected_texts.at[i];
        if (expected_text_is_shown(&witness->rig, glass, line->text) == line->negated) {
            return disagree(witness, line, "the firmware fails this expectation");
        }
    }
    return true;
}
