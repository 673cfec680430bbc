#include "drivers/emulator/chip.h"

#include <string.h>

enum { SECOND_LINE_ADDRESS = 0x40, ADDRESS_SPACE = 0x80, DOT_BITS = 0x1F };

static bool bit(uint8_t byte, unsigned number) {
    return byte & (1U << number);
}

static uint8_t step(unsigned value, bool forwards, unsigned size) {
    return (uint8_t)((value + (forwards ? 1 : size - 1)) % size);
}

static void go_home(chip_t *chip) {
    chip->ram = CHIP_DDRAM;
    chip->counter = 0;
    chip->shift = 0;
}

static void clear(chip_t *chip) {
    memset(chip->ddram, ' ', sizeof chip->ddram);
    go_home(chip);
    chip->increment = true;
}

void chip_reset(chip_t *chip) {
    chip_t fresh = {.model = chip->model, .eight_bit = true, .contrast = 0x20, .frequency = 4};
    memcpy(fresh.cgram, chip->cgram, sizeof fresh.cgram);
    memcpy(fresh.icon_ram, chip->icon_ram, sizeof fresh.icon_ram);
    clear(&fresh);
    *chip = fresh;
}

/* SplitMix64, whose output is well mixed even for seeds that differ by one. */
uint32_t chip_noise(uint64_t *seed, uint32_t bound) {
    uint64_t mixed = *seed += 0x9E3779B97F4A7C15U;
    mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9U;
    mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EBU;
    return (uint32_t)((mixed ^ (mixed >> 31)) % bound);
}

static void fill_with_noise(uint8_t *bytes, size_t count, uint32_t bound, uint64_t *seed) {
    for (size_t i = 0; i < count; i++) {
        bytes[i] = (uint8_t)chip_noise(seed, bound);
    }
}

void chip_scramble(chip_t *chip, uint64_t *seed) {
    fill_with_noise(chip->ddram, sizeof chip->ddram, 256, seed);
    fill_with_noise(chip->cgram, sizeof chip->cgram, DOT_BITS + 1, seed);
    fill_with_noise(chip->icon_ram, sizeof chip->icon_ram, DOT_BITS + 1, seed);
    chip->ram = chip_noise(seed, 2) ? CHIP_CGRAM : CHIP_DDRAM;
    chip->counter = (uint8_t)chip_noise(seed, CHIP_LINE_SIZE);
    chip->shift = (uint8_t)chip_noise(seed, CHIP_DDRAM_SIZE);
    chip->increment = chip_noise(seed, 2);
    chip->shift_on_write = chip_noise(seed, 2);
    chip->display_on = chip_noise(seed, 2);
    chip->cursor = chip_noise(seed, 2);
    chip->blink = chip_noise(seed, 2);
    chip->eight_bit = chip_noise(seed, 2);
    chip->two_lines = chip_noise(seed, 2);
    chip->tall_font = chip_noise(seed, 2);
    if (chip->model->has_extended_set) {
        chip->extended = chip_noise(seed, 2);
        chip->icons_on = chip_noise(seed, 2);
        chip->booster = chip_noise(seed, 2);
        chip->follower = chip_noise(seed, 2);
        chip->quarter_bias = chip_noise(seed, 2);
        chip->contrast = (uint8_t)chip_noise(seed, 64);
        chip->follower_ratio = (uint8_t)chip_noise(seed, 8);
        chip->frequency = (uint8_t)chip_noise(seed, 8);
    }
}

bool chip_double_height(const chip_t *chip) {
    return chip->model->has_extended_set && chip->tall_font && !chip->two_lines;
}

int chip_ddram_index(const chip_t *chip, uint8_t address) {
    if (!chip->two_lines) {
        int size = chip_double_height(chip) ? CHIP_LINE_SIZE : CHIP_DDRAM_SIZE;
        return address < size ? address : -1;
    }
    int place = address % SECOND_LINE_ADDRESS;
    return place < CHIP_LINE_SIZE ? address / SECOND_LINE_ADDRESS * CHIP_LINE_SIZE + place : -1;
}

static uint8_t next_ddram_address(const chip_t *chip, bool forwards) {
    int index = chip_ddram_index(chip, chip->counter);
    if (index < 0) {
        return step(chip->counter, forwards, ADDRESS_SPACE);
    }
    uint8_t next = step((unsigned)index, forwards, CHIP_DDRAM_SIZE);
    bool on_second_line = chip->two_lines && next >= CHIP_LINE_SIZE;
    return on_second_line ? (uint8_t)(next - CHIP_LINE_SIZE + SECOND_LINE_ADDRESS) : next;
}

void chip_step_counter(chip_t *chip, bool forwards) {
    if (chip->ram == CHIP_DDRAM) {
        chip->counter = next_ddram_address(chip, forwards);
    } else {
        unsigned size = chip->ram == CHIP_CGRAM ? CHIP_CGRAM_SIZE : CHIP_ICON_RAM_SIZE;
        chip->counter = step(chip->counter, forwards, size);
    }
}

