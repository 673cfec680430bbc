#include "tools/preview/revision.h"

#include "drivers/terminal/tty.h"
#include "layouts/compiler/compiler.h"
#include "layouts/compiler/read/source.h"
#include "tools/output/memory_stream.h"

#include <string.h>

/* A shorter sleep means that an update is under way. It may run on for FRAME_US. */
enum { WITHIN_AN_UPDATE_US = 2000, FRAME_US = 60000, NS_PER_US = 1000 };

static bool is_first_of_its_size(size_t index) {
    const panel_t *panel = panel_at(index);
    while (index-- > 0) {
        if (panel_at(index)->rows == panel->rows && panel_at(index)->columns == panel->columns) {
            return false;
        }
    }
    return true;
}

static const app_program_t *program_of(const revision_t *revision, size_t instance) {
    const app_t *app = revision != NULL && revision->count > 0
                           ? revision->instances[instance < revision->count ? instance : 0]->rig.app
                           : NULL;
    return app != NULL ? app->program : NULL;
}

static void add_instance(revision_t *revision, const revision_request_t *request,
                         const revision_t *earlier) {
    memory_stream_t stream;
    report_t *report = report_new(revision->arena, memory_stream_open(&stream));
    const lower_t *l = compile_file(report, request->path, &request->options, &revision->paths);
    app_build_t build = {.report = report,
                         .sources = request->apps,
                         .messages = stream.file,
                         .inputs = &revision->paths,
                         .earlier = program_of(earlier, revision->count)};
    const app_program_t *program = NULL;
    if (l != NULL && request->apps.count > 0) {
        program = app_build(&build, l);
        l = program != NULL ? l : NULL;
    }
    const char *messages = memory_stream_close(&stream, revision->arena);
    if (strstr(revision->messages, messages) == NULL) {
        /* Errors go first, as there may be room for little. */
        revision->messages =
            arena_format(revision->arena, "%s%s", l == NULL ? messages : revision->messages,
                         l == NULL ? revision->messages : messages);
        revision->errors += report_errors(report);
        revision->warnings += report_warnings(report) + build.has_warnings;
    }
    if (l != NULL && revision->count < MAX_INSTANCES) {
        instance_t *instance = revision->instances[revision->count++] =
            ARENA_NEW(revision->arena, instance_t, 1);
        rig_init(&instance->rig, l);
        instance->rig.app = program != NULL ? app_new(program) : NULL;
    }
}

revision_t *revision_compile(const revision_request_t *request, const revision_t *earlier) {
    arena_t *arena = arena_new();
    revision_t *revision = ARENA_NEW(arena, revision_t, 1);
    *revision = (revision_t){.arena = arena, .messages = ""};
    if (!request->every_size) {
        add_instance(revision, request, earlier);
    }
    for (size_t i = 0; request->every_size && panel_at(i) != NULL; i++) {
        revision_request_t sized = *request;
        sized.options.module = panel_at(i)->name;
        if (is_first_of_its_size(i)) {
            add_instance(revision, &sized, earlier);
        }
    }
    return revision;
}

void revision_free(revision_t *revision) {
    if (revision != NULL) {
        for (size_t i = 0; i < revision->count; i++) {
            rig_stop(&revision->instances[i]->rig);
        }
        if (revision->null_stream != NULL) {
            fclose(revision->null_stream);
        }
        arena_free(revision->arena);
    }
}

static void measure_update(void *context, rig_t *rig) {
    instance_t *instance = context;
    const unsigned long bytes = rig->sim.emulator.counters.bus_bytes;
    if (bytes == instance->quiet_bytes || !rig_is_settled(rig)) {
        return;
    }
    glass_t glass;
    face_t face;
    face_read(&face, rig_glass(rig, &glass), 0);
    if (memcmp(&face, &instance->face, sizeof face) != 0) {
        instance->update_bytes = bytes - instance->quiet_bytes;
        instance->face = face;
    }
    instance->quiet_bytes = bytes;
}

