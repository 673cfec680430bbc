/* Power, reset and the faults that strike the chip itself. */
#include "drivers/emulator/emulator.h"

#include "drivers/emulator/backpack.h"
#include "drivers/emulator/color_chip.h"
#include "drivers/emulator/rules.h"

#include <inttypes.h>

enum { SUPPLY_RISE_NS = 80000000, MIDDLE_CONTRAST = 128 };

static const chip_model_t *const models[] = {
#define FASCIA_LIST_CONTROLLER(id, name, ...) &name##_model,
#include <fascia/internal/controllers.h>
};

void emulator_init(emulator_t *emulator, const panel_t *panel, uint64_t seed) {
    *emulator = (emulator_t){
        .panel = *panel,
        .chip.model = models[panel->controller],
        .chip.glass_rows = panel->rows,
        .expander.model = backpack_model(panel->bus),
        .backlight = UINT8_MAX,
        .color = {UINT8_MAX, UINT8_MAX, UINT8_MAX},
        .contrast_line = MIDDLE_CONTRAST,
        .supply_rise_ns = SUPPLY_RISE_NS,
        .seed = seed,
    };
    emulator_power_on(emulator, 0);
}

void emulator_corrupt(emulator_t *emulator) {
    chip_scramble(&emulator->chip, &emulator->seed);
    if (!rules_is_parallel(&emulator->panel)) {
        emulator->chip.eight_bit = true;
    }
    emulator->nibble.pending = !emulator->chip.eight_bit && chip_noise(&emulator->seed, 2);
    emulator->nibble.unknown = true;
    /* A leftover 0 is the worst, since a 3 after it makes a slow home; so it is the likeliest. */
    bool worst = chip_noise(&emulator->seed, 2);
    emulator->nibble.high = worst ? 0 : (uint8_t)chip_noise(&emulator->seed, 16);
    if (emulator->expander.model != NULL) {
        backpack_corrupt(emulator);
    }
    color_chip_corrupt(emulator);
}

void emulator_power_on(emulator_t *emulator, uint64_t at_ns) {
    const panel_t *panel = &emulator->panel;
    emulator_corrupt(emulator);
    if (emulator->chip.model->power_on) {
        emulator->chip.model->power_on(&emulator->chip);
    }
    if (bus_facts(panel->bus)->data_lines == 8 && !rules_needs_waking(emulator)) {
        /* These chips' start-up sequences have no way out of 4-bit mode. */
        emulator->chip.eight_bit = true;
        emulator->nibble.pending = false;
    }
    if (emulator->expander.model != NULL) {
        backpack_power_on(emulator);
    }
    color_chip_power_on(emulator);
    emulator->i2c.addressed = false;
    emulator->power_on_at_ns = at_ns;
    rules_restart(emulator, at_ns);
}

void emulator_glitch_reset(emulator_t *emulator) {
    chip_reset(&emulator->chip);
    emulator->nibble.pending = false;
}

void emulator_reset_pin(emulator_t *emulator, uint64_t at_ns, bool high) {
    uint32_t needed_ns = emulator->chip.model->reset_pulse_ns;
    if (needed_ns == 0 || high != emulator->in_reset) {
        return;
    }
    emulator->in_reset = !high;
    if (!high) {
        emulator->reset_at_ns = at_ns;
        return;
    }
    uint64_t pulse_ns = rules_once_supplied_ns(emulator, at_ns) -
                        rules_once_supplied_ns(emulator, emulator->reset_at_ns);
    if (pulse_ns <= needed_ns) {
        violation_report(&emulator->violations, VIOLATION_RESET_PULSE, at_ns,
                         "low for %" PRIu64 " us with the supply up, and it needs over %" PRIu32,
                         pulse_ns / 1000, needed_ns / 1000);
        return;
    }
    emulator_glitch_reset(emulator);
    rules_restart(emulator, at_ns);
}
