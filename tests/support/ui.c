#include "tests/support/ui.h"

#include "layouts/compiler/read/source.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    FILE *stream;
    char *text;
    size_t length;
} capture_t;

static struct {
    arena_t *arena;
    report_t *report;
    capture_t messages, printed;
    lower_t *lowered;
    rig_t rig;
    player_t player;
} open_ui;

static void restart_capture(capture_t *capture) {
    if (capture->stream != NULL) {
        fclose(capture->stream);
        free(capture->text);
    }
    capture->stream = open_memstream(&capture->text, &capture->length);
}

static const char *captured(capture_t *capture) {
    fflush(capture->stream);
    return capture->text;
}

static report_t *fresh_report(void) {
    arena_free(open_ui.arena);
    restart_capture(&open_ui.messages);
    restart_capture(&open_ui.printed);
    open_ui.arena = arena_new();
    return open_ui.report = report_new(open_ui.arena, open_ui.messages.stream);
}

lower_t *ui_compile_with(const char *yaml, const model_options_t *options) {
    report_t *report = fresh_report();
    const source_t *source = source_decode(report, "ui.yaml", yaml, strlen(yaml));
    return open_ui.lowered = source != NULL ? compile_source(report, source, options, NULL) : NULL;
}

lower_t *ui_compile(const char *yaml, const char *module) {
    return ui_compile_with(yaml, &(model_options_t){.module = module});
}

lower_t *ui_compile_file(const char *path, const model_options_t *options) {
    const model_options_t none = {0};
    return open_ui.lowered = compile_file(fresh_report(), path, options ? options : &none, NULL);
}

const char *ui_messages(void) {
    return captured(&open_ui.messages);
}

rig_t *ui_start(const host_hooks_t *hooks) {
    if (open_ui.lowered == NULL) {
        fail_msg("%s", ui_messages());
    }
    rig_init(&open_ui.rig, open_ui.lowered);
    const host_hooks_t printing =
        player_init(&open_ui.player, &open_ui.rig, open_ui.report, open_ui.printed.stream);
    rig_start(&open_ui.rig, hooks != NULL ? hooks : &printing);
    play("wait 0");
    return &open_ui.rig;
}

rig_t *ui_open(const char *yaml) {
    ui_compile(yaml, NULL);
    return ui_start(NULL);
}

void ui_slow_down(void) {
    open_ui.rig.sim.work_us = open_ui.rig.ui->display.budget_us / 2 + 1;
}

const char *play(const char *script) {
    const size_t start = strlen(captured(&open_ui.printed));
    const source_t *source = source_decode(open_ui.report, "script", script, strlen(script));
    const script_t *steps = script_read(open_ui.report, source, open_ui.lowered->model);
    if (steps == NULL || !player_play(&open_ui.player, steps)) {
        fail_msg("%s", ui_messages());
    }
    return captured(&open_ui.printed) + start;
}

const char *ui_rows(const char *const *rows) {
    const char *joined = "\n";
    for (; *rows != NULL; rows++) {
        joined = arena_format(open_ui.arena, "%s|%s|\n", joined, *rows);
    }
    return joined;
}

const char *ui_glass(void) {
    glass_t glass;
    char texts[GLASS_MAX_ROWS][GLASS_ROW_TEXT_SIZE];
    const char *rows[GLASS_MAX_ROWS + 1] = {0};
    assert_true(rig_settle(&open_ui.rig));
    rig_glass(&open_ui.rig, &glass);
    for (unsigned row = 0; row < glass.panel.rows; row++) {
        rows[row] = glass_row_text(&glass, &open_ui.rig.hints, row, texts[row]);
    }
    return ui_rows(rows);
}

void assert_said_at(const char *wanted, const char *file, int line) {
    if (strstr(ui_messages(), wanted) == NULL) {
        print_error("wanted: %s\ngot:\n%s", wanted, ui_messages());
        _fail(file, line);
    }
}

void assert_message_at(const char *yaml, const char *wanted, const char *file, int line) {
    ui_compile_with(yaml, &(model_options_t){.warnings = true});
    assert_said_at(wanted, file, line);
}

void assert_marked_at(const char *yaml, const char *wanted, const char *file, int line) {
    const char *mark = strstr(yaml, "»");
    assert_non_null(mark);
    int row = 1;
    int column = 1;
    for (const char *c = yaml; c < mark; c++) {
        row += *c == '\n';
        column = *c == '\n' ? 1 : column + ((*c & 0xC0) != 0x80);
    }
    arena_t *arena = arena_new();
    assert_message_at(arena_format(arena, "%.*s%s", (int)(mark - yaml), yaml, mark + strlen("»")),
                      arena_format(arena, "ui.yaml:%d:%d: %s", row, column, wanted), file, line);
    arena_free(arena);
}
