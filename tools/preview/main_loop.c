/* The preview on a terminal: it reloads, polls, draws, and waits for a key. */
#include "tools/preview/preview.h"

#include <string.h>

/* The stream is line-buffered, so this gets whole lines. */
static ssize_t note_actions(void *context, const char *bytes, size_t count) {
    for (const char *at = bytes, *end; at < bytes + count; at = end + 1) {
        end = memchr(at, '\n', (size_t)(bytes + count - at));
        end = end != NULL ? end : bytes + count;
        if (end > at) {
            preview_note(context, "%.*s", (int)(end - at), at);
        }
    }
    return (ssize_t)count;
}

static void reload(preview_t *preview, const char *done) {
    if (!preview_load(preview)) {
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

static bool wait_for_input(preview_t *preview, uint64_t until_us) {
    const uint64_t now_us = tty_now_us();
    keypress_t key;
    switch (tty_wait(until_us > now_us ? until_us - now_us : 0, preview->watch.fd, &key)) {
    case TTY_QUIT:
        return false;
    case TTY_KEY:
        return preview_handle_key(preview, key);
    case TTY_REDRAW:
        preview->canvas.screen_known = false;
        return true;
    case TTY_EXTRA:
        watch_read_events(&preview->watch);
        return true;
    default:
        return true;
    }
}

void preview_run(preview_t *preview) {
    FILE *actions = fopencookie(preview, "w", (cookie_io_functions_t){.write = note_actions});
    if (actions == NULL) {
        return;
    }
    setvbuf(actions, NULL, _IOLBF, 0);
    preview->actions = actions;
    preview->canvas.features = tty_features();
    reload(preview, "loaded");
    for (bool going = true; going;) {
        if (watch_saw_change(&preview->watch)) {
            reload(preview, "reloaded");
        }
        uint64_t due_us =
            preview->revision != NULL ? revision_poll(preview->revision) : TTY_FOREVER;
        due_us = earlier(due_us, preview_draw(preview));
        going = !preview->device_failed &&
                wait_for_input(preview, earlier(due_us, preview->watch.due_us));
    }
    preview_record(preview, NULL);
    fclose(actions);
}
