/* I2C and SPI, and the PCF8574 that turns I2C into a parallel bus. */
#include "drivers/emulator/emulator.h"
#include "drivers/emulator/rules.h"

#include <inttypes.h>

enum { CONTROL_MORE = 0x80, CONTROL_RS = 0x40, MAX_I2C_HZ = 400000 };

static void check_clock(emulator_t *emulator, uint64_t at_ns, uint32_t clock_hz, uint32_t max_hz) {
    if (clock_hz > max_hz) {
        violation_report(&emulator->violations, VIOLATION_CLOCK_RATE, at_ns,
                         "%" PRIu32 " Hz, and the limit is %" PRIu32, clock_hz, max_hz);
    }
}

static void take_byte(emulator_t *emulator, uint64_t at_ns, bool rs, uint8_t byte) {
    if (rules_admit(emulator, at_ns, true)) {
        rules_execute(emulator, at_ns, rs, byte, false);
    }
}

void emulator_spi_byte(emulator_t *emulator, uint64_t at_ns, uint32_t clock_hz, bool rs,
                       uint8_t byte) {
    uint32_t shortest_period_ns = emulator->panel.volts > 3 ? 480 : 640;
    check_clock(emulator, at_ns, clock_hz, 1000000000 / shortest_period_ns);
    emulator->counters.bus_bytes++;
    take_byte(emulator, at_ns, rs, byte);
}

bool emulator_i2c_start(emulator_t *emulator, uint64_t at_ns, uint32_t clock_hz, uint8_t address) {
    check_clock(emulator, at_ns, clock_hz, MAX_I2C_HZ);
    emulator->counters.bus_bytes++;
    emulator->i2c.addressed = address == emulator->panel.address;
    emulator->i2c.control_next = true;
    return emulator->i2c.addressed;
}

static void set_backpack_pins(emulator_t *emulator, uint64_t at_ns, uint8_t port) {
    const backpack_t *map = &emulator->panel.backpack;
    bool backlight_pin = (port >> map->backlight) & 1;
    emulator->backlight = backlight_pin != map->backlight_active_low ? UINT8_MAX : 0;
    emulator_pins(emulator, at_ns,
                  (emulator_pins_t){
                      .rs = (port >> map->rs) & 1,
                      .read = (port >> map->rw) & 1,
                      .enable = (port >> map->enable) & 1,
                      .data = (uint8_t)(port >> map->db4 << 4),
                  });
}

static void take_control_byte(emulator_t *emulator, uint64_t at_ns, uint8_t byte) {
    if (byte & ~(CONTROL_MORE | CONTROL_RS)) {
        violation_report(&emulator->violations, VIOLATION_CONTROL_BYTE, at_ns,
                         "%02X: bits 5-0 must be 0", byte);
    }
    emulator->i2c.last_control = !(byte & CONTROL_MORE);
    emulator->i2c.rs = byte & CONTROL_RS;
    emulator->i2c.control_next = false;
}

void emulator_i2c_byte(emulator_t *emulator, uint64_t at_ns, uint8_t byte) {
    if (!emulator->i2c.addressed) {
        return;
    }
    emulator->counters.bus_bytes++;
    if (emulator->panel.bus == BUS_PCF8574) {
        set_backpack_pins(emulator, at_ns, byte);
    } else if (emulator->i2c.control_next) {
        take_control_byte(emulator, at_ns, byte);
    } else {
        take_byte(emulator, at_ns, emulator->i2c.rs, byte);
        emulator->i2c.control_next = !emulator->i2c.last_control;
    }
}
