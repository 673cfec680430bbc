/* A module with the slowest chip that its datasheet allows. It takes timed bus traffic, reports
 * each violation, and keeps the state that glass.h decodes. Times are nanoseconds from any starting
 * point, and never go back. An emulator owns no memory, and may be copied. */
#ifndef DRIVERS_EMULATOR_EMULATOR_H
#define DRIVERS_EMULATOR_EMULATOR_H

#include "drivers/emulator/state.h"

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

/* I2C, to the controller or a backpack: a start and address, which returns the acknowledge, then
 * each byte at the time of its acknowledge. */
bool emulator_i2c_start(emulator_t *emulator, uint64_t at_ns, uint32_t clock_hz, uint8_t address);
void emulator_i2c_byte(emulator_t *emulator, uint64_t at_ns, uint8_t byte);

/* A byte of a read, after its start. Only a backpack drives the bus; others leave it high. */
uint8_t emulator_i2c_read(emulator_t *emulator);

/* SPI: a byte, at the time of its eighth rising clock edge; and the rise of chip select. */
void emulator_spi_byte(emulator_t *emulator, uint64_t at_ns, uint32_t clock_hz, bool rs,
                       uint8_t byte);
void emulator_spi_end(emulator_t *emulator, uint64_t at_ns);

/* The level of the reset pin, on a controller that has one. */
void emulator_reset_pin(emulator_t *emulator, uint64_t at_ns, bool high);

/* Faults: the supply comes back; a glitch resets the controller, which needs no start-up waits
 * after it; all RAM, the modes and the nibble phase turn to garbage; noise on the bus is taken for
 * a strobe or a byte. */
void emulator_power_on(emulator_t *emulator, uint64_t at_ns);
void emulator_glitch_reset(emulator_t *emulator);
void emulator_corrupt(emulator_t *emulator);
void emulator_stray_write(emulator_t *emulator, uint64_t at_ns);

#endif
