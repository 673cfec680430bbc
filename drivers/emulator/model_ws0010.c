/* The WS0010: a graphics mode, a supply switch and four ROMs. Where its datasheet says that a
 * function set may be ignored, this model ignores it. */
#include "drivers/emulator/glass.h"
#include "drivers/emulator/rules.h"

enum { FONTS = 4, UNMAPPED_FONT = 1, SYNC_NIBBLES = 5, HEADER_BITS = 2, TEST_HOME = 0x03 };

typedef CHIP_OWN_STRUCT {
    uint8_t font, zero_nibbles;
    bool graphics, supply_on, test;
    bool function_locked; /* until the bus width changes */
}
registers_t;

static bool is_own(const chip_t *chip, bool rs, uint8_t byte) {
    const registers_t *own = (const void *)chip->own;
    bool for_graphics_ram = own->graphics && (rs || byte >= 0x40);
    return for_graphics_ram || (!rs && byte >> 4 == 1 && (byte & 3) != 0);
}

static bool is_mode(instruction_t instruction) {
    return instruction.kind == INSTRUCTION_OWN && (instruction.byte & 0xF3) == 0x13 &&
           !instruction.rs;
}

static bool execute(chip_t *chip, instruction_t instruction, uint64_t at_ns) {
    registers_t *own = (void *)chip->own;
    uint8_t byte = instruction.byte;
    (void)at_ns;
    if (instruction.kind == INSTRUCTION_FUNCTION_SET) {
        own->function_locked &= chip_bit(byte, 4) == chip->eight_bit;
        own->font = own->function_locked ? own->font : byte % FONTS;
        return own->function_locked;
    }
    own->function_locked |= instruction.kind != INSTRUCTION_NONE;
    if (instruction.kind == INSTRUCTION_HOME) {
        own->test = byte == TEST_HOME;
    } else if (is_mode(instruction)) {
        own->graphics = chip_bit(byte, 3);
        own->supply_on = chip_bit(byte, 2);
    }
    return false;
}

static void check(emulator_t *emulator, uint64_t at_ns, instruction_t instruction) {
    uint8_t byte = instruction.byte;
    if (instruction.kind == INSTRUCTION_FUNCTION_SET && (byte & 0x11) == 0x01 &&
        rules_is_parallel(&emulator->panel)) {
        rules_refuse_function(emulator, at_ns, byte, "ROMs 1 and 3 need eight bits");
    } else if (instruction.kind == INSTRUCTION_HOME && byte == TEST_HOME) {
        violation_report(&emulator->violations, VIOLATION_BAD_INSTRUCTION, at_ns,
                         "03 sets a test bit");
    } else if (is_mode(instruction)) {
        rules_require_wait(emulator, at_ns, (chip_wait_t){500000, "500 us after the mode"});
    }
}

/* The datasheet has the counter wrap both after 40 cells and after 64, so neither may be used. */
static chip_lines_t lines(const chip_t *chip) {
    chip_lines_t usual = chip_usual_lines(chip);
    usual.runs_on = false;
    return usual;
}

static void reset(chip_t *chip) {
    chip->increment = false;
}

static void scramble(chip_t *chip, uint64_t *seed) {
    registers_t *own = (void *)chip->own;
    own->font = (uint8_t)chip_noise(seed, FONTS);
    own->zero_nibbles = 0;
    own->graphics = chip_noise(seed, 2);
    own->supply_on = chip_noise(seed, 2);
    own->test = chip_noise(seed, 2);
    own->function_locked = chip_noise(seed, 2);
}

static void power_on(chip_t *chip) {
    registers_t *own = (void *)chip->own;
    own->function_locked = false;
}

static void show(glass_t *glass, const chip_t *chip) {
    static const rom_t roms[FONTS] = {ROM_A00, ROM_A00, ROM_CYRILLIC, ROM_EUROPEAN};
    const registers_t *own = (const void *)chip->own;
    glass->display_on &= own->supply_on && !own->graphics;
    glass->panel.rom = roms[own->font];
    glass->drive_percent = 100;
    glass->analogue_sane = !own->test && own->font != UNMAPPED_FONT;
}

/* The recovery goes on with a lone 2, so the five zeros must leave the bus eight bits wide. */
static void after_strobe(emulator_t *emulator, bool rs, uint8_t data) {
    registers_t *own = (void *)emulator->chip.own;
    own->zero_nibbles = !rs && data >> 4 == 0 ? (uint8_t)(own->zero_nibbles + 1) : 0;
    if (own->zero_nibbles >= SYNC_NIBBLES) {
        emulator->chip.eight_bit = true;
        emulator->nibble.pending = false;
    }
}

/* RS and R/W, then any number of bytes. */
static void after_spi_bit(emulator_t *emulator, uint64_t at_ns) {
    unsigned count = emulator->spi.count;
    if (count == HEADER_BITS) {
        emulator->spi.header = (uint8_t)emulator->spi.bits;
    } else if (count % 8 == HEADER_BITS && !chip_bit(emulator->spi.header, 0)) {
        rules_take_serial(emulator, at_ns, chip_bit(emulator->spi.header, 1),
                          (uint8_t)emulator->spi.bits);
    }
}

/* The slowest times are unknown: these are 2.25 times the 40 us that one driver waits, and 1.5
 * times the datasheet's typical clear. */
const chip_model_t ws0010_model = {
    .instruction_ns = 90000,
    .clear_ns = 9300000,
    .enable_high_ns = 250,
    .max_spi_hz = {3300000, 3300000},
    .power_on_wait = {500000000, "500 ms with the supply up"},
    .before_function_set = 1U << INSTRUCTION_NONE,
    .emissive = true,
    .is_own = is_own,
    .execute = execute,
    .check = check,
    .lines = lines,
    .reset = reset,
    .scramble = scramble,
    .power_on = power_on,
    .show = show,
    .after_strobe = after_strobe,
    .after_spi_bit = after_spi_bit,
};