static void write_data(chip_t *chip, uint8_t byte) {
    if (chip->ram == CHIP_CGRAM) {
        chip->cgram[chip->counter] = byte & DOT_BITS;
    } else if (chip->ram == CHIP_ICON_RAM) {
        chip->icon_ram[chip->counter] = byte & DOT_BITS;
    } else {
        int index = chip_ddram_index(chip, chip->counter);
        if (index >= 0) {
            chip->ddram[index] = byte;
        }
        if (chip->shift_on_write) {
            chip->shift = step(chip->shift, chip->increment, CHIP_DDRAM_SIZE);
        }
    }
    chip_step_counter(chip, chip->increment);
}

instruction_t chip_decode(const chip_t *chip, bool rs, uint8_t byte) {
    static const instruction_kind_t by_top_bit[] = {
        INSTRUCTION_CLEAR,           INSTRUCTION_HOME,          INSTRUCTION_ENTRY_MODE,
        INSTRUCTION_DISPLAY_CONTROL, INSTRUCTION_SHIFT,         INSTRUCTION_FUNCTION_SET,
        INSTRUCTION_CGRAM_ADDRESS,   INSTRUCTION_DDRAM_ADDRESS,
    };
    static const instruction_kind_t extended_by_high_nibble[16] = {
        [1] = INSTRUCTION_OSCILLATOR, [4] = INSTRUCTION_ICON_ADDRESS, [5] = INSTRUCTION_POWER,
        [6] = INSTRUCTION_FOLLOWER,   [7] = INSTRUCTION_CONTRAST,
    };
    if (rs) {
        return (instruction_t){INSTRUCTION_DATA, byte};
    }
    if (chip->extended && extended_by_high_nibble[byte >> 4] != INSTRUCTION_NONE) {
        return (instruction_t){extended_by_high_nibble[byte >> 4], byte};
    }
    for (unsigned top = 8; top-- > 0;) {
        if (bit(byte, top)) {
            return (instruction_t){by_top_bit[top], byte};
        }
    }
    return (instruction_t){INSTRUCTION_NONE, byte};
}

static void point_at(chip_t *chip, chip_ram_t ram, unsigned address) {
    chip->ram = ram;
    chip->counter = (uint8_t)address;
}

static void execute_extended(chip_t *chip, instruction_kind_t kind, uint8_t byte) {
    if (kind == INSTRUCTION_OSCILLATOR) {
        chip->quarter_bias = bit(byte, 3);
        chip->frequency = byte & 7;
    } else if (kind == INSTRUCTION_ICON_ADDRESS) {
        point_at(chip, CHIP_ICON_RAM, byte % CHIP_ICON_RAM_SIZE);
    } else if (kind == INSTRUCTION_POWER) {
        chip->icons_on = bit(byte, 3);
        chip->booster = bit(byte, 2);
        chip->contrast = (uint8_t)((byte & 3) << 4 | (chip->contrast & 0x0F));
    } else if (kind == INSTRUCTION_FOLLOWER) {
        chip->follower = bit(byte, 3);
        chip->follower_ratio = byte & 7;
    } else if (kind == INSTRUCTION_CONTRAST) {
        chip->contrast = (uint8_t)((chip->contrast & 0x30) | (byte & 0x0F));
    }
}

void chip_execute(chip_t *chip, instruction_t instruction) {
    uint8_t byte = instruction.byte;
    switch (instruction.kind) {
    case INSTRUCTION_CLEAR:
        clear(chip);
        break;
    case INSTRUCTION_HOME:
        go_home(chip);
        break;
    case INSTRUCTION_ENTRY_MODE:
        chip->increment = bit(byte, 1);
        chip->shift_on_write = bit(byte, 0);
        break;
    case INSTRUCTION_DISPLAY_CONTROL:
        chip->display_on = bit(byte, 2);
        chip->cursor = bit(byte, 1);
        chip->blink = bit(byte, 0);
        break;
    case INSTRUCTION_SHIFT:
        if (bit(byte, 3)) {
            chip->shift = step(chip->shift, !bit(byte, 2), CHIP_DDRAM_SIZE);
        } else {
            chip_step_counter(chip, bit(byte, 2));
        }
        break;
    case INSTRUCTION_FUNCTION_SET:
        chip->eight_bit = bit(byte, 4);
        chip->two_lines = bit(byte, 3);
        chip->tall_font = bit(byte, 2);
        chip->extended = chip->model->has_extended_set && bit(byte, 0);
        break;
    case INSTRUCTION_CGRAM_ADDRESS:
        point_at(chip, CHIP_CGRAM, byte % CHIP_CGRAM_SIZE);
        break;
    case INSTRUCTION_DDRAM_ADDRESS:
        point_at(chip, CHIP_DDRAM, byte % ADDRESS_SPACE);
        break;
    case INSTRUCTION_DATA:
        write_data(chip, byte);
        break;
    default:
        execute_extended(chip, instruction.kind, byte);
        break;
    }
}
