#include "tools/benchmark/avr_sim.h"

#include <avr_adc.h>
#include <avr_eeprom.h>
#include <avr_ioport.h>
#include <avr_spi.h>
#include <avr_twi.h>
#include <avr_uart.h>
#include <sim_avr.h>
#include <sim_elf.h>

#include <stdio.h>
#include <string.h>

/* Data addresses, from the ATmega328P's register summary. */
enum { DDRB = 0x24, PORTB = 0x25, DDRD = 0x2A, PORTD = 0x2B, TWBR = 0xB8, TWSR = 0xB9 };
enum { RAM_START = 0x100 };
enum { CPU_HZ = AVR_CYCLES_PER_US * 1000000, I2C_CLOCKS_A_BYTE = 9, INPUT_PORTS = 3 };

/* simavr never frees what it allocates. */
const char *__lsan_default_suppressions(void) { // NOLINT(bugprone-reserved-identifier)
    return "leak:libsimavr\n";
}

static void log_errors(avr_t *avr, const int level, const char *format, va_list arguments) {
    (void)avr;
    if (level == LOG_ERROR) {
        (void)vfprintf(stderr, format, arguments);
    }
}

static void sleep_in_no_time(avr_t *avr, avr_cycle_count_t cycles) {
    (void)avr;
    (void)cycles;
}

uint64_t avr_sim_cycles(const avr_sim_t *sim) {
    return sim->avr->cycle;
}

static uint64_t now_ns(const avr_sim_t *sim) {
    return avr_sim_cycles(sim) * 1000 / AVR_CYCLES_PER_US;
}

static void take_twi(avr_irq_t *irq, uint32_t value, void *context) {
    (void)irq;
    avr_sim_t *sim = context;
    avr_t *avr = sim->avr;
    const avr_twi_msg_t message = ((avr_twi_msg_irq_t){.u.v = value}).u.twi;
    if (!(message.msg & (TWI_COND_START | TWI_COND_WRITE | TWI_COND_READ))) {
        return;
    }
    const uint32_t clock_cycles = 16 + (2U * avr->data[TWBR] << 2 * (avr->data[TWSR] & 3));
    if (message.msg & TWI_COND_START) {
        sim->addressed = emulator_i2c_start(&sim->emulator, now_ns(sim), CPU_HZ / clock_cycles,
                                            (uint8_t)(message.addr >> 1));
        avr->cycle += (uint64_t)clock_cycles * (I2C_CLOCKS_A_BYTE + 1);
    } else {
        avr->cycle += (uint64_t)clock_cycles * I2C_CLOCKS_A_BYTE;
        if (sim->addressed && (message.msg & TWI_COND_READ)) {
            avr_raise_irq(avr_io_getirq(avr, AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_INPUT),
                          avr_twi_irq_msg(TWI_COND_READ, (uint8_t)message.addr,
                                          emulator_i2c_read(&sim->emulator)));
            return;
        }
        if (sim->addressed) {
            emulator_i2c_byte(&sim->emulator, now_ns(sim), (uint8_t)message.data);
        }
    }
    if (sim->addressed) {
        avr_raise_irq(avr_io_getirq(avr, AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_INPUT),
                      avr_twi_irq_msg(TWI_COND_ACK, (uint8_t)message.addr, 1));
    }
}

static void take_spi(avr_irq_t *irq, uint32_t byte, void *context) {
    enum { SPCR = 0x4C, SPSR = 0x4D, MODE_BITS = 0x2C, MODE_3_MSB_FIRST = 0x0C, RS = 2, CS = 4 };
    static const uint8_t dividers[] = {4, 16, 64, 128};
    (void)irq;
    avr_sim_t *sim = context;
    const uint8_t *data = sim->avr->data;
    if ((data[PORTB] & CS) == 0 && (data[SPCR] & MODE_BITS) == MODE_3_MSB_FIRST) {
        const uint32_t clock_hz = (uint32_t)CPU_HZ / dividers[data[SPCR] & 3] << (data[SPSR] & 1);
        emulator_spi_byte(&sim->emulator, now_ns(sim), clock_hz, data[PORTB] & RS, (uint8_t)byte);
    }
}

