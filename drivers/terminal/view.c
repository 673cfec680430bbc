#include "drivers/terminal/view.h"

#include "drivers/emulator/face.h"
#include "drivers/terminal/characters.h"

#include <string.h>

/* In dots. An even margin and pitch keep each cell to its own columns of characters. */
enum {
    SIDE_MARGIN = 2,
    TOP_MARGIN = 1,
    CELL_WIDTH = FONT_COLUMNS + 1,
    CELL_HEIGHT = FONT_ROWS + 1
};

enum { COLUMNS_BETWEEN = 2, UPPER_HALF = 0x2580, BRAILLE_BLANK = 0x2800 };

static const tty_size_t dots_in_a_character[] = {
    [VIEW_HALF_BLOCKS] = {1, 2}, [VIEW_QUADRANTS] = {2, 2}, [VIEW_BRAILLE] = {2, 4}};

tty_size_t view_size(const glass_t *glass, view_style_t style) {
    if (style == VIEW_PLAIN) {
        return (tty_size_t){glass->panel.columns + 2,
                            glass->panel.rows + 2 + (glass->icon_count > 0)};
    }
    tty_size_t per = dots_in_a_character[style];
    int across = 2 * SIDE_MARGIN + glass->panel.columns * CELL_WIDTH - 1;
    int down = 2 * TOP_MARGIN + (int)face_rows(glass) * CELL_HEIGHT - 1;
    return (tty_size_t){(across + per.columns - 1) / per.columns, (down + per.rows - 1) / per.rows};
}

tty_size_t view_arrange(const glass_t *const *glasses, size_t count, view_style_t style,
                        int columns, tty_size_t *corners) {
    tty_size_t all = {0, 0};
    tty_size_t next = {0, 1};
    for (size_t i = 0; i < count; i++) {
        tty_size_t size = view_size(glasses[i], style);
        if (next.columns > 0 && next.columns + size.columns > columns) {
            next = (tty_size_t){0, all.rows + 1};
        }
        if (corners) {
            corners[i] = next;
        }
        int right = next.columns + size.columns;
        int bottom = next.rows + size.rows;
        all.columns = right > all.columns ? right : all.columns;
        all.rows = bottom > all.rows ? bottom : all.rows;
        next.columns = right + COLUMNS_BETWEEN;
    }
    return all;
}

view_style_t view_choose(const glass_t *const *glasses, size_t count, view_style_t largest,
                         tty_features_t features, tty_size_t room) {
    if (!features.utf8 || features.colours == TTY_NO_COLOUR) {
        return VIEW_PLAIN;
    }
    for (view_style_t style = largest; style < VIEW_PLAIN; style++) {
        tty_size_t all = view_arrange(glasses, count, style, room.columns, NULL);
        if (all.columns <= room.columns && all.rows <= room.rows) {
            return style;
        }
    }
    return VIEW_PLAIN;
}

static face_shade_t shade_at(const face_t *face, int x, int y) {
    /* Left of and above the glass these wrap, and so lie outside it too. */
    unsigned across = (unsigned)(x - SIDE_MARGIN);
    unsigned down = (unsigned)(y - TOP_MARGIN);
    if (across / CELL_WIDTH >= face->columns || across % CELL_WIDTH == FONT_COLUMNS ||
        down / CELL_HEIGHT >= face->rows || down % CELL_HEIGHT == FONT_ROWS) {
        return FACE_BACKGROUND;
    }
    return face_shade(&face->cells[down / CELL_HEIGHT][across / CELL_WIDTH], across % CELL_WIDTH,
                      down % CELL_HEIGHT);
}

static canvas_cell_t half_block(const face_t *face, int x, int y) {
    uint32_t upper = CANVAS_RGB(face->rgb[shade_at(face, x, 2 * y)]);
    uint32_t lower = CANVAS_RGB(face->rgb[shade_at(face, x, 2 * y + 1)]);
    return (canvas_cell_t){upper == lower ? ' ' : UPPER_HALF, {.ink = upper, .paper = lower}};
}

