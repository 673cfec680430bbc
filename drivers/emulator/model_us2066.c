/* The US2066, whose bits RE and SD choose among three sets of instructions. */
#include "drivers/emulator/glass.h"
#include "drivers/emulator/rules.h"

#include <string.h>

/* The instructions that take a parameter: the first two as data, the rest under SD. */
enum { REGULATOR, ROM, FADE, BRIGHTNESS, OSCILLATOR, PHASES, PINS, DESELECT, GPIO, SETTINGS };
static const uint8_t setting_codes[SETTINGS] = {0x71, 0x72, 0x23, 0x81, 0xD5,
                                                0xD9, 0xDA, 0xDB, 0xDC};
enum { NO_SETTING = SETTINGS, LEAVE_SD = 0x78, ENTER_SD = 0x79 };
enum { USUAL_SCAN = 2, USUAL_BRIGHTNESS = 0x7F };

/* What an instruction does while a parameter is due as data is unknown, so noise picks a way. */
typedef enum { IS_THE_PARAMETER, IS_LOST, CANCELS, WAYS } way_t;

typedef CHIP_OWN_STRUCT {
    bool re, sd, is, inverted;
    uint8_t scan, rows_and_width, scroll; /* the low bits of 04-07, 08-0F and 80-FF under RE */
    uint8_t settings[SETTINGS];
    uint8_t due; /* the setting whose parameter comes next */
    uint8_t way;
}
registers_t;

static uint8_t setting_of(const registers_t *own, uint8_t byte) {
    const uint8_t *code = memchr(setting_codes, byte, SETTINGS);
    uint8_t setting = code ? (uint8_t)(code - setting_codes) : NO_SETTING;
    return own->sd == (setting >= FADE) ? setting : NO_SETTING;
}

static bool is_own(const chip_t *chip, bool rs, uint8_t byte) {
    const registers_t *own = (const void *)chip->own;
    if (own->due != NO_SETTING || own->sd) {
        return true;
    }
    if (rs || byte >> 5 == 1) {
        return false;
    }
    return own->re ? byte > 0x01 : own->is && byte >> 6 == 1;
}

static void execute_under_re(registers_t *own, uint8_t byte) {
    own->due = setting_of(own, byte);
    if (byte == LEAVE_SD || byte == ENTER_SD) {
        own->sd = byte == ENTER_SD;
    } else if (own->sd) {
        return;
    } else if (byte >= 0x80) {
        own->scroll = byte & 0x7F;
    } else if (byte >> 3 == 1) {
        own->rows_and_width = byte & 7;
    } else if (byte >> 2 == 1) {
        own->scan = byte & 3;
    }
}

static void take_parameter(registers_t *own, instruction_t instruction) {
    bool awaits_data = own->due < FADE;
    if (instruction.rs == awaits_data || (awaits_data && own->way == IS_THE_PARAMETER)) {
        own->settings[own->due] = instruction.byte;
        own->due = NO_SETTING;
    } else if (awaits_data && own->way == CANCELS) {
        own->due = NO_SETTING;
    }
}

/* The width bit means nothing on a serial bus. */
static void set_function(chip_t *chip, registers_t *own, uint8_t byte) {
    chip->two_lines = chip_bit(byte, 3);
    own->re = chip_bit(byte, 1);
    if (own->re) {
        own->inverted = chip_bit(byte, 0);
    } else {
        own->is = chip_bit(byte, 0);
        chip->tall_font = chip_bit(byte, 2);
    }
}

static bool execute(chip_t *chip, instruction_t instruction, uint64_t at_ns) {
    registers_t *own = (void *)chip->own;
    (void)at_ns;
    if (instruction.kind == INSTRUCTION_FUNCTION_SET) {
        set_function(chip, own, instruction.byte);
    } else if (instruction.kind != INSTRUCTION_OWN) {
        return false;
    } else if (own->due != NO_SETTING) {
        take_parameter(own, instruction);
    } else if (own->re && !instruction.rs) {
        execute_under_re(own, instruction.byte);
    }
    return true;
}

static void check(emulator_t *emulator, uint64_t at_ns, instruction_t instruction) {
    const registers_t *own = (const void *)emulator->chip.own;
    uint8_t byte = instruction.byte;
    bool defined = !instruction.rs &&
                   (byte == LEAVE_SD || byte == ENTER_SD || setting_of(own, byte) != NO_SETTING);
    if (own->sd && own->due == NO_SETTING && !defined) {
        violation_report(&emulator->violations, VIOLATION_BAD_INSTRUCTION, at_ns,
                         "%02X is not defined while SD is set", byte);
    }
}

