/* The parallel port: strobes, nibbles, the busy flag and the timing of the pins. */
#include "drivers/emulator/emulator.h"
#include "drivers/emulator/rules.h"

#include <inttypes.h>

enum { BUSY_FLAG = 0x80, HOLD_NS = 10 };

typedef struct {
    uint32_t cycle_ns, high_ns, control_set_up_ns, data_set_up_ns;
} pin_timing_t;

static const pin_timing_t at_3_volts = {1000, 450, 60, 195};
static const pin_timing_t at_5_volts = {500, 230, 40, 80};

static void take_strobe(emulator_t *emulator, uint64_t at_ns, bool rs, uint8_t data) {
    bool whole = emulator->chip.eight_bit;
    if (!rules_admit(emulator, at_ns, whole || emulator->nibble.pending)) {
        return;
    }
    rules_note_strobe(emulator, at_ns, rs, data);
    if (whole) {
        rules_execute(emulator, at_ns, rs, data, false);
    } else if (emulator->nibble.pending) {
        emulator->nibble.pending = false;
        rules_execute(emulator, at_ns, rs, (uint8_t)(emulator->nibble.high << 4 | data >> 4),
                      emulator->nibble.unknown);
    } else {
        emulator->nibble.pending = true;
        emulator->nibble.unknown = false;
        emulator->nibble.high = data >> 4;
    }
    if (emulator->chip.model->after_strobe) {
        emulator->chip.model->after_strobe(emulator, rs, data);
    }
}

/* DB3-DB0 are taken to be tied low where they are not wired, which leaves a chip in 1-line mode
 * while it is being woken. */
void emulator_strobe(emulator_t *emulator, uint64_t at_ns, bool rs, uint8_t bits) {
    emulator->counters.bus_bytes++;
    bool narrow = rules_has_four_data_lines(&emulator->panel);
    take_strobe(emulator, at_ns, rs, (uint8_t)(narrow ? bits << 4 : bits));
}

void emulator_stray_write(emulator_t *emulator, uint64_t at_ns) {
    bool rs = chip_noise(&emulator->seed, 2);
    uint8_t byte = (uint8_t)chip_noise(&emulator->seed, 256);
    if (rules_is_parallel(&emulator->panel)) {
        take_strobe(emulator, at_ns, rs,
                    rules_has_four_data_lines(&emulator->panel) ? byte & 0xF0 : byte);
    } else if (rules_admit(emulator, at_ns, true)) {
        rules_execute(emulator, at_ns, rs, byte, false);
    }
}

static uint8_t status_on_bus(const emulator_t *emulator, uint64_t at_ns) {
    bool busy = at_ns < emulator->busy_until_ns || at_ns < rules_awake_at_ns(emulator);
    uint8_t status = (uint8_t)((busy ? BUSY_FLAG : 0) | emulator->chip.counter);
    return (uint8_t)(emulator->nibble.pending ? status << 4 : status);
}

/* Reads and writes share the nibble phase. */
static void end_read_strobe(emulator_t *emulator, uint64_t at_ns, bool rs) {
    if (!emulator->chip.eight_bit) {
        emulator->nibble.high = status_on_bus(emulator, at_ns) >> 4;
        emulator->nibble.pending = !emulator->nibble.pending;
        emulator->nibble.unknown = true;
    }
    if (rs && !emulator->nibble.pending) {
        chip_step_counter(&emulator->chip, emulator->chip.increment);
    }
}

bool emulator_read_busy(emulator_t *emulator, uint64_t at_ns) {
    emulator->counters.busy_reads++;
    rules_check_busy_read(emulator, at_ns);
    bool busy = status_on_bus(emulator, at_ns) & BUSY_FLAG;
    end_read_strobe(emulator, at_ns, false);
    if (rules_has_four_data_lines(&emulator->panel)) {
        end_read_strobe(emulator, at_ns, false);
    }
    return busy;
}

static void require_span(emulator_t *emulator, uint64_t at_ns, uint64_t since_ns, uint32_t min_ns,
                         const char *name) {
    if (at_ns - since_ns < min_ns) {
        violation_report(&emulator->violations, VIOLATION_PIN_TIMING, at_ns,
                         "%s was %" PRIu64 " ns, and it needs %" PRIu32, name, at_ns - since_ns,
                         min_ns);
    }
}

static void enable_rises(emulator_t *emulator, uint64_t at_ns, const pin_timing_t *timing) {
    require_span(emulator, at_ns, emulator->pins.control_at_ns, timing->control_set_up_ns,
                 "the set-up of RS and R/W");
    require_span(emulator, at_ns, emulator->pins.rise_at_ns, timing->cycle_ns, "the cycle of E");
    emulator->pins.rise_at_ns = at_ns;
}

static void enable_falls(emulator_t *emulator, uint64_t at_ns, const pin_timing_t *timing,
                         emulator_pins_t before) {
    if (emulator->pins.power_on_pulse) {
        emulator->pins.power_on_pulse = false;
        end_read_strobe(emulator, at_ns, before.rs);
        return;
    }
    uint32_t own_high_ns = emulator->chip.model->enable_high_ns;
    require_span(emulator, at_ns, emulator->pins.rise_at_ns,
                 own_high_ns > timing->high_ns ? own_high_ns : timing->high_ns, "the pulse of E");
    if (emulator->pins.control_at_ns == at_ns) {
        require_span(emulator, at_ns, at_ns, HOLD_NS, "the hold of RS and R/W");
    }
    if (before.read) {
        rules_check_busy_read(emulator, at_ns);
        emulator->counters.busy_reads += !before.rs && !emulator->nibble.pending;
        end_read_strobe(emulator, at_ns, before.rs);
        return;
    }
    bool moved_with_e = emulator->pins.data_at_ns == at_ns;
    require_span(emulator, at_ns, emulator->pins.data_at_ns,
                 moved_with_e ? HOLD_NS : timing->data_set_up_ns,
                 moved_with_e ? "the hold of the data" : "the set-up of the data");
    emulator->counters.bus_bytes += emulator->expander.model == NULL;
    take_strobe(emulator, at_ns, before.rs, before.data);
}

uint8_t emulator_pins(emulator_t *emulator, uint64_t at_ns, emulator_pins_t levels) {
    const pin_timing_t *timing = emulator->panel.volts > 3 ? &at_5_volts : &at_3_volts;
    emulator_pins_t before = emulator->pins.levels;
    if (rules_has_four_data_lines(&emulator->panel)) {
        levels.data &= 0xF0;
    }
    emulator->pins.levels = levels;
    if (levels.data != before.data) {
        emulator->pins.data_at_ns = at_ns;
    }
    if (levels.rs != before.rs || levels.read != before.read) {
        emulator->pins.control_at_ns = at_ns;
        if (before.enable && levels.enable) {
            emulator->pins.power_on_pulse = false;
            violation_report(&emulator->violations, VIOLATION_PIN_TIMING, at_ns,
                             "RS or R/W changed while E was high");
        }
    }
    if (levels.enable && !before.enable) {
        enable_rises(emulator, at_ns, timing);
    } else if (before.enable && !levels.enable) {
        enable_falls(emulator, at_ns, timing, before);
    }
    return status_on_bus(emulator, at_ns);
}
