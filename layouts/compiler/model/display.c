/* The `display` key. */
#include "drivers/catalogue/setup.h"
#include "layouts/compiler/model/backpack.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { MIN_HEAL_MS = 100, MAX_HEAL_MS = 60000 };

/* Where bus_facts_t.addresses starts. */
#define FIRST_ADDRESS 0x20

const char *module_refusal(report_t *report, const char *name) {
    LIST_OF(const char *) names = {0};
    while (panel_listed_at(names.count) != NULL) {
        const char *known = panel_listed_at(names.count)->name;
        LIST_ADD(report_arena(report), names, known);
    }
    const char *suggestion = report_suggestion(report, name, names.at, names.count);
    return arena_format(
        report_arena(report), "there is no module '%s'%s", name,
        suggestion[0] != '\0'
            ? suggestion
            : "; 'fascia modules' lists them, and docs/modules.md has the names that shops use");
}

static bool use_module(builder_t *b, const char *name, location_t place) {
    const panel_t *module = panel_named(name);
    if (module == NULL) {
        report_error(b->report, place, "%s", module_refusal(b->report, name));
        return false;
    }
    b->model->panel = *module;
    return true;
}

/* A key beside `module` that changes the hardware takes that hardware's usual settings along. */
static void read_hardware(builder_t *b, const spec_display_t *spec) {
    panel_t *panel = &b->model->panel;
    uint8_t rows = panel->rows;
    uint8_t columns = panel->columns;
    if (spec->size != NULL) {
        (void)scalar_size(b->report, location_of(spec->size), spec->size, &rows, &columns);
    }
    const controller_t controller = (controller_t)key_word(
        b, spec->controller, "controller", panel_controller_names, panel->controller);
    const bus_t bus = (bus_t)key_word(b, spec->bus, "bus", panel_bus_names, panel->bus);
    const panel_t plain = panel_plain(rows, columns, controller, bus);
    if (spec->module == NULL) {
        *panel = plain;
    }
    if (bus != panel->bus || controller != panel->controller) {
        panel->clock_hz = plain.clock_hz;
        panel->address = plain.address;
    }
    if (bus != panel->bus) {
        panel->backpack = plain.backpack;
    }
    if (controller != panel->controller) {
        panel->rom = plain.rom;
    }
    if (rows != panel->rows || columns != panel->columns) {
        panel->split = plain.split;
    }
    panel->rows = rows;
    panel->columns = columns;
    panel->controller = controller;
    panel->bus = bus;
}

static bool applies(builder_t *b, const char *scalar, bool fits, const char *key, const char *to) {
    if (scalar != NULL && !fits) {
        report_error(b->report, location_of_key(scalar), "'%s' applies only to %s", key, to);
    }
    return scalar != NULL && fits;
}

/* Datasheets write these in hex with no 0x, and programs in decimal. So without 0x, the reading
 * that is in `plausible`, a bit for each number from `base`, is the one that is meant. */
static uint8_t read_byte(builder_t *b, const char *scalar, long min, long max, long base,
                         uint32_t plausible) {
    const bool marked = strncasecmp(scalar, "0x", 2) == 0;
    const char *digits = marked ? scalar + 2 : scalar;
    const size_t length = strlen(digits);
    const bool readable = length > 0 && length <= 2;
    long readings[] = {
        readable && strspn(digits, "0123456789abcdefABCDEF") == length ? strtol(digits, NULL, 16)
                                                                       : -1,
        readable && !marked && strspn(digits, "0123456789") == length ? strtol(digits, NULL, 10)
                                                                      : -1,
    };
    for (size_t i = 0; i < 2 && !marked; i++) {
        const long bit = readings[i] - base;
        readings[i] = bit >= 0 && bit < 32 && (plausible >> bit & 1) != 0 ? readings[i] : -1;
    }
    const long number = readings[0] >= 0 ? readings[0] : readings[1];
    if (number < min || number > max) {
        report_error(b->report, location_of(scalar),
                     "'%s' is not %s; write it in hex, from 0x%02lX to 0x%02lX", scalar,
                     marked ? "in range" : "a usual number here", min, max);
    } else if (readings[1] >= 0 && readings[1] != number) {
        report_error(b->report, location_of(scalar),
                     "'%s' could be hex or decimal; write 0x%02lX or 0x%02lX", scalar, number,
                     readings[1]);
    }
    return (uint8_t)number;
}