static void take_chip_select(avr_irq_t *irq, uint32_t level, void *context) {
    avr_sim_t *sim = context;
    if (level != 0 && irq->value == 0) {
        emulator_spi_end(&sim->emulator, now_ns(sim));
    }
}

bool avr_sim_open(avr_sim_t *sim, const char *elf_path, const panel_t *panel) {
    return avr_sim_open_chip(sim, "atmega328p", elf_path, panel);
}

bool avr_sim_open_chip(avr_sim_t *sim, const char *chip, const char *elf_path,
                       const panel_t *panel) {
    avr_global_logger_set(log_errors);
    elf_firmware_t firmware = {.frequency = CPU_HZ};
    if (elf_read_firmware(elf_path, &firmware) != 0 || firmware.flashsize == 0) {
        return false;
    }
    *sim = (avr_sim_t){.avr = avr_make_mcu_by_name(chip),
                       .flash_bytes = firmware.flashsize,
                       .static_ram_bytes = firmware.datasize + firmware.bsssize};
    if (sim->avr == NULL || firmware.flashsize > sim->avr->flashend + 1) {
        return false;
    }
    avr_init(sim->avr);
    avr_load_firmware(sim->avr, &firmware);
    sim->avr->frequency = CPU_HZ;
    sim->avr->sleep = sleep_in_no_time;
    if (bus_facts(panel->bus)->link == LINK_I2C) {
        avr_irq_register_notify(avr_io_getirq(sim->avr, AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_OUTPUT),
                                take_twi, sim);
    } else if (bus_facts(panel->bus)->link == LINK_SPI) {
        avr_irq_register_notify(avr_io_getirq(sim->avr, AVR_IOCTL_SPI_GETIRQ(0), SPI_IRQ_OUTPUT),
                                take_spi, sim);
        avr_irq_register_notify(avr_io_getirq(sim->avr, AVR_IOCTL_IOPORT_GETIRQ('B'), 2),
                                take_chip_select, sim);
    }
    emulator_init(&sim->emulator, panel, 1);
    return true;
}

static void take_serial(avr_irq_t *irq, uint32_t byte, void *context) {
    (void)irq;
    (void)fputc((int)byte, context);
}

void avr_sim_listen(avr_sim_t *sim, FILE *out) {
    uint32_t flags = 0; /* or simavr prints it, and sleeps while the firmware waits for input */
    avr_ioctl(sim->avr, AVR_IOCTL_UART_SET_FLAGS('0'), &flags);
    avr_irq_register_notify(avr_io_getirq(sim->avr, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_OUTPUT),
                            take_serial, out);
}

void avr_sim_send(avr_sim_t *sim, const uint8_t *bytes, size_t count) {
    for (size_t i = 0; i < count; i++) {
        avr_raise_irq(avr_io_getirq(sim->avr, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_INPUT),
                      bytes[i]);
    }
}

void avr_sim_type(avr_sim_t *sim, const char *text) {
    avr_sim_send(sim, (const uint8_t *)text, strlen(text));
}

void avr_sim_close(avr_sim_t *sim) {
    avr_terminate(sim->avr);
    sim->avr = NULL;
}

static void watch_pins(avr_sim_t *sim) {
    const uint8_t *data = sim->avr->data;
    const uint8_t control = data[PORTB] & data[DDRB];
    const emulator_pins_t pins = {
        .rs = control & 1, .enable = control & 2, .data = data[PORTD] & data[DDRD] & 0xF0};
    if (pins.rs != sim->pins.rs || pins.enable != sim->pins.enable || pins.data != sim->pins.data) {
        sim->pins = pins;
        (void)emulator_pins(&sim->emulator, now_ns(sim), pins);
    }
}

/* A function moves the stack pointer a half at a time, with interrupts off, and between the halves
 * it can be 256 bytes out. So a jump that large counts only once it has lasted. */
static void watch_stack(avr_sim_t *sim) {
    enum { HALFWAY_JUMP = 200, HALFWAY_STEPS = 3 };
    const uint16_t pointer = (uint16_t)(sim->avr->data[R_SPH] << 8 | sim->avr->data[R_SPL]);
    if (pointer + HALFWAY_JUMP < sim->stack_pointer && ++sim->stack_steps < HALFWAY_STEPS) {
        return;
    }
    sim->stack_steps = 0;
    sim->stack_pointer = pointer;
    if ((uint32_t)(sim->avr->ramend - pointer) > sim->peak_stack_bytes) {
        sim->peak_stack_bytes = (uint32_t)(sim->avr->ramend - pointer);
    }
}

