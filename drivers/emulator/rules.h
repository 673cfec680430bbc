/* The datasheets' rules on when an instruction may come, and what it may say. For the emulator's
 * own use. */
#ifndef DRIVERS_EMULATOR_RULES_H
#define DRIVERS_EMULATOR_RULES_H

#include "drivers/emulator/state.h"

bool rules_is_parallel(const panel_t *panel);
bool rules_has_four_data_lines(const panel_t *panel);

/* Whether the chip is one that starts with three strobes of 3. */
bool rules_needs_waking(const emulator_t *emulator);

/* The supply has come, or the reset pin was let go. */
void rules_restart(emulator_t *emulator, uint64_t at_ns);

/* Whether a write at that time is received at all. `completes` is false for a high nibble. */
bool rules_admit(emulator_t *emulator, uint64_t at_ns, bool completes);

/* Follows the three strobes of 3. `data` is DB7-DB0. */
void rules_note_strobe(emulator_t *emulator, uint64_t at_ns, bool rs, uint8_t data);

void rules_check_busy_read(emulator_t *emulator, uint64_t at_ns);

/* Checks and executes a byte. One that is `accidental`, made with a nibble left over from before
 * power-on, is not the driver's fault and goes unchecked. */
void rules_execute(emulator_t *emulator, uint64_t at_ns, bool rs, uint8_t byte, bool accidental);

/* A whole instruction or data byte from I2C or SPI. */
void rules_take_serial(emulator_t *emulator, uint64_t at_ns, bool rs, uint8_t byte);

/* For a model's checks. The first reports a violation if `at_ns` is before `due_ns`. */
bool rules_is_early(emulator_t *emulator, violation_kind_t kind, uint64_t at_ns, uint64_t due_ns,
                    const char *wait);
void rules_require_wait(emulator_t *emulator, uint64_t at_ns, chip_wait_t wait);
void rules_refuse_function(emulator_t *emulator, uint64_t at_ns, uint8_t byte, const char *cause);

/* That time, or the end of the supply's rise if that is later. */
uint64_t rules_once_supplied_ns(const emulator_t *emulator, uint64_t at_ns);

/* When the wait after power-on or a reset is over. */
uint64_t rules_awake_at_ns(const emulator_t *emulator);

#endif
