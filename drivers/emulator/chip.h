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
    INSTRUCTION_OWN, /* one that only this controller has, or a parameter of one */
    INSTRUCTION_DATA,
} instruction_kind_t;

typedef struct {
    instruction_kind_t kind;
    uint8_t byte;
    bool rs;
} instruction_t;

typedef struct {
    uint32_t ns;
    const char *name;
} chip_wait_t;

/* How the present mode divides DDRAM. */
typedef struct {
    uint8_t count, size, stride;
    bool runs_on; /* the counter goes from the end of a line to the start of the next */
} chip_lines_t;

typedef struct chip chip_t;
struct emulator;
struct glass;

/* How one controller differs from the HD44780, by its datasheet. Each has a file model_NAME.c.
 * Whatever is 0 or NULL is as on the HD44780, or absent. */
typedef struct {
    uint32_t instruction_ns, data_ns, clear_ns, counter_ns; /* on the slowest chip */
    uint32_t reset_pulse_ns, enable_high_ns;
    uint32_t max_i2c_hz[2], max_spi_hz[2]; /* at 3 V and at 5 V */
    uint32_t min_spi_hz;
    chip_wait_t power_on_wait;
    chip_wait_t first_waits[INSTRUCTION_DATA + 1]; /* after the first instruction of each kind */
    uint32_t before_function_set; /* a bit for each kind that may come before the first */
    bool needs_waking;            /* by three strobes of 3, on a parallel bus */
    bool serial_needs_8_bit;      /* in function set */
    bool rom_at_08;               /* codes 08-0F do not repeat the slots */
    bool emissive;                /* an OLED, which has no backlight */

    /* Whether it takes a byte as an INSTRUCTION_OWN. */
    bool (*is_own)(const chip_t *chip, bool rs, uint8_t byte);
    /* Sees each instruction first, and returns true if that has dealt with it. */
    bool (*execute)(chip_t *chip, instruction_t instruction, uint64_t at_ns);
    /* Reports what is wrong with an instruction that is about to be executed. */
    void (*check)(struct emulator *emulator, uint64_t at_ns, instruction_t instruction);
    chip_lines_t (*lines)(const chip_t *chip);
    /* Set `own`: from zeros at a reset, to garbage, and after the garbage of power-on. */
    void (*reset)(chip_t *chip);
    void (*scramble)(chip_t *chip, uint64_t *seed);
    void (*power_on)(chip_t *chip);
    /* Changes what the glass shows, before its cells are read. */
    void (*show)(struct glass *glass, const chip_t *chip);
    /* Follows each parallel strobe; `data` is DB7-DB0. */
    void (*after_strobe)(struct emulator *emulator, bool rs, uint8_t data);
    /* On an SPI port with no RS pin: follows each bit, which is by then in `emulator->spi`. */
    void (*after_spi_bit)(struct emulator *emulator, uint64_t at_ns);
} chip_model_t;

#define FASCIA_LIST_CONTROLLER(id, name, ...) extern const chip_model_t name##_model;
#include <fascia/internal/controllers.h>
#undef FASCIA_LIST_CONTROLLER

struct chip {
    const chip_model_t *model;
    uint8_t glass_rows;             /* which some controllers learn from a pin */
    uint8_t ddram[CHIP_DDRAM_SIZE]; /* line after line */
    uint8_t cgram[CHIP_CGRAM_SIZE];
    uint8_t icon_ram[CHIP_ICON_RAM_SIZE];
    chip_ram_t ram; /* where the counter points */
    uint8_t counter;
    uint8_t shift; /* places to the left, below CHIP_DDRAM_SIZE */
    bool increment, shift_on_write;
    bool display_on, cursor, blink;
    bool eight_bit, two_lines;
    bool tall_font;  /* 5x10 dots, or on some controllers double height */
    uint64_t own[4]; /* the model's registers */
};

/* Starts the definition of the struct that a model keeps in `own`. */
#define CHIP_OWN_STRUCT struct __attribute__((may_alias))

static inline bool chip_bit(uint8_t byte, unsigned number) {
    return byte & (1U << number);
}

/* What a working reset circuit does. It leaves CGRAM and icon RAM as they are. */
void chip_reset(chip_t *chip);

/* Fills all RAM and every register with garbage. */
void chip_scramble(chip_t *chip, uint64_t *seed);

/* Advances *seed, and returns a number below `bound`. */
uint32_t chip_noise(uint64_t *seed, uint32_t bound);

instruction_t chip_decode(const chip_t *chip, bool rs, uint8_t byte);
void chip_execute(chip_t *chip, instruction_t instruction, uint64_t at_ns);
void chip_step_counter(chip_t *chip, bool forwards);

chip_lines_t chip_lines(const chip_t *chip);

/* The HD44780's: one line of 80, or two of 40. */
chip_lines_t chip_usual_lines(const chip_t *chip);

/* Where a DDRAM address is in `ddram`, or -1 if the present line mode has no such address. */
int chip_ddram_index(const chip_t *chip, uint8_t address);

#endif
