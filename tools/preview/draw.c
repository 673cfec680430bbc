/* The preview's screen: the glasses, the values beside or under them, messages, and a footer. */
#include "drivers/terminal/characters.h"
#include "tools/preview/panel_keys.h"
#include "tools/preview/preview.h"

#include <string.h>

enum { FOOTER_ROWS = 3, MESSAGE_ROWS = 8, VALUES_COLUMNS = 32, NAME_COLUMNS = 18, GAP = 2 };
enum { US_PER_MS = 1000 };

static const canvas_pen_t plain = {0};
static const canvas_pen_t dim = {.effects = CANVAS_DIM};
static const canvas_pen_t bold = {.effects = CANVAS_BOLD};
static const canvas_pen_t alarm = {.ink = CANVAS_RGB(0xE5484D), .effects = CANVAS_BOLD};

typedef struct {
    preview_t *preview;
    canvas_t *canvas;
    arena_t *arena;  /* for this frame */
    tty_size_t room; /* above the footer */
    uint64_t now_ms;
    bool blinks;
} drawing_t;

/* Whether the word would cross the edge from `x`, and not from the start of a row. */
static bool needs_next_row(const drawing_t *drawing, int x, const char *word) {
    int width = 0;
    for (; *word != '\0' && *word != ' ' && *word != '\n'; word++) {
        width += (*word & 0xC0) != 0x80;
    }
    return x + width > drawing->room.columns && width <= drawing->room.columns;
}

/* Wraps a message at its spaces, and the excerpt under it at the edge. Returns the row after it. */
static int draw_message_line(drawing_t *drawing, int y, int end_y, const char *text,
                             const char *end) {
    const bool is_excerpt = *text == ' ';
    const char *error = strstr(text, "error: ");
    const bool is_error = !is_excerpt && error != NULL && error < end;
    for (int x = 0; text < end && y < end_y;) {
        uint32_t character;
        const size_t used = character_decode(text, (size_t)(end - text), &character);
        text += used > 0 ? used : 1;
        x = canvas_put(drawing->canvas, x, y, is_error ? alarm : plain, character);
        const bool breaks = character == ' ' && !is_excerpt && needs_next_row(drawing, x, text);
        if (text < end && (breaks || x >= drawing->room.columns)) {
            text += !is_excerpt && *text == ' ';
            x = 0;
            y++;
        }
    }
    return y < end_y ? y + 1 : y;
}

static int draw_messages(drawing_t *drawing, int y, int end_y, const char *text) {
    while (*text != '\0' && y < end_y) {
        const char *end = text + strcspn(text, "\n");
        y = draw_message_line(drawing, y, end_y, text, end);
        text = end + (*end != '\0');
    }
    return y;
}

/* Warnings must not push the error off the screen. */
static const char *from_first_error(const char *messages) {
    const char *error = strstr(messages, ": error: ");
    while (error != NULL && error > messages && error[-1] != '\n') {
        error--;
    }
    return error != NULL ? error : messages;
}

/* What must be seen, even if the glass has to shrink for it. */
static const char *urgent_messages(drawing_t *drawing) {
    const preview_t *preview = drawing->preview;
    if (preview->step_error != NULL) {
        return preview->step_error;
    }
    if (preview->broken != NULL) {
        return from_first_error(preview->broken->messages);
    }
    const revision_t *revision = preview->revision;
    for (size_t i = 0; i < revision->count; i++) {
        const rig_t *rig = &revision->instances[i]->rig;
        if (rig_failure(rig) != NULL) {
            return arena_format(
                drawing->arena,
                "fascia: error: the application %s; save a file, or type :restart\n",
                rig_failure(rig));
        }
        if (preview->wiring != NULL && rig_display_failed(rig)) {
            return arena_format(drawing->arena, "fascia: error: %s\n", preview->device.bus.error);
        }
        if (preview->wiring == NULL && !preview->corrupted && rig->sim.emulator.violations.count) {
            return arena_format(drawing->arena,
                                "fascia: error: the module's rules were breached %s\n",
                                rig->sim.emulator.violations.first.message);
        }
    }
    if (revision->errors > 0) {
        return from_first_error(revision->messages);
    }
    return preview->shows_warnings ? revision->messages : "";
}

