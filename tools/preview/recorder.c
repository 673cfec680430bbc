#include "tools/preview/recorder.h"

#include "drivers/terminal/controls.h"
#include "layouts/compiler/read/source.h"
#include "tools/output/memory_stream.h"
#include "tools/play/elements.h"

#include <string.h>

/* In a UI where nothing times out, a shorter pause is not worth a line. */
enum { NOTABLE_PAUSE_MS = 1000 };

/* A fact is a row of the glass or, after those, a value. */
typedef struct {
    arena_t *arena;
    FILE *out;
    rig_t rig;
    player_t player;
    elements_t elements;
    size_t rows, facts;
    const char **stated;
} replay_t;

void recorder_add(recorder_t *recorder, const script_line_t *line, uint64_t after_ms) {
    recorded_t step = {.after_ms = after_ms < INT32_MAX ? (uint32_t)after_ms : INT32_MAX};
    if (line != NULL) {
        step.text = arena_copy(recorder->arena, line->place.source->text + line->place.offset,
                               line->place.length);
        step.may_repeat = line->kind == LINE_EVENT && fascia_event_along(line->event) != 0 &&
                          strcmp(step.text, controls_event_name(line->event)) == 0;
    }
    if (line == NULL || line_acts(line)) {
        LIST_ADD(recorder->arena, recorder->steps, step);
    }
}

static const char *expect_row(replay_t *replay, unsigned row) {
    glass_t glass;
    char text[GLASS_ROW_TEXT_SIZE];
    glass_row_text(rig_glass(&replay->rig, &glass), &replay->rig.hints, row, text);
    char *start = text + strspn(text, " ");
    if (*start == '\0') {
        start = text;
    } else {
        for (char *end = start + strlen(start); end[-1] == ' ';) {
            *--end = '\0';
        }
    }
    return arena_format(replay->arena, "expect %s", script_quoted(replay->arena, start));
}

static const char *expectation(replay_t *replay, size_t fact) {
    if (fact < replay->rows) {
        return expect_row(replay, (unsigned)fact);
    }
    const value_ref_t element = replay->elements.at[fact - replay->rows];
    return arena_format(replay->arena, "expect %s == %s", element_name(replay->arena, element),
                        element_value_text(replay->arena, replay->rig.ui, element));
}

static size_t next_change(replay_t *replay, size_t fact) {
    while (fact < replay->facts && replay->stated[fact] != NULL &&
           strcmp(replay->stated[fact], expectation(replay, fact)) == 0) {
        fact++;
    }
    return fact;
}

/* Each `expect` lets the UI run a little, so there must be one line for each rig_settle here. */
static void expect_changes(replay_t *replay) {
    size_t fact = 0;
    do {
        (void)rig_settle(&replay->rig);
        if (rig_failure(&replay->rig) != NULL) {
            fprintf(replay->out, "# The application %s\n", rig_failure(&replay->rig));
            return;
        }
        fact = next_change(replay, fact);
        const size_t stated = fact < replay->facts ? fact : 0;
        replay->stated[stated] = expectation(replay, stated);
        fprintf(replay->out, "%s\n", replay->stated[stated]);
        fact = next_change(replay, fact + 1);
    } while (fact < replay->facts);
}

static void play_and_write(replay_t *replay, const char *text) {
    report_t *report = replay->player.report;
    /* Under a name of its own, or the report would drop an error that it has given before. */
    const char *name = arena_format(replay->arena, "%zu", report_errors(report));
    const source_t *source = source_decode(report, name, text, strlen(text));
    const script_t *script = script_read(report, source, replay->rig.lowered->model);
    if (script == NULL) {
        fprintf(replay->out, "\n# No longer possible: %s\n", text);
        return;
    }
    (void)player_step(&replay->player, &script->lines.at[0]);
    fprintf(replay->out, "\n%s\n", text);
    expect_changes(replay);
}

static uint32_t min_pause_ms(const rig_t *rig) {
    const model_t *model = rig->lowered->model;
    bool times_out = rig->app != NULL || model->idle.home_ms > 0 || model->idle.backlight_ms > 0 ||
                     model->idle.saver_ms > 0;
    for (size_t i = 0; i < model->pages.count; i++) {
        times_out |= model->pages.at[i]->after_ms > 0 || model->pages.at[i]->kind == PAGE_PIN;
    }
    return times_out ? 2 * PLAYER_DEFAULT_PACE_MS : NOTABLE_PAUSE_MS;
}

static void write_steps(replay_t *replay, const recorded_t *step, const recorded_t *end) {
    const uint32_t min_ms = min_pause_ms(&replay->rig);
    while (step < end) {
        const recorded_t *next = step + 1;
        while (step->may_repeat && next < end && next->may_repeat && next->after_ms < min_ms &&
               strcmp(next->text, step->text) == 0) {
            next++;
        }
        if (step->after_ms >= min_ms) {
            play_and_write(replay, arena_format(replay->arena, "wait %u",
                                                step->after_ms - PLAYER_DEFAULT_PACE_MS));
        }
        if (next > step + 1) {
            play_and_write(replay, arena_format(replay->arena, "%s %td", step->text, next - step));
        } else if (step->text != NULL) {
            play_and_write(replay, step->text);
        }
        step = next;
    }
}

void recorder_write(const recorder_t *recorder, const rig_t *like, FILE *out) {
    const lower_t *l = like->lowered;
    memory_stream_t ignored;
    replay_t *replay = ARENA_NEW(l->arena, replay_t, 1);
    replay->arena = l->arena;
    replay->out = out;
    replay->elements = elements_of(l->arena, l->model);
    replay->rows = l->model->panel.rows;
    replay->facts = replay->rows + replay->elements.count;
    replay->stated = ARENA_NEW(l->arena, const char *, replay->facts);
    rig_init(&replay->rig, l);
    replay->rig.app = like->app != NULL ? app_new(like->app->program) : NULL;
    report_t *report = report_new(l->arena, memory_stream_open(&ignored));
    const host_hooks_t hooks = player_init(&replay->player, &replay->rig, report, ignored.file);
    rig_start(&replay->rig, &hooks);
    (void)player_play(&replay->player, &(script_t){0});
    for (size_t fact = replay->rows; fact < replay->facts; fact++) {
        replay->stated[fact] = expectation(replay, fact);
    }
    expect_changes(replay);
    if (recorder->steps.count > 0) {
        write_steps(replay, recorder->steps.at, recorder->steps.at + recorder->steps.count);
    }
    rig_stop(&replay->rig);
    (void)memory_stream_close(&ignored, l->arena);
}
