#include "drivers/catalogue/setup.h"

#include <fascia/internal/color.h>

uint32_t setup_max_clock_hz(const panel_t *panel) {
    const uint32_t max_hz[] = {
#define FASCIA_LIST_CONTROLLER(id, ...)                                                            \
    FASCIA_CHIP_##id##_MAX_HZ(panel->bus == BUS_SPI, panel->volts),
#include <fascia/internal/controllers.h>
#undef FASCIA_LIST_CONTROLLER
    };
    const bus_facts_t *bus = bus_facts(panel->bus);
    return bus->chip != NULL ? bus->max_hz : max_hz[panel->controller];
}

typedef struct {
    fascia_bus_t *spi_send;
    unsigned spi_bytes, spi_min_hz, write_us;
} serial_t;

static const serial_t serials[] = {
#define FASCIA_LIST_CONTROLLER(id, ...) {FASCIA_CHIP_##id##_SERIAL},
#include <fascia/internal/controllers.h>
#undef FASCIA_LIST_CONTROLLER
};

uint32_t setup_min_clock_hz(const panel_t *panel) {
    return panel->bus == BUS_SPI ? serials[panel->controller].spi_min_hz : FASCIA_MIN_CLOCK_HZ;
}

bool setup_has_rs_pin(const panel_t *panel) {
    return panel->bus == BUS_SPI && serials[panel->controller].spi_bytes == 1;
}

int setup_rom_number(const panel_t *panel) {
    return panel_rom_number(panel->controller, panel->rom, bus_facts(panel->bus)->data_lines == 4);
}

/* The panel's controller, as a `chip` for the buses' macros. */
#define PANEL_CHIP_SERIAL                                                                          \
    serials[panel->controller].spi_send, serials[panel->controller].spi_bytes, 0,                  \
        serials[panel->controller].write_us

#define STATE_IF(needed, type, name) ((needed) ? add_state(context, #type, name, sizeof(type)) : 0)
#define BUS_SKIPS(id, ...) FASCIA_BUS_##id##_SKIPS,
#define BUS_CONFIG(id, ...)                                                                        \
    FASCIA_BUS_##id##_CONFIG(PANEL_CHIP, bus_at, hz, panel->address, pins->rs, pins->rw,           \
                             pins->enable, pins->data[0], pins->data[1], pins->data[2],            \
                             pins->data[3], pins->backlight, pins->light),

static fascia_bus_config_t bus_config(const panel_t *panel, setup_add_state_t *add_state,
                                      void *context) {
    const uint16_t bus_at =
        backpack_has_color_chip(&panel->backpack) ? STATE_IF(true, fascia_color_queue_t, "bus")
        : panel->address != 0 || bus_facts(panel->bus)->chip != NULL
            ? STATE_IF(true, fascia_queue_t, "bus")
            : STATE_IF(panel->busy_flag && panel->bus != BUS_SPI, fascia_busy_t, "bus");
    const backpack_t *pins = &panel->backpack;
    const uint32_t hz = panel->clock_hz != 0 ? panel->clock_hz : FASCIA_MIN_CLOCK_HZ;
    const fascia_bus_config_t configs[] = {FASCIA_LIST_BUSES(BUS_CONFIG)};
    return configs[panel->bus];
}

fascia_display_config_t setup_display(const panel_t *panel, const setup_wants_t *wants,
                                      setup_add_state_t *add_state, void *context) {
    static const uint8_t skips[] = {FASCIA_LIST_BUSES(BUS_SKIPS)};
    const uint8_t slots = wants->slots ? panel->slots : 0;
    const bool icons = wants->icons && panel_has(panel, FASCIA_HAS_ICONS);
    const bool extended = icons || (wants->contrast && panel_has(panel, FASCIA_HAS_CONTRAST)) ||
                          (wants->double_height && panel_has(panel, FASCIA_HAS_DOUBLE_HEIGHT));
    const fascia_bus_config_t bus = bus_config(panel, add_state, context);
    const uint16_t slots_at = STATE_IF(slots != 0, fascia_slots_t, "slots");
    const uint16_t arbiter_at =
        STATE_IF(slots != 0 && !wants->every_frame_fits, fascia_arbiter_t, "arbiter");
    const uint16_t extended_at = STATE_IF(extended, fascia_extended_t, "extended");
    const uint16_t icons_at = STATE_IF(icons, fascia_icons_t, "icons");
    const uint16_t cursor_at = STATE_IF(wants->cursor, fascia_cursor_state_t, "cursor");
    const uint16_t heal_at = STATE_IF(wants->heal_ms != 0, fascia_heal_t, "heal");
    const int lines = FASCIA_LINES(panel_has(panel, FASCIA_HAS_FOUR_LINES) * FASCIA_HAS_FOUR_LINES,
                                   panel->rows, panel->split && panel->rows == 1);
    const uint8_t rom = (uint8_t)setup_rom_number(panel);
    const fascia_controller_config_t controllers[] = {
#define FASCIA_LIST_CONTROLLER(id, ...)                                                            \
    FASCIA_CHIP_##id##_CONFIG(panel->volts, extended_at, icons_at, lines, rom),
#include <fascia/internal/controllers.h>
    };
    const fascia_controller_config_t controller = controllers[panel->controller];
    const bool bridges = bus.lines_stage != NULL || bus.byte_us >= controller.data_us;
    return (fascia_display_config_t){
        .controller = controller,
        .bus = bus,
        FASCIA_WIRING_FIELDS(panel->rows, panel->columns, lines, panel->volts, skips[panel->bus],
                             extended),
        FASCIA_FEATURE_FIELDS(slots, slots_at, arbiter_at, cursor_at, wants->heal_ms, heal_at,
                              extended, bridges),
    };
}