static void draw_caption(drawing_t *drawing, tty_size_t corner, int width,
                         const instance_t *instance, const glass_t *glass) {
    const panel_t *panel = &glass->panel;
    const char *name = panel->name ? panel->name : panel_controller_names[panel->controller];
    const int slots = __builtin_popcount(glass->slots_shown);
    const char *facts =
        arena_format(drawing->arena, " %ux%u  slots %d/%u  last update %lu %s", panel->rows,
                     panel->columns, slots, panel->slots, instance->update_bytes,
                     panel->bus == BUS_PARALLEL4 ? "nibbles" : "bytes");
    if ((int)(strlen(name) + strlen(facts)) > width) {
        facts =
            arena_format(drawing->arena, " %d/%u %lu", slots, panel->slots, instance->update_bytes);
    }
    const int x = canvas_text(drawing->canvas, corner.columns, corner.rows - 1, bold, name);
    canvas_text(drawing->canvas, x, corner.rows - 1, dim, facts);
}

/* Returns the size that they took. */
static tty_size_t draw_glasses(drawing_t *drawing, tty_size_t room) {
    preview_t *preview = drawing->preview;
    const revision_t *revision = preview->revision;
    const glass_t *glasses[MAX_INSTANCES];
    tty_size_t corners[MAX_INSTANCES];
    for (size_t i = 0; i < revision->count; i++) {
        glasses[i] = rig_glass(&revision->instances[i]->rig, ARENA_NEW(drawing->arena, glass_t, 1));
    }
    const view_style_t style = preview->style = view_choose(
        glasses, revision->count, preview->largest_style, drawing->canvas->features, room);
    const tty_size_t taken = view_arrange(glasses, revision->count, style, room.columns, corners);
    for (size_t i = 0; i < revision->count; i++) {
        const int width =
            revision->count == 1 ? room.columns : view_size(glasses[i], style).columns + GAP - 1;
        draw_caption(drawing, corners[i], width, revision->instances[i], glasses[i]);
        view_draw(drawing->canvas, corners[i].columns, corners[i].rows, glasses[i],
                  &revision->instances[i]->rig.hints, style, drawing->now_ms);
        drawing->blinks |= glasses[i]->blink;
    }
    return taken;
}

/* In as many columns as fit, a page at a time. */
static void draw_values(drawing_t *drawing, int left, int top, int end_y) {
    const preview_t *preview = drawing->preview;
    const int fitting = (drawing->room.columns - left) / VALUES_COLUMNS;
    if (end_y <= top) {
        return;
    }
    const size_t columns = fitting > 1 ? (size_t)fitting : 1;
    const size_t rows = (size_t)(end_y - top);
    const size_t all = preview->elements.count;
    const size_t count = all < rows * columns ? all : rows * columns;
    const size_t page = preview->chosen - preview->chosen % (rows * columns);
    const size_t first = page + count <= all ? page : all - count;
    const int width = (drawing->room.columns - left) / (int)((count + rows - 1) / rows + !count);
    for (size_t i = 0; i < count; i++) {
        const value_ref_t element = preview->elements.at[first + i];
        const bool chosen = preview->focus == FOCUS_VALUES && first + i == preview->chosen;
        const int x = left + (int)(i / rows) * width;
        const int y = top + (int)(i % rows);
        const char *name = arena_format(drawing->arena, "%c%-*s ", chosen ? '>' : ' ',
                                        NAME_COLUMNS - 2, element_name(drawing->arena, element));
        canvas_text(drawing->canvas, x - 1, y, plain,
                    i < rows ? "" : arena_format(drawing->arena, "%*s", drawing->room.columns, ""));
        canvas_text(
            drawing->canvas, canvas_text(drawing->canvas, x, y, chosen ? bold : dim, name), y,
            chosen ? (canvas_pen_t){.effects = CANVAS_REVERSE} : plain,
            element_value_text(drawing->arena, preview->revision->instances[0]->rig.ui, element));
    }
}

static void draw_revision(drawing_t *drawing) {
    const char *messages = urgent_messages(drawing);
    const bool in_values = drawing->preview->focus == FOCUS_VALUES;
    tty_size_t room = drawing->room;
    room.rows -= *messages != '\0' || in_values ? MESSAGE_ROWS : 0;
    const tty_size_t taken = draw_glasses(drawing, room);
    const bool beside = taken.columns + GAP + VALUES_COLUMNS <= room.columns &&
                        taken.rows > drawing->room.rows - taken.rows;
    const int end_y = drawing->room.rows - (in_values && !beside);
    const int y =
        draw_messages(drawing, taken.rows + (taken.rows + MESSAGE_ROWS < end_y), end_y, messages);
    if (beside) {
        draw_values(drawing, taken.columns + GAP, 1, *messages ? taken.rows : drawing->room.rows);
    } else if (in_values || y + 1 < drawing->room.rows) {
        draw_values(drawing, 0, y, drawing->room.rows);
    }
}

