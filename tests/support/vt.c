#include "tests/support/vt.h"

#include "drivers/emulator/glass_text.h"
#include "drivers/terminal/characters.h"
#include "tests/support/test.h"

#include <stdlib.h>
#include <string.h>

void vt_init(vt_t *vt, int columns, int rows) {
    memset(vt, 0, sizeof *vt);
    vt->columns = columns;
    vt->rows = rows;
    vt->ink = vt->paper = VT_DEFAULT;
}

static void set_colour(vt_t *vt, const int n[5]) {
    int32_t colour = n[1] == 2 ? n[2] << 16 | n[3] << 8 | n[4] : VT_INDEXED | n[2];
    if (n[0] == 0 || n[0] == 38 || n[0] == 39) {
        vt->ink = n[0] == 38 ? colour : VT_DEFAULT;
    }
    if (n[0] == 0 || n[0] == 48 || n[0] == 49) {
        vt->paper = n[0] == 48 ? colour : VT_DEFAULT;
    }
}

static void set_mode(vt_t *vt, int mode, bool on) {
    if (mode == 1049) {
        vt->alternate_screen = on;
        vt->x = vt->y = 0;
        memset(vt->cells, 0, sizeof vt->cells);
    } else if (mode == 25) {
        vt->cursor_hidden = !on;
    } else if (mode == 7) {
        vt->no_wrap = !on;
    } else if (mode == 1000) {
        vt->mouse = on;
    }
}

static void obey(vt_t *vt, char *parameters, char final) {
    int n[5] = {0};
    parameters += *parameters == '?';
    for (int i = 0; i < 5 && *parameters != final; i++) {
        n[i] = (int)strtol(parameters, &parameters, 10);
        parameters += *parameters == ';';
    }
    if (final == 'H') {
        vt->y = n[0] - 1;
        vt->x = n[1] - 1;
    } else if (final == 'J') {
        memset(vt->cells, 0, sizeof vt->cells);
    } else if (final == 'm') {
        set_colour(vt, n);
    } else if (final == 'h' || final == 'l') {
        set_mode(vt, n[0], final == 'h');
    } else {
        fail_msg("the screen model does not know the sequence that ends in %c", final);
    }
}

static void print(vt_t *vt, uint32_t code_point) {
    if (code_point == '\r' || code_point == '\n') {
        vt->x = 0;
        vt->y += code_point == '\n';
        return;
    }
    if (vt->x >= 0 && vt->x < vt->columns && vt->y >= 0 && vt->y < vt->rows) {
        vt->cells[vt->y][vt->x] = (vt_cell_t){code_point, vt->ink, vt->paper};
    }
    vt->x++;
    vt->cells_written++;
}

void vt_feed(vt_t *vt, const char *bytes, size_t count) {
    vt->bytes_seen += count;
    for (size_t i = 0; i < count; i++) {
        assert_true(vt->pending_count < sizeof vt->pending);
        vt->pending[vt->pending_count++] = bytes[i];
        uint32_t code_point;
        if (vt->pending[0] == '\033') {
            if (vt->pending_count > 2 && bytes[i] >= '@') {
                obey(vt, vt->pending + 2, bytes[i]);
                vt->pending_count = 0;
            }
        } else if (character_decode(vt->pending, vt->pending_count, &code_point) > 0) {
            print(vt, code_point);
            vt->pending_count = 0;
        }
    }
}

const char *vt_text(const vt_t *vt) {
    static char text[VT_MAX_ROWS * (VT_MAX_COLUMNS * 4 + 1) + 1];
    size_t length = 0;
    for (int y = 0; y < vt->rows; y++) {
        for (int x = 0; x < vt->columns; x++) {
            uint32_t code_point = vt->cells[y][x].code_point;
            length += glass_encode_utf8(code_point ? code_point : ' ', text + length);
        }
        while (length > 0 && text[length - 1] == ' ') {
            length--;
        }
        text[length++] = '\n';
    }
    text[length] = '\0';
    return text;
}
