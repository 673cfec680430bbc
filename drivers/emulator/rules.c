#include "drivers/emulator/rules.h"

#include <inttypes.h>

enum {
    WAKE_STROBES = 3,
    WAKE_NIBBLE = 3,
    TWO_WAKE_NIBBLES = 0x33,
};

static const chip_wait_t wake_waits[WAKE_STROBES] = {
    {4100000, "4.1 ms after the first 3"},
    {100000, "100 us after the second 3"},
};

bool rules_is_parallel(const panel_t *panel) {
    return bus_facts(panel->bus)->data_lines != 0;
}

bool rules_has_four_data_lines(const panel_t *panel) {
    return bus_facts(panel->bus)->data_lines == 4;
}

bool rules_needs_waking(const emulator_t *emulator) {
    return rules_is_parallel(&emulator->panel) && emulator->chip.model->needs_waking;
}

uint64_t rules_once_supplied_ns(const emulator_t *emulator, uint64_t at_ns) {
    uint64_t up_ns = emulator->power_on_at_ns + emulator->supply_rise_ns;
    return at_ns > up_ns ? at_ns : up_ns;
}

static chip_wait_t power_on_wait(const emulator_t *emulator) {
    chip_wait_t own = emulator->chip.model->power_on_wait;
    return own.ns != 0 ? own : (chip_wait_t){40000000, "40 ms with the supply up"};
}

uint64_t rules_awake_at_ns(const emulator_t *emulator) {
    return rules_once_supplied_ns(emulator, emulator->restart_at_ns) + power_on_wait(emulator).ns;
}

void rules_restart(emulator_t *emulator, uint64_t at_ns) {
    bool asleep = rules_needs_waking(emulator);
    emulator->restart_at_ns = at_ns;
    emulator->busy_until_ns = 0;
    emulator->counter_still_at_ns = 0;
    emulator->start.wake_strobes = asleep ? 0 : WAKE_STROBES;
    emulator->start.may_poll = !asleep;
    emulator->start.seen_kinds = 0;
    emulator->start.wait_until_ns = 0;
}

bool rules_is_early(emulator_t *emulator, violation_kind_t kind, uint64_t at_ns, uint64_t due_ns,
                    const char *wait) {
    if (at_ns >= due_ns) {
        return false;
    }
    uint64_t early_ns = due_ns - at_ns;
    violation_report(&emulator->violations, kind, at_ns, "%" PRIu64 ".%03u us short of %s",
                     early_ns / 1000, (unsigned)(early_ns % 1000), wait);
    return true;
}

static bool is_awake(emulator_t *emulator, uint64_t at_ns) {
    if (emulator->in_reset) {
        violation_report(&emulator->violations, VIOLATION_POWER_ON_WAIT, at_ns,
                         "the reset pin is low");
        return false;
    }
    return !rules_is_early(emulator, VIOLATION_POWER_ON_WAIT, at_ns, rules_awake_at_ns(emulator),
                           power_on_wait(emulator).name);
}

bool rules_admit(emulator_t *emulator, uint64_t at_ns, bool completes) {
    if (!is_awake(emulator, at_ns)) {
        return false;
    }
    if (rules_is_early(emulator, VIOLATION_START_WAIT, at_ns, emulator->start.wait_until_ns,
                       emulator->start.wait_name)) {
        emulator->start.wait_until_ns = 0;
    }
    if (rules_is_early(emulator, VIOLATION_BUSY, at_ns, emulator->busy_until_ns,
                       "the last instruction's time")) {
        return false;
    }
    return !completes ||
           !rules_is_early(emulator, VIOLATION_COUNTER_MOVING, at_ns, emulator->counter_still_at_ns,
                           "7.9 us after the busy time");
}

void rules_require_wait(emulator_t *emulator, uint64_t at_ns, chip_wait_t wait) {
    emulator->start.wait_until_ns = at_ns + wait.ns;
    emulator->start.wait_name = wait.name;
}

void rules_note_strobe(emulator_t *emulator, uint64_t at_ns, bool rs, uint8_t data) {
    uint8_t done = emulator->start.wake_strobes;
    if (done == WAKE_STROBES) {
        emulator->start.may_poll = true;
    } else if (!rs && data >> 4 == WAKE_NIBBLE) {
        rules_require_wait(emulator, at_ns, wake_waits[done]);
        emulator->start.wake_strobes++;
    } else {
        violation_report(&emulator->violations, VIOLATION_START_ORDER, at_ns,
                         "only %u of the three strobes of 3 came", done);
        emulator->start.wake_strobes = WAKE_STROBES;
    }
}

void rules_check_busy_read(emulator_t *emulator, uint64_t at_ns) {
    bool third_is_done =
        emulator->start.wake_strobes == WAKE_STROBES && at_ns >= emulator->busy_until_ns;
    if (is_awake(emulator, at_ns) && !emulator->start.may_poll && !third_is_done) {
        violation_report(&emulator->violations, VIOLATION_START_ORDER, at_ns,
                         "the busy flag was read before the third 3 was done");
    }
}

