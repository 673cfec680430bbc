/* The ST7036: an ST7032 with four tables of instructions, and a pin that selects three lines. */
#include "drivers/emulator/model_st7032.h"
#include "drivers/emulator/rules.h"

enum { TABLES = 4, TEST_TABLE = 3 };

static bool execute(chip_t *chip, instruction_t instruction, uint64_t at_ns) {
    st7032_registers_t *own = (void *)chip->own;
    if (instruction.kind != INSTRUCTION_FUNCTION_SET) {
        return st7032_execute(chip, instruction, at_ns);
    }
    own->table = instruction.byte % TABLES;
    return false;
}

static void check(emulator_t *emulator, uint64_t at_ns, instruction_t instruction) {
    const st7032_registers_t *own = (const void *)emulator->chip.own;
    st7032_check_modes(emulator, at_ns, instruction, TEST_TABLE);
    if (instruction.kind == INSTRUCTION_OWN && own->table > 1 &&
        (own->table == TEST_TABLE || instruction.byte >= 0x40)) {
        violation_report(&emulator->violations, VIOLATION_BAD_INSTRUCTION, at_ns,
                         "%02X is the maker's test in table %u", instruction.byte, own->table);
    }
}

static chip_lines_t lines(const chip_t *chip) {
    return chip->glass_rows == 3 && chip->two_lines ? (chip_lines_t){3, 0x10, 0x10, false}
                                                    : st7032_lines(chip);
}

static void scramble(chip_t *chip, uint64_t *seed) {
    st7032_registers_t *own = (void *)chip->own;
    st7032_scramble(chip, seed);
    own->table = (uint8_t)chip_noise(seed, TABLES);
}

static void show(glass_t *glass, const chip_t *chip) {
    /* The DOGM081, 162 and 163, each at 3.3 V and at 5 V. */
    static const struct {
        uint8_t bias, follower_ratio, contrast;
    } listed[3][2] = {{{0x4, 5, 0x1C}, {0xC, 2, 0x14}},
                      {{0x4, 5, 0x18}, {0xC, 1, 0x24}},
                      {{0x5, 6, 0x12}, {0xD, 4, 0x0C}}};
    const st7032_registers_t *own = (const void *)chip->own;
    const panel_t *panel = &glass->panel;
    const size_t module = panel->rows == 3 ? 2 : panel->rows > 1 || panel->split;
    const bool high = panel->volts > 3;
    const uint8_t ratio = listed[module][high].follower_ratio;
    st7032_show_modes(glass, chip,
                      st7032_drive_mv(panel->volts, ratio, listed[module][high].contrast));
    glass->analogue_sane &= own->bias == listed[module][high].bias && own->follower_ratio == ratio;
}

/* The times are twice those of the slowest chip with two lines, as those with three are unknown.
 * On SPI, the clock must be low for 160 ns, or 120 ns at 5 V. */
const chip_model_t st7036_model = {
    .instruction_ns = 2 * 28600,
    .clear_ns = 2 * 1180000,
    .reset_pulse_ns = 100000,
    .max_i2c_hz = {300000, 400000},
    .max_spi_hz = {1000000000 / 320, 1000000000 / 240},
    .serial_needs_8_bit = true,
    .rom_at_08 = true,
    .is_own = st7032_is_own,
    .execute = execute,
    .check = check,
    .lines = lines,
    .reset = st7032_reset,
    .scramble = scramble,
    .power_on = st7032_power_on,
    .show = show,
};
