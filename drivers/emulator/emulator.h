/* A module with the slowest chip that its datasheet allows. It takes timed bus traffic, reports
 * each violation, and keeps the state that glass.h decodes. Times are nanoseconds from any starting
 * point, and never go back. An emulator owns no memory, and may be copied. */
#ifndef DRIVERS_EMULATOR_EMULATOR_H
#define DRIVERS_EMULATOR_EMULATOR_H

#include "drivers/emulator/chip.h"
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
    violation_log_t violations;
    emulator_counters_t counters; /* the caller may zero them */
    uint8_t backlight, contrast_line;
    uint32_t supply_rise_ns; /* 80 ms, the slowest; the caller may shorten it */

    /* Optional: called after every instruction or data write that is executed. */
    void (*on_instruction)(void *context, const emulator_t *emulator, instruction_t instruction,
                           uint64_t at_ns);
    void *context;

    /* The rest is private. */
    uint64_t seed;
    uint64_t power_on_at_ns, restart_at_ns;
    uint64_t busy_until_ns, counter_still_at_ns, follower_on_at_ns, reset_at_ns;
    bool in_reset;
    struct {
        uint8_t wake_strobes;
        uint32_t seen_kinds; /* a bit for each instruction_kind_t */
        uint64_t hold_until_ns;
        const char *hold_name;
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
};

/* The supply starts to rise at time 0. The seed picks the garbage in its RAM and registers, and its
 * bus width and nibble phase: the internal reset is taken to have failed. */
void emulator_init(emulator_t *emulator, const panel_t *panel, uint64_t seed);

/* Parallel: a whole write strobe, whose E falls at that time. On a 4-bit bus, bits 3-0 of `bits`
 * are DB7-DB4. */
void emulator_strobe(emulator_t *emulator, uint64_t at_ns, bool rs, uint8_t bits);

/* Parallel: reads the busy flag, with one strobe or two as the wiring needs. */
bool emulator_read_busy(emulator_t *emulator, uint64_t at_ns);

/* Parallel, edge by edge: call at every change of a pin. Set-up, hold and pulse times are checked
 * too. Returns what the module drives on DB7-DB0 while `read` and `enable` are high. */
uint8_t emulator_pins(emulator_t *emulator, uint64_t at_ns, emulator_pins_t levels);

/* I2C, to the controller or a PCF8574: a start and address, which returns the acknowledge, then
 * each byte at the time of its acknowledge. */
bool emulator_i2c_start(emulator_t *emulator, uint64_t at_ns, uint32_t clock_hz, uint8_t address);
void emulator_i2c_byte(emulator_t *emulator, uint64_t at_ns, uint8_t byte);

/* SPI: a byte, at the time of its eighth rising clock edge. */
void emulator_spi_byte(emulator_t *emulator, uint64_t at_ns, uint32_t clock_hz, bool rs,
                       uint8_t byte);

/* The level of the reset pin, which only the ST7032 has. */
void emulator_reset_pin(emulator_t *emulator, uint64_t at_ns, bool high);

/* Faults: the supply comes back; a glitch resets the controller, which needs no start-up waits
 * after it; all RAM, the modes and the nibble phase turn to garbage; noise on the bus is taken for
 * a strobe or a byte. */
void emulator_power_on(emulator_t *emulator, uint64_t at_ns);
void emulator_glitch_reset(emulator_t *emulator);
void emulator_corrupt(emulator_t *emulator);
void emulator_stray_write(emulator_t *emulator, uint64_t at_ns);

#endif
