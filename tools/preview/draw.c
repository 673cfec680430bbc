/* The preview's screen: the glasses, the values beside or under them, messages, and a footer. */
#include "drivers/terminal/characters.h"
#include "drivers/terminal/controls.h"
#include "tools/preview/preview.h"

#include <string.h>

enum { FOOTER_ROWS = 3, ROWS_ASKED = 8, VALUES_COLUMNS = 32, NAME_COLUMNS = 18, GAP = 2 };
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
} sheet_t;

/* Whether the word would cross the edge from `x`, and not from the start of a row. */
static bool is_for_the_next_row(const sheet_t *sheet, int x, const char *word) {
    int width = 0;
    for (; *word != '\0' && *word != ' ' && *word != '\n'; word++) {
        width += (*word & 0xC0) != 0x80;
    }
    return x + width > sheet->room.columns && width <= sheet->room.columns;
}

/* Wraps a message at its spaces, and the excerpt under it at the edge. Returns the row after it. */
static int draw_message_line(sheet_t *sheet, int y, int end_y, const char *text, const char *end) {
    const bool is_excerpt = *text == ' ';
    const bool is_error = !is_excerpt && memmem(text, (size_t)(end - text), "error: ", 7) != NULL;
    for (int x = 0; text < end && y < end_y;) {
        uint32_t character;
        const size_t used = character_decode(text, (size_t)(end - text), &character);
        text += used > 0 ? used : 1;
        x = canvas_put(sheet->canvas, x, y, is_error ? alarm : plain, character);
        const bool breaks = character == ' ' && !is_excerpt && is_for_the_next_row(sheet, x, text);
        if (text < end && (breaks || x >= sheet->room.columns)) {
            text += !is_excerpt && *text == ' ';
            x = 0;
            y++;
        }
    }
    return y < end_y ? y + 1 : y;
}

