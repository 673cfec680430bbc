#include "drivers/emulator/backpack.h"

#include "drivers/emulator/emulator.h"

#include <inttypes.h>

/* On the RGB shield, a colour is on when its pin is driven low. */
static const uint8_t shield_color_pins[3] = {6, 7, 8};

const expander_model_t *backpack_model(bus_t bus) {
#define MODEL_OF(id, name, ...)                                                                    \
    case BUS_##id:                                                                                 \
        return &expander_##name;
    switch (bus) {
        FASCIA_LIST_BACKPACKS(MODEL_OF)
    default:
        return NULL;
    }
}

/* A line that is not driven is high: the controller pulls up all but E, where it is the worst. */
static bool is_high(const expander_t *expander, uint8_t pin) {
    return pin != FASCIA_NO_PIN && ((expander->latch | expander->inputs) >> pin & 1) != 0;
}

static bool is_driven_to(const expander_t *expander, uint8_t pin, bool high) {
    return (expander->inputs >> pin & 1) == 0 && is_high(expander, pin) == high;
}

static emulator_pins_t module_pins(const emulator_t *emulator) {
    const expander_t *expander = &emulator->expander;
    const backpack_t *map = &emulator->panel.backpack;
    emulator_pins_t pins = {.rs = is_high(expander, map->rs),
                            .read = is_high(expander, map->rw),
                            .enable = is_high(expander, map->enable)};
    for (unsigned line = 0; line < 4; line++) {
        pins.data |= (uint8_t)(is_high(expander, map->data[line]) << (4 + line));
    }
    return pins;
}

static void update_light(emulator_t *emulator) {
    const backpack_t *map = &emulator->panel.backpack;
    bool lit = false;
    if (map->light == FASCIA_LIGHT_SHIELD) {
        for (unsigned i = 0; i < 3; i++) {
            const bool on = is_driven_to(&emulator->expander, shield_color_pins[i], false);
            emulator->color[i] = on ? UINT8_MAX : 0;
            lit |= on;
        }
        emulator->has_color = true;
    } else {
        lit = map->backlight == FASCIA_NO_PIN ||
              is_driven_to(&emulator->expander, map->backlight, map->light == FASCIA_LIGHT_HIGH);
    }
    emulator->backlight = lit ? UINT8_MAX : 0;
}

static void update_module(emulator_t *emulator, uint64_t at_ns) {
    update_light(emulator);
    (void)emulator_pins(emulator, at_ns, module_pins(emulator));
}

void backpack_power_on(emulator_t *emulator) {
    emulator->expander.model->power_on(&emulator->expander, &emulator->seed);
    emulator->pins.levels = module_pins(emulator);
    emulator->pins.power_on_pulse = emulator->pins.levels.enable;
    update_light(emulator);
}

void backpack_corrupt(emulator_t *emulator) {
    if (emulator->expander.model->scramble != NULL) {
        emulator->expander.model->scramble(&emulator->expander, &emulator->seed);
        emulator->pins.levels = module_pins(emulator);
        update_light(emulator);
    }
}

void backpack_check_clock(emulator_t *emulator, uint64_t at_ns, uint32_t clock_hz) {
    const expander_model_t *model = emulator->expander.model;
    const uint32_t max_hz =
        emulator->panel.volts > 3 ? model->max_hz_at_5_volts : model->max_hz_at_3_volts;
    if (clock_hz > max_hz) {
        violation_report(&emulator->violations, VIOLATION_CLOCK_RATE, at_ns,
                         "%" PRIu32 " Hz, and the backpack's limit is %" PRIu32, clock_hz, max_hz);
    }
}

void backpack_write(emulator_t *emulator, uint64_t at_ns, uint8_t byte) {
    emulator->expander.model->write(&emulator->expander, byte);
    emulator->expander.first_byte = false;
    update_module(emulator, at_ns);
}

void backpack_end(emulator_t *emulator, uint64_t at_ns) {
    if (emulator->expander.model->end != NULL) {
        emulator->expander.model->end(&emulator->expander);
        update_module(emulator, at_ns);
    }
}
