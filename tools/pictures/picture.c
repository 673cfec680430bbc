#include "tools/pictures/picture.h"

#include "drivers/emulator/face.h"

#include <stdlib.h>

enum { ACROSS, DOWN };
enum { BEZEL_DOTS = 4, BORDER_DOTS = 8 }; /* from the edge to the glass, and to its first dot */
enum { BEZEL_RGB = 0x26282C, BEZEL_EDGE_RGB = 0x4A4D54, BEZEL_LIP_RGB = 0x060607 };

/* In pixels. Pitches are whole, so that every dot is drawn alike. */
typedef struct {
    unsigned dot_pitch, cell_pitch, first_dot, size;
    unsigned gap_percent; /* of one pixel; may be over 100 */
} axis_t;

static unsigned to_px(unsigned um, const panel_look_t *look, unsigned pitch_px) {
    unsigned px = (um * pitch_px + look->dot_pitch_um[ACROSS] / 2U) / look->dot_pitch_um[ACROSS];
    return px > 0 ? px : 1;
}

static axis_t lay_out(const panel_look_t *look, int way, unsigned cells, unsigned pitch_px,
                      unsigned border_px) {
    unsigned dots = way == ACROSS ? FONT_COLUMNS : FONT_ROWS;
    unsigned pitch_um = look->dot_pitch_um[way];
    axis_t axis = {.dot_pitch = to_px(pitch_um, look, pitch_px), .first_dot = border_px};
    unsigned between_px = to_px(look->character_pitch_um[way] - dots * pitch_um, look, pitch_px);
    axis.cell_pitch = dots * axis.dot_pitch + between_px;
    axis.size = 2 * border_px + cells * axis.cell_pitch - between_px;
    axis.gap_percent = (pitch_um - look->dot_um[way]) * axis.dot_pitch * 100 / pitch_um;
    return axis;
}

static void fill_inset(picture_t *picture, unsigned inset, unsigned radius, uint32_t rgb) {
    for (unsigned y = inset; y + inset < picture->height; y++) {
        for (unsigned x = inset; x + inset < picture->width; x++) {
            unsigned from_side = (2 * x < picture->width ? x : picture->width - 1 - x) - inset;
            unsigned from_end = (2 * y < picture->height ? y : picture->height - 1 - y) - inset;
            unsigned dx = from_side < radius ? radius - from_side : 0;
            unsigned dy = from_end < radius ? radius - from_end : 0;
            if (dx * dx + dy * dy <= radius * radius + radius) {
                picture->pixels[(size_t)y * picture->width + x] = rgb;
            }
        }
    }
}

static void draw_bezel(picture_t *picture, unsigned bezel_px, unsigned pitch_px,
                       uint32_t background_rgb) {
    unsigned line_px = (pitch_px + 3) / 4;
    fill_inset(picture, 0, 0, BEZEL_EDGE_RGB);
    fill_inset(picture, line_px, line_px, BEZEL_RGB);
    fill_inset(picture, bezel_px - line_px, pitch_px + line_px, BEZEL_LIP_RGB);
    /* The bezel's shadow on the glass. */
    for (unsigned step = 0; step < 4; step++) {
        fill_inset(picture, bezel_px + step * pitch_px / 4, pitch_px,
                   face_mix(background_rgb, 0, 24 - 8 * (int)step));
    }
}

/* How much of a dot's pixel is dot, in percent: the gap lies at the far end of the pitch. */
static int coverage(const axis_t *axis, unsigned pixel) {
    int covered = (int)((axis->dot_pitch - pixel) * 100) - (int)axis->gap_percent;
    return covered < 0 ? 0 : covered > 100 ? 100 : covered;
}

static void draw_cell(picture_t *picture, const face_t *face, const axis_t axes[2], unsigned row,
                      unsigned column) {
    const axis_t *across = &axes[ACROSS];
    const axis_t *down = &axes[DOWN];
    size_t left = across->first_dot + column * across->cell_pitch;
    size_t top = down->first_dot + row * down->cell_pitch;
    for (unsigned y = 0; y < FONT_ROWS * down->dot_pitch; y++) {
        for (unsigned x = 0; x < FONT_COLUMNS * across->dot_pitch; x++) {
            face_shade_t shade =
                face_shade(&face->cells[row][column], x / across->dot_pitch, y / down->dot_pitch);
            int percent =
                coverage(across, x % across->dot_pitch) * coverage(down, y % down->dot_pitch) / 100;
            picture->pixels[(top + y) * picture->width + left + x] =
                face_mix(face->rgb[FACE_BACKGROUND], face->rgb[shade], percent);
        }
    }
}

unsigned picture_width(const glass_t *glass, unsigned pitch_px) {
    return lay_out(&glass->panel.look, ACROSS, glass->panel.columns, pitch_px,
                   BORDER_DOTS * pitch_px)
        .size;
}

bool picture_draw(picture_t *picture, const glass_t *glass, unsigned pitch_px, uint64_t at_ms) {
    face_t face;
    face_read(&face, glass, at_ms);
    unsigned bezel_px = BEZEL_DOTS * pitch_px;
    unsigned border_px = BORDER_DOTS * pitch_px;
    const axis_t axes[] = {lay_out(&glass->panel.look, ACROSS, face.columns, pitch_px, border_px),
                           lay_out(&glass->panel.look, DOWN, face.rows, pitch_px, border_px)};
    *picture = (picture_t){.width = axes[ACROSS].size, .height = axes[DOWN].size};
    picture->pixels = calloc((size_t)picture->width * picture->height, sizeof *picture->pixels);
    if (!picture->pixels) {
        return false;
    }
    draw_bezel(picture, bezel_px, pitch_px, face.rgb[FACE_BACKGROUND]);
    for (unsigned row = 0; row < face.rows; row++) {
        for (unsigned column = 0; column < face.columns; column++) {
            draw_cell(picture, &face, axes, row, column);
        }
    }
    return true;
}

void picture_free(picture_t *picture) {
    free(picture->pixels);
    *picture = (picture_t){0};
}
