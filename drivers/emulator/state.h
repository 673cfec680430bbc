/* What an emulator holds. */
#ifndef DRIVERS_EMULATOR_STATE_H
#define DRIVERS_EMULATOR_STATE_H

#include "drivers/emulator/chip.h"
#include "drivers/emulator/expander.h"
#include "drivers/emulator/violation.h"

typedef struct {
    unsigned long instructions; /* executed, data writes aside */
    unsigned long data_bytes;
    unsigned long clears, homes;
    unsigned long bus_bytes; /* on I2C with the address and control bytes; in parallel, strobes */
    unsigned long busy_reads;
} emulator_counters_t;

/* The levels on a parallel bus. `data` is DB7-DB0; with 4-bit wiring, bits 3-0 are ignored. */
typedef struct {
    bool rs, read, enable;
    uint8_t data;
} emulator_pins_t;

typedef struct emulator emulator_t;
struct emulator {
    panel_t panel; /* its icons must outlive the emulator */
    chip_t chip;
    expander_t expander;
    violation_log_t violations;
    emulator_counters_t counters; /* the caller may zero them */
    uint8_t backlight, contrast_line;
    bool has_color;
    uint8_t color[3];        /* of the backlight: red, green and blue */
    uint32_t supply_rise_ns; /* 80 ms, the slowest; the caller may shorten it */

    /* Optional: called after every instruction or data write that is executed. */
    void (*on_instruction)(void *context, const emulator_t *emulator, instruction_t instruction,
                           uint64_t at_ns);
    void *context;

    /* The rest is private. */
    uint64_t seed;
    uint64_t power_on_at_ns, restart_at_ns;
    uint64_t busy_until_ns, counter_still_at_ns, reset_at_ns;
    bool in_reset;
    struct {
        uint8_t wake_strobes;
        uint32_t seen_kinds; /* a bit for each instruction_kind_t */
        uint64_t wait_until_ns;
        const char *wait_name;
        bool may_poll;
    } start;
    struct {
        bool pending, unknown;
        uint8_t high;
    } nibble;
    struct {
        emulator_pins_t levels;
        uint64_t control_at_ns, data_at_ns, rise_at_ns;
        bool power_on_pulse;
    } pins;
    struct {
        bool addressed, control_next, last_control, rs;
    } i2c;
    struct {
        uint64_t busy_until_ns;
        uint8_t registers[9], number;
        bool addressed, has_number;
    } color_chip;
    struct {
        uint32_t bits; /* since chip select fell, the latest in bit 0 */
        unsigned count;
        uint8_t header;
    } spi;
};

#endif
