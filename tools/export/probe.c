/* Fills the sketch's tables from the catalogue and the fonts. */
#include "tools/export/probe.h"

#include "drivers/catalogue/panel.h"
#include "embedded/probe_files.h"

#include <fascia/internal/backpack.h>

#include <string.h>

/* Those that a module has for good. An OLED's is chosen by the driver. */
static const rom_t fixed_roms[] = {ROM_A00, ROM_A02, ROM_ST7032, ROM_CYRILLIC, ROM_EUROPEAN};
enum { FIXED_ROM_COUNT = sizeof fixed_roms / sizeof *fixed_roms, FIRST_BEYOND_ASCII = 0x80 };

static unsigned mask_of(uint8_t pin) {
    return pin != FASCIA_NO_PIN ? 1U << pin : 0;
}

static void write_pin_maps(FILE *out) {
    fputs("static const PinMap pin_maps[] = {\n", out);
    for (size_t i = 0; panel_backpack_names[i] != NULL; i++) {
        const bus_t bus = backpack_bus_at(i);
        const backpack_t map = backpack_at(i);
        if (bus_facts(bus)->link == LINK_I2C) {
            fprintf(out,
                    "    {%s, \"%s\", \"%s\", 0x%X, 0x%X, {0x%X, 0x%X, 0x%X, 0x%X}, 0x%X, 0x%X},\n",
                    bus_facts(bus)->chip, panel_bus_names[bus], panel_backpack_names[i],
                    mask_of(map.rs), mask_of(map.enable), mask_of(map.data[0]),
                    mask_of(map.data[1]), mask_of(map.data[2]), mask_of(map.data[3]),
                    map.light == FASCIA_LIGHT_HIGH ? mask_of(map.backlight) : 0,
                    map.light == FASCIA_LIGHT_SHIELD ? (unsigned)FASCIA_SHIELD_KEYS : 0);
        }
    }
    fputs("};\n\n", out);
}

static void write_color_chips(FILE *out) {
    fputs("static const ColorChip color_chips[] = {\n", out);
#define WRITE_CHIP(id, name, address, file)                                                        \
    fprintf(file, "    {\"%s\", 0x%02X},\n", #name, address);
    FASCIA_LIST_COLOR_CHIPS(WRITE_CHIP, out)
    fputs("};\n\n", out);
}

static int dots_apart(const uint8_t *one, const uint8_t *other) {
    int count = 0;
    for (size_t y = 0; y < FONT_ROWS; y++) {
        count += __builtin_popcount(one[y] ^ other[y]);
    }
    return count;
}

/* The fewest dots by which a code differs between two ROMs, or from a blank. */
static int least_difference(uint8_t code) {
    static const uint8_t blank[FONT_ROWS];
    int least = FONT_ROWS * FONT_COLUMNS;
    for (size_t i = 0; i < FIXED_ROM_COUNT; i++) {
        for (size_t j = 0; j <= i; j++) {
            const int apart = dots_apart(rom_dots(fixed_roms[i], code),
                                         j < i ? rom_dots(fixed_roms[j], code) : blank);
            least = apart < least ? apart : least;
        }
    }
    return least;
}

static void write_roms(FILE *out) {
    uint8_t best = FIRST_BEYOND_ASCII;
    for (unsigned code = best; code <= UINT8_MAX; code++) {
        best = least_difference((uint8_t)code) > least_difference(best) ? (uint8_t)code : best;
    }
    fprintf(out, "static const uint8_t ROM_CODE = 0x%02X;\nstatic const Rom roms[] = {\n", best);
    for (size_t i = 0; i < FIXED_ROM_COUNT; i++) {
        fprintf(out, "    {\"%s\", {", panel_rom_names[fixed_roms[i]]);
        for (size_t y = 0; y < FONT_ROWS; y++) {
            fprintf(out, "%s0x%02X", y > 0 ? ", " : "", rom_dots(fixed_roms[i], best)[y]);
        }
        fputs("}},\n", out);
    }
    fputs("};", out);
}

void probe_write(FILE *out) {
    static const char mark[] = "/* @CATALOGUE@ */";
    const char *sketch = probe_files[0].bytes;
    const char *place = strstr(sketch, mark);
    fwrite(sketch, 1, (size_t)(place - sketch), out);
    write_pin_maps(out);
    write_color_chips(out);
    write_roms(out);
    fputs(place + strlen(mark), out);
}
