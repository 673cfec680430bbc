#include "drivers/catalogue/bus.h"

#include <string.h>

#define BUS_NAME(id, name, ...) #name,
const char *const panel_bus_names[] = {FASCIA_LIST_BUSES(BUS_NAME) NULL};

const bus_facts_t *bus_facts(bus_t bus) {
#define BUS_FACTS(id, name, ...) {.needs = FASCIA_BUS_##id##_NEEDS, __VA_ARGS__},
    static const bus_facts_t facts[] = {FASCIA_LIST_BUSES(BUS_FACTS)};
    return &facts[bus];
}

// clang-format off
/* RS, R/W, E, DB4-DB7, the backlight, and how that is switched. */
#define BACKPACKS(MAP)                                                                             \
    MAP(usual, PCF8574, FASCIA_BUS_PCF8574_MAP)                                                    \
    MAP(inverted, PCF8574, 0, 1, 2, 4, 5, 6, 7, 3, FASCIA_LIGHT_LOW)                               \
    MAP(low_data, PCF8574, 4, 5, 6, 0, 1, 2, 3, 7, FASCIA_LIGHT_LOW)                               \
    MAP(low_data_reversed, PCF8574, 6, 5, 4, 0, 1, 2, 3, 7, FASCIA_LIGHT_LOW)                      \
    MAP(adafruit_i2c, MCP23008, FASCIA_BUS_MCP23008_MAP)                                           \
    MAP(wide_hk, MCP23008, 4, FASCIA_NO_PIN, 7, 0, 1, 2, 3, 6, FASCIA_LIGHT_HIGH)                  \
    MAP(jeelabs, MCP23008, 4, FASCIA_NO_PIN, 6, 0, 1, 2, 3, 7, FASCIA_LIGHT_HIGH)                  \
    MAP(mlt, MCP23008, 1, FASCIA_NO_PIN, 3, 4, 5, 6, 7, 0, FASCIA_LIGHT_HIGH)                      \
    MAP(rgb_shield, MCP23017, FASCIA_BUS_MCP23017_MAP)                                             \
    MAP(adafruit_spi, 74HC595, FASCIA_BUS_74HC595_MAP)
// clang-format on

#define MAP_NAME(name, ...) #name,
const char *const panel_backpack_names[] = {BACKPACKS(MAP_NAME) NULL};

#define MAP_ROW(name, bus, ...) {BUS_##bus, BACKPACK_OF(__VA_ARGS__)},
static const struct {
    bus_t bus;
    backpack_t map;
} backpacks[] = {BACKPACKS(MAP_ROW)};

#define COLOR_CHIP_NAME(id, name, ...) #name,
const char *const panel_color_chip_names[] = {"none",
                                              FASCIA_LIST_COLOR_CHIPS(COLOR_CHIP_NAME, 0) NULL};

void backpack_use_color_chip(backpack_t *map, size_t index) {
    map->light = (uint8_t)(index == 0 ? FASCIA_LIGHT_HIGH : FASCIA_LIGHT_BEFORE_CHIPS + index);
}

bus_t backpack_bus_at(size_t index) {
    return backpacks[index].bus;
}

backpack_t backpack_at(size_t index) {
    return backpacks[index].map;
}

backpack_t backpack_usual(bus_t bus) {
    for (size_t i = 0; panel_backpack_names[i] != NULL; i++) {
        if (backpacks[i].bus == bus) {
            return backpacks[i].map;
        }
    }
    return (backpack_t){0};
}

bool backpack_fits(const backpack_t *map, bus_t bus) {
    if (map->light > FASCIA_LIGHT_LOW) {
        const backpack_t usual = backpack_usual(bus);
        return memcmp(map, &usual, sizeof usual) == 0;
    }
    return FASCIA_MAP_FITS(bus_facts(bus)->pin_count, map->rs, map->rw, map->enable, map->data[0],
                           map->data[1], map->data[2], map->data[3], map->backlight);
}
