/* A device file: the text that names it and its GPIO lines, opening it, and its errors. */
#include "drivers/ports/linux/bus_parts.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *const pin_names[PIN_COUNT] = {"db0",       "db1", "db2",   "db3", "db4", "db5",
                                                 "db6",       "db7", "rs",    "e",   "rw",  "reset",
                                                 "backlight", "red", "green", "blue"};

enum {
    OPTIONAL_PINS = PIN_BIT(PIN_RW) | PIN_BIT(PIN_RESET) | PIN_BIT(PIN_BACKLIGHT) | COLOR_PINS,
    CONTROL_PINS = PIN_BIT(PIN_RS) | PIN_BIT(PIN_E),
    MAX_DIGITS = 4,
};

static const uint16_t needed_pins[] = {
    [FASCIA_LINUX_PARALLEL4] = CONTROL_PINS | 0xF0,
    [FASCIA_LINUX_PARALLEL8] = CONTROL_PINS | 0xFF,
    [FASCIA_LINUX_I2C] = 0,
    [FASCIA_LINUX_SPI] = PIN_BIT(PIN_RS),
    [FASCIA_LINUX_SPI_NO_RS] = 0,
};

bool fascia_linux_is_spi(const fascia_linux_bus_t *bus) {
    return bus->kind == FASCIA_LINUX_SPI || bus->kind == FASCIA_LINUX_SPI_NO_RS;
}

bool fascia_linux_fail(fascia_linux_bus_t *bus, const char *path, const char *format, ...) {
    int length = snprintf(bus->error, sizeof bus->error, "%.95s: ", path);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(bus->error + length, sizeof bus->error - (size_t)length, format, arguments);
    va_end(arguments);
    return false;
}

int fascia_linux_open_device(fascia_linux_bus_t *bus, const char *path, const char *if_missing,
                             const char *group) {
    int fd = bus->system->open(path);
    if (fd >= 0) {
        return fd;
    }
    int cause = errno;
    if (cause == EACCES) {
        fascia_linux_fail(bus, path, "%s; is this user in the `%s` group?", strerror(cause), group);
    } else if (cause == ENOENT) {
        fascia_linux_fail(bus, path, "%s; %s", strerror(cause), if_missing);
    } else {
        fascia_linux_fail(bus, path, "%s", strerror(cause));
    }
    return -1;
}

static bool is_serial(const fascia_linux_bus_t *bus) {
    return bus->kind == FASCIA_LINUX_I2C || fascia_linux_is_spi(bus);
}

static bool copy_path(fascia_linux_bus_t *bus, char *path, const char *text, size_t length) {
    if (length == 0 || length >= sizeof bus->path) {
        return fascia_linux_fail(bus, "device", "a path must have 1 to %zu characters",
                                 sizeof bus->path - 1);
    }
    memcpy(path, text, length);
    path[length] = '\0';
    return true;
}

static bool parse_pin(fascia_linux_bus_t *bus, unsigned pin, const char *number, size_t length,
                      uint32_t lines[PIN_COUNT]) {
    if (length == 0 || length > MAX_DIGITS || strspn(number, "0123456789") != length) {
        return fascia_linux_fail(bus, bus->path, "`%s=%.*s` must be the number of a GPIO line",
                                 pin_names[pin], (int)length, number);
    }
    uint32_t line = (uint32_t)strtoul(number, NULL, 10);
    for (unsigned other = 0; other < PIN_COUNT; other++) {
        if ((bus->wired & PIN_BIT(other)) && (other == pin || lines[other] == line)) {
            return fascia_linux_fail(bus, bus->path, "`%s=%u` clashes with `%s=%u`", pin_names[pin],
                                     (unsigned)line, pin_names[other], (unsigned)lines[other]);
        }
    }
    lines[pin] = line;
    bus->wired |= PIN_BIT(pin);
    return true;
}

static bool parse_setting(fascia_linux_bus_t *bus, const char *text, size_t length,
                          uint32_t lines[PIN_COUNT]) {
    size_t name_length = strcspn(text, "=,");
    if (name_length == length) {
        return fascia_linux_fail(bus, bus->path, "`%.*s` should be like `rs=25`", (int)length,
                                 text);
    }
    const char *value = text + name_length + 1;
    size_t value_length = length - name_length - 1;
    if (is_serial(bus) && strncmp(text, "gpio=", name_length + 1) == 0) {
        return copy_path(bus, bus->gpio_path, value, value_length);
    }
    if (strncmp(text, "color_on=", name_length + 1) == 0) {
        bus->color_on_low = value_length == 3 && strncmp(value, "low", 3) == 0;
        return bus->color_on_low || (value_length == 4 && strncmp(value, "high", 4) == 0) ||
               fascia_linux_fail(bus, bus->path, "`color_on` must be `high` or `low`");
    }
    for (unsigned pin = 0; pin < PIN_COUNT; pin++) {
        if (((needed_pins[bus->kind] | OPTIONAL_PINS) & PIN_BIT(pin)) &&
            strlen(pin_names[pin]) == name_length &&
            strncmp(text, pin_names[pin], name_length) == 0) {
            return parse_pin(bus, pin, value, value_length, lines);
        }
    }
    return fascia_linux_fail(bus, bus->path, "this bus has no line called `%.*s`", (int)name_length,
                             text);
}

bool fascia_linux_parse_device(fascia_linux_bus_t *bus, const char *device,
                               uint32_t lines[PIN_COUNT]) {
    size_t length = strcspn(device, ",");
    if (!copy_path(bus, bus->path, device, length)) {
        return false;
    }
    snprintf(bus->gpio_path, sizeof bus->gpio_path, "%s", is_serial(bus) ? "" : bus->path);
    while (device[length] == ',') {
        device += length + 1;
        length = strcspn(device, ",");
        if (!parse_setting(bus, device, length, lines)) {
            return false;
        }
    }
    for (unsigned pin = PIN_COUNT; pin-- > 0;) {
        if (needed_pins[bus->kind] & ~bus->wired & PIN_BIT(pin)) {
            return fascia_linux_fail(bus, bus->path,
                                     "this bus needs a GPIO line for %s: add `,%s=NUMBER`",
                                     pin_names[pin], pin_names[pin]);
        }
    }
    return true;
}