void revision_start(revision_t *revision, device_t *device, FILE *out) {
    revision->null_stream = fopen("/dev/null", "w");
    for (size_t i = 0; i < revision->count; i++) {
        instance_t *instance = revision->instances[i];
        const host_hooks_t hooks =
            player_init(&instance->player, &instance->rig, NULL,
                        i > 0 && revision->null_stream ? revision->null_stream : out);
        if (device != NULL) {
            device_attach(device, &instance->rig);
        }
        instance->rig.on_poll = measure_update;
        instance->rig.context = instance;
        rig_start(&instance->rig, &hooks);
    }
}

static uint64_t simulated_us(const instance_t *instance) {
    return instance->rig.sim.now_ns / NS_PER_US;
}

static void align_clocks(instance_t *instance) {
    instance->origin_us = tty_now_us() - simulated_us(instance);
}

static bool is_real(const instance_t *instance) {
    return instance->rig.sleep_us != NULL;
}

static void advance_to_real_time(instance_t *instance) {
    const uint64_t real_us = tty_now_us() - instance->origin_us;
    if (is_real(instance)) {
        instance->rig.sleep_us(instance->rig.board->context, 0);
    } else if (real_us > simulated_us(instance)) {
        sim_advance_us(&instance->rig.sim, real_us - simulated_us(instance));
    }
}

void revision_show_first_frame(revision_t *revision) {
    for (size_t i = 0; i < revision->count; i++) {
        if (!is_real(revision->instances[i])) {
            (void)rig_settle(&revision->instances[i]->rig);
        }
        align_clocks(revision->instances[i]);
    }
}

static void poll_instance(instance_t *instance) {
    advance_to_real_time(instance);
    const uint64_t end_us = simulated_us(instance) + FRAME_US;
    uint32_t sleep_us = rig_poll(&instance->rig);
    while (sleep_us < WITHIN_AN_UPDATE_US && simulated_us(instance) < end_us) {
        rig_sleep_us(&instance->rig, sleep_us > 0 ? sleep_us : 1);
        sleep_us = rig_poll(&instance->rig);
    }
    if (is_real(instance)) {
        align_clocks(instance);
    }
    instance->due_us = instance->origin_us + simulated_us(instance) + sleep_us;
}

uint64_t revision_poll(revision_t *revision) {
    uint64_t due_us = TTY_FOREVER;
    for (size_t i = 0; i < revision->count; i++) {
        instance_t *instance = revision->instances[i];
        if (instance->due_us <= tty_now_us()) {
            poll_instance(instance);
        }
        due_us = instance->due_us < due_us ? instance->due_us : due_us;
    }
    return due_us;
}

void revision_wake(revision_t *revision) {
    for (size_t i = 0; i < revision->count; i++) {
        revision->instances[i]->due_us = 0;
    }
}

static bool play_on(instance_t *instance, report_t *report, const source_t *source,
                    script_line_t *line) {
    const script_t *script = script_read(report, source, instance->rig.lowered->model);
    if (script == NULL || script->lines.count == 0) {
        return script != NULL;
    }
    *line = script->lines.at[0];
    instance->player.report = report;
    instance->player.pace_ms = 0;
    advance_to_real_time(instance);
    const bool played = player_step(&instance->player, line);
    align_clocks(instance);
    return played;
}

const char *revision_play(revision_t *revision, const char *text, script_line_t *line) {
    memory_stream_t stream;
    report_t *report = report_new(revision->arena, memory_stream_open(&stream));
    const source_t *source = source_decode(report, "step", text, strlen(text));
    bool played = source != NULL;
    *line = (script_line_t){0};
    for (size_t i = 0; played && i < revision->count; i++) {
        played = play_on(revision->instances[i], report, source, line);
    }
    revision_wake(revision);
    const char *messages = memory_stream_close(&stream, revision->arena);
    return played ? NULL : messages;
}