/* A function set counts once the chip reads the bus at the width that it is wired for. */
static void check_start(emulator_t *emulator, uint64_t at_ns, instruction_t instruction) {
    const uint32_t function_set = 1U << INSTRUCTION_FUNCTION_SET;
    uint32_t kind = 1U << instruction.kind;
    uint32_t *seen = &emulator->start.seen_kinds;
    if (kind == function_set) {
        bool sets_width = rules_has_four_data_lines(&emulator->panel) &&
                          (emulator->chip.eight_bit || instruction.byte == TWO_WAKE_NIBBLES);
        if (sets_width || !emulator->start.may_poll) {
            return;
        }
    } else if (!(*seen & function_set) && !(emulator->chip.model->before_function_set & kind)) {
        violation_report(&emulator->violations, VIOLATION_START_ORDER, at_ns,
                         "%02X came before any function set", instruction.byte);
        *seen |= function_set;
    }
    if (!(*seen & kind) && emulator->chip.model->first_waits[instruction.kind].ns != 0) {
        rules_require_wait(emulator, at_ns, emulator->chip.model->first_waits[instruction.kind]);
    }
    *seen |= kind;
}

static void check_ddram_address(emulator_t *emulator, uint64_t at_ns, uint8_t address) {
    const chip_t *chip = &emulator->chip;
    if (chip_ddram_index(chip, address) < 0) {
        violation_report(&emulator->violations, VIOLATION_BAD_ADDRESS, at_ns,
                         "DDRAM has no address %02X in %u-line mode", address,
                         chip_lines(chip).count);
    }
}

static void check_data(emulator_t *emulator, uint64_t at_ns, uint8_t byte) {
    const chip_t *chip = &emulator->chip;
    unsigned slots = emulator->panel.slots;
    if (chip->ram == CHIP_CGRAM && chip->counter / FONT_ROWS >= slots) {
        violation_report(&emulator->violations, VIOLATION_ABSENT_SLOT, at_ns,
                         "slot %d was written, and this display has %u", chip->counter / FONT_ROWS,
                         slots);
    }
    if (chip->ram != CHIP_DDRAM) {
        return;
    }
    check_ddram_address(emulator, at_ns, chip->counter);
    if (byte >= slots && byte < (chip->model->rom_at_08 ? 0x10 : 0x08)) {
        violation_report(&emulator->violations, VIOLATION_ABSENT_SLOT, at_ns,
                         "code %02X is not one of this display's %u slots", byte, slots);
    }
}

void rules_refuse_function(emulator_t *emulator, uint64_t at_ns, uint8_t byte, const char *cause) {
    violation_report(&emulator->violations, VIOLATION_BAD_FUNCTION, at_ns, "%02X: %s", byte, cause);
}

static void check_content(emulator_t *emulator, uint64_t at_ns, instruction_t instruction) {
    const chip_model_t *model = emulator->chip.model;
    uint8_t byte = instruction.byte;
    if (instruction.kind == INSTRUCTION_DATA) {
        check_data(emulator, at_ns, byte);
    } else if (instruction.kind == INSTRUCTION_DDRAM_ADDRESS) {
        check_ddram_address(emulator, at_ns, byte & 0x7F);
    } else if (instruction.kind == INSTRUCTION_FUNCTION_SET && model->serial_needs_8_bit &&
               !rules_is_parallel(&emulator->panel) && !chip_bit(byte, 4)) {
        rules_refuse_function(emulator, at_ns, byte, "a serial bus needs DL=1");
    }
    if (model->check) {
        model->check(emulator, at_ns, instruction);
    }
}

static void take_time_and_count(emulator_t *emulator, uint64_t at_ns, instruction_kind_t kind) {
    const chip_model_t *model = emulator->chip.model;
    bool slow = kind == INSTRUCTION_CLEAR || kind == INSTRUCTION_HOME;
    bool own_data_time = kind == INSTRUCTION_DATA && model->data_ns != 0;
    uint32_t quick_ns = own_data_time ? model->data_ns : model->instruction_ns;
    emulator->busy_until_ns = at_ns + (slow ? model->clear_ns : quick_ns);
    if (kind == INSTRUCTION_DATA) {
        emulator->counter_still_at_ns = emulator->busy_until_ns + model->counter_ns;
        emulator->counters.data_bytes++;
    } else {
        emulator->counters.instructions++;
    }
}

void rules_take_serial(emulator_t *emulator, uint64_t at_ns, bool rs, uint8_t byte) {
    if (rules_admit(emulator, at_ns, true)) {
        rules_execute(emulator, at_ns, rs, byte, false);
    }
}

void rules_execute(emulator_t *emulator, uint64_t at_ns, bool rs, uint8_t byte, bool accidental) {
    instruction_t instruction = chip_decode(&emulator->chip, rs, byte);
    if (!accidental) {
        check_start(emulator, at_ns, instruction);
        check_content(emulator, at_ns, instruction);
        emulator->counters.clears += instruction.kind == INSTRUCTION_CLEAR;
        emulator->counters.homes += instruction.kind == INSTRUCTION_HOME;
    }
    chip_execute(&emulator->chip, instruction, at_ns);
    take_time_and_count(emulator, at_ns, instruction.kind);
    if (emulator->on_instruction) {
        emulator->on_instruction(emulator->context, emulator, instruction, at_ns);
    }
}
