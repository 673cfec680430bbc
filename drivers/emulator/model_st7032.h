/* The ST7032's extended instructions, which the ST7036 has too. */
#ifndef DRIVERS_EMULATOR_MODEL_ST7032_H
#define DRIVERS_EMULATOR_MODEL_ST7032_H

#include "drivers/emulator/glass.h"

typedef CHIP_OWN_STRUCT {
    uint64_t follower_on_at_ns;
    uint8_t table; /* of instructions: 1 is the extended set */
    bool icons_on, booster, follower;
    uint8_t bias; /* the low four bits of that instruction */
    uint8_t contrast, follower_ratio;
}
st7032_registers_t;

bool st7032_is_own(const chip_t *chip, bool rs, uint8_t byte);
bool st7032_execute(chip_t *chip, instruction_t instruction, uint64_t at_ns);
chip_lines_t st7032_lines(const chip_t *chip);
void st7032_reset(chip_t *chip);
void st7032_scramble(chip_t *chip, uint64_t *seed);
void st7032_power_on(chip_t *chip);

/* Double height with two lines, the test bit, and a follower that has not settled. */
void st7032_check_modes(emulator_t *emulator, uint64_t at_ns, instruction_t instruction,
                        uint8_t test_bits);

/* The drive voltage that the follower is asked for. */
unsigned st7032_drive_mv(unsigned volts, unsigned follower_ratio, unsigned contrast);

/* `right_mv` is the drive voltage at which the glass looks best. */
void st7032_show_modes(glass_t *glass, const chip_t *chip, unsigned right_mv);

#endif
