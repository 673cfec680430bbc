/* An ATmega328P at 16 MHz under simavr, with an emulated module on its pins. A parallel module is
 * wired as <fascia/avr_board.h> says, and sees every edge at its cycle. One on I2C is on the TWI;
 * simavr does not time that bus, so the processor is held for each byte's time on the wire. One
 * on SPI has chip select on PB2 and RS on PB1. */
#ifndef TOOLS_BENCHMARK_AVR_SIM_H
#define TOOLS_BENCHMARK_AVR_SIM_H

#include "drivers/emulator/glass.h"

#include <stdio.h>

enum { AVR_CYCLES_PER_US = 16, AVR_EEPROM_BYTES = 1024 };

/* It must not move once it is open. */
typedef struct {
    emulator_t emulator; /* with the violations and the counts of bytes */
    uint32_t flash_bytes, static_ram_bytes;
    uint32_t peak_stack_bytes; /* sampled at every instruction */

    /* The rest is private. */
    struct avr_t *avr;
    emulator_pins_t pins;
    uint8_t low_inputs[3], driven_inputs[3];
    uint16_t stack_pointer;
    uint8_t stack_steps;
    bool addressed;
} avr_sim_t;

/* Powers on, with a blank EEPROM. False if the file is no firmware. */
bool avr_sim_open(avr_sim_t *sim, const char *elf_path, const panel_t *panel);
/* The same with another chip whose ports B and D are where the ATmega328P's are. */
bool avr_sim_open_chip(avr_sim_t *sim, const char *chip, const char *elf_path,
                       const panel_t *panel);
void avr_sim_close(avr_sim_t *sim);

/* Both return false if the firmware has crashed or stopped. */
bool avr_sim_step(avr_sim_t *sim);
bool avr_sim_run_us(avr_sim_t *sim, uint64_t us);

/* Lets time pass with no instruction run, as if the firmware slept; less than a timer's period. */
void avr_sim_skip_us(avr_sim_t *sim, uint32_t us);

/* Since avr_sim_open. */
uint64_t avr_sim_cycles(const avr_sim_t *sim);

/* Holds an input at a level, whatever its pull-up. `port` is 'B', 'C' or 'D'. */
void avr_sim_drive(avr_sim_t *sim, char port, unsigned bit, bool high);

/* Holds a channel of the analogue converter at a voltage. */
void avr_sim_analogue(avr_sim_t *sim, unsigned channel, uint32_t millivolts);

/* The serial port: what the firmware sends goes to `out`, and it receives `text`. */
void avr_sim_listen(avr_sim_t *sim, FILE *out);
void avr_sim_type(avr_sim_t *sim, const char *text);
void avr_sim_send(avr_sim_t *sim, const uint8_t *bytes, size_t count); /* up to 63 at a time */

/* Cuts the power to the chip and the module, and restores it. The EEPROM and the inputs stay. */
void avr_sim_power_cycle(avr_sim_t *sim);

/* AVR_EEPROM_BYTES of it, to read or change. */
uint8_t *avr_sim_eeprom(avr_sim_t *sim);

/* The registers and RAM, by data address. */
uint8_t *avr_sim_memory(avr_sim_t *sim);

/* The byte address of the next instruction. */
uint32_t avr_sim_program_counter(const avr_sim_t *sim);

glass_t *avr_sim_glass(const avr_sim_t *sim, glass_t *glass);

#endif
