/* A controller's registers and RAM, and what each instruction does to them. It knows nothing of
 * time or buses. */
#ifndef DRIVERS_EMULATOR_CHIP_H
#define DRIVERS_EMULATOR_CHIP_H

#include "drivers/catalogue/panel.h"

enum { CHIP_DDRAM_SIZE = 80, CHIP_LINE_SIZE = 40, CHIP_CGRAM_SIZE = 64, CHIP_ICON_RAM_SIZE = 16 };

typedef enum { CHIP_DDRAM, CHIP_CGRAM, CHIP_ICON_RAM } chip_ram_t;

typedef enum {
    INSTRUCTION_NONE,
    INSTRUCTION_CLEAR,
    INSTRUCTION_HOME,
    INSTRUCTION_ENTRY_MODE,
    INSTRUCTION_DISPLAY_CONTROL,
    INSTRUCTION_SHIFT,
    INSTRUCTION_FUNCTION_SET,
    INSTRUCTION_CGRAM_ADDRESS,
    INSTRUCTION_DDRAM_ADDRESS,
    INSTRUCTION_OSCILLATOR,
    INSTRUCTION_ICON_ADDRESS,
    INSTRUCTION_POWER,
    INSTRUCTION_FOLLOWER,
    INSTRUCTION_CONTRAST,
    INSTRUCTION_DATA,
} instruction_kind_t;

typedef struct {
    instruction_kind_t kind;
    uint8_t byte;
} instruction_t;

typedef struct {
    uint32_t ns;
    const char *name;
} chip_wait_t;

/* How one controller differs from the others, by its datasheet. Each has a file model_NAME.c. */
typedef struct {
    uint32_t instruction_ns, clear_ns, counter_ns; /* on the slowest chip */
    bool needs_waking;                             /* by three strobes of 3, on a parallel bus */
    bool has_reset_pin;
    bool has_extended_set; /* the ST7032's: icons, contrast, follower and double height */
    chip_wait_t first_waits[INSTRUCTION_DATA + 1]; /* after the first instruction of each kind */
} chip_model_t;

#define FASCIA_LIST_CONTROLLER(id, name, ...) extern const chip_model_t name##_model;
#include <fascia/internal/controllers.h>
#undef FASCIA_LIST_CONTROLLER

typedef struct {
    const chip_model_t *model;
    uint8_t ddram[CHIP_DDRAM_SIZE]; /* in two-line mode, the second line starts half-way */
    uint8_t cgram[CHIP_CGRAM_SIZE];
    uint8_t icon_ram[CHIP_ICON_RAM_SIZE];
    chip_ram_t ram; /* where the counter points */
    uint8_t counter;
    uint8_t shift; /* places to the left, below CHIP_DDRAM_SIZE */
    bool increment, shift_on_write;
    bool display_on, cursor, blink;
    bool eight_bit, two_lines;
    bool tall_font; /* 5x10 dots; with the extended set, double height */

    /* Only with the extended set. */
    bool extended, icons_on, booster, follower, quarter_bias;
    uint8_t contrast, follower_ratio, frequency;
} chip_t;

/* What a working reset circuit does. It leaves CGRAM and icon RAM as they are. */
void chip_reset(chip_t *chip);

/* Fills all RAM and every register with garbage. */
void chip_scramble(chip_t *chip, uint64_t *seed);

/* Advances *seed, and returns a number below `bound`. */
uint32_t chip_noise(uint64_t *seed, uint32_t bound);

instruction_t chip_decode(const chip_t *chip, bool rs, uint8_t byte);
void chip_execute(chip_t *chip, instruction_t instruction);
void chip_step_counter(chip_t *chip, bool forwards);

bool chip_double_height(const chip_t *chip);

/* Where a DDRAM address is in `ddram`, or -1 if the present line mode has no such address. */
int chip_ddram_index(const chip_t *chip, uint8_t address);

#endif
