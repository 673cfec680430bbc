#include "tools/preview/preview.h"

#include "drivers/terminal/characters.h"
#include "tools/preview/hot_reload.h"

#include <string.h>

enum { US_PER_MS = 1000 };

void preview_note(preview_t *preview, const char *format, ...) {
    preview_note_t note = {.times = 1};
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

void preview_print_safely(arena_t *arena, const char *text, FILE *out) {
    while (*text != '\0') {
        const size_t length = strcspn(text, "\n");
        character_print_safely(out, arena_copy(arena, text, length));
        fputc('\n', out);
        text += length + (text[length] != '\0');
    }
}

static const char *open_device(preview_t *preview, const panel_t *panel) {
    if (panel->busy_flag) {
        return "the Linux port cannot read the busy flag; leave 'busy_flag' out";
    }
    if (preview->device_is_open) {
        return device_is_compatible(&preview->device, panel)
                   ? NULL
                   : "the device was opened for another bus; start the preview again";
    }
    preview->device_is_open = device_open(&preview->device, preview->wiring, panel);
    preview->device_failed = !preview->device_is_open;
    return preview->device_is_open ? NULL : preview->device.bus.error;
}

static void switch_to(preview_t *preview, revision_t *revision) {
    revision_start(revision, preview->wiring != NULL ? &preview->device : NULL, preview->actions);
    for (size_t i = 0; preview->revision != NULL && i < revision->count; i++) {
        hot_reload(&revision->instances[i]->player, &preview->revision->instances[0]->player);
    }
    revision_show_first_frame(revision);
    if (preview->revision == NULL) {
        preview->stepped_us = tty_now_us();
    }
    revision_free(preview->revision);
    preview->revision = revision;
    preview->elements = elements_of(revision->arena, revision_model(revision));
    preview->chosen = preview->chosen < preview->elements.count ? preview->chosen : 0;
    preview->focus = preview->elements.count > 0 ? preview->focus : FOCUS_PANEL;
    preview->step_error = NULL;
    preview->corrupted = false;
}

bool preview_load(preview_t *preview) {
    watch_before_reading(&preview->watch);
    revision_t *revision = revision_compile(&preview->request, preview->revision);
    watch_files(&preview->watch, &revision->paths);
    const char *fault = revision->count > 0 && preview->wiring != NULL
                            ? open_device(preview, &revision_model(revision)->panel)
                            : NULL;
    if (fault == NULL && revision->count > 0) {
        fault = links_prepare(&preview->links, revision);
    }
    if (fault != NULL) {
        revision->messages = arena_format(revision->arena, "fascia: error: %s\n", fault);
        revision->errors++;
    }
    revision_free(preview->broken);
    preview->broken = revision->count == 0 || fault != NULL ? revision : NULL;
    if (preview->broken == NULL) {
        switch_to(preview, revision);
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
    const rig_t *rig = &preview->revision->instances[0]->rig;
    const bool was_running = rig_failure(rig) == NULL;
    preview->step_error = revision_play(preview->revision, text, &line);
    preview->stepped_us += tty_now_us() - start_us; /* the step's own time is no pause */
    const bool ended_it = was_running && rig_failure(rig) != NULL; /* which the script must show */
    if ((preview->step_error == NULL || ended_it) && line.place.source != NULL) {
        preview_record(preview, &line);
    }
}

void preview_free(preview_t *preview) {
    revision_free(preview->revision);
    revision_free(preview->broken);
    links_close(&preview->links);
    watch_close(&preview->watch);
    canvas_free(&preview->canvas);
    if (preview->device_is_open) {
        device_close(&preview->device);
    }
}
