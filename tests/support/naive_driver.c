#include "tests/support/naive_driver.h"

enum { AMPLE_US = 11000 };

static void put(sim_t *sim, uint8_t target, const uint8_t *bytes, uint8_t count) {
    sim->board.write(sim, target, bytes, count);
}

/* An MCP's register is named anew for each value, and the pins are set before they are driven. */
static void set_backpack_pins(sim_t *sim, uint16_t pins) {
    const panel_t *panel = &sim->emulator.panel;
    if (panel->bus == BUS_MCP23008) {
        put(sim, panel->address, (uint8_t[]){0x09, pins}, 2);
        put(sim, panel->address, (uint8_t[]){0x00, 0x00}, 2);
    } else if (panel->bus == BUS_MCP23017) {
        put(sim, panel->address, (uint8_t[]){0x12, pins, pins >> 8}, 3);
        put(sim, panel->address, (uint8_t[]){0x00, 0x1F, 0x00}, 3);
    } else {
        put(sim, panel->address, (uint8_t[]){pins}, 1);
    }
}

void naive_strobe(sim_t *sim, bool rs, uint8_t bits) {
    const panel_t *panel = &sim->emulator.panel;
    const backpack_t *map = &panel->backpack;
    if (bus_facts(panel->bus)->chip == NULL) {
        put(sim, rs, &bits, 1);
        return;
    }
    uint16_t pins = rs << map->rs | (map->light == FASCIA_LIGHT_HIGH) << map->backlight;
    for (unsigned line = 0; line < 4; line++) {
        pins |= (bits >> line & 1) << map->data[line];
    }
    if (panel->bus == BUS_PCF8574) {
        put(sim, panel->address, (uint8_t[]){pins, pins | 1 << map->enable, pins}, 3);
        return;
    }
    set_backpack_pins(sim, pins);
    set_backpack_pins(sim, pins | 1 << map->enable);
    set_backpack_pins(sim, pins);
}

void naive_send(sim_t *sim, bool rs, uint8_t byte) {
    const panel_t *panel = &sim->emulator.panel;
    if (panel->bus == BUS_I2C) {
        put(sim, panel->address, (uint8_t[]){rs ? 0x40 : 0x00, byte}, 2);
    } else if (panel->bus == BUS_SPI || panel->bus == BUS_PARALLEL8) {
        put(sim, rs, &byte, 1);
    } else {
        naive_strobe(sim, rs, byte >> 4);
        naive_strobe(sim, rs, byte & 0x0F);
    }
}

static void send_and_wait(sim_t *sim, bool rs, uint8_t byte) {
    naive_send(sim, rs, byte);
    sim_advance_us(sim, AMPLE_US);
}

void naive_command(sim_t *sim, uint8_t byte) {
    send_and_wait(sim, false, byte);
}

void naive_write(sim_t *sim, uint8_t address_command, const char *bytes) {
    naive_command(sim, address_command);
    for (; *bytes; bytes++) {
        send_and_wait(sim, true, *bytes);
    }
}

void naive_define(sim_t *sim, uint8_t slot, const uint8_t rows[FONT_ROWS]) {
    naive_command(sim, 0x40 | slot << 3);
    for (int y = 0; y < FONT_ROWS; y++) {
        send_and_wait(sim, true, rows[y]);
    }
}

static bool is_narrow(const panel_t *panel) {
    return bus_facts(panel->bus)->data_lines == 4;
}

static uint8_t function_set(const panel_t *panel) {
    return (is_narrow(panel) ? 0x20 : 0x30) | (panel->rows > 1 || panel->split ? 0x08 : 0);
}

void naive_icons(sim_t *sim, uint8_t address, uint8_t bits) {
    const panel_t *panel = &sim->emulator.panel;
    naive_command(sim, function_set(panel) | 1);
    naive_command(sim, panel->volts == 3 ? 0x5C : 0x58);
    naive_command(sim, 0x40 | address);
    send_and_wait(sim, true, bits);
    naive_command(sim, function_set(panel));
}

static void wake(sim_t *sim, const panel_t *panel) {
    for (int i = 0; i < 3; i++) {
        naive_strobe(sim, false, is_narrow(panel) ? 0x3 : 0x30);
        sim_advance_us(sim, AMPLE_US);
    }
    if (is_narrow(panel)) {
        naive_strobe(sim, false, 0x2);
        sim_advance_us(sim, AMPLE_US);
    }
}

static void start_st7032(sim_t *sim, const panel_t *panel) {
    for (int address = 0; address < CHIP_ICON_RAM_SIZE; address++) {
        naive_icons(sim, address, 0);
    }
    naive_command(sim, function_set(panel) | 1);
    for (const char *byte = panel->volts == 3 ? "\x14\x74\x54\x6F" : "\x14\x79\x50\x6C"; *byte;) {
        naive_command(sim, *byte++);
    }
    naive_command(sim, function_set(panel));
    sim_advance_us(sim, 200000);
}

void naive_start(sim_t *sim, panel_t panel, uint64_t seed) {
    sim_init(sim, &panel, seed);
    sim_advance_us(sim, 120000);
    if (panel.bus != BUS_I2C && panel.bus != BUS_SPI) {
        wake(sim, &panel);
    }
    naive_command(sim, function_set(&panel));
    if (panel.controller == CONTROLLER_ST7032) {
        start_st7032(sim, &panel);
    }
    naive_command(sim, 0x0C);
    naive_command(sim, 0x01);
    naive_command(sim, 0x06);
}