static void draw_notes(drawing_t *drawing, int y) {
    const preview_t *preview = drawing->preview;
    if (preview->is_building) {
        canvas_text(drawing->canvas, 0, y, bold, "building the application...");
        return;
    }
    if (preview->prompting) {
        const char *text = preview->prompt;
        while (*text != '\0' &&
               ((int)strlen(text) + 2 > drawing->room.columns || (*text & 0xC0) == 0x80)) {
            text++;
        }
        int x = canvas_text(drawing->canvas, 0, y, bold, ":");
        x = canvas_text(drawing->canvas, x, y, plain, text);
        canvas_put(drawing->canvas, x, y, (canvas_pen_t){.effects = CANVAS_REVERSE}, ' ');
        return;
    }
    for (int i = 0, x = 0; i < PREVIEW_NOTES && preview->notes[i].times > 0; i++) {
        const preview_note_t *note = &preview->notes[i];
        const char *text = note->times > 1
                               ? arena_format(drawing->arena, "%s (%u)", note->text, note->times)
                               : note->text;
        if (i > 0 && x + (int)strlen(text) > drawing->room.columns) {
            break;
        }
        x = canvas_text(drawing->canvas, x, y, i == 0 ? bold : dim, text) + GAP + 1;
    }
}

static const char *help_line(const drawing_t *drawing) {
    const preview_t *preview = drawing->preview;
    const bool utf8 = drawing->canvas->features.utf8;
    if (preview->revision == NULL) {
        return preview->is_building ? "" : "Save the file once it is mended, and the UI starts.";
    }
    if (preview->prompting) {
        return "A step of a script, such as 'hold select'.  Enter: play  Esc: cancel";
    }
    if (preview->focus == FOCUS_VALUES) {
        return utf8 ? "↑↓: choose  ←→ or wheel: change  Enter: type  Esc: back to the panel"
                    : "Up, Down: choose  Left, Right: change  Enter: type  Esc: back to the panel";
    }
    return panel_keys_help(drawing->arena, &revision_model(preview->revision)->input, utf8);
}

static void draw_footer(drawing_t *drawing) {
    static const char *const keys[][2] = {
        {"q", "quit"},      {"Tab", "values"}, {":", "step"}, {"m", "module"},
        {"a", "all sizes"}, {"l", "language"}, {"v", "view"}, {"x", "corrupt"},
    };
    const int y = drawing->room.rows;
    const size_t count = drawing->preview->revision != NULL ? sizeof keys / sizeof *keys : 1;
    const char *blank = arena_format(drawing->arena, "%*s", drawing->room.columns, "");
    for (int row = 0; row < FOOTER_ROWS; row++) {
        canvas_text(drawing->canvas, 0, y + row, plain, blank);
    }
    draw_notes(drawing, y);
    canvas_text(drawing->canvas, 0, y + 1, dim, help_line(drawing));
    int x = 0;
    for (size_t i = 0; i < count; i++) {
        x = canvas_text(drawing->canvas, x, y + 2, bold, keys[i][0]) + 1;
        x = canvas_text(drawing->canvas, x, y + 2, dim, keys[i][1]) + GAP;
    }
}

uint64_t preview_draw(preview_t *preview) {
    const tty_size_t size = tty_size();
    drawing_t drawing = {.preview = preview,
                         .canvas = &preview->canvas,
                         .arena = arena_new(),
                         .room = {size.columns, size.rows - FOOTER_ROWS},
                         .now_ms = tty_now_us() / US_PER_MS};
    canvas_begin(drawing.canvas, size);
    if (preview->revision != NULL) {
        draw_revision(&drawing);
    } else if (preview->broken != NULL) {
        (void)draw_messages(&drawing, 0, drawing.room.rows,
                            from_first_error(preview->broken->messages));
    }
    draw_footer(&drawing);
    canvas_flush(drawing.canvas, stdout);
    arena_free(drawing.arena);
    return drawing.blinks ? (drawing.now_ms / GLASS_BLINK_MS + 1) * GLASS_BLINK_MS * US_PER_MS
                          : TTY_FOREVER;
}

bool preview_load_visibly(preview_t *preview) {
    if (preview->request.apps.count > 0) {
        preview->is_building = true;
        (void)preview_draw(preview);
        preview->is_building = false;
    }
    return preview_load(preview);
}
