#include "drivers/terminal/canvas.h"

#include "drivers/emulator/glass_text.h"
#include "drivers/terminal/characters.h"

#include <stdlib.h>
#include <string.h>

static size_t cell_count(tty_size_t size) {
    return (size_t)size.columns * (size_t)size.rows;
}

static void blank(canvas_cell_t *cells, tty_size_t size) {
    for (size_t i = 0; i < cell_count(size); i++) {
        cells[i] = (canvas_cell_t){.code_point = ' '};
    }
}

void canvas_free(canvas_t *canvas) {
    free(canvas->wanted);
    *canvas = (canvas_t){.features = canvas->features};
}

void canvas_begin(canvas_t *canvas, tty_size_t size) {
    if (size.columns != canvas->size.columns || size.rows != canvas->size.rows) {
        canvas_free(canvas);
        canvas->wanted = calloc(2 * cell_count(size), sizeof *canvas->wanted);
        if (!canvas->wanted) {
            return;
        }
        canvas->shown = canvas->wanted + cell_count(size);
        canvas->size = size;
    }
    blank(canvas->wanted, size);
}

/* A wide character that loses one half loses the other too. */
static void clear_wide_character(canvas_cell_t *row, int x, int columns) {
    if (row[x].code_point == 0) {
        row[x - 1].code_point = ' ';
    } else if (x + 1 < columns && row[x + 1].code_point == 0) {
        row[x + 1].code_point = ' ';
    }
    row[x].code_point = ' ';
}

int canvas_put(canvas_t *canvas, int x, int y, canvas_pen_t pen, uint32_t code_point) {
    int width = character_width(code_point);
    if (width < 0 || (width > 0 && !canvas->features.utf8)) {
        code_point = character_in_ascii(code_point);
        width = 1;
    }
    if (canvas->features.colours == TTY_NO_COLOUR) {
        pen.ink = pen.paper = 0;
    }
    int columns = canvas->size.columns;
    if (x >= 0 && x + width <= columns && y >= 0 && y < canvas->size.rows) {
        canvas_cell_t *row = &canvas->wanted[(size_t)y * (size_t)columns];
        for (int i = 0; i < width; i++) {
            clear_wide_character(row, x + i, columns);
        }
        for (int i = 0; i < width; i++) {
            row[x + i] = (canvas_cell_t){i == 0 ? code_point : 0, pen};
        }
    }
    return x + width;
}

int canvas_text(canvas_t *canvas, int x, int y, canvas_pen_t pen, const char *utf8) {
    for (size_t left = strlen(utf8); left > 0;) {
        uint32_t code_point;
        size_t used = character_decode(utf8, left, &code_point);
        x = canvas_put(canvas, x, y, pen, code_point);
        used = used > 0 ? used : left;
        utf8 += used;
        left -= used;
    }
    return x;
}

/* Of the 6x6x6 cube and the 24 greys, which no theme changes. */
static int nearest_of_256(uint32_t rgb) {
    static const int levels[] = {0, 95, 135, 175, 215, 255};
    int nearest = 0;
    int least = INT32_MAX;
    for (int index = 16; index < 256; index++) {
        int distance = 0;
        for (int shift = 16, place = 36; shift >= 0; shift -= 8, place /= 6) {
            int level = index < 232 ? levels[(index - 16) / place % 6] : 8 + 10 * (index - 232);
            int error = level - (int)(rgb >> shift & 0xFF);
            distance += error * error;
        }
        if (distance < least) {
            least = distance;
            nearest = index;
        }
    }
    return nearest;
}

static void send_colour(const canvas_t *canvas, FILE *out, int selector, uint32_t colour) {
    if (colour == 0) {
        (void)fprintf(out, "\033[%dm", selector + 1);
    } else if (canvas->features.colours == TTY_TRUE_COLOUR) {
        (void)fprintf(out, "\033[%d;2;%u;%u;%um", selector, colour >> 16 & 0xFF, colour >> 8 & 0xFF,
                      colour & 0xFF);
    } else {
        (void)fprintf(out, "\033[%d;5;%dm", selector, nearest_of_256(colour));
    }
}

static void change_pen(const canvas_t *canvas, FILE *out, canvas_pen_t *held, canvas_pen_t pen) {
    if (pen.effects != held->effects) {
        (void)fprintf(out, "\033[0%s%s%s%sm", pen.effects & CANVAS_BOLD ? ";1" : "",
                      pen.effects & CANVAS_DIM ? ";2" : "",
                      pen.effects & CANVAS_UNDERLINE ? ";4" : "",
                      pen.effects & CANVAS_REVERSE ? ";7" : "");
        *held = (canvas_pen_t){0};
    }
    if (pen.ink != held->ink) {
        send_colour(canvas, out, 38, pen.ink);
    }
    if (pen.paper != held->paper) {
        send_colour(canvas, out, 48, pen.paper);
    }
    *held = pen;
}

static void send_row(canvas_t *canvas, FILE *out, int y, canvas_pen_t *held) {
    int cursor_x = -1;
    for (int x = 0; x < canvas->size.columns; x++) {
        size_t at = (size_t)y * (size_t)canvas->size.columns + (size_t)x;
        canvas_cell_t cell = canvas->wanted[at];
        if (cell.code_point != 0 && memcmp(&cell, &canvas->shown[at], sizeof cell) != 0) {
            if (x != cursor_x) {
                (void)fprintf(out, "\033[%d;%dH", y + 1, x + 1);
            }
            change_pen(canvas, out, held, cell.pen);
            char bytes[4];
            (void)fwrite(bytes, 1, glass_encode_utf8(cell.code_point, bytes), out);
            cursor_x = x + 1;
        }
        canvas->shown[at] = cell;
    }
}

static void send_changes(canvas_t *canvas, FILE *out) {
    if (!canvas->screen_known) {
        (void)fputs("\033[0m\033[2J", out);
        blank(canvas->shown, canvas->size);
        canvas->screen_known = true;
    }
    canvas_pen_t held = {0};
    for (int y = 0; y < canvas->size.rows; y++) {
        send_row(canvas, out, y, &held);
    }
    change_pen(canvas, out, &held, (canvas_pen_t){0});
}

void canvas_flush(canvas_t *canvas, FILE *out) {
    char *bytes = NULL;
    size_t count = 0;
    FILE *frame = open_memstream(&bytes, &count);
    if (!frame) {
        return;
    }
    send_changes(canvas, frame);
    if (fclose(frame) != 0 || fwrite(bytes, 1, count, out) != count || fflush(out) != 0) {
        canvas->screen_known = false;
    }
    free(bytes);
}
