/* The preview on a terminal: it reloads, polls, draws, and waits for a key. */
#include "tools/preview/preview.h"

#include "tools/output/memory_stream.h"

#include <string.h>

/* Turns each whole line that has been written into a note, and keeps the rest. */
static void note_actions(preview_t *preview, memory_stream_t *actions) {
    (void)fflush(actions->file);
    size_t start = 0;
    for (size_t at = 0; at < actions->length; at++) {
        if (actions->bytes[at] == '\n') {
            if (at > start) {
                preview_note(preview, "%.*s", (int)(at - start), actions->bytes + start);
            }
            start = at + 1;
        }
    }
    if (start > 0) {
        memmove(actions->bytes, actions->bytes + start, actions->length - start);
        (void)fseek(actions->file, (long)(actions->length - start), SEEK_SET);
    }
}

static void reload(preview_t *preview, const char *done) {
    if (!preview_load_visibly(preview)) {
        return;
    }
    const size_t warnings = preview->revision->warnings;
    if (warnings > 0) {
        preview_note(preview, "%s with %zu warning%s: w shows %s", done, warnings,
                     warnings > 1 ? "s" : "", warnings > 1 ? "them" : "it");
    } else {
        preview_note(preview, "%s", done);
    }
}

static uint64_t earlier(uint64_t one_us, uint64_t other_us) {
    return one_us < other_us ? one_us : other_us;
}

/* A look at the files that finds no change does not end the wait. */
static tty_wake_t sleep_until(preview_t *preview, uint64_t until_us, keypress_t *key) {
    int links[PROTOCOL_COUNT];
    const size_t count = links_descriptors(&preview->links, links);
    tty_wake_t wake;
    do {
        const uint64_t now_us = tty_now_us();
        const uint64_t end_us = earlier(until_us, preview->watch.due_us);
        wake = tty_wait_among(end_us > now_us ? end_us - now_us : 0, links, count, key);
    } while (wake == TTY_TIMEOUT && tty_now_us() < until_us && !watch_saw_change(&preview->watch));
    return wake;
}

static bool wait_for_input(preview_t *preview, uint64_t until_us) {
    keypress_t key;
    switch (sleep_until(preview, until_us, &key)) {
    case TTY_QUIT:
        return false;
    case TTY_KEY:
        return preview_handle_key(preview, key);
    case TTY_REDRAW:
        preview->canvas.screen_known = false;
        return true;
    default:
        return true;
    }
}

void preview_run(preview_t *preview) {
    memory_stream_t actions;
    preview->actions = memory_stream_open(&actions);
    preview->canvas.features = tty_features();
    reload(preview, "loaded");
    for (bool going = true; going;) {
        if (watch_saw_change(&preview->watch)) {
            reload(preview, "reloaded");
        }
        uint64_t due_us = preview->revision != NULL ? links_poll(&preview->links, preview->revision)
                                                    : TTY_FOREVER;
        note_actions(preview, &actions);
        due_us = earlier(due_us, preview_draw(preview));
        going =
            !preview->device_failed && !preview->links.failed && wait_for_input(preview, due_us);
    }
    preview_record(preview, NULL);
    (void)memory_stream_close(&actions, preview->recorder.arena);
}