static int draw_messages(sheet_t *sheet, int y, int end_y, const char *text) {
    while (*text != '\0' && y < end_y) {
        const char *end = text + strcspn(text, "\n");
        y = draw_message_line(sheet, y, end_y, text, end);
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
static const char *urgent_messages(sheet_t *sheet) {
    const preview_t *preview = sheet->preview;
    if (preview->refusal != NULL) {
        return preview->refusal;
    }
    if (preview->broken != NULL) {
        return from_first_error(preview->broken->messages);
    }
    const stage_t *stage = preview->stage;
    for (size_t i = 0; i < stage->count; i++) {
        const rig_t *rig = &stage->seats[i]->rig;
        if (preview->wiring != NULL && fascia_display_status(&rig->ui->display) != FASCIA_OK) {
            return arena_format(sheet->arena, "fascia: error: %s\n", preview->device.bus.error);
        }
        if (preview->wiring == NULL && !preview->corrupted && rig->sim.emulator.violations.count) {
            return arena_format(sheet->arena,
                                "fascia: error: the module's rules were breached %s\n",
                                rig->sim.emulator.violations.first.message);
        }
    }
    if (stage->errors > 0) {
        return from_first_error(stage->messages);
    }
    return preview->shows_warnings ? stage->messages : "";
}

static void draw_caption(sheet_t *sheet, tty_size_t corner, int width, const seat_t *seat,
                         const glass_t *glass) {
    const panel_t *panel = &glass->panel;
    const char *name = panel->name ? panel->name : panel_controller_names[panel->controller];
    const int slots = __builtin_popcount(glass->slots_shown);
    const char *facts = arena_format(
        sheet->arena, " %ux%u  slots %d/%u  last update %lu %s", panel->rows, panel->columns, slots,
        panel->slots, seat->update_bytes, panel->bus == BUS_PARALLEL4 ? "nibbles" : "bytes");
    if ((int)(strlen(name) + strlen(facts)) > width) {
        facts = arena_format(sheet->arena, " %d/%u %lu", slots, panel->slots, seat->update_bytes);
    }
    const int x = canvas_text(sheet->canvas, corner.columns, corner.rows - 1, bold, name);
    canvas_text(sheet->canvas, x, corner.rows - 1, dim, facts);
}

/* Returns the size that they took. */
static tty_size_t draw_glasses(sheet_t *sheet, tty_size_t room) {
    preview_t *preview = sheet->preview;
    const stage_t *stage = preview->stage;
    const glass_t *glasses[STAGE_MAX_SEATS];
    tty_size_t corners[STAGE_MAX_SEATS];
    for (size_t i = 0; i < stage->count; i++) {
        glasses[i] = rig_glass(&stage->seats[i]->rig, ARENA_NEW(sheet->arena, glass_t, 1));
    }
    const view_style_t style = preview->style =
        view_choose(glasses, stage->count, preview->largest_style, sheet->canvas->traits, room);
    const tty_size_t taken = view_arrange(glasses, stage->count, style, room.columns, corners);
    for (size_t i = 0; i < stage->count; i++) {
        const int width =
            stage->count == 1 ? room.columns : view_size(glasses[i], style).columns + GAP - 1;
        draw_caption(sheet, corners[i], width, stage->seats[i], glasses[i]);
        view_draw(sheet->canvas, corners[i].columns, corners[i].rows, glasses[i],
                  &stage->seats[i]->rig.hints, style, sheet->now_ms);
        sheet->blinks |= glasses[i]->blink;
    }
    return taken;
}

/* In as many columns as fit, a page at a time. */
static void draw_values(sheet_t *sheet, int left, int top, int end_y) {
    const preview_t *preview = sheet->preview;
    const int fitting = (sheet->room.columns - left) / VALUES_COLUMNS;
    if (end_y <= top) {
        return;
    }
    const size_t columns = fitting > 1 ? (size_t)fitting : 1;
    const size_t rows = (size_t)(end_y - top);
    const size_t all = preview->elements.count;
    const size_t count = all < rows * columns ? all : rows * columns;
    const size_t page = preview->chosen - preview->chosen % (rows * columns);
    const size_t first = page + count <= all ? page : all - count;
    const int width = (sheet->room.columns - left) / (int)((count + rows - 1) / rows + !count);
    for (size_t i = 0; i < count; i++) {
        const value_ref_t element = preview->elements.at[first + i];
        const bool chosen = preview->focus == FOCUS_VALUES && first + i == preview->chosen;
        const int x = left + (int)(i / rows) * width;
        const int y = top + (int)(i % rows);
        const char *name = arena_format(sheet->arena, "%c%-*s ", chosen ? '>' : ' ',
                                        NAME_COLUMNS - 2, element_name(sheet->arena, element));
        canvas_text(sheet->canvas, x - 1, y, plain,
                    i < rows ? "" : arena_format(sheet->arena, "%*s", sheet->room.columns, ""));
        canvas_text(sheet->canvas, canvas_text(sheet->canvas, x, y, chosen ? bold : dim, name), y,
                    chosen ? (canvas_pen_t){.effects = CANVAS_REVERSE} : plain,
                    element_setting(sheet->arena, preview->stage->seats[0]->rig.ui, element));
    }
}

static void draw_stage(sheet_t *sheet) {
    const char *messages = urgent_messages(sheet);
    const bool in_values = sheet->preview->focus == FOCUS_VALUES;
    tty_size_t room = sheet->room;
    room.rows -= *messages != '\0' || in_values ? ROWS_ASKED : 0;
    const tty_size_t taken = draw_glasses(sheet, room);
    const bool beside = taken.columns + GAP + VALUES_COLUMNS <= room.columns &&
                        taken.rows > sheet->room.rows - taken.rows;
    const int end_y = sheet->room.rows - (in_values && !beside);
    const int y =
        draw_messages(sheet, taken.rows + (taken.rows + ROWS_ASKED < end_y), end_y, messages);
    if (beside) {
        draw_values(sheet, taken.columns + GAP, 1, *messages ? taken.rows : sheet->room.rows);
    } else if (in_values || y + 1 < sheet->room.rows) {
        draw_values(sheet, 0, y, sheet->room.rows);
    }
}

static void draw_notes(sheet_t *sheet, int y) {
    const preview_t *preview = sheet->preview;
    if (preview->prompting) {
        const char *text = preview->prompt;
        while (*text != '\0' &&
               ((int)strlen(text) + 2 > sheet->room.columns || (*text & 0xC0) == 0x80)) {
            text++;
        }
        int x = canvas_text(sheet->canvas, 0, y, bold, ":");
        x = canvas_text(sheet->canvas, x, y, plain, text);
        canvas_put(sheet->canvas, x, y, (canvas_pen_t){.effects = CANVAS_REVERSE}, ' ');
        return;
    }
    for (int i = 0, x = 0; i < PREVIEW_NOTES && preview->notes[i].times > 0; i++) {
        const remark_t *note = &preview->notes[i];
        const char *text = note->times > 1
                               ? arena_format(sheet->arena, "%s (%u)", note->text, note->times)
                               : note->text;
        if (i > 0 && x + (int)strlen(text) > sheet->room.columns) {
            break;
        }
        x = canvas_text(sheet->canvas, x, y, i == 0 ? bold : dim, text) + GAP + 1;
    }
}

static const char *help_line(const sheet_t *sheet) {
    const preview_t *preview = sheet->preview;
    const bool utf8 = sheet->canvas->traits.utf8;
    if (preview->stage == NULL) {
        return "Save the file once it is mended, and the UI starts.";
    }
    if (preview->prompting) {
        return "A step of a script, such as 'hold select'.  Enter: play  Esc: cancel";
    }
    if (preview->focus == FOCUS_VALUES) {
        return utf8 ? "↑↓: choose  ←→ or wheel: change  Enter: type  Esc: back to the panel"
                    : "Up, Down: choose  Left, Right: change  Enter: type  Esc: back to the panel";
    }
    const controls_t *controls =
        controls_of(scheme_names[stage_model(preview->stage)->input.scheme]);
    return utf8 ? controls->help : controls->ascii_help;
}

static void draw_footer(sheet_t *sheet) {
    static const char *const keys[][2] = {
        {"q", "quit"},      {"Tab", "values"}, {":", "step"}, {"m", "module"},
        {"a", "all sizes"}, {"l", "language"}, {"v", "view"}, {"x", "corrupt"},
    };
    const int y = sheet->room.rows;
    const size_t count = sheet->preview->stage != NULL ? sizeof keys / sizeof *keys : 1;
    const char *blank = arena_format(sheet->arena, "%*s", sheet->room.columns, "");
    for (int row = 0; row < FOOTER_ROWS; row++) {
        canvas_text(sheet->canvas, 0, y + row, plain, blank);
    }
    draw_notes(sheet, y);
    canvas_text(sheet->canvas, 0, y + 1, dim, help_line(sheet));
    int x = 0;
    for (size_t i = 0; i < count; i++) {
        x = canvas_text(sheet->canvas, x, y + 2, bold, keys[i][0]) + 1;
        x = canvas_text(sheet->canvas, x, y + 2, dim, keys[i][1]) + GAP;
    }
}

uint64_t preview_draw(preview_t *preview) {
    const tty_size_t size = tty_size();
    sheet_t sheet = {.preview = preview,
                     .canvas = &preview->canvas,
                     .arena = arena_new(),
                     .room = {size.columns, size.rows - FOOTER_ROWS},
                     .now_ms = tty_now_us() / US_PER_MS};
    canvas_begin(sheet.canvas, size);
    if (preview->stage != NULL) {
        draw_stage(&sheet);
    } else {
        (void)draw_messages(&sheet, 0, sheet.room.rows,
                            from_first_error(preview->broken->messages));
    }
    draw_footer(&sheet);
    canvas_flush(sheet.canvas, stdout);
    arena_free(sheet.arena);
    return sheet.blinks ? (sheet.now_ms / GLASS_BLINK_MS + 1) * GLASS_BLINK_MS * US_PER_MS
                        : TTY_FOR_EVER;
}
