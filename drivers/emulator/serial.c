/* I2C and SPI, to the controller or to a backpack. */
#include "drivers/emulator/backpack.h"
#include "drivers/emulator/emulator.h"
#include "drivers/emulator/rules.h"

#include <inttypes.h>

enum { CONTROL_MORE = 0x80, CONTROL_RS = 0x40, MAX_I2C_HZ = 400000 };

static void check_clock(emulator_t *emulator, uint64_t at_ns, uint32_t clock_hz, uint32_t max_hz) {
    if (emulator->expander.model != NULL) {
        backpack_check_clock(emulator, at_ns, clock_hz);
    } else if (clock_hz > max_hz) {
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
    if (emulator->expander.model != NULL) {
        backpack_write(emulator, at_ns, byte);
    } else {
        take_byte(emulator, at_ns, rs, byte);
    }
}

void emulator_spi_end(emulator_t *emulator, uint64_t at_ns) {
    if (emulator->expander.model != NULL) {
        backpack_end(emulator, at_ns);
    }
}

bool emulator_i2c_start(emulator_t *emulator, uint64_t at_ns, uint32_t clock_hz, uint8_t address) {
    check_clock(emulator, at_ns, clock_hz, MAX_I2C_HZ);
    emulator->counters.bus_bytes++;
    emulator->i2c.addressed = address == emulator->panel.address;
    emulator->i2c.control_next = true;
    emulator->expander.first_byte = true;
    return emulator->i2c.addressed;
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
    if (emulator->expander.model != NULL) {
        backpack_write(emulator, at_ns, byte);
    } else if (emulator->i2c.control_next) {
        take_control_byte(emulator, at_ns, byte);
    } else {
        take_byte(emulator, at_ns, emulator->i2c.rs, byte);
        emulator->i2c.control_next = !emulator->i2c.last_control;
    }
}
