/* I2C and SPI, to the controller or to a backpack. */
#include "drivers/emulator/backpack.h"
#include "drivers/emulator/color_chip.h"
#include "drivers/emulator/emulator.h"
#include "drivers/emulator/rules.h"

#include <inttypes.h>

enum {
    CONTROL_MORE = 0x80,
    CONTROL_RS = 0x40,
    MAX_I2C_HZ = 400000,
    MAX_SHIFT_REGISTER_HZ = 4000000
};

static void check_clock(emulator_t *emulator, uint64_t at_ns, uint32_t clock_hz, uint32_t max_hz) {
    if (emulator->expander.model != NULL) {
        backpack_check_clock(emulator, at_ns, clock_hz);
    } else if (clock_hz > max_hz) {
        violation_report(&emulator->violations, VIOLATION_CLOCK_RATE, at_ns,
                         "%" PRIu32 " Hz, and the limit is %" PRIu32, clock_hz, max_hz);
    }
}

/* `at_ns` is the time of the last bit. */
static void take_spi_bits(emulator_t *emulator, uint64_t at_ns, uint32_t clock_hz, uint8_t byte) {
    for (unsigned number = 8; number-- > 0;) {
        emulator->spi.bits = emulator->spi.bits << 1 | chip_bit(byte, number);
        emulator->spi.count++;
        emulator->chip.model->after_spi_bit(emulator,
                                            at_ns - number * UINT64_C(1000000000) / clock_hz);
    }
}

void emulator_spi_byte(emulator_t *emulator, uint64_t at_ns, uint32_t clock_hz, bool rs,
                       uint8_t byte) {
    const chip_model_t *model = emulator->chip.model;
    emulator->counters.bus_bytes++;
    if (emulator->expander.model != NULL) {
        check_clock(emulator, at_ns, clock_hz, MAX_SHIFT_REGISTER_HZ);
        backpack_write(emulator, at_ns, byte);
        return;
    }
    check_clock(emulator, at_ns, clock_hz, model->max_spi_hz[emulator->panel.volts > 3]);
    if (clock_hz < model->min_spi_hz) {
        violation_report(&emulator->violations, VIOLATION_CLOCK_SLOW, at_ns,
                         "%" PRIu32 " Hz, and the least is %" PRIu32, clock_hz, model->min_spi_hz);
    }
    if (model->after_spi_bit) {
        take_spi_bits(emulator, at_ns, clock_hz, byte);
    } else {
        rules_take_serial(emulator, at_ns, rs, byte);
    }
}

void emulator_spi_end(emulator_t *emulator, uint64_t at_ns) {
    /* The bits of an unfinished frame are dropped. */
    emulator->spi.bits = 0;
    emulator->spi.count = 0;
    if (emulator->expander.model != NULL) {
        backpack_end(emulator, at_ns);
    }
}

bool emulator_i2c_start(emulator_t *emulator, uint64_t at_ns, uint32_t clock_hz, uint8_t address) {
    uint32_t own_hz = emulator->chip.model->max_i2c_hz[emulator->panel.volts > 3];
    check_clock(emulator, at_ns, clock_hz,
                emulator->panel.bus == BUS_I2C && own_hz != 0 ? own_hz : MAX_I2C_HZ);
    emulator->counters.bus_bytes++;
    emulator->i2c.addressed = address == emulator->panel.address;
    emulator->i2c.control_next = true;
    emulator->expander.first_byte = true;
    return color_chip_start(emulator, address) || emulator->i2c.addressed;
}

uint8_t emulator_i2c_read(emulator_t *emulator) {
    expander_t *expander = &emulator->expander;
    emulator->counters.bus_bytes++;
    return emulator->i2c.addressed && expander->model != NULL ? expander->model->read(expander)
                                                              : UINT8_MAX;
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
    if (emulator->color_chip.addressed) {
        emulator->counters.bus_bytes++;
        color_chip_write(emulator, at_ns, byte);
    }
    if (!emulator->i2c.addressed) {
        return;
    }
    emulator->counters.bus_bytes++;
    if (emulator->expander.model != NULL) {
        backpack_write(emulator, at_ns, byte);
    } else if (emulator->i2c.control_next) {
        take_control_byte(emulator, at_ns, byte);
    } else {
        rules_take_serial(emulator, at_ns, emulator->i2c.rs, byte);
        emulator->i2c.control_next = !emulator->i2c.last_control;
    }
}
