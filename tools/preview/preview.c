#include "tools/preview/preview.h"

#include "tools/preview/hot_reload.h"

#include <string.h>

enum { US_PER_MS = 1000 };

void preview_note(preview_t *preview, const char *format, ...) {
    remark_t note = {.times = 1};
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(note.text, sizeof note.text, format, arguments);
    va_end(arguments);
    if (strcmp(note.text, preview->notes[0].text) == 0) {
        preview->notes[0].times++;
    } else {
        memmove(&preview->notes[1], &preview->notes[0], sizeof preview->notes - sizeof note);
        preview->notes[0] = note;
    }
}

static const char *open_device(preview_t *preview, const panel_t *panel) {
    if (panel->busy_flag) {
        return "the Linux port cannot read the busy flag; leave 'busy_flag' out";
    }
    if (preview->device_is_open) {
        return device_suits(&preview->device, panel)
                   ? NULL
                   : "the device was opened for another bus; start the preview again";
    }
    preview->device_is_open = device_open(&preview->device, preview->wiring, panel);
    preview->device_failed = !preview->device_is_open;
    return preview->device_is_open ? NULL : preview->device.bus.error;
}

static void take_over(preview_t *preview, stage_t *stage) {
    stage_start(stage, preview->wiring != NULL ? &preview->device : NULL, preview->actions);
    for (size_t i = 0; preview->stage != NULL && i < stage->count; i++) {
        carry_over(&stage->seats[i]->player, &preview->stage->seats[0]->player);
    }
    stage_settle(stage);
    if (preview->stage == NULL) {
        preview->stepped_us = tty_now_us();
    }
    stage_free(preview->stage);
    preview->stage = stage;
    preview->elements = elements_of(stage->arena, stage_model(stage));
    preview->chosen = preview->chosen < preview->elements.count ? preview->chosen : 0;
    preview->focus = preview->elements.count > 0 ? preview->focus : FOCUS_PANEL;
    preview->refusal = NULL;
    preview->corrupted = false;
}

bool preview_load(preview_t *preview) {
    watch_before_reading(&preview->watch);
    stage_t *stage = stage_compile(preview->path, &preview->options, preview->every_size);
    watch_files(&preview->watch, &stage->paths);
    const char *fault = stage->count > 0 && preview->wiring != NULL
                            ? open_device(preview, &stage_model(stage)->panel)
                            : NULL;
    if (fault != NULL) {
        stage->messages = arena_format(stage->arena, "fascia: error: %s\n", fault);
        stage->errors++;
    }
    stage_free(preview->broken);
    preview->broken = stage->count == 0 || fault != NULL ? stage : NULL;
    if (preview->broken == NULL) {
        take_over(preview, stage);
    }
    return preview->broken == NULL;
}

void preview_record(preview_t *preview, const script_line_t *line) {
    const uint64_t since_us = preview->stepped_us;
    preview->stepped_us = tty_now_us();
    recorder_add(&preview->recorder, line, (preview->stepped_us - since_us) / US_PER_MS);
}

void preview_step(preview_t *preview, const char *text) {
    script_line_t line;
    const uint64_t start_us = tty_now_us();
    preview->refusal = stage_play(preview->stage, text, &line);
    preview->stepped_us += tty_now_us() - start_us; /* the step's own time is no pause */
    if (preview->refusal == NULL && line.place.source != NULL) {
        preview_record(preview, &line);
    }
}

void preview_free(preview_t *preview) {
    stage_free(preview->stage);
    stage_free(preview->broken);
    watch_close(&preview->watch);
    canvas_free(&preview->canvas);
    if (preview->device_is_open) {
        device_close(&preview->device);
    }
}
