/* What the files of the Linux board share. */
#ifndef DRIVERS_PORTS_LINUX_BUS_PARTS_H
#define DRIVERS_PORTS_LINUX_BUS_PARTS_H

#include <fascia/linux_bus.h>

/* The system calls, so that tests can stand in for them. Each fails with -1 and errno. An ioctl's
 * argument is a pointer or, for I2C_SLAVE, a number. */
typedef struct fascia_linux_system {
    int (*open)(const char *path);
    int (*ioctl)(int fd, unsigned long request, uintptr_t argument);
    int (*close)(int fd);
} fascia_linux_system_t;

/* The bits of `wired` and `levels`. */
enum {
    PIN_DB0,
    PIN_DB4 = 4,
    PIN_RS = 8,
    PIN_E,
    PIN_RW,
    PIN_RESET,
    PIN_BACKLIGHT,
    PIN_RED,
    PIN_GREEN,
    PIN_BLUE,
    PIN_COUNT,
};

#define PIN_BIT(pin) ((uint16_t)(1U << (pin)))

bool fascia_linux_bus_open_on(fascia_linux_bus_t *bus, const fascia_linux_system_t *system,
                              fascia_linux_bus_kind_t kind, const char *device, uint32_t spi_hz);

/* Sets `error` to "PATH: " and the message. Returns false. */
bool fascia_linux_fail(fascia_linux_bus_t *bus, const char *path, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Sets `path`, `gpio_path` and `wired` from the text, and the line number of each wired pin.
 * `gpio_path` is empty if the text names no chip. */
bool fascia_linux_parse_device(fascia_linux_bus_t *bus, const char *device,
                               uint32_t lines[PIN_COUNT]);

/* Returns the descriptor, or -1 with `error` set. `group` is who may usually open such a device. */
int fascia_linux_open_device(fascia_linux_bus_t *bus, const char *path, const char *if_missing,
                             const char *group);

bool fascia_linux_claim_lines(fascia_linux_bus_t *bus, const uint32_t lines[PIN_COUNT]);

/* Changes the pins of `mask` together, as far as they are wired. */

/* The levels that the colours' lines should have. */
enum { COLOR_PINS = 7 << PIN_RED };
uint16_t fascia_linux_color_levels(const fascia_linux_bus_t *bus);

bool fascia_linux_set_pins(fascia_linux_bus_t *bus, uint16_t mask, uint16_t levels);

bool fascia_linux_strobe(fascia_linux_bus_t *bus, bool rs, uint8_t bits);

bool fascia_linux_open_i2c(fascia_linux_bus_t *bus);
bool fascia_linux_read_i2c(fascia_linux_bus_t *bus, uint8_t address, uint8_t number,
                           uint8_t *value);
bool fascia_linux_write_i2c(fascia_linux_bus_t *bus, uint8_t address, const uint8_t *bytes,
                            uint8_t count);

bool fascia_linux_is_spi(const fascia_linux_bus_t *bus);
bool fascia_linux_open_spi(fascia_linux_bus_t *bus);
bool fascia_linux_write_spi(fascia_linux_bus_t *bus, bool rs, const uint8_t *bytes, uint8_t count);

#endif
