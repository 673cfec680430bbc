#include "layouts/compiler/model/backpack.h"

typedef struct {
    builder_t *b;
    uint8_t count;
    const char *key_of[FASCIA_NO_PIN];
} pin_users_t;

static uint8_t read_pin(pin_users_t *pins, const char *scalar, const char *key) {
    const uint8_t pin = (uint8_t)key_integer(pins->b, scalar, 0, pins->count - 1, FASCIA_NO_PIN);
    if (pin == FASCIA_NO_PIN) {
        return pin;
    }
    if (pins->key_of[pin] != NULL) {
        report_error(pins->b->report, location_of(scalar), "pin %d is already taken by '%s'", pin,
                     pins->key_of[pin]);
    }
    pins->key_of[pin] = key;
    return pin;
}

static void read_pins(builder_t *b, const spec_pins_t *spec) {
    static const char *const levels[] = {
        [FASCIA_LIGHT_HIGH] = "high", [FASCIA_LIGHT_LOW] = "low", NULL};
    backpack_t *map = &b->model->panel.backpack;
    pin_users_t pins = {.b = b, .count = bus_facts(b->model->panel.bus)->pin_count};
    map->rs = read_pin(&pins, spec->rs, "rs");
    map->rw = read_pin(&pins, spec->rw, "rw");
    map->enable = read_pin(&pins, spec->e, "e");
    map->data[0] = read_pin(&pins, spec->d4, "d4");
    map->data[1] = read_pin(&pins, spec->d5, "d5");
    map->data[2] = read_pin(&pins, spec->d6, "d6");
    map->data[3] = read_pin(&pins, spec->d7, "d7");
    map->backlight = read_pin(&pins, spec->backlight, "backlight");
    map->light = (uint8_t)key_word(b, spec->backlight_on, "level", levels, FASCIA_LIGHT_HIGH);
    if (spec->backlight_on != NULL && spec->backlight == NULL) {
        report_error(b->report, location_of_key(spec->backlight_on),
                     "'backlight_on' needs 'backlight', the pin");
    }
}

static void read_known_map(builder_t *b, const char *name) {
    panel_t *panel = &b->model->panel;
    const size_t index = key_word(b, name, "backpack", panel_backpack_names, SIZE_MAX);
    if (index != SIZE_MAX && !panel_use_backpack(panel, panel_backpack_names[index])) {
        report_error(b->report, location_of(name), "the pin map '%s' is for the bus %s",
                     panel_backpack_names[index], panel_bus_names[backpack_bus_at(index)]);
    }
}

static void read_color_chip(builder_t *b, const char *name) {
    panel_t *panel = &b->model->panel;
    const bool may_have = panel->controller == CONTROLLER_AIP31068 && panel->bus == BUS_I2C;
    if (may_have && name != NULL) {
        backpack_use_color_chip(&panel->backpack,
                                key_word(b, name, "color chip", panel_color_chip_names, 0));
    } else if (name != NULL) {
        report_error(b->report, location_of_key(name),
                     "'color_chip' applies only to the aip31068 on I2C");
    } else if (!may_have && backpack_has_color_chip(&panel->backpack)) {
        backpack_use_color_chip(&panel->backpack, 0);
    }
}

static void check_address(builder_t *b, const char *scalar) {
    enum { MCP_ADDRESS_PINS = 0x07 };
    const panel_t *panel = &b->model->panel;
    const bus_facts_t *bus = bus_facts(panel->bus);
    if (backpack_has_color_chip(&panel->backpack) &&
        panel->address == FASCIA_COLOR_ADDRESS(panel->backpack.light)) {
        report_error(b->report, location_of(scalar),
                     "0x%02X is the address of the backlight's chip; leave 'address' out",
                     panel->address);
    } else if ((panel->bus == BUS_MCP23008 || panel->bus == BUS_MCP23017) &&
               (panel->address & ~MCP_ADDRESS_PINS) != bus->address) {
        report_warning(b->report, location_of(scalar),
                       "an %s answers only at 0x%02X to 0x%02X; is this another chip?", bus->chip,
                       bus->address, bus->address + MCP_ADDRESS_PINS);
    }
}

void backpack_read(builder_t *b, const spec_display_t *spec) {
    read_color_chip(b, spec->color_chip);
    if (spec->address != NULL && report_errors(b->report) == 0) {
        check_address(b, spec->address);
    }
    const bool is_backpack = bus_facts(b->model->panel.bus)->chip != NULL;
    if (spec->backpack != NULL && !is_backpack) {
        report_error(b->report, location_of_key(spec->backpack),
                     "'backpack' applies only to a backpack's bus, such as pcf8574");
    } else if (spec->pins != NULL && !is_backpack) {
        report_error(b->report, spec->pins->place,
                     "'pins' applies only to a backpack's bus, such as pcf8574; your program "
                     "chooses the board's own pins");
    } else if (spec->pins != NULL && spec->backpack != NULL) {
        report_error(b->report, location_of_key(spec->backpack),
                     "write 'backpack' or 'pins', not both");
    } else if (spec->pins != NULL) {
        read_pins(b, spec->pins);
    } else if (spec->backpack != NULL) {
        read_known_map(b, spec->backpack);
    }
}