/* Nothing says where the counter goes from the end of a line. */
static chip_lines_t lines(const chip_t *chip) {
    const registers_t *own = (const void *)chip->own;
    chip_lines_t usual = chip_usual_lines(chip);
    usual.runs_on = false;
    return chip_bit(own->rows_and_width, 0)
               ? (chip_lines_t){chip->two_lines ? 4 : 3, 20, 0x20, false}
               : usual;
}

static void reset(chip_t *chip) {
    registers_t *own = (void *)chip->own;
    own->due = NO_SETTING;
    own->settings[BRIGHTNESS] = USUAL_BRIGHTNESS;
}

static void scramble(chip_t *chip, uint64_t *seed) {
    registers_t *own = (void *)chip->own;
    own->re = chip_noise(seed, 3) != 0;
    own->sd = own->re && chip_noise(seed, 2);
    own->is = chip_noise(seed, 2);
    own->inverted = chip_noise(seed, 2);
    own->scan = (uint8_t)chip_noise(seed, 4);
    own->rows_and_width = (uint8_t)chip_noise(seed, 8);
    own->scroll = (uint8_t)chip_noise(seed, 0x80);
    for (size_t i = 0; i < SETTINGS; i++) {
        own->settings[i] = (uint8_t)chip_noise(seed, 256);
    }
    own->due = own->re ? setting_of(own, setting_codes[chip_noise(seed, SETTINGS)]) : NO_SETTING;
    own->way = (uint8_t)chip_noise(seed, WAYS);
}

static void power_on(chip_t *chip) {
    registers_t *own = (void *)chip->own;
    own->due = NO_SETTING;
}

static bool has_listed_settings(const registers_t *own, unsigned volts) {
    const uint8_t *at = own->settings;
    return at[REGULATOR] == (volts > 3 ? 0x5C : 0x00) && at[FADE] == 0 && at[OSCILLATOR] == 0x70 &&
           at[PHASES] == 0xF1 && at[PINS] == 0x10 && at[DESELECT] == 0x40 && at[GPIO] == 0;
}

/* At the least brightness, the dots still show. */
static void show(glass_t *glass, const chip_t *chip) {
    static const rom_t roms[] = {ROM_US2066_A, ROM_US2066_B, ROM_US2066_C, ROM_US2066_A};
    static const uint8_t slots[] = {8, 8, 6, 0};
    const registers_t *own = (const void *)chip->own;
    const uint8_t rom = own->settings[ROM];
    const uint8_t brightness = own->settings[BRIGHTNESS];
    glass->panel.rom = roms[rom >> 2 & 3];
    glass->panel.slots = slots[rom & 3] < glass->panel.slots ? slots[rom & 3] : glass->panel.slots;
    glass->contrast = brightness >> 2;
    glass->drive_percent = (uint8_t)(brightness < USUAL_BRIGHTNESS ? 87 + brightness / 10 : 100);
    glass->analogue_sane = has_listed_settings(own, glass->panel.volts) && !own->inverted &&
                           own->scan == USUAL_SCAN && own->scroll == 0 &&
                           own->rows_and_width >> 1 == 0 && !chip->tall_font;
}

/* Five ones, R/W, RS and a zero; then for each byte its low and its high nibble, lowest bit first
 * and each followed by four zeros. */
static void after_spi_bit(emulator_t *emulator, uint64_t at_ns) {
    enum { SYNC = 0x1F, SYNC_BITS = 5, HEADER_BITS = 8, PAIR_BITS = 16, WRITE = 0xF8, RS = 0x02 };
    const uint32_t bits = emulator->spi.bits;
    if ((bits & SYNC) == SYNC) {
        emulator->spi.count = SYNC_BITS;
    }
    const unsigned count = emulator->spi.count;
    if (count == HEADER_BITS) {
        emulator->spi.header = (uint8_t)bits;
    } else if (count % PAIR_BITS == HEADER_BITS && (emulator->spi.header & ~RS) == WRITE) {
        unsigned byte = 0;
        for (unsigned i = 0; i < 4; i++) {
            byte |= (bits >> (15 - i) & 1) << i | (bits >> (7 - i) & 1) << (4 + i);
        }
        rules_take_serial(emulator, at_ns, emulator->spi.header & RS, (uint8_t)byte);
    }
}

/* The datasheet has no times: these are over twice the 37 us, and twice the 2 ms, of drivers. */
const chip_model_t us2066_model = {
    .instruction_ns = 90000,
    .clear_ns = 4000000,
    .reset_pulse_ns = 3000,
    .max_spi_hz = {1000000, 1000000},
    .min_spi_hz = 50000,
    .power_on_wait = {1100000, "1.1 ms with the supply up"},
    .before_function_set = UINT32_MAX,
    .emissive = true,
    .is_own = is_own,
    .execute = execute,
    .check = check,
    .lines = lines,
    .reset = reset,
    .scramble = scramble,
    .power_on = power_on,
    .show = show,
    .after_spi_bit = after_spi_bit,
};
