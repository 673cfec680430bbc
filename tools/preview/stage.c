#include "tools/preview/stage.h"

#include "drivers/terminal/tty.h"
#include "layouts/compiler/compiler.h"
#include "layouts/compiler/read/source.h"
#include "tools/output/memory_stream.h"

#include <string.h>

/* A shorter sleep is taken to be within an update, which is run to its end, up to a frame's time.
 */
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

static void add_seat(stage_t *stage, const char *path, const model_options_t *options) {
    memory_stream_t stream;
    report_t *report = report_new(stage->arena, memory_stream_open(&stream));
    const lower_t *l = compile_file(report, path, options, &stage->paths);
    const char *messages = memory_stream_close(&stream, stage->arena);
    if (strstr(stage->messages, messages) == NULL) {
        /* Errors go first, as there may be room for little. */
        stage->messages = arena_format(stage->arena, "%s%s", l == NULL ? messages : stage->messages,
                                       l == NULL ? stage->messages : messages);
        stage->errors += report_errors(report);
        stage->warnings += report_warnings(report);
    }
    if (l != NULL && stage->count < STAGE_MAX_SEATS) {
        seat_t *seat = stage->seats[stage->count++] = ARENA_NEW(stage->arena, seat_t, 1);
        rig_init(&seat->rig, l);
    }
}

stage_t *stage_compile(const char *path, const model_options_t *options, bool every_size) {
    arena_t *arena = arena_new();
    stage_t *stage = ARENA_NEW(arena, stage_t, 1);
    *stage = (stage_t){.arena = arena, .messages = ""};
    if (!every_size) {
        add_seat(stage, path, options);
    }
    for (size_t i = 0; every_size && panel_at(i) != NULL; i++) {
        model_options_t sized = *options;
        sized.module = panel_at(i)->name;
        if (is_first_of_its_size(i)) {
            add_seat(stage, path, &sized);
        }
    }
    return stage;
}

void stage_free(stage_t *stage) {
    if (stage != NULL) {
        if (stage->nowhere != NULL) {
            fclose(stage->nowhere);
        }
        arena_free(stage->arena);
    }
}

static void measure_update(void *context, rig_t *rig) {
    seat_t *seat = context;
    const unsigned long bytes = rig->sim.emulator.counters.bus_bytes;
    if (bytes == seat->quiet_bytes || !fascia_ui_settled(rig->ui)) {
        return;
    }
    glass_t glass;
    face_t face;
    face_read(&face, rig_glass(rig, &glass), 0);
    if (memcmp(&face, &seat->face, sizeof face) != 0) {
        seat->update_bytes = bytes - seat->quiet_bytes;
        seat->face = face;
    }
    seat->quiet_bytes = bytes;
}

void stage_start(stage_t *stage, device_t *device, FILE *out) {
    stage->nowhere = fopencookie(NULL, "w", (cookie_io_functions_t){0});
    for (size_t i = 0; i < stage->count; i++) {
        seat_t *seat = stage->seats[i];
        const host_hooks_t hooks = player_init(&seat->player, &seat->rig, NULL,
                                               i > 0 && stage->nowhere ? stage->nowhere : out);
        if (device != NULL) {
            device_attach(device, &seat->rig);
        }
        seat->rig.on_poll = measure_update;
        seat->rig.context = seat;
        rig_start(&seat->rig, &hooks);
    }
}

static uint64_t simulated_us(const seat_t *seat) {
    return seat->rig.sim.now_ns / NS_PER_US;
}

static void call_it_now(seat_t *seat) {
    seat->origin_us = tty_now_us() - simulated_us(seat);
}

static bool is_real(const seat_t *seat) {
    return seat->rig.sleep_us != NULL;
}

static void catch_up(seat_t *seat) {
    const uint64_t real_us = tty_now_us() - seat->origin_us;
    if (is_real(seat)) {
        seat->rig.sleep_us(seat->rig.board->context, 0);
    } else if (real_us > simulated_us(seat)) {
        sim_advance_us(&seat->rig.sim, real_us - simulated_us(seat));
    }
}

void stage_settle(stage_t *stage) {
    for (size_t i = 0; i < stage->count; i++) {
        if (!is_real(stage->seats[i])) {
            (void)rig_settle(&stage->seats[i]->rig);
        }
        call_it_now(stage->seats[i]);
    }
}

static void poll_seat(seat_t *seat) {
    catch_up(seat);
    const uint64_t end_us = simulated_us(seat) + FRAME_US;
    uint32_t sleep_us = rig_poll(&seat->rig);
    while (sleep_us < WITHIN_AN_UPDATE_US && simulated_us(seat) < end_us) {
        rig_sleep_us(&seat->rig, sleep_us > 0 ? sleep_us : 1);
        sleep_us = rig_poll(&seat->rig);
    }
    if (is_real(seat)) {
        call_it_now(seat);
    }
    seat->due_us = seat->origin_us + simulated_us(seat) + sleep_us;
}

uint64_t stage_poll(stage_t *stage) {
    uint64_t due_us = TTY_FOR_EVER;
    for (size_t i = 0; i < stage->count; i++) {
        seat_t *seat = stage->seats[i];
        if (seat->due_us <= tty_now_us()) {
            poll_seat(seat);
        }
        due_us = seat->due_us < due_us ? seat->due_us : due_us;
    }
    return due_us;
}

void stage_stir(stage_t *stage) {
    for (size_t i = 0; i < stage->count; i++) {
        stage->seats[i]->due_us = 0;
    }
}

static bool play_on(seat_t *seat, report_t *report, const source_t *source, script_line_t *line) {
    const script_t *script = script_read(report, source, seat->rig.lowered->model);
    if (script == NULL || script->lines.count == 0) {
        return script != NULL;
    }
    *line = script->lines.at[0];
    seat->player.report = report;
    seat->player.pace_ms = 0;
    catch_up(seat);
    const bool played = player_step(&seat->player, line);
    call_it_now(seat);
    return played;
}

const char *stage_play(stage_t *stage, const char *text, script_line_t *line) {
    memory_stream_t stream;
    report_t *report = report_new(stage->arena, memory_stream_open(&stream));
    const source_t *source = source_decode(report, "step", text, strlen(text));
    bool played = source != NULL;
    *line = (script_line_t){0};
    for (size_t i = 0; played && i < stage->count; i++) {
        played = play_on(stage->seats[i], report, source, line);
    }
    stage_stir(stage);
    const char *messages = memory_stream_close(&stream, stage->arena);
    return played ? NULL : messages;
}
