/* Stand-ins for Linux's system calls, with an emulated module behind /dev/i2c-1, /dev/spidev0.0 and
 * /dev/gpiochip0. No real device is opened. */
#ifndef TESTS_SUPPORT_KERNEL_H
#define TESTS_SUPPORT_KERNEL_H

#include "drivers/emulator/sim.h"
#include "drivers/ports/linux/bus_parts.h"

#include <linux/gpio.h>

/* Lines 0 to 7 are DB0 to DB7. */
enum { RESET_LINE = 22, BACKLIGHT_LINE, E_LINE, RS_LINE };
#define PARALLEL4 "/dev/gpiochip0,rs=25,e=24,db4=4,db5=5,db6=6,db7=7"

typedef struct {
    sim_t *sim;
    bool on_chip_4;    /* the module is on /dev/gpiochip4 instead */
    const char *label; /* of its chip */
    int open_errno, open_files;
    unsigned long failing_request;
    int request_errno;
    unsigned long i2c_functions;
    uint8_t i2c_address, spi_mode;
    struct gpio_v2_line_request request;
    uint32_t levels; /* by line */
} kernel_t;

extern kernel_t kernel;
extern const fascia_linux_system_t kernel_calls;

/* With nothing open, and nothing set to fail. */
void kernel_boot(sim_t *sim);

#endif