static uint32_t read_clock(builder_t *b, const char *scalar) {
    static const struct {
        const char *unit;
        uint8_t decimals;
    } units[] = {{"khz", 3}, {"k", 3}, {"mhz", 6}, {"m", 6}, {"hz", 0}};
    size_t digits = strspn(scalar, "0123456789.");
    const char *unit = scalar + digits + (scalar[digits] == ' ');
    size_t found = 0;
    while (found < sizeof units / sizeof *units && strcasecmp(unit, units[found].unit) != 0) {
        found++;
    }
    const bool has_unit = digits > 0 && found < sizeof units / sizeof *units;
    int32_t hz = 0;
    (void)scalar_number(b->report, location_of(scalar),
                        has_unit ? arena_copy(b->arena, scalar, digits) : scalar,
                        has_unit ? units[found].decimals : 0, &hz);
    return hz > 0 ? (uint32_t)hz : 0;
}

static void check_clock(builder_t *b, location_t place) {
    const panel_t *panel = &b->model->panel;
    const unsigned long hz = panel->clock_hz;
    const unsigned long max_hz = setup_max_clock_hz(panel);
    const unsigned long min_hz = setup_min_clock_hz(panel);
    if (hz < min_hz) {
        report_error(b->report, place, "a clock of %lu Hz is below the least, %lu Hz", hz, min_hz);
    } else if (hz > max_hz) {
        report_error(b->report, place, "a clock of %lu Hz is above the %lu Hz that %s", hz, max_hz,
                     panel->bus == BUS_SPI
                         ? arena_format(b->arena, "SPI allows at %d V", panel->volts)
                     : panel->bus == BUS_I2C && max_hz < FASCIA_MAX_I2C_HZ
                         ? arena_format(b->arena, "the %s allows at %d V",
                                        panel_controller_names[panel->controller], panel->volts)
                     : bus_facts(panel->bus)->link == LINK_I2C
                         ? "I2C allows"
                         : arena_format(b->arena, "a %s allows", bus_facts(panel->bus)->chip));
    }
}

static const char *joined(builder_t *b, const char *list, const char *word) {
    return arena_format(b->arena, "%s%s%s", list, list[0] != '\0' ? " or " : "", word);
}

static void check_rom(builder_t *b, location_t place) {
    const panel_t *panel = &b->model->panel;
    panel_t other = *panel;
    const char *roms = "";
    for (other.rom = 0; other.rom < ROM_COUNT; other.rom++) {
        roms = setup_rom_number(&other) >= 0 ? joined(b, roms, panel_rom_names[other.rom]) : roms;
    }
    if (setup_rom_number(panel) < 0) {
        report_error(b->report, place, "the %s has no ROM %s%s; write %s",
                     panel_controller_names[panel->controller], panel_rom_names[panel->rom],
                     panel_rom_number(panel->controller, panel->rom, false) >= 0
                         ? " on four data lines"
                         : "",
                     roms);
    }
}

static const char *controllers_with(builder_t *b, unsigned feature) {
    const char *names = "";
    for (panel_t panel = {0}; panel_controller_names[panel.controller]; panel.controller++) {
        if (panel_has(&panel, feature)) {
            names = joined(b, names, panel_controller_names[panel.controller]);
        }
    }
    return arena_format(b->arena, "the %s", names);
}

static void read_wiring(builder_t *b, const spec_display_t *spec) {
    static const char *const wirings[] = {"straight", "split", NULL};
    static const char *const voltages[] = {"3", "3.3", "3V", "3.3V", "5", "5V", NULL};
    static const char *const slots[] = {"6", "8", NULL};
    panel_t *panel = &b->model->panel;
    const bus_facts_t *bus = bus_facts(panel->bus);
    const bool i2c = bus->link == LINK_I2C;
    const bool serial = bus->link != LINK_PARALLEL;
    const size_t errors = report_errors(b->report);
    panel->rom = (rom_t)key_word(b, spec->rom, "ROM", panel_rom_names, panel->rom);
    if (spec->rom != NULL && report_errors(b->report) == errors) {
        check_rom(b, location_of(spec->rom));
    }
    if (spec->voltage != NULL) {
        panel->volts = spec->voltage[0] == '3' ? 3 : 5;
        (void)key_word(b, spec->voltage, "voltage", voltages, 0);
    }
    if (applies(b, spec->clock, serial, "clock", "I2C, SPI and backpacks")) {
        panel->clock_hz = read_clock(b, spec->clock);
    }
    if (spec->clock != NULL && serial && report_errors(b->report) == errors) {
        check_clock(b, location_of(spec->clock));
    }
    if (applies(b, spec->address, i2c, "address", "I2C and backpacks on it")) {
        panel->address = read_byte(b, spec->address, FASCIA_MIN_I2C_ADDRESS, FASCIA_MAX_I2C_ADDRESS,
                                   FIRST_ADDRESS, bus->addresses);
    }
    if (applies(b, spec->wiring, panel->rows == 1, "wiring", "a display of one row")) {
        panel->split = key_word(b, spec->wiring, "wiring", wirings, panel->split) == 1;
        if (panel->split && panel->columns % 2 != 0) {
            report_error(b->report, location_of(spec->wiring),
                         "a row of %d columns cannot be split into two halves", panel->columns);
        }
    }
    if (spec->slots != NULL) {
        panel->slots = key_word(b, spec->slots, "number of slots", slots, 1) == 0 ? 6 : 8;
    }
    if (applies(b, spec->busy_flag, !serial, "busy_flag", "a parallel bus")) {
        panel->busy_flag = key_flag(b, spec->busy_flag, false);
    }
}