bool avr_sim_step(avr_sim_t *sim) {
    const int state = avr_run(sim->avr);
    if (sim->emulator.panel.bus == BUS_PARALLEL4) {
        watch_pins(sim);
    }
    watch_stack(sim);
    return state != cpu_Done && state != cpu_Crashed;
}

bool avr_sim_run_us(avr_sim_t *sim, uint64_t us) {
    const uint64_t end = avr_sim_cycles(sim) + us * AVR_CYCLES_PER_US;
    bool running = true;
    while (running && avr_sim_cycles(sim) < end) {
        running = avr_sim_step(sim);
    }
    return running;
}

void avr_sim_skip_us(avr_sim_t *sim, uint32_t us) {
    sim->avr->cycle += (uint64_t)us * AVR_CYCLES_PER_US;
}

/* Without an outside pull, simavr lets the pull-up win at each write to the port. */
static void apply_inputs(avr_sim_t *sim, unsigned index) {
    const unsigned char name = (unsigned char)('B' + index);
    const uint8_t levels = (uint8_t)~sim->low_inputs[index];
    avr_ioport_external_t pull = {
        .name = name & 0x7FU, .mask = sim->driven_inputs[index], .value = levels};
    avr_ioctl(sim->avr, AVR_IOCTL_IOPORT_SET_EXTERNAL(name), &pull);
    for (int bit = 0; bit < 8; bit++) {
        if (sim->driven_inputs[index] >> bit & 1) {
            avr_raise_irq(avr_io_getirq(sim->avr, AVR_IOCTL_IOPORT_GETIRQ(name), bit),
                          levels >> bit & 1U);
        }
    }
}

void avr_sim_drive(avr_sim_t *sim, char port, unsigned bit, bool high) {
    const unsigned index = (unsigned)(port - 'B');
    const uint8_t mask = (uint8_t)(1U << bit);
    sim->driven_inputs[index] |= mask;
    sim->low_inputs[index] =
        (uint8_t)(high ? sim->low_inputs[index] & ~mask : sim->low_inputs[index] | mask);
    apply_inputs(sim, index);
}

void avr_sim_analogue(avr_sim_t *sim, unsigned channel, uint32_t millivolts) {
    avr_raise_irq(avr_io_getirq(sim->avr, AVR_IOCTL_ADC_GETIRQ, ADC_IRQ_ADC0 + (int)channel),
                  millivolts);
}

/* simavr drops a level that equals a pin's last one, though a reset has cleared its register. */
static void forget_pin_levels(avr_sim_t *sim, unsigned index) {
    const unsigned char name = (unsigned char)('B' + index);
    for (int bit = 0; bit < 8; bit++) {
        avr_io_getirq(sim->avr, AVR_IOCTL_IOPORT_GETIRQ(name), bit)->value = 0;
    }
}

void avr_sim_power_cycle(avr_sim_t *sim) {
    const uint64_t cycle = sim->avr->cycle;
    avr_reset(sim->avr);
    sim->avr->cycle = cycle;
    memset(sim->avr->data + RAM_START, 0xA5, sim->avr->ramend + 1U - RAM_START);
    sim->pins = (emulator_pins_t){0};
    sim->emulator.pins.levels = sim->pins;
    emulator_power_on(&sim->emulator, now_ns(sim));
    for (unsigned index = 0; index < INPUT_PORTS; index++) {
        forget_pin_levels(sim, index);
        apply_inputs(sim, index);
    }
}

uint8_t *avr_sim_eeprom(avr_sim_t *sim) {
    avr_eeprom_desc_t whole = {.size = AVR_EEPROM_BYTES};
    avr_ioctl(sim->avr, AVR_IOCTL_EEPROM_GET, &whole);
    return whole.ee;
}

uint8_t *avr_sim_memory(avr_sim_t *sim) {
    return sim->avr->data;
}

uint32_t avr_sim_program_counter(const avr_sim_t *sim) {
    return sim->avr->pc;
}

glass_t *avr_sim_glass(const avr_sim_t *sim, glass_t *glass) {
    glass_read(glass, &sim->emulator);
    return glass;
}
