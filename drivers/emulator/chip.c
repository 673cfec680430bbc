#include "drivers/emulator/chip.h"

#include <string.h>

enum { SECOND_LINE_ADDRESS = 0x40, ADDRESS_SPACE = 0x80, DOT_BITS = 0x1F };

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
    chip_t fresh = {.model = chip->model, .glass_rows = chip->glass_rows, .eight_bit = true};
    memcpy(fresh.cgram, chip->cgram, sizeof fresh.cgram);
    memcpy(fresh.icon_ram, chip->icon_ram, sizeof fresh.icon_ram);
    clear(&fresh);
    *chip = fresh;
    if (chip->model->reset) {
        chip->model->reset(chip);
    }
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
    if (chip->model->scramble) {
        chip->model->scramble(chip, seed);
    }
}

chip_lines_t chip_usual_lines(const chip_t *chip) {
    return chip->two_lines ? (chip_lines_t){2, CHIP_LINE_SIZE, SECOND_LINE_ADDRESS, true}
                           : (chip_lines_t){1, CHIP_DDRAM_SIZE, ADDRESS_SPACE, true};
}

chip_lines_t chip_lines(const chip_t *chip) {
    return chip->model->lines ? chip->model->lines(chip) : chip_usual_lines(chip);
}

int chip_ddram_index(const chip_t *chip, uint8_t address) {
    chip_lines_t lines = chip_lines(chip);
    int line = address / lines.stride;
    int place = address % lines.stride;
    return line < lines.count && place < lines.size ? line * lines.size + place : -1;
}

static uint8_t next_ddram_address(const chip_t *chip, bool forwards) {
    chip_lines_t lines = chip_lines(chip);
    int index = chip_ddram_index(chip, chip->counter);
    if (index < 0 || !lines.runs_on) {
        return step(chip->counter, forwards, ADDRESS_SPACE);
    }
    uint8_t next = step((unsigned)index, forwards, (unsigned)lines.count * lines.size);
    return (uint8_t)(next / lines.size * lines.stride + next % lines.size);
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
    if (chip->model->is_own && chip->model->is_own(chip, rs, byte)) {
        return (instruction_t){INSTRUCTION_OWN, byte, rs};
    }
    if (rs) {
        return (instruction_t){INSTRUCTION_DATA, byte, rs};
    }
    for (unsigned top = 8; top-- > 0;) {
        if (chip_bit(byte, top)) {
            return (instruction_t){by_top_bit[top], byte, rs};
        }
    }
    return (instruction_t){INSTRUCTION_NONE, byte, rs};
}

static void point_at(chip_t *chip, chip_ram_t ram, unsigned address) {
    chip->ram = ram;
    chip->counter = (uint8_t)address;
}

void chip_execute(chip_t *chip, instruction_t instruction, uint64_t at_ns) {
    uint8_t byte = instruction.byte;
    if (chip->model->execute && chip->model->execute(chip, instruction, at_ns)) {
        return;
    }
    switch (instruction.kind) {
    case INSTRUCTION_CLEAR:
        clear(chip);
        break;
    case INSTRUCTION_HOME:
        go_home(chip);
        break;
    case INSTRUCTION_ENTRY_MODE:
        chip->increment = chip_bit(byte, 1);
        chip->shift_on_write = chip_bit(byte, 0);
        break;
    case INSTRUCTION_DISPLAY_CONTROL:
        chip->display_on = chip_bit(byte, 2);
        chip->cursor = chip_bit(byte, 1);
        chip->blink = chip_bit(byte, 0);
        break;
    case INSTRUCTION_SHIFT:
        if (chip_bit(byte, 3)) {
            chip->shift = step(chip->shift, !chip_bit(byte, 2), CHIP_DDRAM_SIZE);
        } else {
            chip_step_counter(chip, chip_bit(byte, 2));
        }
        break;
    case INSTRUCTION_FUNCTION_SET:
        chip->eight_bit = chip_bit(byte, 4);
        chip->two_lines = chip_bit(byte, 3);
        chip->tall_font = chip_bit(byte, 2);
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
        break;
    }
}
