#include "drivers/emulator/glass.h"

#include <string.h>

enum { ALL_DOTS = 0x1F, CGRAM_CODES = 0x10, SLOT_COUNT = 8 };

/* Where in DDRAM a cell's code is, or -1 if the mode does not drive it. The lower half of a 4-row
 * glass continues the lines of the upper; a split row is two lines side by side. */
static int ddram_index(const emulator_t *emulator, unsigned row, unsigned column) {
    const panel_t *panel = &emulator->panel;
    const chip_t *chip = &emulator->chip;
    unsigned line = row % 2;
    unsigned place = row / 2 * panel->columns + column;
    if (panel->split && panel->rows == 1) {
        line = column / (panel->columns / 2U);
        place = column % (panel->columns / 2U);
    }
    if (chip->two_lines) {
        return (int)(line * CHIP_LINE_SIZE + (place + chip->shift) % CHIP_LINE_SIZE);
    }
    if (chip_double_height(chip)) {
        return (int)((place + chip->shift) % CHIP_LINE_SIZE);
    }
    return line == 0 ? (int)((place + chip->shift) % CHIP_DDRAM_SIZE) : -1;
}

static void read_cell(glass_t *glass, const emulator_t *emulator, uint8_t row, uint8_t column) {
    const chip_t *chip = &emulator->chip;
    glass_cell_t *cell = &glass->cells[row][column];
    int index = ddram_index(emulator, row, column);
    cell->driven = index >= 0 && chip->display_on;
    cell->code = cell->driven ? chip->ddram[index] : ' ';
    if (!cell->driven) {
        return;
    }
    size_t slot = cell->code % SLOT_COUNT;
    cell->from_cgram =
        cell->code < (glass->panel.slots < SLOT_COUNT ? glass->panel.slots : CGRAM_CODES);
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
    if (chip->display_on && chip->icons_on &&
        (chip->icon_ram[segment->address % CHIP_ICON_RAM_SIZE] & segment->mask)) {
        icon->lit = true;
        icon->level = segment->level > icon->level ? segment->level : icon->level;
    }
}

/* The drive voltage is taken as supply x ratio x (contrast + 36) / 100, up to what the supply or
 * the booster gives. Both of the module's listings then come to 4.5 V. */
static void read_analogue(glass_t *glass, const chip_t *chip) {
    static const unsigned ratio_percent[] = {100, 125, 150, 180, 200, 250, 300, 375};
    enum { RIGHT_MV = 4500 };
    bool low_supply = glass->panel.volts <= 3;
    unsigned supply_mv = glass->panel.volts * 1000U;
    unsigned max_mv = chip->booster ? 2 * supply_mv : supply_mv;
    unsigned mv =
        supply_mv * ratio_percent[chip->follower_ratio] / 100 * (chip->contrast + 36U) / 100;
    glass->contrast = chip->contrast;
    glass->drive_percent =
        chip->follower ? (uint8_t)((mv < max_mv ? mv : max_mv) * 100 / RIGHT_MV) : 0;
    glass->analogue_sane = chip->follower && chip->booster == low_supply && !chip->quarter_bias &&
                           chip->frequency == 4 && chip->follower_ratio == (low_supply ? 7 : 4);
}

void glass_read(glass_t *glass, const emulator_t *emulator) {
    const chip_t *chip = &emulator->chip;
    memset(glass, 0, sizeof *glass);
    glass->panel = emulator->panel;
    glass->display_on = chip->display_on;
    glass->two_lines = chip->two_lines;
    glass->double_height = chip_double_height(chip);
    glass->shift = chip->two_lines ? chip->shift % CHIP_LINE_SIZE : chip->shift;
    glass->backlight = emulator->backlight;
    if (chip->model->has_extended_set) {
        read_analogue(glass, chip);
    } else {
        glass->contrast = emulator->contrast_line;
        glass->drive_percent = (uint8_t)(80 + emulator->contrast_line * 20 / 128);
        glass->analogue_sane = true;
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
