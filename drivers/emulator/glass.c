#include "drivers/emulator/glass.h"

#include <string.h>

enum { ALL_DOTS = 0x1F, CGRAM_CODES = 0x10, SLOT_COUNT = 8 };

/* Where in DDRAM a cell's code is, or -1 if the mode does not drive it. Unless the controller has a
 * line for each row, the lower half of a 4-row glass continues the lines of the upper. A split row
 * is two lines side by side. */
static int ddram_index(const glass_t *glass, const chip_t *chip, unsigned row, unsigned column) {
    const panel_t *panel = &glass->panel;
    const chip_lines_t lines = chip_lines(chip);
    bool folded = panel->rows == 4 && lines.count <= 2;
    unsigned line = folded ? row % 2 : row;
    unsigned place = folded ? row / 2 * panel->columns + column : column;
    if (panel->split && panel->rows == 1) {
        line = column / (panel->columns / 2U);
        place = column % (panel->columns / 2U);
    }
    if (glass->double_height) {
        line = 0;
    }
    return line < lines.count ? (int)(line * lines.size + (place + chip->shift) % lines.size) : -1;
}

static void read_cell(glass_t *glass, const emulator_t *emulator, uint8_t row, uint8_t column) {
    const chip_t *chip = &emulator->chip;
    glass_cell_t *cell = &glass->cells[row][column];
    int index = ddram_index(glass, chip, row, column);
    cell->driven = index >= 0 && glass->display_on;
    cell->code = cell->driven ? chip->ddram[index] : ' ';
    if (!cell->driven) {
        return;
    }
    size_t slot = cell->code % SLOT_COUNT;
    bool repeats = glass->panel.slots == SLOT_COUNT && !chip->model->rom_at_08;
    cell->from_cgram = cell->code < (repeats ? CGRAM_CODES : glass->panel.slots);
    glass->slots_shown |= (uint8_t)(cell->from_cgram << slot);
    memcpy(cell->shape,
           cell->from_cgram ? &chip->cgram[slot * FONT_ROWS]
                            : rom_dots(glass->panel.rom, cell->code),
           FONT_ROWS);
    for (unsigned y = 0; y < FONT_ROWS; y++) {
        cell->dots[y] = cell->shape[glass->double_height ? (row % 2U * FONT_ROWS + y) / 2 : y];
    }
    if (chip->ram == CHIP_DDRAM && index == chip_ddram_index(chip, chip->counter)) {
        glass->cursor = chip->cursor;
        glass->blink = chip->blink;
        glass->cursor_row = row;
        glass->cursor_column = column;
    }
}

const glass_icon_t *glass_icon_named(const glass_t *glass, const char *name) {
    for (size_t i = 0; i < glass->icon_count; i++) {
        if (strcmp(glass->icons[i].name, name) == 0) {
            return &glass->icons[i];
        }
    }
    return NULL;
}

static void read_segment(glass_t *glass, const chip_t *chip, const panel_icon_t *segment) {
    const glass_icon_t *known = glass_icon_named(glass, segment->name);
    size_t index = known ? (size_t)(known - glass->icons) : glass->icon_count;
    if (index == GLASS_MAX_ICONS) {
        return;
    }
    glass_icon_t *icon = &glass->icons[index];
    if (!known) {
        *icon = (glass_icon_t){.name = segment->name, .address = segment->address};
        glass->icon_count++;
    }
    if (segment->level > icon->top_level) {
        icon->top_level = segment->level;
    }
    if (glass->display_on && glass->icons_on &&
        (chip->icon_ram[segment->address % CHIP_ICON_RAM_SIZE] & segment->mask)) {
        icon->lit = true;
        icon->level = segment->level > icon->level ? segment->level : icon->level;
    }
}

void glass_read(glass_t *glass, const emulator_t *emulator) {
    const chip_t *chip = &emulator->chip;
    memset(glass, 0, sizeof *glass);
    glass->panel = emulator->panel;
    glass->display_on = chip->display_on;
    glass->two_lines = chip->two_lines;
    glass->shift = chip->shift % chip_lines(chip).size;
    glass->backlight = emulator->backlight;
    glass->has_color = emulator->has_color;
    memcpy(glass->color, emulator->color, sizeof glass->color);
    glass->emissive = chip->model->emissive;
    glass->contrast = emulator->contrast_line;
    glass->drive_percent = (uint8_t)(80 + emulator->contrast_line * 20 / 128);
    glass->analogue_sane = true;
    if (chip->model->show) {
        chip->model->show(glass, chip);
    }
    for (uint8_t row = 0; row < glass->panel.rows; row++) {
        for (uint8_t column = 0; column < glass->panel.columns; column++) {
            read_cell(glass, emulator, row, column);
        }
    }
    for (size_t i = 0; i < glass->panel.icon_count; i++) {
        read_segment(glass, chip, &glass->panel.icons[i]);
    }
}

bool glass_block_is_on(const glass_t *glass, uint64_t at_ms) {
    return glass->blink && at_ms / GLASS_BLINK_MS % 2 == 0;
}

uint8_t glass_dots(const glass_t *glass, unsigned row, unsigned column, unsigned dot_row,
                   uint64_t at_ms) {
    bool in_column = column == glass->cursor_column;
    bool in_cell = in_column && row == glass->cursor_row;
    bool blocked = glass_block_is_on(glass, at_ms) && (glass->double_height ? in_column : in_cell);
    bool underlined = glass->cursor && in_cell && dot_row == FONT_ROWS - 1;
    return blocked || underlined ? ALL_DOTS : glass->cells[row][column].dots[dot_row];
}