/* A character has two colours, so here the unlit dots and the gaps between them share one. */
static canvas_cell_t dot_pattern(const face_t *face, view_style_t style, int x, int y) {
    static const uint32_t quadrants[] = U" ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█";
    static const uint8_t braille_bits[] = {0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80};
    int height = dots_in_a_character[style].rows;
    uint32_t bits = 0;
    for (int dot = 0; dot < 2 * height; dot++) {
        if (shade_at(face, 2 * x + dot % 2, height * y + dot / 2) == FACE_LIT) {
            bits |= style == VIEW_BRAILLE ? braille_bits[dot] : 1U << dot;
        }
    }
    return (canvas_cell_t){
        style == VIEW_BRAILLE && bits != 0 ? BRAILLE_BLANK + bits : quadrants[bits],
        {.ink = CANVAS_RGB(face->rgb[FACE_LIT]), .paper = CANVAS_RGB(face->rgb[FACE_UNLIT])}};
}

/* A wide character would push its row out of the frame, so a narrow one stands in for it. */
static uint32_t narrow_character(const glass_t *glass, const glass_cell_t *cell, uint32_t own) {
    uint32_t other = own;
    for (size_t i = 0; other != 0 && character_width(other) != 1; i++) {
        other = cell->from_cgram ? 0 : rom_character(glass->panel.rom, cell->code, i);
    }
    return other != 0 ? other : character_in_ascii(own);
}

static void draw_frame(canvas_t *canvas, int x, int y, int columns, int rows) {
    static const uint32_t pieces[3][4] = {U"┌─┐", U"│ │", U"└─┘"};
    for (int down = 0; down < rows + 2; down++) {
        for (int across = 0; across < columns + 2; across++) {
            canvas_put(canvas, x + across, y + down, (canvas_pen_t){0},
                       pieces[(down > 0) + (down > rows)][(across > 0) + (across > columns)]);
        }
    }
}

static void draw_plain(canvas_t *canvas, int x, int y, const glass_t *glass,
                       const glass_hints_t *hints, const face_t *face, uint64_t at_ms) {
    draw_frame(canvas, x, y, glass->panel.columns, glass->panel.rows);
    for (unsigned row = 0; row < glass->panel.rows; row++) {
        char text[GLASS_ROW_TEXT_SIZE];
        const char *next = glass_row_text(glass, hints, row, text);
        for (unsigned column = 0; column < glass->panel.columns; column++) {
            uint32_t character;
            next += character_decode(next, strlen(next), &character);
            canvas_pen_t pen = {CANVAS_RGB(face->rgb[FACE_LIT]), CANVAS_RGB(face->rgb[FACE_UNLIT]),
                                0};
            if (row == glass->cursor_row && column == glass->cursor_column) {
                pen.effects = (glass->cursor ? CANVAS_UNDERLINE : 0U) |
                              (glass_block_is_on(glass, at_ms) ? CANVAS_REVERSE : 0U);
            }
            canvas_put(canvas, x + 1 + (int)column, y + 1 + (int)row, pen,
                       narrow_character(glass, &glass->cells[row][column], character));
        }
    }
    char icons[GLASS_ICON_TEXT_SIZE];
    canvas_text(canvas, x, y + glass->panel.rows + 2, (canvas_pen_t){0},
                glass_icon_text(glass, icons));
}

void view_draw(canvas_t *canvas, int x, int y, const glass_t *glass, const glass_hints_t *hints,
               view_style_t style, uint64_t at_ms) {
    face_t face;
    face_read(&face, glass, at_ms);
    if (style == VIEW_PLAIN) {
        draw_plain(canvas, x, y, glass, hints, &face, at_ms);
        return;
    }
    tty_size_t size = view_size(glass, style);
    for (int down = 0; down < size.rows; down++) {
        for (int across = 0; across < size.columns; across++) {
            canvas_cell_t cell = style == VIEW_HALF_BLOCKS
                                     ? half_block(&face, across, down)
                                     : dot_pattern(&face, style, across, down);
            canvas_put(canvas, x + across, y + down, cell.pen, cell.code_point);
        }
    }
}
