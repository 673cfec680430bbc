/* A module as it is built and wired: the facts that the compiler, the emulator and the pictures
 * start from. */
#ifndef DRIVERS_CATALOGUE_PANEL_H
#define DRIVERS_CATALOGUE_PANEL_H

#include "drivers/catalogue/bus.h"
#include "fonts/font.h"

#include <fascia/internal/lcd_config.h>

typedef enum {
#define FASCIA_LIST_CONTROLLER(id, ...) CONTROLLER_##id,
#include <fascia/internal/controllers.h>
#undef FASCIA_LIST_CONTROLLER
} controller_t;

/* One segment of a glass with icons. Segments that share a name form a level icon: `level` 0 is
 * lit whenever the icon is, and levels 1 and up fill it. */
typedef struct {
    const char *name;
    uint8_t address, mask, level;
} panel_icon_t;

typedef struct {
    uint32_t lit_rgb, unlit_rgb, background_rgb;
    uint16_t dot_um[2], dot_pitch_um[2], character_pitch_um[2]; /* across, then down */
} panel_look_t;

typedef struct {
    const char *name; /* NULL for a module that is not in the catalogue */
    const panel_icon_t *icons;
    size_t icon_count;
    controller_t controller;
    bus_t bus;
    rom_t rom;
    uint32_t clock_hz;
    uint8_t rows, columns;
    uint8_t address;
    uint8_t volts; /* 3 or 5 */
    uint8_t slots;
    bool split;     /* one row, wired as two halves */
    bool busy_flag; /* R/W is wired and is to be used */
    backpack_t backpack;
    uint16_t response_ms;
    panel_look_t look;
} panel_t;

/* Whether its controller has any of these FASCIA_HAS_ features. */
bool panel_has(const panel_t *panel, unsigned features);

/* The catalogue, by index from 0; NULL past its end. */
const panel_t *panel_listed_at(size_t index);

/* The same for its first five modules, which are what `--module all` means. */
const panel_t *panel_at(size_t index);

/* By name, in any letter case; NULL if there is none. */
const panel_t *panel_named(const char *name);

/* A module outside the catalogue, with the usual value in every other field. */
panel_t panel_plain(uint8_t rows, uint8_t columns, controller_t controller, bus_t bus);

/* The words of the YAML, each list in the order of its enum and ended by NULL. */
extern const char *const panel_controller_names[];
extern const char *const panel_rom_names[];

/* Known glasses with icons; ended by NULL. */
extern const char *const panel_glass_names[];

/* Each returns false, and changes nothing, for a name that is not in its list, or for a pin map of
 * another bus. */
bool panel_use_glass(panel_t *panel, const char *name);
bool panel_use_backpack(panel_t *panel, const char *name);

/* The place of a word in a list that ends with NULL, or -1. */
int panel_word_index(const char *const *words, const char *word);

/* Whether the panel's controller can drive its size, and which sizes it can. */
bool panel_size_fits(const panel_t *panel);
const char *panel_sizes_in_words(controller_t controller);

/* The number by which a controller selects a ROM, or -1. If it has no choice, any ROM is its 0. */
int panel_rom_number(controller_t controller, rom_t rom, bool four_bits);

bool panel_bus_fits(controller_t controller, bus_t bus);

#endif
