#include "drivers/emulator/model_st7032.h"

#include "drivers/emulator/rules.h"

enum { BIAS = 1, ICON_ADDRESS = 4, POWER, FOLLOWER, CONTRAST }; /* by the high nibble */
enum { FOLLOWER_SETTLE_NS = 200000000, TWO_WAKE_NIBBLES = 0x33, USUAL_BIAS = 4 };

bool st7032_is_own(const chip_t *chip, bool rs, uint8_t byte) {
    const st7032_registers_t *own = (const void *)chip->own;
    int high = byte >> 4;
    return !rs && own->table != 0 && (high == BIAS || (high >= ICON_ADDRESS && high <= CONTRAST));
}

static void execute_extended(chip_t *chip, uint8_t byte, uint64_t at_ns) {
    st7032_registers_t *own = (void *)chip->own;
    switch (byte >> 4) {
    case BIAS:
        own->bias = byte & 0x0F;
        break;
    case ICON_ADDRESS:
        chip->ram = CHIP_ICON_RAM;
        chip->counter = byte % CHIP_ICON_RAM_SIZE;
        break;
    case POWER:
        own->icons_on = chip_bit(byte, 3);
        own->booster = chip_bit(byte, 2);
        own->contrast = (uint8_t)((byte & 3) << 4 | (own->contrast & 0x0F));
        break;
    case FOLLOWER:
        own->follower_on_at_ns = own->follower ? own->follower_on_at_ns : at_ns;
        own->follower = chip_bit(byte, 3);
        own->follower_ratio = byte & 7;
        break;
    default:
        own->contrast = (uint8_t)((own->contrast & 0x30) | (byte & 0x0F));
        break;
    }
}

bool st7032_execute(chip_t *chip, instruction_t instruction, uint64_t at_ns) {
    st7032_registers_t *own = (void *)chip->own;
    if (instruction.kind == INSTRUCTION_FUNCTION_SET) {
        own->table = instruction.byte & 1;
    } else if (instruction.kind == INSTRUCTION_OWN && own->table == 1) {
        execute_extended(chip, instruction.byte, at_ns);
    }
    return false;
}

static bool is_double_height(const chip_t *chip) {
    return chip->tall_font && !chip->two_lines;
}

chip_lines_t st7032_lines(const chip_t *chip) {
    chip_lines_t lines = chip_usual_lines(chip);
    if (is_double_height(chip)) {
        lines.size = CHIP_LINE_SIZE;
        lines.runs_on = false;
    }
    return lines;
}

void st7032_reset(chip_t *chip) {
    st7032_registers_t *own = (void *)chip->own;
    own->contrast = 0x20;
    own->bias = USUAL_BIAS;
}

void st7032_scramble(chip_t *chip, uint64_t *seed) {
    st7032_registers_t *own = (void *)chip->own;
    own->table = (uint8_t)chip_noise(seed, 2);
    own->icons_on = chip_noise(seed, 2);
    own->booster = chip_noise(seed, 2);
    own->follower = chip_noise(seed, 2);
    own->bias = (uint8_t)chip_noise(seed, 16);
    own->contrast = (uint8_t)chip_noise(seed, 64);
    own->follower_ratio = (uint8_t)chip_noise(seed, 8);
}

void st7032_power_on(chip_t *chip) {
    st7032_registers_t *own = (void *)chip->own;
    own->follower = false;
    own->booster = false;
}

void st7032_check_modes(emulator_t *emulator, uint64_t at_ns, instruction_t instruction,
                        uint8_t test_bits) {
    const st7032_registers_t *own = (const void *)emulator->chip.own;
    uint8_t byte = instruction.byte;
    bool function_set = instruction.kind == INSTRUCTION_FUNCTION_SET;
    bool display_on = instruction.kind == INSTRUCTION_DISPLAY_CONTROL && chip_bit(byte, 2);
    if (function_set && chip_bit(byte, 3) && chip_bit(byte, 2)) {
        rules_refuse_function(emulator, at_ns, byte, "double height needs N=0");
    } else if (function_set && (byte & test_bits) == test_bits && byte != TWO_WAKE_NIBBLES) {
        rules_refuse_function(emulator, at_ns, byte, "bit 1 is the maker's test mode");
    } else if (display_on && own->follower) {
        rules_is_early(emulator, VIOLATION_FOLLOWER_UNSETTLED, at_ns,
                       own->follower_on_at_ns + FOLLOWER_SETTLE_NS, "200 ms");
    } else if (display_on) {
        violation_report(&emulator->violations, VIOLATION_FOLLOWER_UNSETTLED, at_ns, "it is off");
    }
}

static void check(emulator_t *emulator, uint64_t at_ns, instruction_t instruction) {
    uint8_t byte = instruction.byte;
    st7032_check_modes(emulator, at_ns, instruction, 0x02);
    if (instruction.kind == INSTRUCTION_OWN && byte >> 4 == POWER && chip_bit(byte, 2) &&
        emulator->panel.volts > 3) {
        violation_report(&emulator->violations, VIOLATION_BOOSTER_VOLTAGE, at_ns,
                         "%02X: it is rated for 2.7 to 3.5 V", byte);
    }
}

unsigned st7032_drive_mv(unsigned volts, unsigned follower_ratio, unsigned contrast) {
    static const unsigned ratio_percent[] = {100, 125, 150, 180, 200, 250, 300, 375};
    return volts * 10 * ratio_percent[follower_ratio] * (contrast + 36) / 100;
}

/* The follower gives no more than the supply or the booster does. */
void st7032_show_modes(glass_t *glass, const chip_t *chip, unsigned right_mv) {
    const st7032_registers_t *own = (const void *)chip->own;
    unsigned max_mv = glass->panel.volts * (own->booster ? 2000U : 1000U);
    unsigned mv = st7032_drive_mv(glass->panel.volts, own->follower_ratio, own->contrast);
    glass->double_height = is_double_height(chip);
    glass->icons_on = own->icons_on;
    glass->contrast = own->contrast;
    glass->drive_percent =
        own->follower ? (uint8_t)((mv < max_mv ? mv : max_mv) * 100 / right_mv) : 0;
    glass->analogue_sane = own->follower && own->booster == (glass->panel.volts <= 3);
}

/* Both of the module's listings come to 4.5 V. */
static void show(glass_t *glass, const chip_t *chip) {
    const st7032_registers_t *own = (const void *)chip->own;
    st7032_show_modes(glass, chip, 4500);
    glass->analogue_sane &=
        own->bias == USUAL_BIAS && own->follower_ratio == (glass->panel.volts <= 3 ? 7 : 4);
}

const chip_model_t st7032_model = {
    .instruction_ns = 28600,
    .clear_ns = 1180000,
    .reset_pulse_ns = 100000,
    .max_spi_hz = {1000000000 / 640, 1000000000 / 480},
    .serial_needs_8_bit = true,
    .rom_at_08 = true,
    .is_own = st7032_is_own,
    .execute = st7032_execute,
    .check = check,
    .lines = st7032_lines,
    .reset = st7032_reset,
    .scramble = st7032_scramble,
    .power_on = st7032_power_on,
    .show = show,
};
