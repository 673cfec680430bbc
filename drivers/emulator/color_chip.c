#include "drivers/emulator/color_chip.h"

#include <string.h>

enum { PCA_MODE = 0x00, PCA_ASLEEP = 0x10, PCA_FIRST_PWM = 0x02, PCA_OUTPUTS = 0x08 };
enum { V5_RESET = 0x00, V5_RESET_VALUE = 0x07, V5_RESET_NS = 200000 };
enum { V5_OUTPUTS = 0x04, V5_ALL_ON = 0x15, V5_FIRST_PWM = 0x06, V2_FIRST_PWM = 0x01 };

/* `color` is 0 for red, 1 for green and 2 for blue. */
typedef uint8_t level_t(const uint8_t *registers, unsigned color);

/* Two bits for each output: off, on, or by its PWM. Blue is the first. */
static uint8_t pca9633_level(const uint8_t *registers, unsigned color) {
    const unsigned output = 2 - color;
    const unsigned mode = registers[PCA_OUTPUTS] >> 2 * output & 3;
    if (registers[PCA_MODE] & PCA_ASLEEP || mode == 0) {
        return 0;
    }
    return mode == 1 ? UINT8_MAX : registers[PCA_FIRST_PWM + output];
}

static uint8_t grove_v5_level(const uint8_t *registers, unsigned color) {
    return registers[V5_OUTPUTS] == V5_ALL_ON ? registers[V5_FIRST_PWM + color] : 0;
}

static uint8_t dfrobot_v2_level(const uint8_t *registers, unsigned color) {
    return registers[V2_FIRST_PWM + color];
}

static const struct {
    uint8_t address;
    level_t *level;
} chips[] = {
    [FASCIA_LIGHT_GROVE] = {0x62, pca9633_level},
    [FASCIA_LIGHT_GROVE_V5] = {0x30, grove_v5_level},
    [FASCIA_LIGHT_DFROBOT] = {0x60, pca9633_level},
    [FASCIA_LIGHT_DFROBOT_V2] = {0x2D, dfrobot_v2_level},
};

static void update_light(emulator_t *emulator) {
    emulator->has_color = true;
    emulator->backlight = 0;
    for (unsigned i = 0; i < 3; i++) {
        emulator->color[i] =
            chips[emulator->panel.backpack.light].level(emulator->color_chip.registers, i);
        emulator->backlight |= emulator->color[i] != 0 ? UINT8_MAX : 0;
    }
}

void color_chip_power_on(emulator_t *emulator) {
    if (backpack_has_color_chip(&emulator->panel.backpack)) {
        memset(&emulator->color_chip, 0, sizeof emulator->color_chip);
        emulator->color_chip.registers[PCA_MODE] = PCA_ASLEEP;
        update_light(emulator);
    }
}

void color_chip_corrupt(emulator_t *emulator) {
    if (backpack_has_color_chip(&emulator->panel.backpack)) {
        for (size_t i = 0; i < sizeof emulator->color_chip.registers; i++) {
            emulator->color_chip.registers[i] = (uint8_t)chip_noise(&emulator->seed, 256);
        }
        update_light(emulator);
    }
}

bool color_chip_start(emulator_t *emulator, uint8_t address) {
    const backpack_t *wiring = &emulator->panel.backpack;
    emulator->color_chip.addressed =
        backpack_has_color_chip(wiring) && address == chips[wiring->light].address;
    emulator->color_chip.has_number = false;
    return emulator->color_chip.addressed;
}

void color_chip_write(emulator_t *emulator, uint64_t at_ns, uint8_t byte) {
    const uint8_t number = emulator->color_chip.number;
    if (!emulator->color_chip.has_number) {
        emulator->color_chip.has_number = true;
        emulator->color_chip.number = byte;
    } else if (at_ns < emulator->color_chip.busy_until_ns) {
        violation_report(&emulator->violations, VIOLATION_BUSY, at_ns,
                         "the backlight's chip needs 200 us after its reset");
    } else if (emulator->panel.backpack.light == FASCIA_LIGHT_GROVE_V5 && number == V5_RESET &&
               byte == V5_RESET_VALUE) {
        color_chip_power_on(emulator);
        emulator->color_chip.busy_until_ns = at_ns + V5_RESET_NS;
    } else if (number < sizeof emulator->color_chip.registers) {
        emulator->color_chip.registers[number] = byte;
        update_light(emulator);
    }
}
