#include "drivers/catalogue/panel.h"

#include <string.h>
#include <strings.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

#define WHITE_ON_BLUE 0xEEF4FF, 0x2443D6, 0x2B52EC
#define WHITE_ON_BLACK 0xF2F6FF, 0x1E212B, 0x12141A
#define DARK_ON_YELLOW_GREEN 0x1B2A14, 0x9DC12B, 0xABCF31
#define YELLOW_ON_BLACK 0xFFE23A, 0x15140E, 0x060606
#define DARK_ON_GREY 0x1A2248, 0xBCC5C6, 0xCBD3D2

const char *const panel_controller_names[] = {
#define FASCIA_LIST_CONTROLLER(id, name, ...) #name,
#include <fascia/internal/controllers.h>
#undef FASCIA_LIST_CONTROLLER
    NULL};

#define SIZES(...) SIZES_FIELDS(__VA_ARGS__)
#define SIZES_FIELDS(one, two, three, four, words)                                                 \
    { {one, two, three, four}, words }
static const struct {
    unsigned features;
    rom_t rom;
    uint8_t address;
    rom_t roms[4];       /* by number, if it can select one */
    uint8_t rom_bits[2]; /* the numbers that it has, and those on four data lines */
    struct {
        uint8_t columns[4];
        const char *words;
    } sizes;
} controllers[] = {
#define FASCIA_LIST_CONTROLLER(id, name, ...)                                                      \
    {.features = FASCIA_CHIP_##id##_FEATURES,                                                      \
     .rom_bits = {FASCIA_CHIP_##id##_ROMS(false), FASCIA_CHIP_##id##_ROMS(true)},                  \
     .sizes = SIZES(FASCIA_CHIP_##id##_SIZES),                                                     \
     __VA_ARGS__},
#include <fascia/internal/controllers.h>
};

const char *const panel_rom_names[] = {"a00",      "a02",      "st7032",   "cyrillic", "european",
                                       "us2066_a", "us2066_b", "us2066_c", NULL};
const char *const panel_glass_names[] = {"sb1602b", NULL};

static const panel_icon_t sb1602b[] = {
    {"antenna", 0x00, 0x10, 0}, {"phone", 0x02, 0x10, 0},   {"sound", 0x04, 0x10, 0},
    {"input", 0x06, 0x10, 0},   {"up", 0x07, 0x10, 0},      {"down", 0x07, 0x08, 0},
    {"lock", 0x09, 0x10, 0},    {"mute", 0x0B, 0x10, 0},    {"battery", 0x0D, 0x02, 0},
    {"battery", 0x0D, 0x10, 1}, {"battery", 0x0D, 0x08, 2}, {"battery", 0x0D, 0x04, 3},
    {"mark", 0x0F, 0x10, 0},
};

static const struct {
    const panel_icon_t *icons;
    size_t count;
} glasses[] = {{sb1602b, COUNT(sb1602b)}};

#define MODULE(NAME, ROWS, COLUMNS, CONTROLLER, BUS)                                               \
    .name = (NAME), .rows = (ROWS), .columns = (COLUMNS), .controller = (CONTROLLER),              \
    .bus = (BUS), .volts = 5, .slots = 8

/* These have the dots of a usual 1602. */
#define OTHER_MODULE(NAME, ROWS, COLUMNS, CONTROLLER, VOLTS, RESPONSE_MS, ...)                     \
    .name = (NAME), .rows = (ROWS), .columns = (COLUMNS), .controller = (CONTROLLER),              \
    .volts = (VOLTS), .slots = 8, .response_ms = (RESPONSE_MS),                                    \
    .look = {__VA_ARGS__, {550, 650}, {600, 700}, {3550, 5950}}
#define AIP31068(NAME, LIGHT)                                                                      \
    OTHER_MODULE(NAME, 2, 16, CONTROLLER_AIP31068, 5, 250, DARK_ON_GREY),                          \
        .rom = ROM_A00, .bus = BUS_I2C, .clock_hz = 100000, .address = 0x3E,                       \
        .backpack.light = (LIGHT)
#define ST7036(NAME, ROWS, COLUMNS, VOLTS)                                                         \
    OTHER_MODULE(NAME, ROWS, COLUMNS, CONTROLLER_ST7036, VOLTS, 250, DARK_ON_GREY),                \
        .rom = ROM_ST7032, .bus = BUS_SPI, .clock_hz = 1000000
#define US2066(NAME, ROWS, COLUMNS, VOLTS)                                                         \
    OTHER_MODULE(NAME, ROWS, COLUMNS, CONTROLLER_US2066, VOLTS, 10, YELLOW_ON_BLACK),              \
        .rom = ROM_US2066_C, .bus = BUS_I2C, .clock_hz = 100000, .address = 0x3C
#define WS0010(NAME, ROWS, COLUMNS)                                                                \
    OTHER_MODULE(NAME, ROWS, COLUMNS, CONTROLLER_WS0010, 5, 10, YELLOW_ON_BLACK),                  \
        .rom = ROM_A00, .bus = BUS_PARALLEL4
#define BACKPACK(NAME, ROWS, COLUMNS, BUS, HZ, ADDRESS, ...)                                       \
    OTHER_MODULE(NAME, ROWS, COLUMNS, CONTROLLER_HD44780, 5, 250, __VA_ARGS__),                    \
        .rom = ROM_A00, .bus = BUS_##BUS, .clock_hz = (HZ), .address = (ADDRESS),                  \
        .backpack = BACKPACK_OF(FASCIA_BUS_##BUS##_MAP)

enum { FIRST_MODULES = 5 };

static const panel_t catalogue[] = {
    {MODULE("MC11609A6W", 1, 16, CONTROLLER_SPLC780, BUS_PARALLEL4), .rom = ROM_A00, .split = true,
     .response_ms = 250, .look = {WHITE_ON_BLUE, {920, 1100}, {980, 1160}, {6000, 10380}}},
    {MODULE("RC1602B5", 2, 16, CONTROLLER_RW1063, BUS_I2C), .rom = ROM_A00, .clock_hz = 100000,
     .address = 0x3C, .response_ms = 350,
     .look = {WHITE_ON_BLACK, {550, 650}, {600, 700}, {3550, 5950}}},
    {MODULE("MCCOG21605B6W", 2, 16, CONTROLLER_ST7032, BUS_I2C), .rom = ROM_ST7032,
     .clock_hz = 100000, .address = 0x3E, .response_ms = 400,
     .look = {DARK_ON_YELLOW_GREEN, {360, 430}, {410, 480}, {2400, 4190}}},
    {MODULE("MC22005A6W", 2, 20, CONTROLLER_RW1063, BUS_SPI), .rom = ROM_A00, .clock_hz = 1000000,
     .response_ms = 200, .look = {WHITE_ON_BLUE, {600, 650}, {650, 700}, {3700, 5950}}},
    {MODULE("WH2004G2", 4, 20, CONTROLLER_RW1063, BUS_I2C), .rom = ROM_A00, .clock_hz = 100000,
     .address = 0x3C, .response_ms = 200,
     .look = {DARK_ON_GREY, {550, 550}, {600, 600}, {3550, 5350}}},
    {AIP31068("JHD1313", FASCIA_LIGHT_GROVE)},
    {AIP31068("JHD1313-V5", FASCIA_LIGHT_GROVE_V5)},
    {AIP31068("DFR0464", FASCIA_LIGHT_DFROBOT)},
    {AIP31068("DFR0464-V2", FASCIA_LIGHT_DFROBOT_V2)},
    {ST7036("DOGM081", 1, 8, 5)},
    {ST7036("DOGM162", 2, 16, 5)},
    {ST7036("DOGM163", 3, 16, 5)},
    {ST7036("Display-O-Tron", 3, 16, 3)},
    {US2066("NHD-0216CW", 2, 16, 5)},
    {US2066("NHD-0220CW", 2, 20, 5)},
    {US2066("NHD-0420CW", 4, 20, 5)},
    {US2066("SO1602A", 2, 16, 3)},
    {US2066("SO2002A", 2, 20, 3)},
    {WS0010("WEH000802A", 2, 8)},
    {WS0010("WEH001602A", 2, 16)},
    {WS0010("WEH002002A", 2, 20)},
    {WS0010("WEH002004A", 4, 20)},
    {BACKPACK("LCD1602-I2C", 2, 16, PCF8574, 100000, 0x27, WHITE_ON_BLUE)},
    {BACKPACK("LCD2004-I2C", 4, 20, PCF8574, 100000, 0x27, WHITE_ON_BLUE)},
    {BACKPACK("Adafruit-292", 2, 16, MCP23008, 100000, 0x20, WHITE_ON_BLUE)},
    {BACKPACK("Adafruit-292-SPI", 2, 16, 74HC595, 1000000, 0, WHITE_ON_BLUE)},
    {BACKPACK("Adafruit-RGB-Shield", 2, 16, MCP23017, 400000, 0x20, DARK_ON_GREY)},
};

const panel_t *panel_listed_at(size_t index) {
    return index < COUNT(catalogue) ? &catalogue[index] : NULL;
}

const panel_t *panel_at(size_t index) {
    return index < FIRST_MODULES ? &catalogue[index] : NULL;
}

const panel_t *panel_named(const char *name) {
    for (size_t i = 0; i < COUNT(catalogue); i++) {
        if (strcasecmp(catalogue[i].name, name) == 0) {
            return &catalogue[i];
        }
    }
    return NULL;
}

panel_t panel_plain(uint8_t rows, uint8_t columns, controller_t controller, bus_t bus) {
    return (panel_t){
        MODULE(NULL, rows, columns, controller, bus),
        .rom = controllers[controller].rom,
        .clock_hz = bus_facts(bus)->clock_hz,
        .backpack = backpack_usual(bus),
        .address = bus == BUS_I2C ? controllers[controller].address : bus_facts(bus)->address,
        .split = rows == 1 && columns == 16,
        .response_ms = 250,
        .look = {DARK_ON_YELLOW_GREEN, {550, 650}, {600, 700}, {3550, 5950}},
    };
}

bool panel_has(const panel_t *panel, unsigned features) {
    return (controllers[panel->controller].features & features) != 0;
}

int panel_word_index(const char *const *words, const char *word) {
    for (int i = 0; words[i]; i++) {
        if (strcmp(words[i], word) == 0) {
            return i;
        }
    }
    return -1;
}

bool panel_use_glass(panel_t *panel, const char *name) {
    int index = panel_word_index(panel_glass_names, name);
    if (index >= 0) {
        panel->icons = glasses[index].icons;
        panel->icon_count = glasses[index].count;
    }
    return index >= 0;
}

bool panel_use_backpack(panel_t *panel, const char *name) {
    int index = panel_word_index(panel_backpack_names, name);
    if (index < 0 || backpack_bus_at((size_t)index) != panel->bus) {
        return false;
    }
    panel->backpack = backpack_at((size_t)index);
    return true;
}

bool panel_size_fits(const panel_t *panel) {
    const uint8_t *most = controllers[panel->controller].sizes.columns;
    return FASCIA_SIZE_FITS(panel->rows, panel->columns, panel->split && panel->rows == 1, most[0],
                            most[1], most[2], most[3]);
}

const char *panel_sizes_in_words(controller_t controller) {
    return controllers[controller].sizes.words;
}

int panel_rom_number(controller_t controller, rom_t rom, bool four_bits) {
    const unsigned numbers = controllers[controller].rom_bits[four_bits];
    for (int number = 0; numbers >> number != 0; number++) {
        if (numbers == 1 ||
            ((numbers >> number & 1) && controllers[controller].roms[number] == rom)) {
            return number;
        }
    }
    return -1;
}

bool panel_bus_fits(controller_t controller, bus_t bus) {
    return FASCIA_BUS_FITS(bus_facts(bus)->needs, controllers[controller].features);
}