static void read_icons(builder_t *b, const spec_display_t *spec) {
    panel_t *panel = &b->model->panel;
    const bool has_icon_ram = panel_has(panel, FASCIA_HAS_ICONS);
    const char *controllers = controllers_with(b, FASCIA_HAS_ICONS);
    if (applies(b, spec->icons, has_icon_ram, "icons", controllers)) {
        const size_t glass = key_word(b, spec->icons, "glass", panel_glass_names, 0);
        (void)panel_use_glass(panel, panel_glass_names[glass]);
    }
    if (spec->icon_map == NULL) {
        return;
    }
    if (!has_icon_ram || spec->icons != NULL ||
        spec->icon_map_count > (size_t)FASCIA_ICON_ADDRESSES * 5) {
        report_error(b->report, location_of_collection(spec->icon_map),
                     "'icon_map' is for %s, in place of 'icons', with at most %d entries",
                     controllers, FASCIA_ICON_ADDRESSES * 5);
    }
    panel_icon_t *icons = ARENA_NEW(b->arena, panel_icon_t, spec->icon_map_count);
    for (uint32_t i = 0; i < spec->icon_map_count; i++) {
        const spec_icon_t *icon = &spec->icon_map[i];
        (void)scalar_identifier(b->report, location_of(icon->name), icon->name);
        icons[i].name = icon->name;
        icons[i].address = read_byte(b, icon->address, 0, FASCIA_ICON_ADDRESSES - 1, 0, UINT16_MAX);
        icons[i].mask = read_byte(b, icon->mask, 1, FASCIA_DOT_MASK, 0, UINT32_MAX);
        icons[i].level = (uint8_t)key_integer(b, icon->level, 0, 15, 0);
    }
    panel->icons = icons;
    panel->icon_count = spec->icon_map_count;
}

static void check_hardware(builder_t *b, const spec_display_t *spec) {
    const panel_t *panel = &b->model->panel;
    const char *name = panel_controller_names[panel->controller];
    if (!panel_size_fits(panel)) {
        report_error(b->report, location_of(spec->size != NULL ? spec->size : spec->controller),
                     "one %s cannot drive a %dx%d display; it drives %s", name, panel->rows,
                     panel->columns, panel_sizes_in_words(panel->controller));
    }
    if (panel_bus_fits(panel->controller, panel->bus)) {
        return;
    }
    const location_t place = location_of(spec->bus != NULL ? spec->bus : spec->controller);
    if (panel_has(panel, FASCIA_SERIAL_ONLY)) {
        report_error(b->report, place, "Fascia drives the %s only on its own i2c or spi", name);
    } else {
        report_error(b->report, place, "the %s has no %s bus%s", name, panel_bus_names[panel->bus],
                     panel->bus == BUS_I2C ? "; for an I2C backpack, write 'bus: pcf8574'" : "");
    }
}

static void read_panel(builder_t *b, const spec_display_t *spec) {
    const size_t errors = report_errors(b->report);
    if (spec->module == NULL && (!spec->size || !spec->controller || !spec->bus)) {
        report_error(b->report, spec->place,
                     "'display' needs 'module', or else 'size', 'controller' and 'bus'");
        return;
    }
    if (spec->module != NULL && !use_module(b, spec->module, location_of(spec->module))) {
        return;
    }
    read_hardware(b, spec);
    if (report_errors(b->report) > errors) {
        return;
    }
    check_hardware(b, spec);
    read_wiring(b, spec);
    backpack_read(b, spec);
    read_icons(b, spec);
}

void display_build(builder_t *b, const spec_display_t *spec) {
    const size_t errors = report_errors(b->report);
    if (b->options->module != NULL) {
        (void)use_module(b, b->options->module, (location_t){0});
    } else {
        read_panel(b, spec);
    }
    b->panel_known = report_errors(b->report) == errors;
    if (spec != NULL && spec->heal != NULL && strcasecmp(spec->heal, "off") != 0) {
        b->model->heal_ms = key_time_ms(b, spec->heal, MIN_HEAL_MS, MAX_HEAL_MS, 0);
    }
}
