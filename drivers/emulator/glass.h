/* What a person sees on an emulated module. */
#ifndef DRIVERS_EMULATOR_GLASS_H
#define DRIVERS_EMULATOR_GLASS_H

#include "drivers/emulator/emulator.h"

enum { GLASS_MAX_ROWS = 4, GLASS_MAX_COLUMNS = 80, GLASS_MAX_ICONS = 80 };

/* The blinking block changes this often. */
enum { GLASS_BLINK_MS = 410 };

typedef struct {
    bool driven; /* false with the display off, and on a line that the mode leaves out */
    bool from_cgram;
    uint8_t code;             /* a space where not driven */
    uint8_t shape[FONT_ROWS]; /* the character, bit 4 on the left */
    uint8_t dots[FONT_ROWS];  /* the same, or in double height this cell's half; no cursor */
} glass_cell_t;

/* All the segments that share a name. */
typedef struct {
    const char *name;
    uint8_t address; /* of its first segment, which says where on the glass it is */
    bool lit;        /* any segment is */
    uint8_t level;   /* the highest that is lit */
    uint8_t top_level;
} glass_icon_t;

typedef struct glass {
    panel_t panel; /* with the ROM and the slots that the controller has selected */
    glass_cell_t cells[GLASS_MAX_ROWS][GLASS_MAX_COLUMNS];
    glass_icon_t icons[GLASS_MAX_ICONS]; /* lit or not, in the order of the panel's map */
    size_t icon_count;
    bool display_on, two_lines, double_height, icons_on;
    bool emissive; /* an OLED */
    uint8_t shift;
    bool cursor, blink; /* false while the counter points at no visible cell */
    uint8_t cursor_row, cursor_column;
    uint8_t slots_shown; /* a bit for each CGRAM slot that a cell shows */
    uint8_t backlight;   /* 0 to 255 */
    bool has_color;
    uint8_t color[3]; /* the backlight's red, green and blue, if it has them */
    uint8_t contrast; /* the controller's own, as 0 to 63; otherwise the line, 0 to 255 */
    /* The drive voltage against the right one: at 80 and below nothing shows, and well over 100
     * the unlit dots darken. */
    uint8_t drive_percent;
    /* The settings that the picture does not show, such as oscillator, bias and booster, are as the
     * datasheet has them for the glass and the supply. */
    bool analogue_sane;
} glass_t;

void glass_read(glass_t *glass, const emulator_t *emulator);

/* Whether the blinking block covers the cursor's cell at that time. */
bool glass_block_is_on(const glass_t *glass, uint64_t at_ms);

/* One row of a cell's dots, with the cursor and the blinking block as they are at that time. */
uint8_t glass_dots(const glass_t *glass, unsigned row, unsigned column, unsigned dot_row,
                   uint64_t at_ms);

/* NULL if the glass has no such icon. */
const glass_icon_t *glass_icon_named(const glass_t *glass, const char *name);

#endif
