#include "drivers/emulator/face.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

enum { CAP_ROWS = 2, GAUGE_ROWS = 4 }; /* of a level icon, from the top */

uint32_t face_mix(uint32_t from_rgb, uint32_t to_rgb, int percent) {
    uint32_t part = percent < 0 ? 0 : percent > 100 ? 100 : (uint32_t)percent;
    uint32_t rgb = 0;
    for (unsigned shift = 0; shift < 24; shift += 8) {
        rgb |= ((from_rgb >> shift & 0xFF) * (100 - part) + (to_rgb >> shift & 0xFF) * part) / 100
               << shift;
    }
    return rgb;
}

static bool has_light_dots(const panel_look_t *look) {
    return (look->lit_rgb & 0xFF00) > (look->background_rgb & 0xFF00);
}

/* A colour backlight shines through light dots, or around dark ones. */
static panel_look_t look_in_colour(const glass_t *glass) {
    enum { WHITE = 0xFFFFFF, BLACK = 0x101216 };
    panel_look_t look = glass->panel.look;
    const uint32_t rgb = (uint32_t)(glass->color[0] << 16 | glass->color[1] << 8 | glass->color[2]);
    if (!glass->has_color || glass->backlight == 0 || glass->emissive) {
        return look;
    }
    if (has_light_dots(&look)) {
        look.lit_rgb = face_mix(rgb, WHITE, 30);
        look.background_rgb = BLACK;
        look.unlit_rgb = face_mix(BLACK, rgb, 10);
    } else {
        look.background_rgb = face_mix(face_mix(rgb, WHITE, 30), 0, 8);
        look.unlit_rgb = face_mix(look.background_rgb, 0, 7);
    }
    return look;
}

/* Without its backlight, a glass with light dots is all but black; one with dark dots still
 * reflects the room. */
static void choose_colours(face_t *face, const glass_t *glass) {
    const panel_look_t coloured = look_in_colour(glass);
    const panel_look_t *look = &coloured;
    int drive = glass->drive_percent;
    bool light_dots = has_light_dots(&glass->panel.look);
    int unlit = glass->emissive ? 0 : UINT8_MAX - glass->backlight;
    int dimming = unlit * (light_dots ? 80 : 42) / UINT8_MAX;
    face->rgb[FACE_BACKGROUND] = look->background_rgb;
    face->rgb[FACE_UNLIT] = face_mix(look->unlit_rgb, look->lit_rgb, (drive - 102) * 3);
    face->rgb[FACE_LIT] = face_mix(look->unlit_rgb, look->lit_rgb, (drive - 80) * 5);
    for (int shade = 0; shade < FACE_SHADE_COUNT; shade++) {
        face->rgb[shade] = face_mix(face->rgb[shade], 0, dimming);
    }
}

static const font_glyph_t *variant_of(const char *name, const char *suffix) {
    char variant[64];
    (void)snprintf(variant, sizeof variant, "%s%s", name, suffix);
    return font_glyph_named(variant);
}

/* The font's glyph of that name, or else the name's first letter. A level icon fills from the
 * bottom, over its empty shape if the font has one. */
static void draw_icon(face_cell_t *cell, const glass_icon_t *icon) {
    const font_glyph_t *empty = icon->top_level > 0 ? variant_of(icon->name, "_empty") : NULL;
    const font_glyph_t *full = empty ? variant_of(icon->name, "_full") : NULL;
    full = full ? full : font_glyph_named(icon->name);
    memcpy(cell->etched,
           full ? full->rows : rom_dots(ROM_A00, (uint8_t)toupper((unsigned char)icon->name[0])),
           FONT_ROWS);
    unsigned top = icon->top_level;
    unsigned level = icon->level;
    unsigned first_filled =
        top > 0 && level < top ? CAP_ROWS + (top - level) * GAUGE_ROWS / top : 0;
    for (unsigned y = 0; y < FONT_ROWS && icon->lit; y++) {
        cell->lit[y] = y >= first_filled ? cell->etched[y] : empty ? empty->rows[y] : 0;
    }
}

unsigned face_rows(const glass_t *glass) {
    unsigned columns = glass->panel.columns;
    unsigned rows = glass->panel.rows + ((unsigned)glass->icon_count + columns - 1) / columns;
    return rows < FACE_MAX_ROWS ? rows : FACE_MAX_ROWS;
}

static void place_icons(face_t *face, const glass_t *glass, unsigned icon_rows) {
    bool taken[FACE_MAX_ROWS * GLASS_MAX_COLUMNS] = {false};
    for (size_t i = 0; i < glass->icon_count && i < (size_t)icon_rows * face->columns; i++) {
        unsigned place =
            glass->icons[i].address % CHIP_ICON_RAM_SIZE * face->columns / CHIP_ICON_RAM_SIZE;
        while (taken[place]) {
            place = place + 1 < icon_rows * face->columns ? place + 1 : 0;
        }
        taken[place] = true;
        draw_icon(&face->cells[place / face->columns][place % face->columns], &glass->icons[i]);
    }
}

void face_read(face_t *face, const glass_t *glass, uint64_t at_ms) {
    *face = (face_t){.rows = face_rows(glass), .columns = glass->panel.columns};
    unsigned icon_rows = face->rows - glass->panel.rows;
    choose_colours(face, glass);
    place_icons(face, glass, icon_rows);
    for (unsigned row = 0; row < glass->panel.rows; row++) {
        for (unsigned column = 0; column < face->columns; column++) {
            face_cell_t *cell = &face->cells[icon_rows + row][column];
            for (unsigned y = 0; y < FONT_ROWS; y++) {
                cell->etched[y] = (1U << FONT_COLUMNS) - 1;
                cell->lit[y] = glass_dots(glass, row, column, y, at_ms);
            }
        }
    }
}

face_shade_t face_shade(const face_cell_t *cell, unsigned x, unsigned y) {
    unsigned mask = 1U << (FONT_COLUMNS - 1 - x);
    if (cell->lit[y] & mask) {
        return FACE_LIT;
    }
    return cell->etched[y] & mask ? FACE_UNLIT : FACE_BACKGROUND;
}
